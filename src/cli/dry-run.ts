import type { Buffer } from 'node:buffer';
import { resolve } from 'node:path';
import type { Workspace } from '../config/workspace.js';
import { foldersUpFrom, repositoryTopOf } from '../files/folders.js';
import { isInside, portablePath } from '../files/paths.js';
import { printable } from '../report/escape.js';
import { patchOf } from '../report/patch.js';
import type { Rewrite } from '../run/outcome.js';
import { tell } from './terminal.js';

/**
 * What `--fix-dry-run` prints. Git takes no path with `..`, so the paths start at the top of the repository, or without
 * one at the nearest folder that holds every file.
 */
export function diffOf(rewrites: readonly Rewrite[], { cwd }: Workspace, isForTerminal: boolean): Buffer | string {
  const files = rewrites.map(({ file }) => resolve(cwd, file));
  const holdsAll = (folder: string): boolean => files.every((file) => isInside(folder, file));
  const base = [...foldersUpFrom(repositoryTopOf(cwd) ?? cwd)].find(holdsAll) ?? cwd;
  // With git's own header, a diff also applies in a subfolder. But there git drops the files outside it without a word.
  const appliesHere = holdsAll(cwd);
  if (!appliesHere) tell(`The diff reaches beyond this folder. Apply it in ${printable(portablePath(cwd, base))}`);
  const patch = patchOf(
    rewrites.map((rewrite, at) => ({ ...rewrite, file: portablePath(base, files[at]!) })),
    appliesHere && base !== cwd,
  );
  // For a pipe the diff is exact. On a terminal it is for reading, and must not carry escapes from the source.
  return isForTerminal ? patch.toString().split(/\r?\n/).map(printable).join('\n') : patch;
}
