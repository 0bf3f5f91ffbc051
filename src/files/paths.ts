import { isAbsolute, relative, resolve, sep } from 'node:path';

/** The path from a folder to a file, with `/` on every system. */
export function portablePath(folder: string, path: string): string {
  const isBelow = path.startsWith(folder) && path[folder.length] === sep;
  const between = isBelow ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === '/' ? between : between.replaceAll(sep, '/');
}

/** Whether a path is the folder or lies in it. */
export function isInside(folder: string, path: string): boolean {
  const between = portablePath(folder, path);
  return between !== '..' && !between.startsWith('../') && !isAbsolute(between);
}

/** The inverse of {@link portablePath}. It is called for every file, so the usual case skips `resolve`. */
export function absolutePath(folder: string, path: string): string {
  const isPlain = sep === '/' && folder !== sep && !path.startsWith('..') && !isAbsolute(path);
  return isPlain ? `${folder}/${path}` : resolve(folder, path);
}
