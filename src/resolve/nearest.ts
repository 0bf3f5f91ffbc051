// The names that a missing one may be a slip for.
import type { Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf } from '../doclet/paths.js';
import { stemOf } from '../project/file-set.js';
import { nearestAmong } from '../project/near-names.js';
import type { ProjectIndex } from '../project/project-index.js';
import { memoised } from '../source/memoised.js';
import { closeEnoughTo, nearestTo } from '../source/spelling.js';
import type { Lineage } from './lineage.js';
import { filesAt } from './place.js';

/** Only generated code has more names in one scope, and comparing every broken link with all of them would be slow. */
const MOST_CANDIDATES = 3000;
/** Up to this many modules behind a barrel are all looked into. Of more, only those with a name like the one wanted. */
const FEW_MODULES = 32;

function bounded<Item>(items: readonly Item[]): readonly Item[] {
  return items.length > MOST_CANDIDATES ? [] : items;
}

/** What a file declares or imports, members too. */
export const namesIn = memoised(({ outline }: SourceFile) =>
  bounded([
    ...outline.imports.keys(),
    ...outline.entities.flatMap(({ origin, name }) => (origin === 'implied' ? [] : name)),
  ]),
);

/** The members that the files of a class and of its ancestors declare. */
export const memberNamesOf = memoised((lineage: Lineage): readonly string[] => {
  const { index, places } = lineage;
  const members = places.flatMap((place) =>
    filesAt(index, place).flatMap((file) => index.tableOf(file).membersOf(place.path)),
  );
  return [...new Set(members.map(({ name }) => name))];
});

/** The member of a holder that a missing one is nearest to. */
export function nearestMemberTo(name: string, lineage: Lineage): string | undefined {
  const { index, starExports } = lineage;
  const isClose = closeEnoughTo(name);
  const isNamedAlike = (path: string): boolean => isClose(stemOf(path));
  // A namespace and a barrel get their members from many files, each of which is named after one.
  const classes = filesBelow(lineage).flatMap(({ owner, paths }) =>
    membersIn(index, paths.filter(isNamedAlike), () => owner),
  );
  const exported = starExports.flatMap(({ paths }) =>
    membersIn(index, paths.size > FEW_MODULES ? bounded([...paths]).filter(isNamedAlike) : [...paths], exportsPathOf),
  );
  const own = nearestAmong(name, bounded(memberNamesOf(lineage))) ?? [];
  return nearestTo(name, [...classes, ...exported].map((member) => member.name).concat(own));
}

const filesBelow = memoised(({ index, places, ownCount }: Lineage) =>
  places
    .slice(0, ownCount)
    .filter(({ isSealed }) => !isSealed)
    .map(({ path }) => ({ owner: path, paths: bounded(index.search.holding(path, 'qualifier')) })),
);

/** What some files declare in the thing that each of them has at a path. */
export function membersIn(
  index: ProjectIndex,
  paths: readonly string[],
  ownerIn: (file: SourceFile) => string,
): Entity[] {
  return paths.flatMap((path) => {
    const file = index.files.consult(path);
    return file ? index.tableOf(file).membersOf(ownerIn(file)) : [];
  });
}
