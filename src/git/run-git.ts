import type { Buffer } from 'node:buffer';
import { nameOf, rawName } from '../files/raw-names.js';
import { InputError } from '../source/input-error.js';

/** How a git command ended. */
export interface GitResult {
  readonly status: number | null;
  readonly stdout: Buffer;
  readonly stderr: Buffer;
}

/** Where to run a git command, and what to give it. */
export interface GitCall {
  readonly cwd: string;
  /** Changes to our own environment. `undefined` takes a variable away. */
  readonly env: NodeJS.ProcessEnv;
  readonly input?: string | Uint8Array;
}

/** Runs git, without taking its index lock for a mere look. If there is no git, it throws an {@link InputError}. */
export function runGit(parameters: readonly string[], { cwd, env, input }: GitCall): GitResult {
  // Loaded here, since a run on one file never starts git.
  const result = process.getBuiltinModule('node:child_process').spawnSync('git', parameters, {
    cwd,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', ...env },
    input: typeof input === 'string' ? rawName(input) : input,
    maxBuffer: 2 ** 31,
    windowsHide: true,
  });
  if (result.error && result.status === null) {
    throw new InputError(`git cannot be run: ${result.error.message}. Is it installed?`);
  }
  return result;
}

/** The fields of an output that `-z` has separated. */
export function fieldsOf(output: Buffer): string[] {
  return nameOf(output).split('\0').slice(0, -1);
}
