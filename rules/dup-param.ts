import { defineRule, isCapitalised, type Doclet, type Excerpt, type Tag } from '../src/rule/api.js';
import { hasDirectives } from './naming/directives.js';
import { isProse, mayBeProse } from './naming/prose.js';
import { readsArguments } from './parameters/arguments.js';
import { isKey, mayBeBracketedType } from './parameters/signature.js';

export default defineRule({
  name: 'dup_param',
  summary: 'A parameter is documented twice.',
  description:
    'One of the two tags was usually copied and meant for another parameter. A function that reads `arguments` may repeat an optional one.',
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
        if (seen?.has(name.text) && !mayRepeat(doclet, tag, name)) {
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

function mayRepeat(doclet: Doclet, tag: Tag, name: Excerpt): boolean {
  const startsASentence = isProse(doclet, tag, name) || (isCapitalised(name.text) && mayBeProse(doclet, tag, name));
  const isOneOfMany = tag.head.bracketed && !isKey(tag) && readsArguments(doclet);
  const isAnyKey = doclet.file.text.startsWith('.*', name.end);
  return startsASentence || isAnyKey || isOneOfMany || mayBeBracketedType(doclet, tag) || hasDirectives(doclet);
}
