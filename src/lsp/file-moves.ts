// What the docs must say once some files have moved. The editor makes these edits first, and then the move.
import { effectsOf } from '../change/comparison.js';
import { concernedBy } from '../change/concerned.js';
import type { Report } from '../lint/finding.js';
import { lint } from '../lint/lint.js';
import { foldersUpFrom } from '../modules/paths.js';
import { FileSet } from '../project/file-set.js';
import { isProjectPath, isSourcePath } from '../source/language.js';
import { viewOf } from '../source/text-source.js';
import { editsOf, type Edits } from './edits.js';
import type { ServedProject } from './served-project.js';

/** `@import { Oven } from './oven.js'` and `{import('./oven.js').Oven}`, which TypeScript mends itself. */
const BEFORE_TYPE_IMPORT = /@import\b|\bimport\(\s*['"]$/;

/** A file or a folder that is about to get another path. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

/** The safe edits that follow some moves, by the paths that the files still have. */
export function editsForMoves(project: ServedProject, moves: readonly Move[]): Edits {
  const { live } = project;
  const { files: before, workspace } = live;
  const { source } = before;
  const now = newPathsOf(source.allPaths!(), moves);
  if (now.size === 0) return new Map();
  const former = new Map([...now].map(([from, to]) => [to, from]));
  const formerPathOf = (path: string): string => former.get(path) ?? path;
  const allPaths = [...new Set(source.allPaths!().map((path) => now.get(path) ?? path))];
  const paths = [...new Set(source.paths().map((path) => now.get(path) ?? path))].filter(isProjectPath);
  const after = new FileSet(
    viewOf(source, {
      paths: () => paths,
      allPaths: () => allPaths,
      pathsHolding: undefined,
      read: (path) => source.read(formerPathOf(path)),
      whyForeign: (path, text) => source.whyForeign?.(formerPathOf(path), text),
      whyForeignPath: (path) => source.whyForeignPath?.(formerPathOf(path)),
    }),
    workspace.settings,
  );
  const pairs = [...now].map(([from, to]) => ({ before: from, after: to }));
  const isRead = (pair: (typeof pairs)[number]): boolean => isProjectPath(pair.before) && isProjectPath(pair.after);
  const { renames } = effectsOf({
    before,
    after,
    changed: pairs.filter(isRead),
    otherPaths: pairs.filter((pair) => !isRead(pair)),
  });
  const concerned = concernedBy(renames, after).filter((path) => live.isWanted(formerPathOf(path)));
  const { reports } = lint(after, concerned, workspace.settings, { renames, only: 'renamed' });
  const due = reports.filter((report) => report.fix?.kind === 'safe' && !isTypeImport(report));
  const { edits } = editsOf(due, after.source, (path) => project.mayEdit(formerPathOf(path)));
  return new Map([...edits].map(([path, inFile]) => [formerPathOf(path), inFile]));
}

function newPathsOf(paths: readonly string[], moves: readonly Move[]): Map<string, string> {
  const targets = new Map(moves.map(({ from, to }) => [from, to]));
  return new Map(
    paths.flatMap((path) => {
      const from = [...foldersUpFrom(path)].find((each) => targets.has(each));
      return from === undefined ? [] : [[path, targets.get(from)! + path.slice(from.length)] as const];
    }),
  );
}

function isTypeImport({ finding, snippets }: Report): boolean {
  return isSourcePath(finding.file) && BEFORE_TYPE_IMPORT.test(snippets[0]!.before);
}
