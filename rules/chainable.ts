import { chainingOf, defineRule } from '../src/rule/api.js';
import { belongsToCode } from './parameters/signature.js';

export default defineRule({
  name: 'chainable',
  summary: 'A @chainable method has a path that does not return this.',
  description: `
Reports a method that certainly has such a path: a bare \`return\`, a literal or a new object as the result, or an end
that control can reach. Returning the result of a call is given the benefit of the doubt, and so is an empty body.`,
  example: {
    wrong: 'var box = {\n  /** @chainable */\n  move(x) {\n    if (!x) return;\n    return this;\n  },\n};',
    right: 'var box = {\n  /** @chainable */\n  move(x) {\n    if (!x) return this;\n    return this;\n  },\n};',
  },

  comment(doclet, context) {
    const tag = doclet.comment.tag('chainable');
    const value = tag && tag.placement !== 'prose' ? doclet.code?.value : undefined;
    if (!tag || value?.kind !== 'function' || doclet.kind !== 'method' || !belongsToCode(doclet, context.project)) {
      return;
    }
    if (chainingOf(doclet.file.scan, value) !== 'not-always') return;
    context.report({
      at: tag.keyword,
      code: doclet.codeName,
      message: `"${doclet.name}" is marked @chainable, but does not always return this.`,
      advice: 'Return this on every path, or remove the tag.',
    });
  },
});
