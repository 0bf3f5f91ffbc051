// Paths are from the project's root, with `/`. The root itself is `.`.
import { posix } from 'node:path';

const OUTERMOST_FOLDER = /^\.$|(?:^|\/)\.\.$|^\/$/;
const RELATIVE_SPECIFIER = /^\.\.?(?:\/|$)/;

export function folderOf(path: string): string {
  return posix.dirname(path);
}

/** The folder above, up to the root. A folder outside the project never leads into it. */
export function parentOf(folder: string): string | undefined {
  return OUTERMOST_FOLDER.test(folder) ? undefined : posix.dirname(folder);
}

/** A folder and those above it, nearest first. */
export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder: string | undefined = start; folder !== undefined; folder = parentOf(folder)) yield folder;
}

/** Joins paths, with no `/` at the end. */
export function join(...parts: string[]): string {
  const path = posix.join(...parts);
  return path.endsWith('/') ? path.slice(0, -1) : path;
}

/** The part of a path below a folder, if it is there. */
export function below(folder: string, path: string): string | undefined {
  if (folder === '.') return path.startsWith('../') ? undefined : path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

export function isRelative(specifier: string): boolean {
  return RELATIVE_SPECIFIER.test(specifier);
}
