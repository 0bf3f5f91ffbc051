import type { Home } from '../src/mention/mention.js';
import { speaksOfThePast } from '../src/mention/past.js';
import { textMentionsIn } from '../src/mention/read-text.js';
import { resolveMention } from '../src/mention/resolve.js';
import { defineRule, type Context } from '../src/rule/api.js';

export default defineRule({
  name: 'mention',
  summary: 'A type, an example or a name in backticks names something that the code does not have.',
  description: 'Checks comments and Markdown.',
  example: {
    wrong: "/** @example import { roast } from './input.js'; */\nexport function bake() {}",
    right: "/** @example import { bake } from './input.js'; */\nexport function bake() {}",
  },
  parameters: [['type', 'owner', 'example', 'inline']],

  comment: check,
  page: check,
});

function check(home: Home, context: Context): void {
  if (!('comment' in home ? home.comment.content : home).text.includes('import')) return;
  for (const mention of textMentionsIn(home, false)) {
    if (mention.use !== 'import') continue;
    const resolution = resolveMention(context.project, mention);
    if (resolution.status !== 'missing' || speaksOfThePast(mention)) continue;
    const message = `"${mention.text}" is not exported.`;
    context.report({ at: mention, documented: mention.text, message, parameters: [mention.place] });
  }
}
