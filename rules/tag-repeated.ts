import { defineRule, type Tag } from '../src/rule/api.js';
import { removeTag } from './edits/remove-tag.js';

export default defineRule({
  name: 'tag_repeated',
  summary: 'A tag that may stand once in a section stands twice.',
  description: `
Generators keep only one of the two. \`@constructor\`, and each \`@cfg\`, \`@event\`, \`@overload\`, \`@callback\`,
\`@typedef\` or \`@paramset\`, starts a new section, in which a tag may stand again. The suggestion drops a repeat only
if it says the same as the first.`,
  example: {
    wrong: '/**\n * @since 1.0\n * @since 2.0\n */\nfunction bake() {}',
    right: '/**\n * @since 1.0\n */\nfunction bake() {}',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    if (doclet.comment.tags.length < 2) return;
    for (const { tags } of doclet.sections) {
      const seen: Tag[] = [];
      for (const tag of tags) {
        if (tag.definition.repeatable || tag.placement === 'prose') continue;
        const first = seen.find((other) => other.definition === tag.definition);
        if (!first) seen.push(tag);
        if (!first || isAnotherMeaning(first, tag)) continue;
        const isSame = first.text === tag.text && first.type?.text === tag.type?.text && first.subject?.text === tag.subject?.text;
        context.report({
          at: tag.keyword,
          message: `@${tag.written} may stand only once, and there is a @${first.written} above.`,
          advice: isSame ? 'Remove the repeat.' : 'Merge the two, or remove one.',
          fix: isSame ? { kind: 'suggestion', edits: [removeTag(doclet, tag)] } : undefined,
        });
      }
    }
  },
});

/** `@method` may say the kind and `@function x` the name, and JSDuck lists the keys of a result as `return.key`. */
function isAnotherMeaning(first: Tag, tag: Tag): boolean {
  return (tag.name === 'returns' && /^\[?return\./.test(tag.text)) || (tag.name === 'function' && !first.subject !== !tag.subject);
}
