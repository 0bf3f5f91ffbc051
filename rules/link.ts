import { defineRule } from '../src/rule/api.js';
import { linkReferencesOf, soleReferenceOf } from '../src/rule/internal.js';
import { manualOf } from './evidence.js';
import { checkLink } from './references/check-target.js';
import { REASONS } from './references/excuses.js';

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

## When a missing name is excused

${manualOf(REASONS)}`,
  example: {
    wrong: 'class Oven {\n  /** Undoes {@link Oven#begin}. */\n  stop() {}\n  start() {}\n}',
    right: 'class Oven {\n  /** Undoes {@link Oven#start}. */\n  stop() {}\n  start() {}\n}',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    const { comment } = doclet;
    for (const link of linkReferencesOf(comment)) checkLink('The link', link, doclet, context);
    for (const tag of comment.tags) {
      const reference = tag.name === 'see' ? soleReferenceOf(comment, tag) : undefined;
      if (reference) checkLink('The reference', reference, doclet, context);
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
