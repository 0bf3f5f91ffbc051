// Finds the copies of jsdoclint that a workspace has installed.
import { execFile } from 'node:child_process';
import { realpath, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const ENTRY = 'jsdoclint/bin/jsdoclint.js';
/** npm, pnpm and Yarn each write one of these when an install ends. Until then, dependencies may be missing. */
const RECEIPTS = ['.package-lock.json', '.modules.yaml', '.yarn-state.yml', '.yarn-integrity'];
const HELP_TIMEOUT_MS = 20_000;

/** The editor's own Node, since one that is started from the desktop may have none on its PATH. */
export const NODE = { command: process.execPath, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };

/** A copy of jsdoclint. */
export interface Installation {
  /** The real path of its command. */
  readonly entry: string;
  /** Differs after each install. The version does not tell two tarballs apart. */
  readonly stamp: string;
}

/** The copy that each folder would import, in the order of the folders. */
export async function installationsFor(folders: readonly string[]): Promise<Installation[]> {
  const found = (await Promise.all(folders.map(nearestTo))).filter((each) => each !== undefined);
  return [...new Map(found.map((each) => [each.entry, each])).values()];
}

/** Whether a copy is new enough to be a language server. It throws if the copy cannot be run. */
export async function canServe({ entry }: Installation): Promise<boolean> {
  const options = { env: NODE.env, timeout: HELP_TIMEOUT_MS };
  const { stdout } = await promisify(execFile)(NODE.command, [entry, '--help'], options);
  return stdout.includes('--lsp');
}

// `require.resolve` keeps its answers, so it would miss an upgrade under pnpm.
async function nearestTo(folder: string): Promise<Installation | undefined> {
  const modules = join(folder, 'node_modules');
  const entry = await realpath(join(modules, ENTRY)).catch(() => undefined);
  if (entry === undefined) return dirname(folder) === folder ? undefined : nearestTo(dirname(folder));
  const stamps = await Promise.all([entry, ...RECEIPTS.map((name) => join(modules, name))].map(stampOf));
  return { entry, stamp: stamps.join() };
}

async function stampOf(file: string): Promise<string> {
  const stats = await stat(file).catch(() => undefined);
  return stats ? `${stats.ino} ${stats.mtimeMs}` : '';
}
