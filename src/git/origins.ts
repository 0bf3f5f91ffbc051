// The commits that the next commit is made from, beside HEAD. What one of them had is not that commit's doing.
import { existsSync } from 'node:fs';
import { readIfPossible } from '../files/read-source.js';
import { memoised } from '../source/memoised.js';
import type { Repository } from './repository.js';

/** A `pre-merge-commit` hook runs before `MERGE_HEAD` is written, and has a variable for each branch instead. */
const MERGED_BRANCH = /^GITHEAD_([\da-f]{40,64})$/;

/** The other parents of the merge that is under way: one, or in an octopus merge several. */
export function mergeHeads(repository: Repository): string[] {
  const [file = ''] = stateFilesOf(repository);
  return (
    readIfPossible(file)?.match(/^[\da-f]+/gm) ??
    Object.keys(process.env).flatMap((name) => MERGED_BRANCH.exec(name)?.[1] ?? [])
  );
}

/** The commit that a cherry-pick or a rebase is copying, or the state that a revert goes back to. */
export function replayedCommits(repository: Repository): string[] {
  const [, ...others] = stateFilesOf(repository);
  const [isPicking, isReverting, isMergeRebase, isApplyRebase, hasRefsInATable] = others.map((file) =>
    existsSync(file),
  );
  return [
    ...(isPicking || hasRefsInATable ? ['CHERRY_PICK_HEAD'] : []),
    ...(isReverting || hasRefsInATable ? ['REVERT_HEAD^'] : []),
    // REBASE_HEAD can outlive its rebase.
    ...(isMergeRebase || isApplyRebase ? ['REBASE_HEAD'] : []),
  ].flatMap((name) => repository.tryText('rev-parse', '--verify', '--quiet', name) ?? []);
}

const stateFilesOf = memoised((repository: Repository) =>
  repository.ownPaths('MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD', 'rebase-merge', 'rebase-apply', 'reftable'),
);
