import { defineRule, type Context, type Project } from '../src/rule/api.js';
import {
  isComment,
  isContributorsPage,
  isRecordOfThePast,
  resolveMention,
  textMentionsIn,
} from '../src/rule/internal.js';
import type { Home, Mention } from '../src/rule/internal.js';
import { deprecationOf } from './deprecations/note.js';
import { REASONS } from './deprecations/reasons.js';
import { firstThatHolds } from './evidence.js';
import { isTooCommon } from './mentions/known-words.js';

const LONGEST_NOTE = 160;

export default defineRule({
  name: 'deprecated_use',
  summary: 'An example or a page teaches a name that is marked @deprecated.',
  description: `
Checks the examples in comments, and the examples and backticks in Markdown, as [Mentions](../mentions.md) describes.
A name counts when all its documented declarations are marked, so one deprecated overload does not. The rule is off by
default, because the name still works.

Text that is about the deprecated thing, or about the past, is left alone. So are backticks, unless the sentence tells the
reader to use the name. \`--inspect\` says why a name was passed over.`,
  example: {
    wrong: '/** @deprecated */\nfunction slowRoast() {}\n/** @example serve(slowRoast()); */\nfunction serve() {}',
    right: '/** @deprecated */\nfunction slowRoast() {}\n/** @example serve(bake()); */\nfunction serve() {}',
  },
  enabled: false,

  comment: check,

  page(page, context) {
    if (!isRecordOfThePast(page) && !isContributorsPage(page.path)) check(page, context);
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
      const reason = firstThatHolds(REASONS, { mention, segment, note, project });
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
