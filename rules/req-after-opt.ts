import { defineRule, type Tag } from '../src/rule/api.js';
import { documentedParameters, isVariadic } from './parameters/signature.js';

export default defineRule({
  name: 'req_after_opt',
  summary: 'A required parameter follows an optional one.',
  description: "A parameter is optional with `[name]`, `{Type=}`, `{optional Type}` or JSDuck's `(optional)`.",
  example: {
    wrong: '/**\n * @param [heat]\n * @param dish\n */\nfunction bake(heat, dish) {}',
    right: '/**\n * @param dish\n * @param [heat]\n */\nfunction bake(dish, heat) {}',
  },
  enabled: false,

  comment(doclet, context) {
    for (const { tags } of doclet.sections) {
      let optional: string | undefined;
      for (const { tag, name } of documentedParameters(tags)) {
        if (isOptional(tag)) optional ??= name.text;
        else if (optional !== undefined && !isVariadic(tag)) {
          context.report({
            at: name,
            documented: name.text,
            message: `"${name.text}" is required, but follows the optional "${optional}".`,
          });
        }
      }
    }
  },
});

function isOptional({ head, type, text }: Tag): boolean {
  return (
    head.bracketed ||
    head.modifiers.includes('optional') ||
    (type?.text.endsWith('=') ?? false) ||
    /^\(optional\)/i.test(text)
  );
}
