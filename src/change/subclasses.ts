import { posix } from 'node:path';
import { isFiller, reachOf } from '../conventions/aside.js';
import { byReach } from '../conventions/by-reach.js';
import { splitPath } from '../doc/name-path.js';
import type { Parentage } from '../doclet/model.js';
import { isExportsPath } from '../doclet/paths.js';
import { folderOf } from '../modules/paths.js';
import { stemOf, type FileSet } from '../project/file-set.js';
import { MOST_PLACES } from '../resolve/lineage.js';
import { isSourcePath } from '../source/language.js';
import { needlesOf } from '../source/needles.js';
import { spellsAny, wordsIn } from './concerned.js';
import { entitiesNamed } from './declared.js';
import type { Named } from './surface.js';

/** All that may inherit from some classes, directly or not. It searches once for each generation that a lineage sees. */
export function subclassesOf(classes: readonly Named[], files: FileSet): Named[] {
  const found = new Map<string, Named>();
  for (let parents = classes, generation = 0; parents.length > 0 && generation <= MOST_PLACES; generation++) {
    const children = childrenOf(parents, files).map((each) => [`${each.name} ${each.path}`, each] as const);
    parents = children.flatMap(([key, each]) => (found.has(key) ? [] : each));
    for (const [key, each] of children) found.set(key, each);
  }
  return [...found.values()];
}

function childrenOf(parents: readonly Named[], files: FileSet): Named[] {
  const names = new Set(parents.map(({ name }) => name));
  // `import Base from './oven.js'` does not spell the name of the class.
  const modules = new Set(parents.flatMap(({ path, isMain }) => (isMain ? path : [])));
  const stems = [...modules].map((path) => (stemOf(path) === 'index' ? posix.basename(folderOf(path)) : stemOf(path)));
  const isAChild = ({ file, parent }: Parentage): boolean => {
    const { module, path = '' } = file.outline.imports.get(parent.text.split('.', 1)[0]!) ?? {};
    if (names.has(splitPath(parent.text)[1]) || names.has(path)) return true;
    return module !== undefined && modules.size > 0 && modules.has(files.modules.resolve(file.path, module) ?? '');
  };
  const words = new Set([...names, ...stems.flatMap((stem) => wordsIn(stem))]);
  const reaching = byReach(parents, ({ path }) => reachOf(path));
  const mayHaveOne = (path: string): boolean =>
    isSourcePath(path) && reaching(path).length > 0 && spellsAny(files.peek(path), words);
  return files
    .consultAll(files.holding(needlesOf(words)).filter(mayHaveOne))
    .flatMap(({ outline: { parentages } }) => {
      // Of `const tray = bake(Oven)` no member can be found missing, whatever becomes of `Oven`.
      const open = new Set(parentages.flatMap(({ child, parent }) => (parent.text === '' ? child : [])));
      return parentages.filter((each) => !open.has(each.child) && isAChild(each));
    })
    .map(({ child, file }) => ({
      name: isExportsPath(child) ? stemOf(file.path) : splitPath(child)[1],
      path: file.path,
      isMain: entitiesNamed(file, 'default').some(({ alias, path }) => (alias?.path ?? path) === child),
    }))
    .filter(({ name, path }) => !isFiller(name, path));
}
