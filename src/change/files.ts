// The files and folders that a change moved or deleted, of any kind.
import { folderOf, foldersUpFrom } from '../modules/paths.js';
import { appendTo } from '../source/multimap.js';
import { soleOf } from '../source/sole.js';
import type { ChangedPath, TextRename } from './departure.js';

/** The renames of some files, and those of the folders that they all left for one other. */
export function renamedFilesAmong(moves: readonly (ChangedPath & { readonly isSure: boolean })[]): TextRename[] {
  const renames: TextRename[] = [];
  const folders = new Map<string, Set<string | undefined>>();
  for (const { before, after, isSure } of moves) {
    if (before === undefined || before === after) continue;
    renames.push({
      kind: 'file',
      name: before,
      successor: after,
      proof: after && isSure ? 'git' : undefined,
      path: after ?? before,
    });
    for (const folder of after === undefined ? [] : foldersUpFrom(folderOf(before))) {
      const depth = before.slice(folder.length).split('/').length - 1;
      const now = after!.split('/').slice(0, -depth).join('/');
      if (folder !== '.') folders.set(folder, (folders.get(folder) ?? new Set()).add(now || undefined));
    }
  }
  for (const [name, successors] of folders) {
    const successor = soleOf([...successors]);
    if (successor && successor !== name) renames.push({ kind: 'file', name, successor, proof: 'git', path: successor });
  }
  return renames;
}

/**
 * Pairs deleted files with new ones, as git does not if the new one is untracked.
 *
 * @param keysOf What two versions of one file have in common.
 */
export function withUntrackedPaired(
  paths: readonly ChangedPath[],
  keysOf: (path: string, side: 'before' | 'after') => string[],
): ChangedPath[] {
  const deleted = paths.flatMap(({ before, after }) => (after ? [] : before!));
  if (deleted.length === 0) return [...paths];
  const sides = { before: new Map<string, string[]>(), after: new Map<string, string[]>() };
  for (const path of deleted) for (const key of keysOf(path, 'before')) appendTo(sides.before, key, path);
  for (const { before, after } of paths) {
    for (const key of before ? [] : keysOf(after!, 'after')) appendTo(sides.after, key, after!);
  }
  const successors = new Map<string, string>();
  for (const [key, [old, rival]] of sides.before) {
    const now = soleOf(sides.after.get(key) ?? []);
    if (now && !rival && !successors.has(old!)) successors.set(old!, now);
  }
  const taken = new Set(successors.values());
  return paths.flatMap(({ before, after }) =>
    !before && taken.has(after!) ? [] : { before, after: after ?? successors.get(before!) },
  );
}
