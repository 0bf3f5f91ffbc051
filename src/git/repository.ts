import type { Buffer } from 'node:buffer';
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { portablePath } from '../files/paths.js';
import { InputError } from '../source/input-error.js';
import { fieldsOf, runGit, type GitResult } from './run-git.js';

/** A git repository, as seen from a project that may be a folder inside it. */
export class Repository {
  /** The top of the working tree. Every command runs there. */
  readonly top: string;
  private readonly env: NodeJS.ProcessEnv;
  private readonly projectRoot: string;

  constructor(cwd: string, root: string) {
    const { GIT_DIR, GIT_WORK_TREE } = process.env;
    this.env = {
      GIT_LITERAL_PATHSPECS: '1',
      GIT_GLOB_PATHSPECS: undefined,
      GIT_NOGLOB_PATHSPECS: undefined,
      GIT_ICASE_PATHSPECS: undefined,
      // A hook in a linked worktree gets GIT_DIR alone, and git would then take any subfolder for the top.
      GIT_DIR: GIT_DIR && GIT_WORK_TREE ? resolve(GIT_DIR) : undefined,
      GIT_WORK_TREE: GIT_WORK_TREE && resolve(GIT_WORK_TREE),
    };
    this.top = cwd;
    const { status, stdout, stderr } = this.spawn(['rev-parse', '--show-toplevel']);
    if (status !== 0) throw new InputError(`This needs a git repository: ${stderr.toString().trim()}`);
    this.top = realpathSync(lineOf(stdout));
    this.projectRoot = realpathSync(root);
  }

  /** The project's folder from the top, with a slash at its end. It is empty if the project is the whole repository. */
  get folder(): string {
    const path = this.fromProject('');
    return path === '' || path.startsWith('..') ? '' : `${path}/`;
  }

  /** Whether this is a hook of `git commit PATH`, whose index is thrown away after the commit. */
  get hasTemporaryIndex(): boolean {
    return /(?:^|[\\/])next-index-[^\\/]*$/.test(process.env['GIT_INDEX_FILE'] ?? '');
  }

  /** Runs a command and returns its output. A failure throws an {@link InputError} with git's own words. */
  run(parameters: readonly string[], input?: string | Uint8Array): Buffer {
    const { status, stdout, stderr } = this.spawn(parameters, input);
    const command = parameters.find((word, at) => !word.startsWith('-') && parameters[at - 1] !== '-c')!;
    if (status !== 0) throw new InputError(`git ${command} failed: ${stderr.toString().trim()}`);
    return stdout;
  }

  /** The fields that a command prints with `-z`. */
  fields(command: string, ...parameters: string[]): string[] {
    return fieldsOf(this.run([command, '-z', ...parameters]));
  }

  /** A command's one line of output, or nothing if it fails. */
  tryText(...parameters: string[]): string | undefined {
    const { status, stdout } = this.spawn(parameters);
    return status === 0 ? lineOf(stdout) : undefined;
  }

  /** The absolute paths of some of git's own files, such as `MERGE_HEAD`, wherever this worktree keeps them. */
  ownPaths(...names: string[]): string[] {
    const output = this.run(['rev-parse', ...names.flatMap((name) => ['--git-path', name])]);
    return lineOf(output)
      .split(/\r?\n/)
      .map((path) => resolve(this.top, path));
  }

  /** The contents of some objects, fetched with one command. */
  blobs(ids: readonly string[]): Map<string, Buffer> {
    const blobs = new Map<string, Buffer>();
    if (ids.length === 0) return blobs;
    const output = this.run(['cat-file', '--batch'], `${ids.join('\n')}\n`);
    let at = 0;
    for (const id of ids) {
      const start = output.indexOf('\n', at) + 1;
      const size = Number(output.toString('latin1', at, start).split(' ')[2]);
      if (Number.isNaN(size)) {
        throw new InputError(`git has no object ${id}. Run "git fetch", or "git fsck" to see what is wrong.`);
      }
      blobs.set(id, output.subarray(start, start + size));
      at = start + size + 1;
    }
    return blobs;
  }

  /** A path from the top of the repository as one from the project root. */
  toProject(path: string): string {
    return this.top === this.projectRoot ? path : portablePath(this.projectRoot, resolve(this.top, path));
  }

  /** The inverse of {@link toProject}. */
  fromProject(path: string): string {
    return this.top === this.projectRoot ? path : portablePath(this.top, resolve(this.projectRoot, path));
  }

  /** Runs a command, however it ends. */
  spawn(parameters: readonly string[], input?: string | Uint8Array, env?: NodeJS.ProcessEnv): GitResult {
    return runGit(parameters, { cwd: this.top, env: { ...this.env, ...env }, input });
  }
}

function lineOf(output: Buffer): string {
  return output.toString().replace(/\r?\n$/, '');
}
