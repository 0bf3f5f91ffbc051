import type { Buffer } from 'node:buffer';
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { portablePath } from '../files/paths.js';
import { InputError } from '../source/input-error.js';

/** A git repository, as seen from a project that may be a folder inside it. */
export class Repository {
  /** The top of the working tree. Every command runs there. */
  readonly top: string;
  private readonly env = { ...process.env, GIT_LITERAL_PATHSPECS: '1', GIT_OPTIONAL_LOCKS: '0' } as NodeJS.ProcessEnv;
  private readonly projectRoot: string;

  constructor(cwd: string, root: string) {
    // A hook in a linked worktree gets GIT_DIR alone, and git would then take any subfolder for the top.
    if (!this.env['GIT_WORK_TREE']) delete this.env['GIT_DIR'];
    this.top = cwd;
    const top = this.tryText('rev-parse', '--show-toplevel');
    if (!top) {
      throw new InputError(
        `This needs a git repository: ${this.spawn(['rev-parse', '--show-toplevel']).stderr.toString().trim()}`,
      );
    }
    this.top = realpathSync(top);
    this.projectRoot = realpathSync(root);
  }

  /** Whether this is a hook of `git commit PATH`, whose index is thrown away after the commit. */
  get hasTemporaryIndex(): boolean {
    return /(?:^|[\\/])next-index-[^\\/]*$/.test(this.env['GIT_INDEX_FILE'] ?? '');
  }

  /** Runs a command and returns its output. A failure throws an {@link InputError} with git's own words. */
  run(parameters: readonly string[], input?: string | Uint8Array): Buffer {
    const { status, stdout, stderr } = this.spawn(parameters, input);
    if (status !== 0) throw new InputError(`git ${parameters[0]} failed: ${stderr.toString().trim()}`);
    return stdout;
  }

  /** The fields that a command prints with `-z`. */
  fields(command: string, ...parameters: string[]): string[] {
    return this.run([command, '-z', ...parameters])
      .toString()
      .split('\0')
      .slice(0, -1);
  }

  /** A command's one line of output, or nothing if it fails. */
  tryText(...parameters: string[]): string | undefined {
    const { status, stdout } = this.spawn(parameters);
    return status === 0 ? stdout.toString().replace(/\r?\n$/, '') : undefined;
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
    return this.top === this.projectRoot ? path : portablePath(this.projectRoot, `${this.top}/${path}`);
  }

  /** The inverse of {@link toProject}. */
  fromProject(path: string): string {
    return portablePath(this.top, `${this.projectRoot}/${path}`);
  }

  private spawn(
    parameters: readonly string[],
    input?: string | Uint8Array,
  ): { status: number | null; stdout: Buffer; stderr: Buffer } {
    const result = spawnSync('git', parameters, { cwd: this.top, env: this.env, input, maxBuffer: 2 ** 31 });
    if (result.error && result.status === null) {
      throw new InputError(`git cannot be run: ${result.error.message}. Is it installed?`);
    }
    return result;
  }
}
