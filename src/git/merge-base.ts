// Where a branch left another, for `--since`. A wrong answer would blame the branch for what others did.
import { readIfPossible } from '../files/read-source.js';
import { InputError } from '../source/input-error.js';
import { mergeHeads } from './origins.js';
import type { Repository } from './repository.js';

const WHOLE_HISTORY = 'or check out with the whole history (fetch-depth: 0 on GitHub, GIT_DEPTH: 0 on GitLab)';
/** The `~2` of `origin/main~2`. */
const ANCESTRY = /[~^].*/;
const NO_BRANCH = /^(?:HEAD|@|[\da-f]{7,64})$/;

/** The merge base of HEAD and a ref. If git cannot tell it for sure, the error says how to get what is missing. */
export function mergeBaseWith(repository: Repository, ref: string): string {
  if (!repository.tryText('rev-parse', '--verify', '--quiet', 'HEAD')) {
    throw new InputError('--since: this branch has no commit yet. Use --staged.');
  }
  const commit = repository.tryText('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  // During a merge, the working tree already has what the other parents bring.
  const heads = ['HEAD', ...mergeHeads(repository)];
  const base = commit && repository.tryText('merge-base', commit, ...heads);
  const cuts = new Set(readIfPossible(repository.ownPaths('shallow')[0]!)?.match(/\w+/g));
  if (base) {
    // Behind a cut on either side, a nearer common ancestor may be hidden.
    const sides =
      cuts.size > 0 && base !== commit ? repository.tryText('rev-list', commit, ...heads, `^${base}`, '--') : '';
    if (!sides?.split('\n').some((each) => cuts.has(each))) return base;
  }
  const fault = base
    ? `git cannot tell where this branch left "${ref}"`
    : commit
      ? `"${ref}" has no commit in common with HEAD`
      : `git does not know "${ref}"`;
  const source = commit ? '' : sourceOf(repository, ref.replace(ANCESTRY, ''));
  const remedy =
    cuts.size > 0
      ? `This clone is shallow: run "git fetch --unshallow${source}", ${WHOLE_HISTORY}.`
      : commit
        ? 'Name a branch that this one was made from.'
        : `Check the name, or fetch it: "git fetch${source}".`;
  throw new InputError(`--since: ${fault}. ${remedy}`);
}

/** What `git fetch` needs in order to make a ref. A clone of one branch fetches no other unless it is told where to put it. */
function sourceOf(repository: Repository, ref: string): string {
  const remotes = repository.tryText('remote')?.split('\n').filter(Boolean) ?? [];
  const remote = [...remotes, 'origin'].find((each) => ref.startsWith(`${each}/`));
  if (remote) return ` ${remote} +${ref.slice(remote.length + 1)}:refs/remotes/${ref}`;
  const usual = remotes.includes('origin') ? 'origin' : (remotes[0] ?? 'origin');
  if (!NO_BRANCH.test(ref)) return ` ${usual} ${ref}:${ref}`;
  return ref.length >= 40 ? ` ${usual} ${ref}` : '';
}
