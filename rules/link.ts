import { defineRule, excerptAt } from '../src/rule/api.js';
import { isRecordOfThePast, linkReferencesOf, soleReferenceOf } from '../src/rule/internal.js';
import { checkLink, checkLinkInPage } from './references/check-target.js';

const CODE_SPAN = /(`+)[^`]+\1/g;

export default defineRule({
  name: 'link',
  summary: 'A link, or a @see that is only a name, names something missing.',
  description: `
Checks \`{@link}\`, \`{@linkcode}\`, \`{@linkplain}\`, YUIDoc's \`crossLink\`, and a \`@see\` with nothing but a name on
its line. [Comments](../comments.md#links) lists the forms that a target may take, and
[the project model](../project-model.md) says how one is resolved, and when it counts as missing.

A name that could be another package's is reported only if it has several words, as \`weighAnchor\` has, is not built
in, and stands nowhere in the project's code.

In a comment that \`@ignore\` drops, the links of a \`@deprecated\` note are checked all the same: editors show that note
to whoever still uses the code.

In Markdown, which TypeDoc and JSDoc read too, a \`{@link}\` is reported if it names a member that a class lacks.

Where three or more links of a file fail alike, they are taken to lead somewhere that the project does not show.
\`--inspect\` says why a link was passed over.`,
  example: {
    wrong: 'class Oven {\n  /** Undoes {@link Oven#begin}. */\n  stop() {}\n  start() {}\n}',
    right: 'class Oven {\n  /** Undoes {@link Oven#start}. */\n  stop() {}\n  start() {}\n}',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    if (!context.isInFocus(doclet)) return;
    const { comment } = doclet;
    for (const link of linkReferencesOf(comment)) checkLink('The link', link, doclet, context);
    for (const tag of comment.tags) {
      const reference = tag.name === 'see' ? soleReferenceOf(comment, tag) : undefined;
      if (reference) checkLink('The reference', reference, doclet, context);
    }
  },

  page(page, context) {
    if (!page.text.includes('{@link') || isRecordOfThePast(page)) return;
    for (const { kind, content } of page.blocks) {
      if (kind !== 'paragraph' && kind !== 'row') continue;
      const prose = excerptAt(
        content.start,
        content.text.replace(CODE_SPAN, (code) => ' '.repeat(code.length)),
      );
      for (const link of linkReferencesOf({ content: prose })) checkLinkInPage(link, page, context);
    }
  },

  ignoredComment(doclet, context) {
    const note = doclet.comment.tag('deprecated');
    if (!note) return;
    for (const link of linkReferencesOf(doclet.comment)) {
      if (note.start < link.target.start && link.target.end <= note.end) checkLink('The link', link, doclet, context);
    }
  },
});
