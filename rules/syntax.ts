import { defineRule } from '../src/rule/api.js';

export default defineRule({
  name: 'syntax',
  summary: 'A comment is never closed.',
  description: 'The rest of the file is then part of the comment, so nothing after it can be checked.',
  example: {
    wrong: '/** Bakes.\nfunction bake() {}',
    right: '/** Bakes. */\nfunction bake() {}',
  },

  file({ scan: { unclosedComment: start } }, context) {
    if (start === undefined) return;
    context.report({
      at: { start, end: start + 2 },
      message: 'This comment is never closed.',
      advice: 'End it with "*/".',
    });
  },
});
