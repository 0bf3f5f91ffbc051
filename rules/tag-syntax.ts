import { defineRule } from '../src/rule/api.js';

export default defineRule({
  name: 'tag_syntax',
  summary: 'A tag cannot be read.',
  description: `
Reports a type whose \`{\` or a name whose \`[\` is never closed, and whatever a plugin's tag reports about its own text.`,
  example: {
    wrong: '/** @param {string dish */\nfunction bake(dish) {}',
    right: '/** @param {string} dish */\nfunction bake(dish) {}',
  },

  comment({ comment }, context) {
    for (const tag of comment.tags) {
      if (tag.placement !== 'prose') for (const fault of tag.faults) context.report(fault);
    }
  },
});
