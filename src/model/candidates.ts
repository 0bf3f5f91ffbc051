// The names that a missing one may be a slip for.
import { memoised } from '../source/memoised.js';
import { isExportsPath, type Entity } from './entity.js';
import { stemOf } from './file-set.js';
import type { Lineage, Place } from './lookup.js';
import type { ProjectIndex } from './project-index.js';
import type { SourceFile } from './source-file.js';

/** Only generated code has more names in one scope, and comparing every broken link with all of them would be slow. */
const MOST_CANDIDATES = 3000;

function bounded(names: string[]): readonly string[] {
  return names.length > MOST_CANDIDATES ? [] : names;
}

/** What a file declares or imports, members too. */
export const namesIn = memoised(({ outline }: SourceFile) =>
  bounded([
    ...outline.imports.keys(),
    ...outline.entities.flatMap(({ origin, name }) => (origin === 'implied' ? [] : name)),
  ]),
);

const membersOf = memoised((index: ProjectIndex) =>
  memoised(({ places }: Lineage) => bounded(places.flatMap((place) => memberNamesAt(index, place)))),
);

/** The members of a class and its ancestors. */
export function memberNamesOf(index: ProjectIndex, lineage: Lineage): readonly string[] {
  return membersOf(index)(lineage);
}

/** Only members from files that every run reads, so that a suggestion never depends on what else was linted. */
function memberNamesAt(index: ProjectIndex, { path, rivals }: Place): string[] {
  const homes = new Set(index.filesOf(path).filter((file) => !rivals?.has(file) && isHomeOf(path, file)));
  const isAtHome = ({ file, name, origin }: Entity): boolean =>
    origin !== 'implied' && (homes.has(file) || stemOf(file.path).toLowerCase() === name.toLowerCase());
  return [...index.membersOf(path)].flatMap(([name, entities]) => (entities.some(isAtHome) ? name : []));
}

const declaredPaths = memoised(
  ({ outline }: SourceFile) =>
    new Set(outline.entities.flatMap(({ origin, path }) => (origin === 'implied' ? [] : path))),
);

function isHomeOf(path: string, file: SourceFile): boolean {
  return isExportsPath(path) || declaredPaths(file).has(path);
}
