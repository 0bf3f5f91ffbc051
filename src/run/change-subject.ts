import { resolve } from 'node:path';
import type { Workspace } from '../config/workspace.js';
import type { SourceFile } from '../doclet/model.js';
import { coverageOf } from '../files/select.js';
import type { Tree } from '../files/tree.js';
import { changeSince, stagedChange } from '../git/changes.js';
import { IndexStore } from '../git/index-store.js';
import { Repository } from '../git/repository.js';
import { lintIntroduced } from '../lint/introduced.js';
import { FileSet } from '../project/file-set.js';
import { isLintedPath } from '../source/language.js';
import { refusalOfLink, type Subject } from './subject.js';

/**
 * What a change in git has introduced, anywhere in the project or only where the patterns say.
 *
 * @param since The ref to compare the working tree with. Without one, the index is compared with HEAD.
 */
export function changeSubject(
  workspace: Workspace,
  tree: Tree,
  patterns: readonly string[],
  since: string | undefined,
): Subject {
  const { cwd, root, settings } = workspace;
  const repository = new Repository(cwd, root);
  const change = since === undefined ? stagedChange(repository) : changeSince(repository, since);
  const store = since === undefined ? new IndexStore(repository, tree) : tree;
  const touched = change.paths.flatMap(({ after }) => after ?? []);
  tree.adopt(touched);
  tree.provenance.claim(patterns.map((pattern) => tree.pathOf(resolve(cwd, pattern))));
  const isCovered = patterns.length > 0 ? coverageOf(patterns, cwd, tree) : () => true;
  const isWanted = (path: string): boolean => isCovered(path) && !tree.isIgnored(tree.absolute(path));
  const scans = new Map<string, SourceFile>();
  const before = new FileSet(change.before(store), settings, scans);
  return {
    store,
    failures: [],
    paths: touched.filter((path) => isLintedPath(path) && isWanted(path)),
    lint(source, { onProgress }) {
      const after = new FileSet(source, settings, scans);
      return lintIntroduced({ before, after, changed: change.paths }, isWanted, settings, { onProgress });
    },
    refusalOf: (path) => {
      if (since !== undefined) return refusalOfLink(tree, path, []);
      // The real index would keep the old text, and the next commit would undo the fix.
      return repository.hasTemporaryIndex
        ? 'it was not fixed, because "git commit PATH" cannot stage a fix; use "git add" and "git commit"'
        : undefined;
    },
  };
}
