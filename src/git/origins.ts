// The commits that the next commit is made from, beside HEAD. What one of them had is not that commit's doing.
import { existsSync } from 'node:fs';
import { readIfPossible } from '../files/read-source.js';
import type { Repository } from './repository.js';

/** A `pre-merge-commit` hook runs before `MERGE_HEAD` is written, and has a variable for each branch instead. */
const MERGED_BRANCH = /^GITHEAD_([\da-f]{40,64})$/;

/** The other parents of the merge that is under way: one, or in an octopus merge several. */
export function mergeHeads(repository: Repository): string[] {
  const [file = ''] = repository.ownPaths('MERGE_HEAD');
  return (
    readIfPossible(file)?.match(/^[\da-f]+/gm) ??
    Object.keys(process.env).flatMap((name) => MERGED_BRANCH.exec(name)?.[1] ?? [])
  );
}

/** The commit that a cherry-pick or a rebase is copying, or the state that a revert goes back to. */
export function replayedCommits(repository: Repository): string[] {
  // REBASE_HEAD can outlive its rebase.
  const isRebasing = repository.ownPaths('rebase-merge', 'rebase-apply').some((folder) => existsSync(folder));
  return ['CHERRY_PICK_HEAD', 'REVERT_HEAD^', ...(isRebasing ? ['REBASE_HEAD'] : [])].flatMap(
    (name) => repository.tryText('rev-parse', '--verify', '--quiet', name) ?? [],
  );
}
