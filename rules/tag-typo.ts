import { defineRule, replace, tagMeantBy } from '../src/rule/api.js';

export default defineRule({
  name: 'tag_typo',
  summary: 'An unknown tag is a near miss of a known one.',
  description: `
An unknown tag is read as text, so what it was meant to say is lost. A tag is a near miss when one letter is added,
dropped or swapped with its neighbour, or, in a long tag, changed. A custom tag that happens to look like a typo is
silenced by declaring it under \`tags\` in the configuration.`,
  example: {
    wrong: '/** @retruns {number} */\nfunction size() {}',
    right: '/** @returns {number} */\nfunction size() {}',
  },
  fix: 'suggestion',

  comment({ comment, file }, context) {
    for (const name of comment.unknownTags) {
      const meant = tagMeantBy(name.text, file.tags);
      if (meant === undefined) continue;
      context.report({
        at: name,
        documented: name.text,
        actual: meant,
        message: `@${name.text} is not a known tag. Did you mean @${meant}?`,
        fix: { kind: 'suggestion', edits: [replace(name, meant)] },
      });
    }
  },
});
