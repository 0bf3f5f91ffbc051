// What a plain run asks git. Each question has an answer for when git is missing, or refuses the repository.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { foldersUpFrom, repositoryTopOf } from '../files/folders.js';
import { passingOverFaults } from '../source/input-error.js';
import { isProjectPath } from '../source/language.js';
import { fieldsOf, runGit } from './run-git.js';

/** A hook's variables speak of its own repository, which need not be the one that a folder is in. */
const WITHOUT_A_HOOKS_REPOSITORY = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_INDEX_FILE: undefined,
};
/** An entry that a sparse checkout leaves out, or a submodule. */
const KEPT_ELSEWHERE = /^(?:S \d+|\S 160000) [^\t]*\t([^]*)$/;

/** The untracked files and folders that git ignores below a folder, as absolute paths. */
export function ignoredBelow(folder: string): Set<string> | undefined {
  const paths = listFiles(folder, '--others', '--ignored', '--exclude-standard', '--directory', '-x', 'node_modules');
  return paths && new Set(paths.map((path) => resolve(folder, path)));
}

/**
 * A test for whether a file that is not on disk was deleted. It was not if it is outside a sparse checkout, or in a
 * submodule that has not been fetched.
 */
export function deletionTestIn(folder: string): (path: string) => boolean {
  const top = repositoryTopOf(folder);
  if (!top) return () => true;
  const entries = listFiles(top, '-t', '--stage');
  if (!entries) return () => false;
  const kept = new Set(
    entries.flatMap((entry) => KEPT_ELSEWHERE.exec(entry)?.slice(1) ?? []).map((path) => join(top, path)),
  );
  return (path) => {
    const place = [...foldersUpFrom(path)].find((each) => kept.has(each));
    return place === undefined || (existsSync(join(place, '.git')) && deletionTestIn(place)(path));
  };
}

/** What git has below a folder and a checkout may lack: submodules, the rest of a sparse checkout, and large files such as images. */
export function leftOutBelow(folder: string): string[] {
  return (listFiles(folder, '-t', '--stage') ?? []).flatMap((entry) => {
    const path = entry.slice(entry.indexOf('\t') + 1);
    return KEPT_ELSEWHERE.test(entry) || !isProjectPath(path) ? path : [];
  });
}

function listFiles(cwd: string, ...parameters: string[]): string[] | undefined {
  return passingOverFaults(() => {
    // A repository may name any program as its file-system monitor, and a plain run starts nothing of the checkout's.
    const command = ['-c', 'core.fsmonitor=', 'ls-files', '-z', ...parameters];
    const { status, stdout } = runGit(command, { cwd, env: WITHOUT_A_HOOKS_REPOSITORY });
    return status === 0 ? fieldsOf(stdout) : undefined;
  });
}
