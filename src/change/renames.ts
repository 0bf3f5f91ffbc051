import { joinPath, splitPath } from '../doc/name-path.js';
import { accessorsOf } from '../doclet/class-literal.js';
import { functionOf } from '../doclet/code-names.js';
import type { Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf } from '../doclet/paths.js';
import type { Declaration } from '../scan/declaration.js';
import { NAME_CHARACTERS } from '../source/identifier.js';
import { appendTo } from '../source/multimap.js';
import { declaredByOwner, type Declared } from './declared.js';
import { pairUp, type Pair } from './pairing.js';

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
    const departures = new Map([...this.departures.values()].map((departure) => [departure.name, departure]));
    for (const { before, after } of changes) if (before && after) this.compareImports(before, after, departures);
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
    const [olds, news] = [declaredByOwner(before), after && declaredByOwner(after)];
    const file = after ?? before;
    const moved = new Map([[exportsPathOf(before), exportsPathOf(file)]]);
    const pathAfter = (path: string): string =>
      moved.get(path) ?? (path.includes('.') ? joinPath(pathAfter(splitPath(path)[0]), splitPath(path)[1]) : path);

    for (const owner of [...olds.keys()].sort((a, b) => a.length - b.length)) {
      const [was, is] = [byName(olds.get(owner)), byName(news?.get(pathAfter(owner)))];
      const pairs = new Map(pairAlike(leftOver(was, is), leftOver(is, was)).map((pair) => [pair.gone.name, pair]));
      for (const [name, namesakes] of was) {
        const old = namesakes[0]!;
        const pair = pairs.get(name);
        const now = is.get(name)?.[0] ?? pair?.arrived;
        if (now && now.path !== old.path) moved.set(old.path, now.path);
        const isOverloaded = namesakes.length > 1 || (is.get(name)?.length ?? 0) > 1;
        if (old.declaration && now?.declaration && !isOverloaded) {
          this.compareParameters(old.declaration, now.declaration, file);
        }
        if (is.has(name)) continue;

        const departure = { name, successor: now?.name, isSure: pair?.isSure ?? false, isTopLevel: owner === '', file };
        for (const entity of namesakes.flatMap(({ entities }) => entities)) {
          this.addGhost({ ...entity, file, owner: pathAfter(entity.owner), path: pathAfter(entity.path) }, departure);
        }
        if (now?.declaration) this.noteStaleComment(now.declaration, departure);
      }
    }
  }

  private addGhost(entity: Entity, departure: Departure): void {
    const ghost = { ...entity, doclet: undefined };
    this.ghosts.push(ghost);
    this.departures.set(ghost, departure);
    this.names.set(departure.name, departure.successor);
    if (entity.kind !== 'cfg' || departure.successor === undefined) return;
    const successors = accessorsOf(departure.successor);
    accessorsOf(departure.name).forEach((name, at) => {
      const accessor: Entity = { ...ghost, name, path: joinPath(ghost.owner, name), kind: 'method' };
      const isGenerated = departure.file.outline.entities.some(
        (each) => each.name === successors[at] && each.origin === 'generated',
      );
      if (isGenerated) this.addGhost(accessor, { ...departure, name, successor: successors[at] });
    });
  }

  /** A comment that still gives the old name keeps that name alive in the index, though the code has let it go. */
  private noteStaleComment(code: Declaration, departure: Departure): void {
    const { file, name } = departure;
    const doclet = file.docletOf(code);
    if (doclet?.documentedName?.text !== name) return;
    for (const entity of file.outline.entities) {
      if (entity.doclet === doclet && entity.name === name) this.departures.set(entity, departure);
    }
  }

  /** A file that now imports the successor in the place of the old name meant that very thing by it. */
  private compareImports(before: SourceFile, file: SourceFile, departures: ReadonlyMap<string, Departure>): void {
    for (const name of before.outline.imports.keys()) {
      const departure = departures.get(name);
      const alias = file.outline.imports.get(departure?.successor ?? '');
      if (!departure || !alias || file.outline.imports.has(name) || before.outline.imports.has(departure.successor!)) {
        continue;
      }
      const local = { file, owner: '', name, path: '', alias, doclet: undefined, tag: undefined, code: undefined };
      this.addGhost({ ...local, kind: 'property', origin: 'code' }, departure);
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

type Placed = Declared & { readonly slot: string };

function byName(declarations: readonly Declared[] = []): Map<string, Declared[]> {
  const named = new Map<string, Declared[]>();
  for (const declared of declarations) appendTo(named, declared.name, declared);
  return named;
}

/** The declarations whose name the other side lacks, each marked with the shared neighbour that it stands after. */
function leftOver(side: ReadonlyMap<string, Declared[]>, other: ReadonlyMap<string, Declared[]>): Placed[] {
  const left: Placed[] = [];
  let [anchor, distance] = ['', 0];
  for (const [name, [declared]] of side) {
    if (other.has(name)) [anchor, distance] = [name, 0];
    else left.push({ ...declared!, slot: `${anchor}+${distance++}` });
  }
  return left;
}

function pairAlike(gone: readonly Placed[], arrived: readonly Placed[]): Pair<Placed>[] {
  return [...new Set(gone.map(({ family }) => family))].flatMap((family) => {
    const isOfIt = (declared: Placed): boolean => declared.family === family;
    return pairUp(gone.filter(isOfIt), arrived.filter(isOfIt));
  });
}
