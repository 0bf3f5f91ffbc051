// Owners and entities are named by dotted paths, such as `Shop.Cart`. These are the paths with a meaning of their own.
import { joinPath } from '../doc/name-path.js';
import { memoised } from '../source/memoised.js';
import type { SourceFile } from './model.js';

/** The owner of a local, or of a key of an object that has no name. Nothing can refer to these from outside. */
export const NO_OWNER = '?';

/** The path of a member, unless it has {@link NO_OWNER}. */
export function pathIn(owner: string, name: string): string | undefined {
  return owner === NO_OWNER ? undefined : joinPath(owner, name);
}

/** The path under which a file's exports are kept. No name in code or in a comment can spell it. */
export const exportsPathOf = memoised((file: SourceFile): string => `<${file.path.replaceAll('.', ' ')}>`);

/** Whether the path is that of a file's exports, or of something that only has a name there. */
export function isExportsPath(path: string): boolean {
  return path.startsWith('<');
}
