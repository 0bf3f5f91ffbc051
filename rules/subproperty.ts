import { defineRule, nearestTo, replace } from '../src/rule/api.js';
import { documentedParameters, isKey, parametersOf, rootOf } from './parameters/signature.js';

export default defineRule({
  name: 'subproperty',
  summary: 'A key such as a.b is documented, but there is no parameter a.',
  description: `
The root of a dotted \`@param\` must be documented in the same section, or be a parameter of the code. A destructured
parameter may be given any root.`,
  example: {
    wrong: '/**\n * @param {Object} options\n * @param {number} settings.heat\n */\nfunction bake(options) {}',
    right: '/**\n * @param {Object} options\n * @param {number} options.heat\n */\nfunction bake(options) {}',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    if (!doclet.comment.tags.some((tag) => tag.name === 'param' && isKey(tag))) return;
    const signature = parametersOf(doclet);
    // A member whose type is a named function type has parameters that cannot be seen from here.
    if (!signature && doclet.code && doclet.file.scan.typescript) return;
    const parameters = signature ?? [];
    for (const { tags, opener } of doclet.sections) {
      const documented = documentedParameters(tags);
      if (parameters.some(({ kind }) => kind === 'pattern') && documented.length < parameters.length) continue;
      const roots = new Set([
        ...documented.map(({ name }) => name.text),
        ...parameters.flatMap(({ names }) => names.map(({ text }) => text)),
      ]);
      // JSDuck lists the parameters of a function that is a config, or a result, under its name.
      for (const holder of [opener?.subject?.text, doclet.name, 'return']) if (holder) roots.add(holder);
      const objects = documented.filter(({ tag }) => /object/i.test(tag.type?.text ?? ''));
      for (const tag of tags) {
        const root = tag.name === 'param' && tag.placement !== 'prose' && isKey(tag) ? rootOf(tag) : undefined;
        if (!root || roots.has(root.text)) continue;
        const meant =
          objects.length === 1
            ? objects[0]!.name.text
            : nearestTo(
                root.text,
                documented.slice(0, 64).map(({ name }) => name.text),
              );
        context.report({
          at: root,
          documented: tag.subject!.text,
          message: `"${tag.subject!.text}" is a key of "${root.text}", but there is no such parameter.`,
          advice: meant && `Did you mean "${meant}"?`,
          fix: meant === undefined ? undefined : { kind: 'suggestion', edits: [replace(root, meant)] },
        });
      }
    }
  },
});
