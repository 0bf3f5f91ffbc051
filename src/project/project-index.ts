import { joinPath, splitPath } from '../doc/name-path.js';
import type { Entity, Parentage, SourceFile } from '../doclet/model.js';
import { isExportsPath } from '../doclet/paths.js';
import { cached } from '../source/cached.js';
import { memoised } from '../source/memoised.js';
import { appendTo, groupedBy } from '../source/multimap.js';
import type { FileSearch } from './file-search.js';
import type { FileSet } from './file-set.js';
import { NONE, tableOf, type Bearing, type SymbolTable } from './symbol-table.js';

/** A class system makes `getTitle` and `setTitle` for the config `title`, so no file need hold those words. */
const ACCESSOR = /^[gs]et([A-Z])(.*)/;

const byFile = memoised((entities: readonly Entity[]) => groupedBy(entities, ({ file }) => file.path));

/**
 * What the project declares, by dotted path. An answer never changes, so whoever asks may keep it.
 *
 * A module's top-level names are its own: two modules that each declare a `Cart` have two classes. So what a module
 * gives to its own `Cart` is found only {@link inFile}, and the other answers hold what is shared by all.
 */
export class ProjectIndex {
  private readonly ghostsByPath = new Map<string, Entity[]>();

  /** @param ghosts Entities that no file declares any longer, and that are to be found all the same. */
  constructor(
    readonly files: FileSet,
    readonly search: FileSearch,
    ghosts: readonly Entity[] = [],
  ) {
    for (const ghost of ghosts) appendTo(this.ghostsByPath, joinPath(ghost.owner, ghost.name), ghost);
  }

  /** All that one file declares. */
  tableOf(file: SourceFile): SymbolTable {
    this.files.keep(file);
    return tableOf(file);
  }

  /** What one file declares under a name. The owner of a top-level name is empty. */
  inFile(file: SourceFile, owner: string, name: string): readonly Entity[] {
    const declared = this.tableOf(file).named(owner, name);
    const ghosts = this.ghostsByPath.size > 0 ? this.ghostsByPath.get(joinPath(owner, name)) : undefined;
    return ghosts ? [...declared, ...(byFile(ghosts).get(file.path) ?? NONE)] : declared;
  }

  /** Whether a file's code binds a top-level name, or did until the change that made the ghosts. */
  binds(file: SourceFile, name: string): boolean {
    const ghosts = this.ghostsByPath.get(name);
    const own = (ghosts && byFile(ghosts).get(file.path)) ?? NONE;
    return this.tableOf(file).binds(name) || own.some(({ code }) => code !== undefined);
  }

  /** The declarations of the thing at a path, in any file. */
  readonly named = cached((path: string): readonly Entity[] => {
    const [owner, name] = splitPath(path);
    const config = owner === '' ? null : ACCESSOR.exec(name);
    const paths = config ? [path, joinPath(owner, config[1]!.toLowerCase() + config[2]!)] : [path];
    const files = new Set(paths.flatMap((each) => [...this.bearingOn(each, 'declaration')]));
    const all = [...files].flatMap((file) => tableOf(file).named(owner, name));
    const found = [...all, ...(this.ghostsByPath.get(path) ?? NONE)].filter(({ file }) => this.shares(file, owner));
    return found.length > 0 ? found : NONE;
  });

  /** What stands for a path that files give members to, whether or not any declares it: `Shop` in `Shop.Cart = …`. */
  readonly implied = cached((path: string): Entity | undefined => {
    for (const file of this.filesAtOrBelow(path)) {
      const entity = tableOf(file).impliedAt(path);
      if (entity) return entity;
    }
    return undefined;
  });

  /** Whether a path is a namespace, going by a class that is declared below it. */
  readonly hasClassBelow = cached((path: string): boolean => {
    for (const file of this.filesAtOrBelow(path)) if (tableOf(file).hasClassBelow(path)) return true;
    return false;
  });

  /** The files that declare the thing at a path, or reopen it. */
  readonly filesOf = cached((path: string): readonly SourceFile[] => [...this.bearingOn(path, 'any')]);

  /** The parents and mixins that any file gives to the class at a path. */
  readonly parentsOf = cached((path: string): readonly Parentage[] =>
    [...this.bearingOn(path, 'parents')].flatMap((file) =>
      this.shares(file, path) ? tableOf(file).parentsOf(path) : NONE,
    ),
  );

  /** The dotted names under a root that top-level code calls or extends. */
  usesUnder(root: string): ReadonlySet<string> {
    const files = this.files.consultAll(this.search.holding(root, 'qualifier'));
    return new Set(
      files.flatMap(({ outline }) => [...outline.usedNames].filter((name) => name.startsWith(`${root}.`))),
    );
  }

  /** Whether what a file gives to the thing at a path is there for the whole project. */
  shares(file: SourceFile, path: string): boolean {
    return path === '' || path.includes('.') || !file.outline.isModule || !this.binds(file, path);
  }

  private bearingOn(path: string, how: Bearing): Iterable<SourceFile> {
    return isExportsPath(path) ? NONE : this.search.bearingOn(path, how);
  }

  private *filesAtOrBelow(path: string): Generator<SourceFile> {
    if (isExportsPath(path)) return;
    for (const file of this.search.bearingOn(path, 'any')) if (this.shares(file, path)) yield file;
    for (const file of this.search.below(path)) if (this.shares(file, path)) yield file;
  }
}
