import { isAbsolute, relative, sep } from 'node:path';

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
