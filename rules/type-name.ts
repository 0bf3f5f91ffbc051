import { defineRule, isKnownGlobal, typeNamesOf } from '../src/rule/api.js';

export default defineRule({
  name: 'type_name',
  summary: 'A type names something unknown.',
  description: `
Every name in a \`{Type}\` must be built in, a type parameter, imported, or declared in the project. Types that come
from ambient declarations of other packages are reported too, which is why the rule is off by default.`,
  example: {
    wrong: '/** @param {Strng} dish */\nfunction bake(dish) {}',
    right: '/** @param {String} dish */\nfunction bake(dish) {}',
  },
  enabled: false,

  comment(doclet, context) {
    for (const name of doclet.comment.tags.flatMap(({ type }) => (type ? typeNamesOf(type) : []))) {
      const root = name.text.split(/[.#~]/, 1)[0]!;
      if (isKnownGlobal(root) || doclet.file.outline.imports.has(root)) continue;
      const resolution = context.project.resolve(name, doclet);
      if (resolution.status === 'found' || (resolution.status === 'unknown' && resolution.steps.length > 0)) continue;
      const nearest = resolution.status === 'missing' ? resolution.nearest : undefined;
      context.report({
        at: name,
        documented: name.text,
        message: `The type "${name.text}" is not known.`,
        advice: nearest && `Did you mean "${nearest}"?`,
      });
    }
  },
});
