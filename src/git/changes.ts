import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import type { ChangedPath } from '../change/departure.js';
import { rawName } from '../files/raw-names.js';
import { decodeSource } from '../files/read-source.js';
import { isProjectPath } from '../source/language.js';
import { having, pathsWith, viewOf, withPaths, type TextSource } from '../source/text-source.js';
import { sourcesOf, type StoredFile } from './blobs.js';
import { isProjectFile } from './git-index.js';
import { mergeBaseWith } from './merge-base.js';
import { formerFolderOf } from './moved-project.js';
import { mergeHeads, replayedCommits } from './origins.js';
import { rawEntriesOf } from './raw-diff.js';
import type { Repository } from './repository.js';

/** Every flag that a setting of the user's could otherwise change is given. */
const RAW_DIFF = [
  '--raw',
  '--no-abbrev',
  '--find-renames',
  '-l5000',
  '-O/dev/null',
  '--no-ext-diff',
  '--ignore-submodules',
];

/** A change to a project's files. */
export interface Change {
  readonly paths: readonly ChangedPath[];
  /** The files that are not read, such as images. */
  readonly otherPaths: readonly ChangedPath[];
  /** What git holds of the changed files as they are now. Of a working tree, it need hold nothing. */
  readonly stored: ReadonlyMap<string, StoredFile>;
  /** The project as it was, given the project as it is. */
  before(now: TextSource): TextSource;
  /** The path that a file had. A new file had none. */
  formerPathOf(path: string): string | undefined;
}

/**
 * What is staged, as a change from HEAD and then from each other commit that it is being made from. Before the first
 * commit, it is everything in the index.
 */
export function stagedChanges(repository: Repository): Change[] {
  const others = [...mergeHeads(repository), ...replayedCommits(repository)];
  return [['--cached'], ...others.map((commit) => ['--cached', commit])].map((against) =>
    changeOf(repository, against, []),
  );
}

/** What the branch and the working tree have changed since the branch left `ref`. */
export function changeSince(repository: Repository, ref: string): Change {
  const untracked = repository
    .fields('ls-files', '--others', '--exclude-standard', '--exclude=node_modules')
    .filter((name) => lstatSync(rawName(join(repository.top, name)), { throwIfNoEntry: false })?.isFile());
  return changeOf(repository, [mergeBaseWith(repository, ref)], untracked);
}

function changeOf(repository: Repository, against: readonly string[], untracked: readonly string[]): Change {
  const ours = (name: string, mode?: string): string | undefined =>
    isProjectFile(repository.toProject(name), mode) ? repository.toProject(name) : undefined;
  const added = new Set(untracked);
  const paths: ChangedPath[] = [];
  const otherPaths: ChangedPath[] = [];
  const other = (name: string, mode = '100644'): string | undefined => {
    const path = repository.toProject(name);
    return mode.startsWith('100') && !path.startsWith('../') && !isProjectPath(path) ? path : undefined;
  };
  const formerFiles = new Map<string, StoredFile>();
  const stored = new Map<string, StoredFile>();
  const entries = rawEntriesOf(repository.fields('diff', ...RAW_DIFF, ...against, '--'));
  const base = against.find((each) => each !== '--cached') ?? 'HEAD';
  const formerFolder = formerFolderOf(repository, repository.folder, base, entries);
  for (const { oldMode, newMode, oldId, newId, oldName, newName, status } of entries) {
    if (status === 'U') continue; // An unresolved conflict has no text to lint.
    // A project that has moved as a whole is compared with itself, as if it had always stood here.
    const hasMoved = formerFolder !== undefined && oldName.startsWith(formerFolder) && status !== 'M';
    const before = ours(hasMoved ? repository.folder + oldName.slice(formerFolder.length) : oldName, oldMode);
    if (before) formerFiles.set(before, { name: oldName, id: oldId });
    if (!hasMoved) {
      otherPaths.push({
        before: other(oldName, oldMode),
        after: other(newName, added.has(newName) ? undefined : newMode),
      });
    }
    if (ours(newName, newMode)) stored.set(repository.toProject(newName), { name: newName, id: newId });
    // After `git rm --cached`, a file is both deleted and untracked.
    paths.push({ before, after: added.delete(newName) ? ours(newName) : ours(newName, newMode) });
  }
  for (const name of added) {
    paths.push({ before: undefined, after: ours(name) });
    otherPaths.push({ before: undefined, after: other(name) });
  }

  const sources = sourcesOf(repository, [...formerFiles.values()]);
  const formerSources = new Map([...formerFiles.keys()].map((path, at) => [path, sources[at]!]));
  const formerPaths = new Map(paths.map(({ before, after }) => [after, before]));
  return {
    paths: paths.filter(({ before, after }) => before ?? after),
    otherPaths: otherPaths.filter(({ before, after }) => before ?? after),
    stored,
    formerPathOf: (path) => (formerPaths.has(path) ? formerPaths.get(path) : path),
    before: (now) =>
      viewOf(now, {
        paths: () => [...now.paths().filter((path) => !formerPaths.has(path)), ...formerSources.keys()],
        has: now.has && ((path) => formerSources.has(path) || (!formerPaths.has(path) && now.has!(path))),
        pathsWith: (parts) => [
          ...pathsWith(now, parts).filter((path) => !formerPaths.has(path)),
          ...having([...formerSources.keys()], parts),
        ],
        allPaths: () => {
          const [came, went] = [
            new Set([...paths, ...otherPaths].map(({ after }) => after)),
            [...paths, ...otherPaths].flatMap(({ before }) => before ?? []),
          ];
          return [...(now.allPaths?.() ?? now.paths()).filter((path) => !came.has(path)), ...went];
        },
        pathsHolding: (needles) =>
          withPaths(
            now.pathsHolding?.(needles)?.filter((path) => !formerPaths.has(path)),
            formerSources.keys(),
          ),
        pathsMatching: (...query) => withPaths(now.pathsMatching?.(...query), formerSources.keys()),
        read: (path) => (formerSources.has(path) ? decodeSource(formerSources.get(path)!())?.text : now.read(path)),
      }),
  };
}
