import { dottedPath, splitPath } from '../doc/name-path.js';
import type { Alias, Entity, Parentage, SourceFile } from '../doclet/model.js';
import { exportsPathOf, isExportsPath } from '../doclet/paths.js';
import type { ProjectIndex } from '../project/project-index.js';
import { isProjectWide, placeOf, placesByModuleName, showsItsMembers, type Place } from './place.js';

/** A class with all that it inherits from, nearest first. */
export interface Lineage {
  readonly places: Place[];
  /** How many of the places are the class itself, under one name or another. */
  ownCount: number;
  /** Whether it may have members that the project does not show. */
  isOpen: boolean;
  /** Whether that is so whatever the files that have not been read may say. */
  isSurelyOpen: boolean;
  /** The paths of the classes that other files could reopen, and of the parents that were not found. */
  readonly paths: Set<string>;
}

const NONE: readonly never[] = [];
const TOP_LEVEL: Place = { path: '', rivals: undefined };
const MOST_ANCESTORS = 128;
/** No real chain of aliases or of nested lookups is this long; a cycle is. */
const DEEPEST = 24;

/** Follows names through the index as it stands: members, aliases, imports and parents. */
export class Lookup {
  private readonly lineages = new Map<Entity | undefined, { holder: readonly Entity[]; lineage: Lineage }>();
  private readonly projectPaths = new Map<string, readonly Entity[]>();
  private version = -1;
  private depth = 0;

  /** @param isIgnored Picks entities to treat as if they did not exist. */
  constructor(
    readonly index: ProjectIndex,
    private readonly isIgnored?: (entity: Entity) => boolean,
  ) {}

  /** The member of that name, from the nearest class in the holder's lineage that has one. */
  member(holder: readonly Entity[], name: string, accepts?: (member: Entity) => boolean): readonly Entity[] {
    const first = holder[0];
    const own = first?.path ? this.inPlace(placeOf(this.index, first), name, accepts) : NONE;
    return own.length > 0 ? own : this.inPlaces(this.lineageOf(holder).places, name, accepts);
  }

  private inPlaces(places: readonly Place[], name: string, accepts?: (member: Entity) => boolean): readonly Entity[] {
    for (const place of places) {
      const found = this.inPlace(place, name, accepts);
      if (found.length > 0) return found;
    }
    return NONE;
  }

  /** What a file declares or imports under a top-level name. */
  inFile(file: SourceFile, name: string): readonly Entity[] {
    this.index.include(file);
    const alias = file.outline.imports.get(name);
    if (alias) {
      const imported = splitPath(alias.path)[1] === name ? this.targetOf(alias, file) : NONE;
      return imported.length > 0 ? imported : [standIn(file, name, alias)];
    }
    const accepts = (entity: Entity): boolean => entity.file === file && entity.origin !== 'implied';
    const declared = this.inPlace(TOP_LEVEL, name, accepts);
    return declared.length > 0 ? declared : this.inPlace({ path: exportsPathOf(file), rivals: undefined }, name);
  }

  /** What the project as a whole knows by a top-level name. A module's undocumented locals are its own business. */
  inProject(name: string): readonly Entity[] {
    return this.inPlace(TOP_LEVEL, name, (entity) => isProjectWide(this.index, entity));
  }

  /** What a dotted name in a file's code or comments stands for. */
  atPath(path: string, file: SourceFile): readonly Entity[] {
    if (isExportsPath(path)) return [standIn(file, path)];
    const [root = '', ...rest] = path.split('.');
    const local = this.inFile(file, root);
    const found = local.length > 0 ? this.walk(local, rest) : NONE;
    return found.length > 0 || file.outline.imports.has(root) ? found : this.atProjectPath(path);
  }

  /** The class or namespace that a file's members mean when they give this path as their owner. */
  owner(path: string, file: SourceFile): readonly Entity[] {
    if (isExportsPath(path)) return [standIn(file, path)];
    const named = this.inPlace({ path: splitPath(path)[0], rivals: undefined }, splitPath(path)[1]);
    const local = named.filter((entity) => entity.file === file && entity.origin !== 'implied');
    if (file.outline.imports.has(path)) return [standIn(file, path), ...this.inFile(file, path)];
    return local.length > 0 && file.outline.isModule && !path.includes('.') ? local : named;
  }

  lineageOf(holder: readonly Entity[]): Lineage {
    this.forgetIfOutdated();
    const known = this.lineages.get(holder[0]);
    if (known?.holder.length === holder.length && known.holder.every((entity, at) => entity === holder[at])) {
      return known.lineage;
    }
    const lineage: Lineage = {
      places: [],
      ownCount: 0,
      isOpen: this.depth > DEEPEST,
      isSurelyOpen: false,
      paths: new Set(),
    };
    if (lineage.isOpen) return lineage;
    this.lineages.set(holder[0], { holder, lineage });
    this.depth++;
    const seen = new Set<Key>();
    this.addPlaces(lineage, holder, seen);
    lineage.ownCount = lineage.places.length;
    for (const place of lineage.places) {
      if (lineage.places.length > MOST_ANCESTORS) break;
      for (const parentage of this.index.parentsOf(place.path)) {
        if (!place.rivals?.has(parentage.file)) this.addParent(lineage, parentage, seen);
      }
    }
    lineage.isOpen ||= lineage.places.length > MOST_ANCESTORS;
    this.depth--;
    return lineage;
  }

  inPlace({ path, rivals }: Place, name: string, accepts?: (member: Entity) => boolean): readonly Entity[] {
    const named = this.index.named(path, name);
    if (named.length === 0 || !(rivals ?? accepts ?? this.isIgnored)) return named;
    return named.filter(
      (entity) => !rivals?.has(entity.file) && !this.isIgnored?.(entity) && (accepts?.(entity) ?? true),
    );
  }

  private forgetIfOutdated(): void {
    if (this.version === this.index.version) return;
    this.version = this.index.version;
    this.lineages.clear();
    this.projectPaths.clear();
  }

  private atProjectPath(path: string): readonly Entity[] {
    this.forgetIfOutdated();
    const known = this.projectPaths.get(path);
    if (known) return known;
    const [root = '', ...rest] = path.split('.');
    const found = this.walk(this.inProject(root), rest);
    if (found.length > 0) this.projectPaths.set(path, found);
    return found;
  }

  private walk(from: readonly Entity[], names: readonly string[]): readonly Entity[] {
    return names.reduce((holder, name) => (holder.length > 0 ? this.member(holder, name) : holder), from);
  }

  private addParent(lineage: Lineage, { parent, origin, file }: Parentage, seen: Set<Key>): void {
    const path = dottedPath(parent.text);
    if (path === 'Object') return;
    if (path === '') lineage.isSurelyOpen = true;
    const found = path === '' ? NONE : this.atPath(path, file);
    if (path !== '' && found.length === 0) lineage.paths.add(path);
    if (found.length > 0) this.addPlaces(lineage, found, seen, origin === 'implicit');
    else if (origin !== 'implicit') lineage.isOpen = true;
  }

  private addPlaces(lineage: Lineage, holder: readonly Entity[], seen: Set<Key>, mayBeAbsent = false): void {
    if (holder.length > 0 && holder.every((entity) => seen.has(keyOf(entity)))) return;
    const pending = [holder];
    let isGrounded = mayBeAbsent; // Names that only stand for each other declare nothing.
    for (let same; (same = pending.shift());) {
      if (!mayBeAbsent && !same.some((entity) => entity.alias ?? showsItsMembers(this.index, entity))) {
        lineage.isOpen = true;
      }
      isGrounded ||= same.some(({ alias }) => !alias);
      for (const entity of same) {
        if (seen.has(keyOf(entity))) continue;
        seen.add(keyOf(entity));
        this.addPlace(lineage, entity, seen);
        const { alias } = entity;
        if (alias) {
          const target = this.targetOf(alias, entity.file);
          if (target.length > 0) pending.push(target);
          else lineage.isOpen = true;
          if (target.length === 0 && alias.module === undefined) lineage.paths.add(dottedPath(alias.path));
        }
        if (entity.path === exportsPathOf(entity.file)) pending.push(...this.behindExports(lineage, entity.file));
      }
    }
    if (!isGrounded) lineage.isOpen = true;
  }

  private addPlace(lineage: Lineage, entity: Entity, seen: Set<Key>): void {
    const place = placeOf(this.index, entity);
    const key = `@${place.path} ${place.rivals ? entity.file.path : ''}`;
    if (entity.path === '' || seen.has(key)) return;
    seen.add(key);
    lineage.places.push(place, ...placesByModuleName(entity));
    if (entity.origin !== 'implied' && this.index.files.hasTypesBeside(entity.file.path)) lineage.isOpen = true;
    const isModulesOwn =
      entity.code?.value.kind === 'class' && !entity.path.includes('.') && entity.file.outline.isModule;
    if (!isExportsPath(entity.path) && !isModulesOwn) lineage.paths.add(entity.path);
  }

  /** A module also shows the members of its default export, and everything that it exports with `*`. */
  private behindExports(lineage: Lineage, file: SourceFile): (readonly Entity[])[] {
    const reexported = file.outline.reexports.map((module) => this.targetOf({ module, path: '' }, file));
    if (reexported.some((module) => module.length === 0) || !file.outline.isModule) lineage.isOpen = true;
    return [this.index.named(exportsPathOf(file), 'default'), ...reexported].filter((entities) => entities.length > 0);
  }

  targetOf({ module, path }: Alias, from: SourceFile): readonly Entity[] {
    if (this.depth > DEEPEST) return NONE;
    const imported = module === undefined ? undefined : this.index.files.modules.resolve(from.path, module);
    const file = imported === undefined ? undefined : this.index.files.consult(imported);
    if (module !== undefined && !file) return NONE;
    this.index.include(file);
    this.depth++;
    const whole = file && [standIn(file, exportsPathOf(file))];
    const found = !whole ? this.atPath(dottedPath(path), from) : this.walk(whole, path === '' ? [] : path.split('.'));
    this.depth--;
    return found.length === 0 && whole && path === 'default' ? whole : found;
  }
}

type Key = Entity | string;

/** What tells entities apart. A stand-in is made anew each time, so it goes by what it says. */
function keyOf(entity: Entity): Key {
  const { path, name, origin, file } = entity;
  if (origin === 'implied') return path;
  return origin === 'generated' ? `${path} ${name} ${file.path}` : entity;
}

/** An entity for what has no declaration of its own: a whole module, or an import under a local name. */
function standIn(file: SourceFile, name: string, alias?: Alias): Entity {
  const path = alias ? '' : name;
  return {
    file,
    owner: '',
    name,
    path,
    kind: 'module',
    origin: 'generated',
    doclet: undefined,
    tag: undefined,
    code: undefined,
    alias,
  };
}
