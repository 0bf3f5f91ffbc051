import { defineRule, type Context, type Doclet, type Problem, type Renames } from '../src/rule/api.js';
import { isComment, speaksOfThePast, type Home } from '../src/rule/internal.js';
import { firstThatHolds, manualOf } from './evidence.js';
import { linksToHeadingOf } from './renames/anchors.js';
import { trailByHistory } from './renames/by-history.js';
import { trailByReceiver } from './renames/by-receiver.js';
import { departureOf, trailByResolution } from './renames/by-resolution.js';
import { trailBySpelling } from './renames/by-spelling.js';
import { trailOfDestructured } from './renames/destructuring.js';
import { DOUBTS, isStillPublished } from './renames/doubts.js';
import { keepingLinkLabels } from './renames/link-labels.js';
import { problemsOfModulePath } from './renames/module-paths.js';
import { problemsOfPageLinks } from './renames/page-links.js';
import { isFinal, problemOf } from './renames/problem.js';
import { editOf } from './renames/rewrite.js';
import { staleNamesIn } from './renames/signature.js';
import { allMentionsIn, isReference, type Spot, type Trail } from './renames/spot.js';

export default defineRule({
  name: 'renamed',
  summary: 'A comment or a page names something that was renamed, moved or deleted.',
  description: `
Runs with \`--staged\` and \`--since\`, which compare the code before and after a change, and with \`--history\`, which
does so for earlier commits. It reports each mention of a function, class, type, member, option key, parameter, type
parameter or file that has gone: in links, types and tags, in examples, backticks and prose, and in Markdown.
[Following renames](../renames.md) has the details.

\`--fix\` rewrites the mentions anywhere in the project. A deleted name has no fix. The fix is only a suggestion when:

${manualOf(DOUBTS)}`,
  fix: 'safe',

  comment(doclet, context) {
    const { renames, project } = context;
    if (!renames) return;
    const reported = new Set<number>();
    const report = (problem: Problem): void => {
      if (!reported.has(problem.at.end)) context.report(problem);
      reported.add(problem.at.end);
    };
    for (const { at, departure, isLeftOver } of staleNamesIn(doclet, { project, renames })) {
      report(problemOf(at, at.text, departure, { isSafe: isFinal(departure) && !isLeftOver }));
    }
    if (!mayBeStale(doclet.file.path, doclet.comment.content.text, renames)) return;
    problemsOfOwnNames(doclet, renames, context).forEach(report);
    problemsIn(doclet, renames, context).forEach(report);
  },

  // `@ignore` keeps a comment out of the manual. Its types and links are still read, by editors and by people.
  file({ path, doclets }, context) {
    const { renames, report } = context;
    if (!renames) return;
    for (const doclet of doclets) {
      if (!doclet.isIgnored || !mayBeStale(path, doclet.comment.content.text, renames)) continue;
      problemsIn(doclet, renames, context).forEach(report);
    }
  },

  page(page, context) {
    const { renames, report } = context;
    if (!renames || !mayBeStale(page.path, page.text, renames)) return;
    keepingLinkLabels(page, problemsIn(page, renames, context)).forEach(report);
    problemsOfPageLinks(page, renames, context.project).forEach(report);
  },
});

/** The cheap look that spares reading nearly every comment and page. */
function mayBeStale(path: string, text: string, renames: Renames): boolean {
  return renames.history !== undefined || renames.mayConcern(text) || renames.moves.mayConcern(path, text);
}

/** The names that a comment declares are not looked up: they are stale if the code that they stand for was renamed. */
function problemsOfOwnNames(doclet: Doclet, renames: Renames, { project }: Context): Problem[] {
  if (renames.history) return [];
  return project.entitiesOf(doclet).flatMap((entity) => {
    const path = entity.tag?.subject ?? doclet.documentedPath;
    const departure = departureOf(entity, { project, renames });
    if (!path?.text.endsWith(entity.name) || !departure || departure.isAliased) return [];
    const name = { text: entity.name, start: path.end - entity.name.length, end: path.end };
    return problemOf(name, path.text, departure, {
      isSafe: isFinal(departure) && !isStillPublished(departure, project),
    });
  });
}

function problemsIn(home: Home, renames: Renames, { project }: Context): Problem[] {
  return allMentionsIn(home).flatMap((mention) => {
    const problems =
      mention.place === 'module'
        ? problemsOfModulePath({ mention, project, renames })
        : mention.segments.flatMap((segment, index) => {
            const trail = trailOf({ mention, index, segment, project, renames });
            return trail ? problemOfTrail(trail) : [];
          });
    return problems.length > 0 && !isReference(mention) && speaksOfThePast(mention) ? [] : problems;
  });
}

function trailOf(spot: Spot): Trail | undefined {
  const { renames, segment, mention } = spot;
  if (renames.history) return trailByHistory(spot);
  if (!renames.names.has(segment.text)) return undefined;
  const trail = trailByResolution(spot) ?? trailBySpelling(spot) ?? trailByReceiver(spot) ?? trailOfDestructured(spot);
  // The comment of a deprecated alias is right to speak of it.
  const isOnAlias = trail?.departure.isAliased && isComment(mention.home) && mention.home.comment.has('deprecated');
  return isOnAlias ? undefined : trail;
}

function problemOfTrail(trail: Trail): Problem {
  const { mention, segment, departure, project } = trail;
  const { successor } = departure;
  if (successor === undefined) return problemOf(segment, mention.text, departure, { isSafe: false });
  const rename = { ...trail, successor };
  const edit = editOf(rename);
  const links = linksToHeadingOf(mention, edit, project);
  const doubt =
    firstThatHolds(DOUBTS, rename)?.text ?? (links.isInDoubt ? 'A link may lead to this heading.' : undefined);
  const isHere = ({ path }: { path: string }): boolean => !isComment(mention.home) && path === mention.home.path;
  return problemOf(segment, mention.text, departure, {
    isSafe: doubt === undefined,
    doubt,
    edits: [edit, ...links.edits.filter(isHere)],
    ...(links.edits.length > 0 && { followers: () => links.edits.filter((each) => !isHere(each)) }),
  });
}
