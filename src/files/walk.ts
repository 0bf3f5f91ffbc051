import { realpathSync, statSync, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { isProjectPath } from '../source/language.js';
import type { Folders } from './folders.js';
import type { Gitignore, Ignores } from './gitignore.js';
import { isMinified, isNeverWalked } from './ignore-rules.js';
import { isInside } from './paths.js';

/** The source files below a folder, and the folders that could not be listed. All paths are absolute. */
export interface Walk {
  readonly files: string[];
  /** The files of other kinds, and the symbolic links. */
  readonly others: string[];
  readonly unreadable: { readonly folder: string; readonly error: unknown }[];
}

/** Lists a folder's source files, without those that git ignores. A file that links lead to more than once is listed once. */
export function walk(start: string, gitignore: Gitignore, folders: Folders): Walk {
  const found: Walk = { files: [], others: [], unreadable: [] };
  const links: { path: string; name: string; ignores: Ignores }[] = [];
  const walked = [realpathSync(start)];

  const visit = (path: string, name: string, entry: Pick<Dirent, 'isFile' | 'isDirectory'>, ignores: Ignores): void => {
    if (isNeverWalked(name)) return;
    if (entry.isDirectory()) {
      if (!ignores.has(path, true)) list(path, ignores);
    } else if (!entry.isFile() || !isProjectPath(name) || isMinified(name)) found.others.push(path);
    else if (!ignores.has(path, false)) found.files.push(path);
  };
  const list = (folder: string, outer: Ignores): void => {
    let entries: Dirent[] = [];
    try {
      entries = folders.entriesIn(folder);
    } catch (error) {
      found.unreadable.push({ folder, error });
    }
    const names = folders.namesIn(folder);
    const ignores = (names.includes('.git') ? gitignore.inRepository(folder) : outer).within(folder, names);
    for (const entry of entries) {
      const path = (folder.endsWith(sep) ? folder : folder + sep) + entry.name;
      if (entry.isSymbolicLink()) links.push({ path, name: entry.name, ignores });
      else visit(path, entry.name, entry, ignores);
    }
  };

  list(start, gitignore.above(start));
  for (const { path, name, ignores } of links) {
    found.others.push(path);
    const target = ignores.has(path, false) ? undefined : targetOf(path);
    if (!target || walked.some((place) => isInside(place, target) || isInside(target, place))) continue;
    walked.push(target);
    const stats = statSync(target);
    if (!stats.isDirectory()) visit(path, name, stats, ignores);
    else if (!isNeverWalked(name) && !gitignore.coversFolder(path)) list(path, gitignore.above(path));
  }
  return found;
}

/** A link that is broken or loops leads to nothing that could be linted. */
function targetOf(link: string): string | undefined {
  try {
    return realpathSync(link);
  } catch {
    return undefined;
  }
}
