import { dottedPath } from '../doc/name-path.js';
import { isClassLevel } from '../doclet/declaring-tag.js';
import type { Alias, Entity, Parentage, SourceFile } from '../doclet/model.js';
import { exportsPathOf } from '../doclet/paths.js';
import { hasTypesBeside, type StarExports } from '../project/barrels.js';
import type { ProjectIndex } from '../project/project-index.js';
import { includesItsDefault, otherPlacesOf, parentsAt, placeOf, type Place } from './place.js';

/** Past this many ancestors, mixins and other names, the members of a class count as unknown. */
export const MOST_PLACES = 128;

/** What a lineage needs in order to follow the names of parents and aliases. */
export interface NameFinder {
  readonly index: ProjectIndex;
  atPath(path: string, file: SourceFile): readonly Entity[];
  targetOf(alias: Alias, from: SourceFile): readonly Entity[];
  starExportsOf(barrel: SourceFile): StarExports;
}

/** A class with all that it inherits from, nearest first; or a module with all that it hands on. */
export class Lineage {
  readonly places: Place[] = [];
  /** The modules whose exports are its members too. */
  readonly starExports: StarExports[] = [];
  /** How many of the places are the class itself, under one name or another. */
  ownCount = 0;
  /** Whether it may have members that the project does not show. */
  isOpen = false;
  /** Whether its own files show that, as `extends` of another package's class does, so that no other file can close it. */
  isSurelyOpen = false;
  private readonly seen = new Set<Entity | string>();
  private aliasCount = 0;

  constructor(private readonly finder: NameFinder) {}

  get index(): ProjectIndex {
    return this.finder.index;
  }

  /** Follows a holder's aliases and parents. In a cycle, whoever asks meanwhile sees the places found so far. */
  trace(holder: readonly Entity[]): void {
    this.add(holder, false);
    this.ownCount = this.places.length;
    for (const place of this.places) {
      for (const parentage of parentsAt(this.index, place)) {
        if (!this.isTooLong) this.addParent(parentage);
      }
    }
    this.isOpen ||= this.isSurelyOpen || this.isTooLong;
  }

  private get isTooLong(): boolean {
    return this.places.length > MOST_PLACES || this.aliasCount > MOST_PLACES;
  }

  private addParent({ parent, origin, file }: Parentage): void {
    const path = dottedPath(parent.text);
    if (path === 'Object') return;
    const found = path === '' ? [] : this.finder.atPath(path, file);
    if (found.length > 0) this.add(found, origin === 'implicit');
    else if (path === '') this.isSurelyOpen = true;
    else if (origin !== 'implicit') this.isOpen = true;
  }

  private add(holder: readonly Entity[], mayBeAbsent: boolean): void {
    if (holder.length > 0 && holder.every((entity) => this.seen.has(entity))) return;
    const pending = [holder];
    let isGrounded = mayBeAbsent; // Names that only stand for each other, as in `a = b, b = a`, declare nothing.
    for (const namesakes of pending) {
      if (!mayBeAbsent && !this.showTheirMembers(namesakes)) this.isOpen = true;
      isGrounded ||= namesakes.some(({ alias }) => !alias);
      for (const entity of namesakes) {
        if (this.seen.has(entity) || this.isTooLong) continue;
        this.seen.add(entity);
        if (entity.alias) this.aliasCount++;
        this.addPlaces(entity);
        pending.push(...this.behind(entity).filter((entities) => entities.length > 0));
      }
    }
    if (!isGrounded) this.isOpen = true;
  }

  private addPlaces(entity: Entity): void {
    if (entity.origin !== 'implied' && hasTypesBeside(this.index.files, entity.file.path)) this.isOpen = true;
    if (entity.path === '') return;
    for (const place of [placeOf(entity), ...otherPlacesOf(entity)]) {
      const key = place.isModulesOwn ? `${place.path} ${entity.file.path}` : place.path;
      if (this.seen.has(key)) continue;
      this.seen.add(key);
      this.places.push(place);
    }
  }

  /** What else an entity stands for: an alias for its target, and a module for its default export. */
  private behind(entity: Entity): (readonly Entity[])[] {
    const { finder } = this;
    const { alias, path, file } = entity;
    const behind = [];
    if (alias) {
      const target = finder.targetOf(alias, file);
      behind.push(target);
      if (target.length === 0) this.isOpen = true;
      const { module } = alias;
      this.isSurelyOpen ||= module !== undefined && finder.index.files.modules.resolve(file.path, module) === undefined;
    }
    if (path === exportsPathOf(file)) {
      if (includesItsDefault(entity)) behind.push(finder.index.inFile(file, path, 'default'));
      if (file.outline.reexports.length > 0) this.starExports.push(finder.starExportsOf(file));
      if (!file.outline.isModule || this.starExports.at(-1)?.isComplete === false) this.isOpen = true;
    }
    return behind;
  }

  /** A class lists its members, and so does a namespace. A variable may hold anything, unless it is an object literal. */
  private showTheirMembers(namesakes: readonly Entity[]): boolean {
    const isListed = ({ alias, kind, code, origin }: Entity): boolean =>
      alias !== undefined ||
      (origin !== 'implied' && (isClassLevel(kind) || kind === 'module') && !addsToAGlobal(code)) ||
      (code?.value.kind === 'object' && code.kind === 'variable');
    const isNamespace = (entity: Entity): boolean =>
      !placeOf(entity).isModulesOwn && this.index.hasClassBelow(entity.path);
    return namesakes.some(isListed) || namesakes.some(isNamespace);
  }
}

/** `declare global { interface Window { … } }` adds members to an interface that others have declared. */
function addsToAGlobal(code: Entity['code']): boolean {
  const around = code?.kind === 'interface' ? code.parent.holder : undefined;
  return around?.kind === 'namespace' && around.names.length === 0;
}
