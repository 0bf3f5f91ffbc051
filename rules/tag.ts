import { defineRule } from '../src/rule/api.js';

export default defineRule({
  name: 'tag',
  summary: 'A tag is not known.',
  description: `
Reports every unknown tag that starts a line. The parameters choose tags by name: \`+tag,-tag(colour,size)\`.
To make a tag known, declare it under \`tags\` in the configuration.`,
  example: {
    wrong: '/** @flavour mint */\nfunction bake() {}',
    right: '/** @summary Mint. */\nfunction bake() {}',
  },
  enabled: false,
  parameters: 'names',

  comment(doclet, context) {
    for (const name of doclet.comment.unknownTags) {
      context.report({
        at: name,
        documented: name.text,
        message: `@${name.text} is not a known tag.`,
        advice: 'Declare it under "tags" in the configuration, or remove it.',
        parameters: [name.text],
      });
    }
  },
});
