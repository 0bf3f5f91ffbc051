import { posix } from 'node:path';
import { splitPath } from '../doc/name-path.js';
import type { Parentage } from '../doclet/model.js';
import { isExportsPath } from '../doclet/paths.js';
import { folderOf } from '../modules/paths.js';
import { stemOf, type FileSet } from '../project/file-set.js';
import { isSourcePath } from '../source/language.js';
import { needlesOf, sieveOf } from '../source/needles.js';
import { wordsIn } from './concerned.js';
import { entitiesNamed } from './declared.js';
import type { Named } from './surface.js';

/** All that may inherit from some classes, directly or not. It searches once for each generation. */
export function subclassesOf(classes: readonly Named[], files: FileSet): Named[] {
  const found = new Map<string, Named>();
  for (let parents = classes; parents.length > 0;) {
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
    return module !== undefined && modules.has(files.modules.resolve(file.path, module) ?? '');
  };
  const words = new Set([...names, ...stems.flatMap((stem) => wordsIn(stem))]);
  const needles = needlesOf(words);
  const mayHold = sieveOf(needles);
  return files
    .consultAll(files.holding(needles).filter((path) => isSourcePath(path) && mayHold(files.peek(path))))
    .flatMap(({ outline }) => outline.parentages.filter(isAChild))
    .map(({ child, file }) => ({
      name: isExportsPath(child) ? stemOf(file.path) : splitPath(child)[1],
      path: file.path,
      isMain: entitiesNamed(file, 'default').some(({ alias, path }) => (alias?.path ?? path) === child),
    }));
}
