import { defineRule, type Context, type Project } from '../src/rule/api.js';
import {
  isComment,
  isRecordOfThePast,
  resolveMention,
  textMentionsIn,
  type Home,
  type Mention,
} from '../src/rule/internal.js';
import { firstThatHolds, manualOf } from './evidence.js';
import { DEPRECATION_REASONS } from './mentions/deprecation-reasons.js';
import { deprecationOf } from './mentions/deprecation.js';
import { isForContributors, isSamplePath, isTooCommon } from './mentions/known-words.js';

const LONGEST_NOTE = 160;

export default defineRule({
  name: 'deprecated_use',
  summary: 'An example or a page teaches a name that is marked @deprecated.',
  description: `
Checks the examples in comments, and the examples and backticks in Markdown, as [Mentions](../mentions.md) describes.
A name counts when all its documented declarations are marked, so one deprecated overload does not. The rule is off by
default, because the name still works.

It stays silent when:

${manualOf(DEPRECATION_REASONS)}`,
  example: {
    wrong: '/** @deprecated */\nfunction slowRoast() {}\n/** @example serve(slowRoast()); */\nfunction serve() {}',
    right: '/** @deprecated */\nfunction slowRoast() {}\n/** @example serve(bake()); */\nfunction serve() {}',
  },
  enabled: false,

  comment: check,

  page(page, context) {
    if (!isRecordOfThePast(page) && !isSamplePath(page.path) && !isForContributors(page.path)) check(page, context);
  },
});

function check(home: Home, context: Context): void {
  const { project } = context;
  for (const mention of textMentionsIn(home, false)) {
    if (isComment(home) && mention.place !== 'example') continue;
    if (!isComment(home) && startsAtACommonName(mention, project)) continue;
    for (const { segment, entities } of resolveMention(project, mention).steps) {
      const declarations = project.symbols.declarationsOf(entities);
      const note = deprecationOf(declarations);
      if (note === undefined) continue;
      const reason = firstThatHolds(DEPRECATION_REASONS, { mention, segment, note, project });
      if (reason) context.explainAt(segment, `"${segment.text}" is let pass. ${reason.text}`);
      else {
        context.report({
          at: segment,
          documented: segment.text,
          message: `"${segment.text}" is deprecated.`,
          advice: note.length > LONGEST_NOTE ? `${note.slice(0, LONGEST_NOTE)}…` : note,
        });
      }
      // In `Stove.light()`, the class's note covers its member.
      break;
    }
  }
}

/** To look up the `connection` of `connection.select()` would take every file that has the word. */
function startsAtACommonName({ via, segments: [root] }: Mention, project: Project): boolean {
  if ('of' in via) return startsAtACommonName(via.of, project);
  return via.kind === 'scope' && root !== undefined && isTooCommon(project, root.text);
}
