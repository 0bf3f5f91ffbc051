import { dottedPath, joinPath, splitPath } from '../doc/name-path.js';
import { isClassLevel } from '../doclet/declaring-tag.js';
import type { Alias, Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf, isExportsPath } from '../doclet/paths.js';
import type { StarExports } from '../project/barrels.js';
import type { ProjectIndex } from '../project/project-index.js';
import { NONE } from '../project/symbol-table.js';
import { cached } from '../source/cached.js';
import { memoised } from '../source/memoised.js';
import { Lineage, type NameFinder } from './lineage.js';
import { declaredAt, importsOf, moduleOf, placeOf, standIn, type Place } from './place.js';
import { isOfKind } from './target.js';

/** No real chain of aliases or of nested lookups is this long; a cycle is. */
const DEEPEST = 24;
/** Behind a barrel of up to this many modules, looking into each is quicker than asking which hold the name. */
const FEW_MODULES = 4;

/**
 * Follows names through the index: members, aliases, imports and parents. A _holder_ is the declarations of one thing
 * that has members, such as a class that two files declare.
 */
export class Lookup implements NameFinder {
  private readonly lineages = new WeakMap<object, Lineage>();
  private depth = 0;

  /** @param isIgnored Picks entities to treat as if they did not exist. */
  constructor(
    readonly index: ProjectIndex,
    readonly starExportsOf: (barrel: SourceFile) => StarExports,
    readonly isIgnored?: (entity: Entity) => boolean,
  ) {}

  /** The member of that name, from the nearest class in the holder's lineage that has one. */
  member(holder: readonly Entity[], name: string, kind?: string): readonly Entity[] {
    // With `Cart` in two modules, the first need not be the one that has it.
    const own = holder[0]?.path ? this.inPlace(placeOf(holder[0]), name, kind) : NONE;
    if (own.length > 0) return own;
    const { places, starExports } = this.lineageOf(holder);
    for (const place of places) {
      const found = this.inPlace(place, name, kind);
      if (found.length > 0) return found;
    }
    for (const { paths } of starExports) {
      const found = this.exportedByAny(paths, name);
      if (found.length > 0) return found;
    }
    return NONE;
  }

  /** What stands under a name in one place, without its ancestors. */
  inPlace(place: Place, name: string, kind?: string): readonly Entity[] {
    const { index } = this;
    const { home, path } = place;
    // What a module declares itself needs no other file.
    const own = home.outline.isModule ? this.wanted(index.inFile(home, path, name), kind) : NONE;
    if (own.length > 0) return own;
    const declared = this.wanted(declaredAt(index, place, name), kind);
    if (declared.length > 0) return declared;
    const inner = joinPath(path, name);
    const implied = index.tableOf(home).impliedAt(inner) ?? index.implied(inner);
    return implied ? this.wanted([implied], kind) : NONE;
  }

  /** What a file declares or imports under a top-level name. */
  inFile(file: SourceFile, name: string): readonly Entity[] {
    const alias = file.outline.imports.get(name);
    if (alias) {
      const imported = splitPath(alias.path)[1] === name ? this.targetOf(alias, file) : NONE;
      return imported.length > 0 ? imported : importsOf(file)(name);
    }
    const declared = this.wanted(this.index.inFile(file, '', name));
    return declared.length > 0 ? declared : this.wanted(this.index.inFile(file, exportsPathOf(file), name));
  }

  /**
   * What the project knows by a top-level name that a file neither declares nor imports. Only scripts share their names
   * across packages; any other name stays among the packages that depend on its own.
   */
  inProject(name: string, fromPath: string, isFromScript: () => boolean): readonly Entity[] {
    const all = this.projectWide(name);
    const isVisible = ({ file }: Entity): boolean =>
      this.index.files.modules.canSee(fromPath, file.path) || (!file.outline.isModule && isFromScript());
    const isAtHome = all.length > 1 && this.solePackageOf(all) === this.index.files.modules.packageOf(fromPath);
    const declared = isAtHome || all.every(isVisible) ? all : all.filter(isVisible);
    const implied = declared.length > 0 ? undefined : this.index.implied(name);
    return implied ? this.wanted([implied]) : declared;
  }

  /** What a dotted name in a file's code stands for. */
  atPath(path: string, file: SourceFile): readonly Entity[] {
    if (isExportsPath(path)) return path === exportsPathOf(file) ? moduleOf(file) : [standIn(file, path)];
    const [root = '', ...rest] = path.split('.');
    const found = this.walk(this.inFile(file, root), rest);
    return found.length > 0 || file.outline.imports.has(root) ? found : this.atProjectPath(path, file);
  }

  /** What a dotted name stands for from the top level of the project. A declared `Shop.Cart` proves that `Shop` exists. */
  atProjectPath(path: string, from: SourceFile): readonly Entity[] {
    const [owner, name] = splitPath(path);
    if (owner === '') return this.inProject(name, from.path, () => !from.outline.isModule);
    const own = this.wanted(this.index.named(path));
    if (own.length > 0) return own;
    const holder = this.atProjectPath(owner, from);
    return holder.length > 0 ? this.member(holder, name) : NONE;
  }

  /** The class or namespace that a file's members mean when they give this path as their owner. */
  owner(path: string, file: SourceFile): readonly Entity[] {
    return this.ownersIn(file)(path);
  }

  /** What an alias stands for. */
  targetOf({ module, path }: Alias, from: SourceFile): readonly Entity[] {
    if (this.depth > DEEPEST) return NONE;
    const { files } = this.index;
    const imported = module === undefined ? undefined : files.modules.resolve(from.path, module);
    const file = imported === undefined ? undefined : files.consult(imported);
    if (module !== undefined && !file) return NONE;
    this.depth++;
    const whole = file && moduleOf(file);
    const found = whole ? this.walk(whole, path === '' ? [] : path.split('.')) : this.atPath(dottedPath(path), from);
    this.depth--;
    return found.length === 0 && whole && path === 'default' ? whole : found;
  }

  lineageOf(holder: readonly Entity[]): Lineage {
    const key = holder.length === 1 ? holder[0]! : holder;
    let lineage = this.lineages.get(key);
    if (lineage) return lineage;
    lineage = new Lineage(this);
    if (this.depth > DEEPEST) return Object.assign(lineage, { isOpen: true });
    this.lineages.set(key, lineage);
    this.depth++;
    lineage.trace(holder);
    this.depth--;
    return lineage;
  }

  private readonly ownersIn = memoised((file: SourceFile) =>
    cached((path: string): readonly Entity[] => {
      if (isExportsPath(path)) return this.atPath(path, file);
      if (file.outline.imports.has(path)) return [standIn(file, path), ...this.inFile(file, path)];
      const local = this.wanted(this.index.inFile(file, ...splitPath(path)));
      if (local.length > 0 && file.outline.isModule && !path.includes('.')) return local;
      const all = this.wanted(this.index.named(path));
      const declared = local.every((entity) => all.includes(entity)) ? all : [...new Set([...local, ...all])];
      const implied =
        declared.length > 0 ? undefined : (this.index.tableOf(file).impliedAt(path) ?? this.index.implied(path));
      return implied ? [implied] : declared;
    }),
  );

  /** A module's undocumented locals are its own business, unless it exports them. */
  private readonly projectWide = cached((name: string) =>
    this.wanted(this.index.named(name)).filter(({ origin, file, kind }) => {
      if (origin !== 'code' || !file.outline.isModule || isClassLevel(kind)) return true;
      const exported = (as: string): readonly Entity[] => this.index.inFile(file, exportsPathOf(file), as);
      return exported(name).length > 0 || exported('default').some(({ alias, path }) => (alias?.path ?? path) === name);
    }),
  );

  /** The package that some declarations are all in, or `null` if they are in several. */
  private readonly solePackageOf = memoised((entities: readonly Entity[]) => {
    const packages = [...new Set(entities.map(({ file }) => this.index.files.modules.packageOf(file.path)))];
    return packages.length === 1 ? packages[0] : null;
  });

  private exportedByAny(modules: ReadonlySet<string>, name: string): readonly Entity[] {
    const { files, search } = this.index;
    if (name === 'default') return NONE;
    const few = modules.size <= FEW_MODULES ? files.consultAll(modules) : undefined;
    for (const file of few ?? search.exporting(name, modules)) {
      const found = this.inPlace(placeOf(moduleOf(file)[0]!), name);
      if (found.length > 0) return found;
    }
    return NONE;
  }

  private walk(from: readonly Entity[], names: readonly string[]): readonly Entity[] {
    return names.reduce((holder, name) => (holder.length > 0 ? this.member(holder, name) : holder), from);
  }

  private wanted(entities: readonly Entity[], kind?: string): readonly Entity[] {
    if (entities.length === 0 || !(kind ?? this.isIgnored)) return entities;
    return entities.filter((entity) => !this.isIgnored?.(entity) && (!kind || isOfKind(entity, kind)));
  }
}
