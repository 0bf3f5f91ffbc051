// The one answer to "which project is this?", for the command, the library and ESLint.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { foldersUpFrom } from '../files/folders.js';
import { isInside } from '../files/paths.js';
import { readIfPossible } from '../files/read-source.js';
import { BASELINE_FILE } from '../lint/baseline.js';
import { findConfigFile, type ConfigFiles } from './find-config.js';

const MONOREPO_FILES = ['pnpm-workspace.yaml', 'lerna.json'];
const LISTS_WORKSPACES = /"workspaces?"\s*:\s*[[{]/;

/** Where a project and its own files are. */
export interface ProjectPlaces {
  /** Links resolve against the files below this folder. */
  readonly root: string;
  readonly configFile: string | undefined;
  /** Where the baseline is, or would be written. */
  readonly baselineFile: string;
}

/**
 * The project that a folder is in.
 *
 * @param config The configuration file to use, or `false` for none. Otherwise it is the nearest one.
 * @param known Shared by a caller that asks about many folders, so that each is searched once.
 */
export function locateProject(cwd: string, config?: string | false, known?: ConfigFiles): ProjectPlaces {
  const configFile = config === false ? undefined : config ? resolve(cwd, config) : findConfigFile(cwd, known);
  // A configuration that is kept to one side, as `tools/lint.json`, does not make its folder the project.
  const configured = configFile && isInside(dirname(configFile), cwd) ? dirname(configFile) : undefined;
  const innermost = configured ?? [...foldersUpFrom(cwd)].find(isPackageOrRepository) ?? cwd;
  const candidates = [innermost, ...packagesAround(innermost)];
  const withBaseline = candidates.find((folder) => has(folder, BASELINE_FILE));
  const root = configured ?? withBaseline ?? candidates.find(isMonorepo) ?? innermost;
  return { root, configFile, baselineFile: join(withBaseline ?? root, BASELINE_FILE) };
}

/** The packages above a folder, up to the top of its repository, which counts as one. */
function packagesAround(start: string): string[] {
  const folders = [...foldersUpFrom(start)];
  const top = folders.findIndex((folder) => has(folder, '.git'));
  return folders.slice(1, top < 0 ? undefined : top + 1).filter(isPackageOrRepository);
}

function isPackageOrRepository(folder: string): boolean {
  return ['package.json', '.git', ...MONOREPO_FILES].some((name) => has(folder, name));
}

function isMonorepo(folder: string): boolean {
  return (
    MONOREPO_FILES.some((name) => has(folder, name)) ||
    ['package.json', 'deno.json'].some(
      (name) => has(folder, name) && LISTS_WORKSPACES.test(readIfPossible(join(folder, name)) ?? ''),
    )
  );
}

function has(folder: string, name: string): boolean {
  return existsSync(join(folder, name));
}
