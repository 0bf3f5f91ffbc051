import { defineRule, type Tag } from '../src/rule/api.js';
import { removeTag } from './edits/remove-tag.js';
import { hasDirectives } from './naming/directives.js';

export default defineRule({
  name: 'tag_repeated',
  summary: 'A tag that may stand once in a section stands twice.',
  description: `
Generators keep only one of the two. \`@constructor\`, and each \`@cfg\`, \`@event\`, \`@overload\`, \`@callback\`,
\`@typedef\` or \`@paramset\`, starts a new section, in which a tag may stand again. The suggestion drops a repeat only
if it says the same as the first. Several \`@returns\` are fine when they list the keys of the result.`,
  example: {
    wrong: '/**\n * @since 1.0\n * @since 2.0\n */\nfunction bake() {}',
    right: '/**\n * @since 1.0\n */\nfunction bake() {}',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    if (doclet.comment.tags.length < 2) return;
    for (const { tags } of doclet.sections) {
      const seen: Tag[] = [];
      let listsKeys: boolean | undefined;
      for (let at = 0; at < tags.length; at++) {
        const tag = tags[at]!;
        if (tag.definition.repeatable || tag.placement === 'prose') continue;
        // In `@param size @since 2.0`, the version is the parameter's.
        if (tag.placement === 'inline' && tags[at - 1]?.name === 'param') continue;
        const first = seen.find((other) => other.definition === tag.definition);
        if (!first) seen.push(tag);
        if (!first || isAnotherMeaning(first, tag, () => (listsKeys ??= tags.some(describesAKey)))) continue;
        if (hasDirectives(doclet)) return;
        const isSame =
          first.text === tag.text && first.type?.text === tag.type?.text && first.subject?.text === tag.subject?.text;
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

/**
 * `@method` may say the kind and `@function x` the name, the keys of a result may have a `@returns` each, and
 * `@default {web} 1` may stand beside `@default {mobile} 2`.
 */
function isAnotherMeaning(first: Tag, tag: Tag, listsKeys: () => boolean): boolean {
  if (tag.text.startsWith('{') && first.text.startsWith('{') && tag.name === 'default') {
    return tag.text.split('}')[0] !== first.text.split('}')[0];
  }
  return tag.name === 'returns' ? listsKeys() : tag.name === 'function' && !first.subject !== !tag.subject;
}

/** Whether a `@returns` describes one key of the result: `{Number} size.x`, `{Number} [x]` or `{Object.x}`. */
function describesAKey({ name, text, type }: Tag): boolean {
  return (
    name === 'returns' && (/^(?:\[|[\w$]*(?:\[\])?\.[a-z_$])/.test(text) || /^Object\.[a-z]/.test(type?.text ?? ''))
  );
}
