import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(CHECKOUT, 'bin/jsdoclint.js');
export const STALE = '/** @function old */\nfunction fresh() {}\n';
export const FIXED = '/** @function fresh */\nfunction fresh() {}\n';

type Files = Record<string, string | Uint8Array>;

// Neither the user's git settings nor a hook that runs these tests may reach the repositories in them.
export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT_|NO_COLOR|FORCE_COLOR)/.test(name))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.test',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.test',
};

/** A folder that lasts for one test, and the real command line to run in it. */
export class Sandbox {
  constructor(readonly folder: string) {}

  static with(files: Files = {}) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'jsdoclint-test-')));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    return new Sandbox(folder).write(files);
  }

  /** A git repository whose first commit has these files. */
  static committed(files: Files) {
    const box = Sandbox.with(files);
    box.git('init', '--quiet', '--initial-branch=main');
    return box.commit();
  }

  path = (name: string) => join(this.folder, name);
  in = (name: string) => new Sandbox(this.path(name));
  has = (name: string) => existsSync(this.path(name));
  read = (name: string) => readFileSync(this.path(name), 'utf8');
  bytes = (name: string) => readFileSync(this.path(name));
  edit = (name: string, from: string | RegExp, to: string) => this.write({ [name]: this.read(name).replace(from, to) });

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
    return this;
  }

  spawn(command: string, words: string[], options: { input?: string | Uint8Array; env?: Record<string, string> } = {}) {
    const result = spawnSync(command, words, {
      cwd: this.folder,
      input: options.input,
      env: { ...ENV, ...options.env },
      maxBuffer: 2 ** 30,
    });
    return {
      status: result.status,
      stdout: String(result.stdout),
      stderr: String(result.stderr),
      output: result.stdout,
    };
  }

  run = (...words: string[]) => this.spawn(process.execPath, [BIN, ...words]);
  pipe = (input: string | Uint8Array, ...words: string[]) => this.spawn(process.execPath, [BIN, ...words], { input });

  /** The findings of a run, each as `file:line rule`. */
  findings(...words: string[]): string[] {
    const { stdout, stderr, status } = this.run('--format', 'json', ...words);
    if (status !== 0 && status !== 1) throw new Error(stderr);
    return JSON.parse(stdout).findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
  }

  git(...words: string[]) {
    const { status, stdout, stderr } = this.spawn('git', words);
    if (status !== 0) throw new Error(stderr);
    return stdout;
  }

  stage() {
    this.git('add', '--all');
    return this;
  }

  commit() {
    this.stage().git('commit', '--quiet', '--message', 'Change');
    return this;
  }
}
