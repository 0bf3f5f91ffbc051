import { defineRule, linksOf, soleSubjectOf } from '../src/rule/api.js';
import { checkTarget } from './references/check-target.js';

export default defineRule({
  name: 'link',
  summary: 'A link, or a @see that is only a name, names something missing.',
  description: `
Checks \`{@link}\`, \`{@linkcode}\`, \`{@linkplain}\`, YUIDoc's \`crossLink\`, and a \`@see\` with nothing but a name on
its line. [The project model](../project-model.md) says how a target is resolved, and when one counts as missing.`,
  example: {
    wrong: 'class Oven {\n  /** Undoes {@link Oven#begin}. */\n  stop() {}\n  start() {}\n}',
    right: 'class Oven {\n  /** Undoes {@link Oven#start}. */\n  stop() {}\n  start() {}\n}',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    const { comment } = doclet;
    for (const target of linksOf(comment)) checkTarget('The link', target, doclet, context);
    for (const tag of comment.tags) {
      const target = tag.name === 'see' ? soleSubjectOf(comment, tag) : undefined;
      if (target) checkTarget('The reference', target, doclet, context);
    }
  },
});
