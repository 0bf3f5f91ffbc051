// The names that a missing one may be a slip for.
import type { Entity, SourceFile } from '../doclet/model.js';
import { isExportsPath } from '../doclet/paths.js';
import { stemOf } from '../project/file-set.js';
import type { ProjectIndex } from '../project/project-index.js';
import { memoised } from '../source/memoised.js';
import type { Lineage } from './lookup.js';
import { filesAt, type Place } from './place.js';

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

/** The members of a class and its ancestors. */
export function memberNamesOf(index: ProjectIndex, { places }: Lineage): readonly string[] {
  const names = places.map((place) => memberNamesAt(index, place));
  return names.reduce((sum, { length }) => sum + length, 0) > MOST_CANDIDATES ? [] : names.flat();
}

/** Whether a class or an ancestor has a member of this name, if case is disregarded. */
export function hasMemberInAnyCase(index: ProjectIndex, { places }: Lineage, name: string): boolean {
  const lower = name.toLowerCase();
  for (const { path } of places) {
    for (const other of index.membersOf(path).keys()) {
      if (other.length === name.length && other.toLowerCase() === lower) return true;
    }
  }
  return false;
}

/** The names last found at a path. They hold for as long as the same files give it members. */
const knownIn = memoised<ProjectIndex, Map<string, { fileCount: number; names: readonly string[] }>>(() => new Map());

function memberNamesAt(index: ProjectIndex, place: Place): readonly string[] {
  const { path, rivals } = place;
  const files = filesAt(index, place);
  const key = rivals ? [path, ...files.map((file) => file.path)].join('\n') : path;
  const known = knownIn(index).get(key);
  if (known?.fileCount === files.length) return known.names;
  const names = namesAtHome(index, path, files);
  knownIn(index).set(key, { fileCount: files.length, names });
  return names;
}

/** Only members from files that every run reads, so that a suggestion never depends on what else was linted. */
function namesAtHome(index: ProjectIndex, path: string, files: readonly SourceFile[]): string[] {
  const stems = new Map(files.map((file) => [file, stemOf(file.path).toLowerCase()]));
  const homes = new Set(files.filter((file) => isHomeOf(path, file)));
  const isAtHome = ({ file, name, origin }: Entity): boolean =>
    origin !== 'implied' && (homes.has(file) || stems.get(file) === name.toLowerCase());
  return [...index.membersOf(path)].flatMap(([name, entities]) => (entities.some(isAtHome) ? name : []));
}

const declaredPaths = memoised(
  ({ outline }: SourceFile) =>
    new Set(outline.entities.flatMap(({ origin, path }) => (origin === 'implied' ? [] : path))),
);

function isHomeOf(path: string, file: SourceFile): boolean {
  return isExportsPath(path) || declaredPaths(file).has(path);
}
