import type { Workspace } from '../config/workspace.js';
import { Tree, type TreeOptions } from '../files/tree.js';
import { ignoredBelow, leftOutBelow } from '../git/checkout.js';

/** A workspace's files on disk. Git is started only once a folder in a repository has to be listed. */
export function openTree(
  { root, cwd, ignores }: Workspace,
  { includeGenerated }: Pick<TreeOptions, 'includeGenerated'> = {},
): Tree {
  return new Tree(root, ignores, {
    cwd,
    includeGenerated,
    askGit: ignoredBelow,
    listLeftOut: () => leftOutBelow(root),
  });
}
