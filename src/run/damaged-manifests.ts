import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { reachOf } from '../conventions/aside.js';
import { readIfPossible } from '../files/read-source.js';
import { parseJson } from '../modules/libraries.js';
import { folderOf, foldersUpFrom } from '../modules/paths.js';

const MANIFESTS = ['package.json', 'tsconfig.json', 'jsconfig.json'];
/** `packages/plugins/vue` is as deep as the packages of a monorepo lie. */
const DEEPEST_PACKAGE = 3;

/** The manifests above some files that cannot be parsed. Those of tests and examples may be broken on purpose. */
export function damagedManifests(root: string, paths: readonly string[]): string[] {
  const own = new Set(paths.filter((path) => !path.startsWith('../') && reachOf(path) === '').map(folderOf));
  const folders = new Set([...own].flatMap((folder) => [...foldersUpFrom(folder)]));
  return [...folders.add('.')]
    .filter((folder) => folder.split('/').length <= DEEPEST_PACKAGE)
    .flatMap((folder) => MANIFESTS.map((name) => posix.join(folder, name)))
    .filter((path) => {
      const text = existsSync(join(root, path)) ? readIfPossible(join(root, path)) : undefined;
      return text !== undefined && parseJson(text) === undefined;
    });
}
