import { defineRule, replace, type Context } from '../src/rule/api.js';
import { deadEndsIn, isComment, isRecordOfThePast, textMentionsIn, type Mention } from '../src/rule/internal.js';
import { firstThatHolds } from './evidence.js';
import type { Suspect } from './mentions/kind.js';
import { KINDS } from './mentions/kinds.js';
import { missingSubpath } from './mentions/missing-subpath.js';
import { REASONS } from './mentions/reasons.js';
import { isPlainlyImported, mentionsWorthJudging } from './mentions/worth-reading.js';

export default defineRule({
  name: 'mention',
  summary: 'A type, an example or a name in backticks names something that the code does not have.',
  description: `
Checks doc comments and Markdown. Its parameter is the place of the name, so \`-mention(inline)\` leaves backticks
alone. [Mentions](../mentions.md) says what is read in each place. A fix is only ever a suggestion.

It reports a name on one of these kinds of evidence:

${[missingSubpath, ...KINDS].map(({ text }) => `- ${text}`).join('\n')}

In a page it also reports a relative link or image that leads nowhere (\`file\`), an anchor that no heading has
(\`anchor\`), a dead URL into this repository (\`url\`), and in a page for contributors a script that nothing defines
(\`script\`). It is silent where a site generator or a build may supply the target, and opens no network connection.

It leaves alone text about the past, placeholders such as \`myMethod\`, what the page itself declares, and a member that a
plugin or another class of that name may have. \`--inspect\` says why a name was passed over.`,
  example: {
    wrong: '/** Call `Oven#begin` first. */\nclass Oven {\n  start() {}\n}',
    right: '/** Call `Oven#start` first. */\nclass Oven {\n  start() {}\n}',
  },
  fix: 'suggestion',
  parameters: [['type', 'owner', 'example', 'inline', 'module', 'file', 'anchor', 'url', 'script']],

  comment(doclet, context) {
    if (context.isInFocus(doclet)) judge(mentionsWorthJudging(doclet, context.project), context);
  },

  page(page, context) {
    if (isRecordOfThePast(page)) return;
    judge(textMentionsIn(page, false), context);
    if (!context.isInFocus('links')) return;
    for (const { kind, at, message, nearest } of deadEndsIn(page, context.project.symbols.files)) {
      const fix = nearest === undefined ? undefined : ({ kind: 'suggestion', edits: [replace(at, nearest)] } as const);
      context.report({
        at,
        documented: at.text,
        actual: nearest,
        message,
        advice: nearest && `Did you mean "${nearest}"?`,
        fix,
        parameters: [kind],
      });
    }
  },
});

function judge(neighbours: readonly Mention[], context: Context): void {
  for (const mention of neighbours) {
    if (!context.isInFocus(isComment(mention.home) ? mention.home : mention.passage, mention)) continue;
    if (mention.via.kind === 'own' || isPlainlyImported(mention, context.project)) continue;
    const subject = { mention, neighbours, project: context.project };
    for (const kind of mention.place === 'module' ? [missingSubpath] : KINDS) {
      const charge = kind.find(subject);
      if (!charge) continue;
      report({ ...subject, ...charge }, context);
      break;
    }
  }
}

function report(suspect: Suspect, context: Context): void {
  const { mention, segment, message, nearest } = suspect;
  const reason = firstThatHolds(REASONS, suspect);
  if (reason) return context.explainAt(segment, `"${segment.text}" is let pass. ${reason.text}`);
  const replacement = mention.use === 'shorthand' ? `${nearest}: ${segment.text}` : nearest;
  context.report({
    at: segment,
    documented: segment.text,
    actual: nearest,
    message,
    advice: nearest && `Did you mean "${nearest}"?`,
    fix: nearest === undefined ? undefined : { kind: 'suggestion', edits: [replace(segment, replacement!)] },
    parameters: [mention.place],
  });
}
