import { defineRule, isCapitalised, type Doclet, type Excerpt, type Tag } from '../src/rule/api.js';
import { firstThatHolds, type Evidence } from './evidence.js';
import { hasDirectives } from './naming/directives.js';
import { isProse, mayBeProse } from './naming/prose.js';
import { readsArguments } from './parameters/arguments.js';
import { isKey, isQuoted } from './parameters/signature.js';

const REMARK = /^(?:optional|required)$/i;

export const REASONS: readonly Evidence<{ doclet: Doclet; tag: Tag; name: Excerpt }>[] = [
  {
    text: 'The word is no name: it starts a description, or is a placeholder in quotes.',
    example: '/**\n * @param {number} The width.\n * @param {number} The depth.\n */\nfunction draw(x, y) {}',
    holds: ({ doclet, tag, name }) =>
      isQuoted(name) || isProse(doclet, tag, name) || (isCapitalised(name.text) && mayBeProse(doclet, tag, name)),
  },
  {
    text: 'The word is a type or a remark in square brackets, and the name follows it.',
    example: '/**\n * @param {number} [optional] x\n * @param {number} [optional] y\n */\nfunction move(x, y) {}',
    holds: ({ tag, name }) => tag.head.bracketed && (REMARK.test(name.text) || isCapitalised(name.text)),
  },
  {
    text: 'The parameter is optional, and the function reads `arguments`.',
    example: '/**\n * @param [row]\n * @param [row]\n */\nfunction count() {\n  return arguments.length;\n}',
    holds: ({ doclet, tag }) => tag.head.bracketed && !isKey(tag) && readsArguments(doclet),
  },
  {
    text: 'The comment documents several signatures, each under a tag of its own.',
    example: '/**\n * @sign get(key)\n * @param key\n * @sign has(key)\n * @param key\n */',
    holds: ({ doclet }) => hasDirectives(doclet),
  },
];

export default defineRule({
  name: 'dup_param',
  summary: 'A parameter is documented twice.',
  description: `
One of the two tags was usually copied and meant for another parameter. Each \`@overload\` has its own parameters, and
so has the implementation, whose tags follow the last overload's \`@returns\`.`,
  example: {
    wrong: '/**\n * @param x\n * @param x\n */\nfunction move(x, y) {}',
    right: '/**\n * @param x\n * @param y\n */\nfunction move(x, y) {}',
  },

  comment(doclet, context) {
    if (doclet.comment.tags.length < 2) return;
    for (const { tags } of doclet.sections) {
      let seen: Set<string> | undefined;
      for (const tag of tags) {
        const name = tag.name === 'param' && tag.placement !== 'prose' ? tag.subject : undefined;
        if (!name) continue;
        if (seen?.has(name.text) && !firstThatHolds(REASONS, { doclet, tag, name })) {
          context.report({
            at: name,
            documented: name.text,
            message: `The parameter "${name.text}" is documented twice.`,
            advice: 'Rename this tag if it is meant for another parameter, or else remove it.',
          });
        }
        (seen ??= new Set()).add(name.text);
      }
    }
  },
});
