import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ChangedPath } from '../change/departure.js';
import type { Statement } from '../change/stated.js';
import type { Workspace } from '../config/workspace.js';
import type { SourceFile } from '../doclet/model.js';
import { coverageOf } from '../files/select.js';
import type { Store } from '../files/store.js';
import type { Tree } from '../files/tree.js';
import { changeSince, stagedChanges, type Change } from '../git/changes.js';
import { restage } from '../git/git-index.js';
import { isCommitting, isUnderPreCommit } from '../git/hook-manager.js';
import { IndexStore } from '../git/index-store.js';
import { Repository } from '../git/repository.js';
import { WorkingStore } from '../git/working-store.js';
import { lintIntroduced } from '../lint/introduced.js';
import { introducedByMerge } from '../lint/merged.js';
import { FileSet } from '../project/file-set.js';
import { isLintedPath } from '../source/language.js';
import { refusalOfLink, type Subject } from './subject.js';

/** The state of the project that is judged, and the changes that led to it: one from each commit that it is made from. */
interface ChangedState extends Pick<Subject, 'refusalOf' | 'change'> {
  readonly store: Store;
  readonly changes: readonly Change[];
}

/**
 * What a change in git has introduced, anywhere in the project or only where the patterns say.
 *
 * @param since The ref to compare the working tree with. Without one, the index is compared with HEAD.
 */
export function changeSubject(
  workspace: Workspace,
  tree: Tree,
  patterns: readonly string[],
  since: string | undefined,
  areChosen = true,
  stated: readonly Statement[] = [],
): Subject {
  const { cwd, root, settings } = workspace;
  const repository = new Repository(cwd, root);
  const { changes, ...state } = since === undefined ? staged(repository, tree) : working(repository, tree, since);
  if (areChosen) tree.provenance.claim(patterns.map((pattern) => tree.pathOf(resolve(cwd, pattern))));
  const isCovered = patterns.length > 0 ? coverageOf(patterns, cwd, tree) : () => true;
  const isWanted = (path: string): boolean => isCovered(path) && !tree.isIgnored(tree.absolute(path));
  const scans = new Map<string, SourceFile>();
  const sides = changes.map((change) => ({ change, before: new FileSet(change.before(state.store), settings, scans) }));
  const known = (): string[] => [...state.store.paths(), ...changes[0]!.paths.flatMap(({ before }) => before ?? [])];
  return {
    ...state,
    failures: patterns
      .filter((pattern) => !existsSync(resolve(cwd, pattern)) && !known().some(coverageOf([pattern], cwd, tree)))
      .map((pattern) => ({
        file: tree.pathOf(resolve(cwd, pattern)),
        message: 'no file matches this path, on disk or in git',
      })),
    notices:
      since === undefined && !isCommitting() && changes[0]!.paths.length + changes[0]!.otherPaths.length === 0
        ? ['Nothing is staged, so nothing was checked.']
        : [],
    isIgnored: (path) => tree.isIgnored(tree.absolute(path)),
    paths: touchedBy(changes[0]!.paths).filter((path) => isLintedPath(path) && isWanted(path)),
    lint(source, { onProgress, onJudged, isBaselined }) {
      const after = new FileSet(source, settings, scans);
      return introducedByMerge(
        sides.map(({ change, before }) => ({
          introduced: lintIntroduced(
            { before, after, changed: change.paths, otherPaths: change.otherPaths, stated },
            isWanted,
            settings,
            { onProgress, onJudged, isBaselined },
          ),
          textOf: (path) => {
            const former = change.formerPathOf(path);
            return (former && before.source.read(former)) ?? '';
          },
        })),
      );
    },
  };
}

function staged(repository: Repository, tree: Tree): ChangedState {
  const mayStage = !isUnderPreCommit();
  // The real index would keep the old text, and the next commit would undo the fix.
  const isWritable = !(mayStage && repository.hasTemporaryIndex);
  const changes = stagedChanges(repository);
  const store = new IndexStore(repository, tree, mayStage, changes[0]!.stored);
  return {
    store,
    changes,
    change: {
      flags: '--staged',
      isWritable,
      leavesFixesUnstaged: !mayStage,
      restage: mayStage ? (path, revise) => restage(repository, path, revise) : undefined,
    },
    refusalOf(path) {
      if (!isWritable) {
        return 'it was not fixed, because "git commit PATH" cannot stage a fix; use "git add" and "git commit"';
      }
      return mayStage || store.isOnDisk(path) ? undefined : 'it was not fixed, because it is not in the working tree';
    },
  };
}

function working(repository: Repository, tree: Tree, ref: string): ChangedState {
  const change = changeSince(repository, ref);
  const store = new WorkingStore(repository, tree, touchedBy([...change.paths, ...change.otherPaths]));
  return {
    store,
    changes: [change],
    change: { flags: `--since ${ref}`, isWritable: true },
    refusalOf: (path) =>
      store.isAbsent(path)
        ? 'it was not fixed, because it is outside the sparse checkout'
        : refusalOfLink(tree, path, []),
  };
}

function touchedBy(paths: readonly ChangedPath[]): string[] {
  return paths.flatMap(({ after }) => after ?? []);
}
