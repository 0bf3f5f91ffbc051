import { defineRule } from '../src/rule/api.js';
import { takesAnyNumber } from './parameters/arguments.js';
import { belongsToCode, documentedParameters, parametersOf } from './parameters/signature.js';

export default defineRule({
  name: 'param_count',
  summary: 'There are more or fewer @param tags than parameters.',
  description: `
A comment with no \`@param\` at all is not reported. A function that has a rest parameter or reads \`arguments\` may
document more than it lists.`,
  example: {
    wrong: '/** @param x */\nfunction move(x, y) {}',
    right: '/**\n * @param x\n * @param y\n */\nfunction move(x, y) {}',
  },
  enabled: false,

  comment(doclet, context) {
    const tags = doclet.parameterTags.filter(({ subject }) => !subject || !/[.[]/.test(subject.text));
    const parameters = tags.length > 0 ? parametersOf(doclet) : undefined;
    if (!parameters || parameters.length === tags.length || !belongsToCode(doclet, context.project)) return;
    if (tags.length > parameters.length && takesAnyNumber(doclet)) return;
    const listed = new Set(parameters.flatMap(({ names }) => names.map(({ text }) => text)));
    const extra = documentedParameters(tags).find(({ name }) => !listed.has(name.text));
    if (tags.length > parameters.length && !extra && parameters.some(({ kind }) => kind === 'pattern')) return;
    context.report({
      at: (tags.length > parameters.length && extra?.name) || tags[0]!.keyword,
      code: doclet.codeName,
      message: `The comment documents ${tags.length} ${tags.length === 1 ? 'parameter' : 'parameters'}, but the code has ${parameters.length}.`,
    });
  },
});
