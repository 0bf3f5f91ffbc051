import { splitPath } from '../doc/name-path.js';
import type { Entity, Outline, Parentage, SourceFile } from '../doclet/model.js';
import { appendTo } from '../source/multimap.js';

/** The empty answer, shared so that most questions allocate none. */
export const NONE: readonly never[] = [];
const NO_MEMBERS: ReadonlyMap<string, readonly Entity[]> = new Map();

/** What a file does to the thing at a path: it declares it, gives it parents, or does either or gives it members. */
export type Bearing = 'declaration' | 'parents' | 'any';

/** One file's outline, arranged for looking things up by their owner and their name. */
export class SymbolTable {
  private readonly byOwner = new Map<string, Entity[]>();
  private readonly byName = new Map<string, Map<string, Entity[]>>();
  private readonly implied = new Map<string, Entity>();
  private readonly parentages = new Map<string, Parentage[]>();

  constructor({ entities, parentages }: Pick<Outline, 'entities' | 'parentages'>) {
    for (const entity of entities) {
      if (entity.origin === 'implied') this.implied.set(entity.path, entity);
      else appendTo(this.byOwner, entity.owner, entity);
    }
    for (const parentage of parentages) appendTo(this.parentages, parentage.child, parentage);
  }

  /** What the file declares directly in the thing at a path. */
  membersOf(owner: string): readonly Entity[] {
    return this.byOwner.get(owner) ?? NONE;
  }

  named(owner: string, name: string): readonly Entity[] {
    return this.namesIn(owner).get(name) ?? NONE;
  }

  /** What stands for a path that the file gives members to, as `Shop.Cart = …` does to `Shop`. */
  impliedAt(path: string): Entity | undefined {
    return this.implied.get(path);
  }

  bearsOn(path: string, how: Bearing): boolean {
    if (how !== 'declaration' && this.parentages.has(path)) return true;
    return (
      (how === 'any' && this.implied.has(path)) || (how !== 'parents' && this.named(...splitPath(path)).length > 0)
    );
  }

  parentsOf(path: string): readonly Parentage[] {
    return this.parentages.get(path) ?? NONE;
  }

  /** Whether the file's code binds a top-level name. In `declare module 'x' { interface Cart }` it only adds to one. */
  binds(name: string): boolean {
    return this.named('', name).some(({ code }) => code !== undefined && code.parent.holder?.kind !== 'namespace');
  }

  /** Whether the file declares a class anywhere below a path: `Shop.ui.Cart` is below `Shop`. */
  hasClassBelow(path: string): boolean {
    for (const [owner, members] of this.byOwner) {
      if ((owner === path || owner.startsWith(`${path}.`)) && members.some(({ kind }) => kind === 'class')) return true;
    }
    return false;
  }

  private namesIn(owner: string): ReadonlyMap<string, readonly Entity[]> {
    let names = this.byName.get(owner);
    if (names) return names;
    const members = this.byOwner.get(owner);
    if (!members) return NO_MEMBERS;
    this.byName.set(owner, (names = new Map<string, Entity[]>()));
    for (const entity of members) appendTo(names, entity.name, entity);
    return names;
  }
}

const tables = new WeakMap<SourceFile, SymbolTable>();

/** A file's table. The first use outlines the file. */
export function tableOf(file: SourceFile): SymbolTable {
  let table = tables.get(file);
  if (!table) tables.set(file, (table = new SymbolTable(file.outline)));
  return table;
}

/** Whether {@link tableOf} costs nothing for this file. */
export function hasTable(file: SourceFile): boolean {
  return tables.has(file);
}
