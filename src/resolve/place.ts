// Where the members of a class, a namespace or a module are kept.
import { joinPath } from '../doc/name-path.js';
import type { Alias, Entity, Parentage, SourceFile } from '../doclet/model.js';
import { exportsPathOf, isExportsPath } from '../doclet/paths.js';
import type { ProjectIndex } from '../project/project-index.js';
import { NONE } from '../project/symbol-table.js';
import { cached } from '../source/cached.js';
import { memoised } from '../source/memoised.js';

/** The name of a module's stand-in that leaves its default export out, as `export *` does. */
const NAMED_EXPORTS = '*';

/** A dotted path that has members, and the file through which it was reached. */
export interface Place {
  readonly path: string;
  readonly home: SourceFile;
  /** Whether it is a top-level name of a module, and so not the thing of that name that another file declares. */
  readonly isModulesOwn: boolean;
  /** Whether no other file can give it parents, as none can to `export class Cart {}`. */
  readonly isSealed: boolean;
}

/** The place of an entity's own members. */
export function placeOf({ path, file, origin, code }: Entity): Place {
  const isModulesOwn = origin !== 'implied' && !path.includes('.') && file.outline.isModule;
  const isSealed = isExportsPath(path) || (isModulesOwn && (code?.value.kind === 'class' || code?.kind === 'type'));
  return { path, home: file, isModulesOwn, isSealed };
}

/** The other paths under which any file may give members to an entity. */
export function otherPlacesOf({ owner, name, path, file, origin }: Entity): Place[] {
  const paths = [];
  // `Shop.ui = Shop.ui || {}` stays `Shop.ui` under a comment that is about the class which follows it.
  if (owner !== '' && !isExportsPath(owner) && joinPath(owner, name) !== path) paths.push(joinPath(owner, name));
  // With `@module kit/io`, the module's `Reader` is also `module:kit/io.Reader`.
  const { moduleName } = file.outline;
  if (moduleName !== undefined && origin !== 'implied' && !path.startsWith('module:')) {
    paths.push(isExportsPath(path) ? moduleName : joinPath(moduleName, path));
  }
  return paths.map((other) => ({ path: other, home: file, isModulesOwn: false, isSealed: false }));
}

/** What any file declares under a name in a place. */
export function declaredAt(index: ProjectIndex, place: Place, name: string): readonly Entity[] {
  const own = index.inFile(place.home, place.path, name);
  if (isExportsPath(place.path)) return own.length > 0 ? own : typedefsOf(index, place, name);
  const shared = index.named(joinPath(place.path, name));
  if (shared.length === 0) return own;
  if (!place.isModulesOwn && own.every((entity) => shared.includes(entity))) return shared;
  return [...own, ...shared.filter(({ file }) => file !== place.home && addsTo(index, file, place))];
}

/** To TypeScript, a module's `@typedef {object} Line` is one of its exports. */
function typedefsOf(index: ProjectIndex, { path, home }: Place, name: string): readonly Entity[] {
  const declared = path === exportsPathOf(home) ? index.inFile(home, '', name) : NONE;
  return declared.filter(({ kind, code }) => kind === 'typedef' && code?.kind !== 'type');
}

/** The files that declare the thing in a place, or reopen it. */
export function filesAt(index: ProjectIndex, place: Place): readonly SourceFile[] {
  const others = place.isSealed ? NONE : index.filesOf(place.path);
  return [place.home, ...others.filter((file) => file !== place.home && addsTo(index, file, place))];
}

/** The parents and mixins of the class in a place. */
export function parentsAt(index: ProjectIndex, place: Place): readonly Parentage[] {
  const own = index.tableOf(place.home).parentsOf(place.path);
  if (place.isSealed) return own;
  return [
    ...own,
    ...index.parentsOf(place.path).filter(({ file }) => file !== place.home && addsTo(index, file, place)),
  ];
}

function addsTo(index: ProjectIndex, file: SourceFile, { path, isModulesOwn }: Place): boolean {
  return isModulesOwn ? !index.binds(file, path) : index.shares(file, path);
}

/** What stands for a whole module. Its members are the module's exports. */
export const moduleOf = memoised((file: SourceFile): readonly Entity[] => [standIn(file, exportsPathOf(file))]);

/**
 * What the braces of an `import` choose from. In CommonJS they reach the members of `module.exports = Cart`, and a build
 * may turn a lone `export default Cart` into that. Beside `export const total`, the default is one export among others.
 */
export const namedExportsOf = memoised((file: SourceFile): readonly Entity[] => {
  const path = exportsPathOf(file);
  const isNamed = ({ owner, name, origin }: Entity): boolean =>
    owner === path && origin === 'generated' && name !== 'default';
  const { entities, reexports } = file.outline;
  return reexports.length > 0 || entities.some(isNamed)
    ? [{ ...standIn(file, path), name: NAMED_EXPORTS }]
    : moduleOf(file);
});

/** Whether an entity stands for a module together with the members of its default export. */
export function includesItsDefault({ name }: Entity): boolean {
  return name !== NAMED_EXPORTS;
}

/** What stands for each name that a file imports. */
export const importsOf = memoised((file: SourceFile) =>
  cached((name: string): readonly Entity[] => [standIn(file, name, file.outline.imports.get(name))]),
);

/** An entity for what has no declaration of its own: a whole module, or an import under a local name. */
export function standIn(file: SourceFile, name: string, alias?: Alias): Entity {
  return {
    file,
    owner: '',
    name,
    path: alias ? '' : name,
    kind: 'module',
    origin: 'generated',
    doclet: undefined,
    tag: undefined,
    code: undefined,
    alias,
  };
}
