// What the environment shows of the program that started this run.
import { readIfPossible } from '../files/read-source.js';
import type { Repository } from './repository.js';

/** `npx lint-staged`, or a script that runs it. */
const MANAGER_COMMAND = /\b(?:lint-staged|nano-staged|lefthook)\b/;
const ALL_FILES = /\b(?:pre.commit|prek)\b.* (?:--all-files|-[a-z]*a[a-z]*)(?:\s|$)/;

/**
 * Whether the pre-commit framework runs us. It keeps unstaged edits in a patch against the index, and cannot put them
 * back once a hook has changed the index.
 */
export function isUnderPreCommit(): boolean {
  return process.env['PRE_COMMIT'] === '1';
}

/** Whether git is making a commit, for which it tells its hooks where the index is. */
export function isCommitting(): boolean {
  return process.env['GIT_INDEX_FILE'] !== undefined;
}

/** Whether the paths on the command line come from a program, and not from a person. */
export function isUnderHookManager(): boolean {
  return isUnderPreCommit() || isCommitting() || MANAGER_COMMAND.test(process.env['npm_lifecycle_script'] ?? '');
}

/** The start of the range that `pre-commit run --from-ref` or a pre-push hook is about. */
export function preCommitRange(): string | undefined {
  return process.env['PRE_COMMIT_FROM_REF'] || undefined;
}

/**
 * The staged lines whose unstaged edits lefthook has put aside in a patch. If a hook changes one, the patch no longer
 * applies, and the edits are gone from the working tree. Other managers undo the hook's changes instead.
 */
export function linesWithHiddenEdits(repository: Repository): Set<string> {
  const patch = readIfPossible(repository.ownPaths('info/lefthook-unstaged.patch')[0]!);
  return new Set(patch?.match(/(?<=^-).*/gm));
}

/** Whether lint-staged runs us without `--verbose`, and so will show nothing of a run that passes. */
export function isOutputHidden(): boolean {
  const command = process.env['npm_lifecycle_script'] ?? '';
  return /\b(?:lint|nano)-staged\b/.test(command) && !/ (?:--verbose|-v)\b/.test(command);
}

/** Whether pre-commit was started with `--all-files`. It tells its hooks nothing of that, so its command line is read. */
export function asksForAllFiles(): boolean {
  const { stdout } = process
    .getBuiltinModule('node:child_process')
    .spawnSync('ps', ['-o', 'args=', '-p', String(process.ppid)]);
  return ALL_FILES.test(String(stdout));
}
