import { realpathSync, statSync, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { isProjectPath } from '../source/language.js';
import type { Folders } from './folders.js';
import { IgnoreRules, isMinified, isNeverWalked } from './ignore-rules.js';
import { isInside } from './paths.js';

/** The source files below a folder, and the folders that could not be listed. All paths are absolute. */
export interface Walk {
  readonly files: string[];
  readonly unreadable: { readonly folder: string; readonly error: unknown }[];
}

/** Lists a folder's source files, honouring `.gitignore`. A file that links lead to more than once is listed once. */
export function walk(start: string, root: string, folders: Folders): Walk {
  const found: Walk = { files: [], unreadable: [] };
  const links: { path: string; name: string; rules: IgnoreRules }[] = [];
  const walked = [realpathSync(start)];

  const visit = (
    path: string,
    name: string,
    entry: Pick<Dirent, 'isFile' | 'isDirectory'>,
    rules: IgnoreRules,
  ): void => {
    if (entry.isDirectory()) {
      if (!isNeverWalked(name) && !rules.ignores(path, true)) list(path, rules);
    } else if (entry.isFile() && isProjectPath(name) && !isMinified(name) && !rules.ignores(path)) {
      found.files.push(path);
    }
  };
  const list = (folder: string, outer: IgnoreRules): void => {
    let entries: Dirent[] = [];
    try {
      entries = folders.entriesIn(folder);
    } catch (error) {
      found.unreadable.push({ folder, error });
    }
    const rules = entries.some(({ name }) => name === '.gitignore') ? outer.withFile(folder, '.gitignore') : outer;
    for (const entry of entries) {
      const path = (folder.endsWith(sep) ? folder : folder + sep) + entry.name;
      if (entry.isSymbolicLink()) links.push({ path, name: entry.name, rules });
      else visit(path, entry.name, entry, rules);
    }
  };

  list(start, IgnoreRules.above(start, root));
  for (const { path, name, rules } of links) {
    const target = targetOf(path);
    if (!target || walked.some((place) => isInside(place, target) || isInside(target, place))) continue;
    walked.push(target);
    visit(path, name, statSync(target), rules);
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
