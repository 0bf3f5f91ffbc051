import { joinPath, splitPath } from '../doc/name-path.js';
import type { Declaration } from '../scan/declaration.js';
import { NAME_CHARACTERS } from '../source/identifier.js';
import { bareName, functionOf, namesOf } from './code-names.js';
import { isClassLevel } from './declaring-tag.js';
import { exportsPathOf, type Entity } from './entity.js';
import { appendTo } from './multimap.js';
import { pairUp, type Candidate } from './pairing.js';
import type { SourceFile } from './source-file.js';

const WORDS = new RegExp(`[${NAME_CHARACTERS}]+`, 'g');

/** A file before and after a change. A new file has no `before`, and a deleted one no `after`. */
export interface FileChange {
  readonly before: SourceFile | undefined;
  readonly after: SourceFile | undefined;
}

/** A name that a change took out of the code. */
export interface Departure {
  readonly name: string;
  /** What it was renamed to. A deleted declaration has no successor. */
  readonly successor: string | undefined;
  /** Whether the successor is certainly the same declaration. */
  readonly isSure: boolean;
  /** Whether it is a top-level name of its file, and not a member or a parameter. */
  readonly isTopLevel: boolean;
  /** The file that it is, or was, declared in. */
  readonly file: SourceFile;
}

/** One name of one declaration, with every entity that it gives rise to. */
interface Declared extends Candidate {
  readonly owner: string;
  readonly path: string;
  readonly declaration: Declaration;
  readonly entities: Entity[];
  slot: string;
}

/** What a change renamed and deleted, found by comparing the declarations before and after it. */
export class Renames {
  /** Stand-ins for the entities that have gone. In the index, they catch the mentions that still name them. */
  readonly ghosts: Entity[] = [];
  /** The names that have gone, each with its successor if it has one. */
  readonly names = new Map<string, string | undefined>();
  private readonly departures = new Map<Entity, Departure>();
  private readonly parameters = new Map<Declaration, Departure[]>();

  constructor(changes: readonly FileChange[]) {
    for (const { before, after } of changes) if (before) this.compare(before, after);
  }

  /** Whether a text holds any name that has gone, and so is worth resolving. */
  mayConcern(text: string): boolean {
    return this.names.size > 0 && (text.match(WORDS)?.some((word) => this.names.has(word)) ?? false);
  }

  /** What became of an entity that is a ghost, or that only a stale comment still declares. */
  departureOf(entity: Entity): Departure | undefined {
    return this.departures.get(entity);
  }

  /** The renamed parameters of a declaration as it is now. */
  parametersOf(code: Declaration): readonly Departure[] {
    return this.parameters.get(code) ?? [];
  }

  /** Goes from the top level down, so that the members of a renamed class are compared with those of its successor. */
  private compare(before: SourceFile, after: SourceFile | undefined): void {
    const [olds, news] = [byOwner(before), after ? byOwner(after) : new Map<string, Declared[]>()];
    const moved = new Map(after ? [[exportsPathOf(before), exportsPathOf(after)]] : []);
    const pathAfter = (path: string): string =>
      moved.get(path) ?? (path.includes('.') ? joinPath(pathAfter(splitPath(path)[0]), splitPath(path)[1]) : path);
    const owners = [...olds.keys()].sort((a, b) => a.length - b.length);
    for (const owner of owners) {
      const [was, is] = [olds.get(owner)!, news.get(pathAfter(owner)) ?? []];
      const kept = new Map(is.map((each) => [each.name, each]));
      const known = new Set(was.map(({ name }) => name));
      const [gone, arrived] = [leftOver(was, kept), leftOver(is, known)];
      const pairs = new Map(pairAlike(gone, arrived).map((pair) => [pair.gone, pair]));
      for (const old of was) {
        const pair = pairs.get(old);
        const now = kept.get(old.name) ?? pair?.arrived;
        if (now && now.path !== old.path) moved.set(old.path, now.path);
        const isOverloaded = was.length !== known.size && was.filter(({ name }) => name === old.name).length > 1;
        if (now && after && !isOverloaded) this.compareParameters(old.declaration, now.declaration, after);
        if (!kept.has(old.name)) {
          this.depart(
            old,
            now,
            {
              name: old.name,
              successor: now?.name,
              isSure: pair?.isSure ?? false,
              isTopLevel: owner === '',
              file: after ?? before,
            },
            pathAfter,
          );
        }
      }
    }
  }

  private depart(
    old: Declared,
    now: Declared | undefined,
    departure: Departure,
    pathAfter: (path: string) => string,
  ): void {
    const { file } = departure;
    this.names.set(old.name, now?.name);
    for (const entity of old.entities) {
      const ghost: Entity = {
        ...entity,
        file,
        owner: pathAfter(entity.owner),
        path: pathAfter(entity.path),
        doclet: undefined,
      };
      this.ghosts.push(ghost);
      this.departures.set(ghost, departure);
    }
    // A comment that still gives the old name keeps that name alive in the index, though the code has let it go.
    const doclet = now && file.docletOf(now.declaration);
    if (doclet?.documentedName?.text !== old.name) return;
    for (const entity of file.outline.entities) {
      if (entity.doclet === doclet && entity.name === old.name) this.departures.set(entity, departure);
    }
  }

  private compareParameters(before: Declaration, after: Declaration, file: SourceFile): void {
    const [was = [], is = []] = [before, after].map((code) =>
      functionOf(code)?.parameters.declarations.map(({ kind, names }) =>
        kind === 'parameter' ? names[0]?.text : undefined,
      ),
    );
    if (was.length !== is.length) return;
    was.forEach((name, position) => {
      const successor = is[position];
      if (name === undefined || successor === undefined || is.includes(name) || was.includes(successor)) return;
      if (successor.replace(/^_+/, '') === name.replace(/^_+/, '') || /^_+$/.test(successor)) return;
      appendTo(this.parameters, after, { name, successor, isSure: true, isTopLevel: false, file });
    });
  }
}

/** A file's declarations by owner, in source order. A documented owner counts before the one that the code implies. */
function byOwner(file: SourceFile): Map<string, Declared[]> {
  const all = new Map<string, Declared>();
  const exports = exportsPathOf(file);
  for (const entity of file.outline.entities) {
    const { code, name } = entity;
    const codeName = code && namesOf(code).find(({ text }) => bareName(text) === name);
    if (!code || !codeName) continue;
    const known = all.get(`${code.start} ${name}`);
    if (known) known.entities.push(entity);
    else {
      const comment = file.docletOf(code)?.comment.content.text ?? '';
      const text = file.text.slice(code.start, code.end);
      const owner = file.codeOwners.ofName(code, codeName);
      all.set(`${code.start} ${name}`, {
        name,
        owner,
        path: entity.path,
        declaration: code,
        entities: [entity],
        code: text,
        comment,
        slot: '',
      });
    }
  }
  const exported = new Map(
    file.outline.entities.filter((each) => each.owner === exports && !each.code).map((each) => [each.name, each]),
  );
  const owners = new Map<string, Declared[]>();
  for (const declared of [...all.values()].sort((a, b) => a.declaration.start - b.declaration.start)) {
    const asExport = declared.owner === '' ? exported.get(declared.name) : undefined;
    if (asExport) declared.entities.push({ ...asExport, alias: undefined, path: declared.path });
    appendTo(owners, declared.owner, declared);
  }
  return owners;
}

/** The declarations whose name the other side lacks, each marked with the shared neighbour that it stands after. */
function leftOver(side: readonly Declared[], other: { has(name: string): boolean }): Declared[] {
  const left = new Map<string, Declared>();
  let anchor = '';
  let distance = 0;
  for (const declared of side) {
    if (other.has(declared.name)) [anchor, distance] = [declared.name, 0];
    else if (!left.has(declared.name)) {
      left.set(declared.name, Object.assign(declared, { slot: `${anchor}+${distance++}` }));
    }
  }
  return [...left.values()];
}

/** A class is only ever paired with a class, a function with a function, and a value with a value. */
function pairAlike(gone: readonly Declared[], arrived: readonly Declared[]): ReturnType<typeof pairUp<Declared>> {
  const familyOf = ({ declaration: { value }, entities }: Declared): string =>
    value.kind === 'function'
      ? 'function'
      : value.kind === 'class' || (value.kind === 'call' && entities.some(({ kind }) => isClassLevel(kind)))
        ? 'class'
        : 'value';
  return ['class', 'function', 'value'].flatMap((family) =>
    pairUp(
      gone.filter((each) => familyOf(each) === family),
      arrived.filter((each) => familyOf(each) === family),
    ),
  );
}
