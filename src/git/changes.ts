import type { ChangedPath } from '../change/comparison.js';
import { isMinified, isNeverWalked } from '../files/ignore-rules.js';
import { decodeSource } from '../files/read-source.js';
import { InputError } from '../source/input-error.js';
import { isProjectPath } from '../source/language.js';
import { viewOf, type TextSource } from '../source/text-source.js';
import type { Repository } from './repository.js';

/** A change to a project's source files. */
export interface Change {
  readonly paths: readonly ChangedPath[];
  /** The project as it was, given the project as it is. */
  readonly before: (now: TextSource) => TextSource;
}

/** Whether a path from the project root, with this mode in git, is one of the project's source files. */
export function isProjectFile(path: string, mode = '100644'): boolean {
  const isFile = mode.startsWith('100') && isProjectPath(path) && !isMinified(path);
  return isFile && !path.startsWith('../') && !path.split('/').some(isNeverWalked);
}

/** What is staged. Before the first commit, that is everything in the index. */
export function stagedChange(repository: Repository): Change {
  return changeOf(repository, ['--cached'], []);
}

/** What the branch and the working tree have changed since the branch left `ref`. */
export function changeSince(repository: Repository, ref: string): Change {
  const untracked = repository.fields('ls-files', '--others', '--exclude-standard');
  return changeOf(repository, [mergeBaseWith(repository, ref)], untracked);
}

function mergeBaseWith(repository: Repository, ref: string): string {
  if (!repository.tryText('rev-parse', '--verify', '--quiet', 'HEAD')) {
    throw new InputError('--since: this branch has no commit yet. Use --staged.');
  }
  const commit = repository.tryText('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  const base = commit && repository.tryText('merge-base', commit, 'HEAD');
  if (base) return base;
  const fault = commit ? `"${ref}" has no commit in common with HEAD` : `git does not know "${ref}"`;
  const remedy =
    repository.tryText('rev-parse', '--is-shallow-repository') === 'true'
      ? 'This clone is shallow: run "git fetch --unshallow", or check out with the whole history (fetch-depth: 0 on GitHub, GIT_DEPTH: 0 on GitLab).'
      : commit
        ? 'Name a branch that this one was made from.'
        : `Check the name, or fetch it: git fetch origin ${ref.replace(/^origin\//, '')}`;
  throw new InputError(`--since: ${fault}. ${remedy}`);
}

function changeOf(repository: Repository, against: readonly string[], untracked: readonly string[]): Change {
  const ours = (path: string, mode?: string): string | undefined =>
    isProjectFile(repository.toProject(path), mode) ? repository.toProject(path) : undefined;
  const paths: ChangedPath[] = untracked.map((path) => ({ before: undefined, after: ours(path) }));
  const formerIds = new Map<string, string>();
  const fields = repository.fields('diff', '--raw', '--no-abbrev', '--find-renames', '--no-ext-diff', ...against, '--');
  for (let at = 0; at < fields.length;) {
    const [oldMode = '', newMode, oldId = '', , status = ''] = fields[at++]!.slice(1).split(' ');
    const oldPath = fields[at++]!;
    const newPath = status.startsWith('R') ? fields[at++]! : oldPath;
    if (status === 'U') continue; // An unresolved conflict has no text to lint.
    const before = ours(oldPath, oldMode);
    if (before) formerIds.set(before, oldId);
    paths.push({ before, after: ours(newPath, newMode) });
  }
  const blobs = repository.blobs([...formerIds.values()]);
  const current = new Set(paths.map(({ after }) => after));
  return {
    paths: paths.filter(({ before, after }) => before ?? after),
    before: (now) =>
      viewOf(now, {
        paths: () => [...now.paths().filter((path) => !current.has(path)), ...formerIds.keys()],
        read: (path) => (formerIds.has(path) ? decodeSource(blobs.get(formerIds.get(path)!)!)?.text : now.read(path)),
      }),
  };
}
