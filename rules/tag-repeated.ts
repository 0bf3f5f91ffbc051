import { defineRule, memoised, type Doclet, type Section, type SourceFile, type Tag } from '../src/rule/api.js';
import { removeTag } from './edits/remove-tag.js';
import { firstThatHolds, type Evidence } from './evidence.js';
import { hasDirectives } from './naming/directives.js';

// `{Number} size.x`, `{Number} [x]` and `{Object.x}`.
const STARTS_WITH_A_KEY = /^(?:\[|[\w$]*(?:\[\])?\.[a-z_$])/;
const KEY_AS_A_TYPE = /^Object\.[a-z]/;
const FEWEST_FOR_A_HABIT = 3;

/** A tag that has stood before in its section. */
interface Repeat {
  readonly doclet: Doclet;
  readonly section: Section;
  readonly first: Tag;
  readonly tag: Tag;
}

/** Each reason is enough for silence. */
export const REASONS: readonly Evidence<Repeat>[] = [
  {
    text: 'One `@method` gives the kind, and the other the name.',
    example: '/** @method\n * @function bake */',
    holds: ({ first, tag }) => tag.name === 'function' && !first.subject !== !tag.subject,
  },
  {
    text: 'The `@returns` tags list the keys of the result, or its outcomes, as is the habit of the file.',
    example: '/** @returns {Object} size\n * @returns {Number} size.x */',
    holds: ({ doclet, section, first, tag }) =>
      tag.name === 'returns' && (listsKeys(section) || (!saysTheSame(first, tag) && listsOutcomes(doclet.file))),
  },
  {
    text: 'The comment documents several signatures, each under a tag of its own.',
    example: '/** @sign get(key)\n * @param key\n * @returns The row.\n * @sign get()\n * @returns All rows. */',
    holds: ({ doclet }) => hasDirectives(doclet),
  },
];

export default defineRule({
  name: 'tag_repeated',
  summary: 'A tag that may stand once in a section stands twice.',
  description: `
Generators keep only one of the two. \`@constructor\`, and each \`@cfg\`, \`@event\`, \`@overload\`, \`@callback\`,
\`@typedef\` or \`@paramset\`, starts a new section, in which a tag may stand again. The suggestion drops a repeat only
if it says the same as the first. Several \`@returns\` may list the keys of a result, or its outcomes.`,
  example: {
    wrong: '/**\n * @since 1.0\n * @since 2.0\n */\nfunction bake() {}',
    right: '/**\n * @since 1.0\n */\nfunction bake() {}',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    if (doclet.comment.tags.length < 2) return;
    for (const section of doclet.sections) {
      const { tags } = section;
      const seen: Tag[] = [];
      for (let at = 0; at < tags.length; at++) {
        const tag = tags[at]!;
        if (tag.definition.repeatable || tag.placement === 'prose') continue;
        // In `@param size @since 2.0`, the version is the parameter's.
        if (tag.placement === 'inline' && tags[at - 1]?.name === 'param') continue;
        const first = seen.find((other) => other.definition === tag.definition);
        if (!first) seen.push(tag);
        if (!first || firstThatHolds(REASONS, { doclet, section, first, tag })) continue;
        const isSame = saysTheSame(first, tag);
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

function saysTheSame(first: Tag, tag: Tag): boolean {
  return first.text === tag.text && first.type?.text === tag.type?.text && first.subject?.text === tag.subject?.text;
}

function returnsIn({ tags }: Section): Tag[] {
  return tags.filter(({ name }) => name === 'returns');
}

const listsKeys = memoised((section: Section): boolean =>
  returnsIn(section).some(({ text, type }) => STARTS_WITH_A_KEY.test(text) || KEY_AS_A_TYPE.test(type?.text ?? '')),
);

const listsOutcomes = memoised(
  ({ doclets }: SourceFile): boolean =>
    doclets.filter(({ sections }) => sections.some((section) => returnsIn(section).length > 1)).length >=
    FEWEST_FOR_A_HABIT,
);
