import { joinPath, splitPath } from '../doc/name-path.js';
import { accessorsOf } from '../doclet/class-literal.js';
import type { Doclet, Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf, isExportsPath } from '../doclet/paths.js';
import type { Declaration } from '../scan/declaration.js';
import { NAME_CHARACTERS } from '../source/identifier.js';
import { appendTo } from '../source/multimap.js';
import { entitiesNamed, isPublic, traitsOf, type Declared } from './declared.js';
import type { Departure, FileChange, Rename } from './departure.js';
import { isOfFiller, originOf } from './departure.js';
import { aliasFinder, newlyDeprecatedIn, onlyStandsFor, replacementNamedBy, type Aliases } from './deprecations.js';
import { renamedExportsOf } from './exports.js';
import { heirFinder } from './heir.js';
import type { History } from './history.js';
import { matchDeclarations, type Match } from './matching.js';
import { Moves } from './moves.js';
import { innerRenamesOf, renamedTemplates, versionOf } from './signature.js';
import { Substitutions } from './substitutions.js';
import { TextRenames } from './text-renames.js';
import { asWord, renamedWordsIn, withDashes } from './words.js';

export type { Departure, FileChange };

const EMPHASIS = /^_+|_+$/g;
const WORDS = new RegExp(`[${NAME_CHARACTERS}]+`, 'g');
/** Up to this many names, searching a text for each is quicker than splitting it into words. */
const FEW_NAMES = 16;

/** What a change renamed and deleted, found by comparing the declarations before and after it. */
export class Renames {
  /** Stand-ins for the entities that have gone. In the index, they catch the mentions that still name them. */
  readonly ghosts: Entity[] = [];
  /** The names that have gone, each with its successor if it has one. */
  readonly names = new Map<string, string | undefined>();
  /** The files, and the declarations, that stand elsewhere now. @internal */
  readonly moves: Moves;
  /** @internal */
  readonly substitutions: Substitutions;
  /** What earlier commits took away, under `--history`. @internal */
  readonly history: History | undefined;
  /** The names that no outline holds. @internal */
  readonly texts: TextRenames;
  private readonly changedInside = new Set<SourceFile>();
  private readonly departures: Departure[] = [];
  private readonly byEntity = new Map<Entity, Departure>();
  private readonly byName = new Map<string, Departure[]>();
  private readonly byDeclaration = new Map<Declaration | Doclet, Departure[]>();

  constructor(changes: readonly FileChange[], history?: History) {
    this.history = history;
    this.texts = new TextRenames(history);
    this.substitutions = new Substitutions(changes);
    const matches = matchDeclarations(changes, this.substitutions);
    this.addDepartures(matches, changes);
    for (const { before, after } of changes) if (before && after) this.compareExports(before, after);
    for (const { before, after } of changes) if (before && after) this.compareImports(before, after);
    for (const match of matches) this.compareInsides(match);
    for (const { before, after } of changes) if (before && after) this.compareDeprecations(before, after);
    this.moves = new Moves(changes, matches);
    for (const [departure] of this.byDeclaration.values()) this.changedInside.add(departure!.file);
    const parameters = [...this.byDeclaration].flatMap(([code, inner]) =>
      'comment' in code ? [] : inner.flatMap((each) => asWord(each, code)),
    );
    this.texts.add(parameters);
    const known = new Set(
      [...[...this.byName.values()].flat(), ...parameters].map(
        (each) => `${each.name} ${each.successor} ${'isPublic' in each && each.isPublic ? '' : originOf(each)}`,
      ),
    );
    const isKnown = (name: string, successor: string, { path }: SourceFile): boolean =>
      known.has(`${name} ${successor} `) || known.has(`${name} ${successor} ${path}`);
    this.texts.add(renamedWordsIn(this.substitutions, isKnown));
    this.texts.add([...this.byName.values()].flat().flatMap(withDashes));
  }

  /** Every name that has gone, of any kind. @internal */
  get all(): Rename[] {
    return [...this.departures, ...this.texts.all];
  }

  /** Those of the {@link names} that may mean something outside their own files. @internal */
  get tellingNames(): string[] {
    return [...this.byName].flatMap(([name, departures]) => (departures.every(isOfFiller) ? [] : name));
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.departures.length + this.texts.all.length === 0;
  }

  /** Whether anything has gone from inside a declaration of a file. @internal */
  hasChanged(file: SourceFile): boolean {
    return this.changedInside.has(file);
  }

  /** Like {@link mayConcern}, for names of every kind. @internal */
  mayTouch(text: string): boolean {
    return this.mayConcern(text) || this.texts.mayBeIn(text);
  }

  /** Takes a declaration of today's code to have had another name. @internal */
  addStated(name: string, now: Declared, living: readonly Entity[]): void {
    const { file, owner, entities } = now;
    this.byName.set(
      name,
      this.named(name).filter(({ proof }) => proof === 'user'),
    );
    const departure = this.record({
      ...traitsOf(now),
      name,
      successor: now.name,
      proof: 'user',
      file,
      holder: isExportsPath(owner) ? '' : splitPath(owner)[1],
    });
    const isItsOwn = (entity: Entity): boolean =>
      entity.name === name && entities.some((each) => each.owner === entity.owner);
    for (const entity of [...this.ghosts, ...living].filter(isItsOwn)) this.byEntity.set(entity, departure);
    for (const entity of entities) this.addGhost({ ...entity, name }, departure);
  }

  /** Whether a text holds any name that has gone, and so is worth resolving. */
  mayConcern(text: string): boolean {
    const { names } = this;
    if (names.size <= FEW_NAMES && ![...names.keys()].some((name) => text.includes(name))) return false;
    return (
      text
        .match(WORDS)
        ?.some((word) => names.has(word) || (word[0] === '_' && names.has(word.replace(EMPHASIS, '')))) ?? false
    );
  }

  /** What became of an entity that is a ghost, or that only a stale comment still declares. */
  departureOf(entity: Entity): Departure | undefined {
    return this.byEntity.get(entity);
  }

  /** The renamed parameters of a declaration as it is now. */
  parametersOf(code: Declaration): readonly Departure[] {
    return this.inside(code).filter(({ kind, successor }) => kind === 'parameter' && successor !== undefined);
  }

  /** The parameters, type parameters and option keys that have gone from a declaration. @internal */
  inside(code: Declaration | Doclet): readonly Departure[] {
    return this.byDeclaration.get(code) ?? [];
  }

  /** The declarations and option keys of one name that have gone. @internal */
  named(name: string): readonly Departure[] {
    return this.byName.get(name) ?? [];
  }

  private addDepartures(matches: readonly Match[], changes: readonly FileChange[]): void {
    const [aliasesOf, heirOf] = [aliasFinder(changes), heirFinder(this.substitutions, changes)];
    // Many departures may share their aliases, which then stand for the last of them.
    const aliased = new Map<Aliases, Departure>();
    for (const match of matches) {
      const {
        was: [old],
        is,
        file,
      } = match;
      if (is?.[0].name === old.name) continue;
      if (old.owner === '' && file !== old.file && !is && takesFromElsewhere(file, old.name)) continue;
      const heir = is ? undefined : heirOf(old);
      const successor = is?.[0].name ?? replacementNamedBy(old) ?? heir?.name;
      const aliases = successor === undefined ? undefined : aliasesOf(old.name, successor);
      const ofHeir = successor === heir?.name ? heir?.proof : undefined;
      const ofAliases = aliases?.areBare ? 'declaration' : undefined;
      const proof = aliases ? ofAliases : (match.proof ?? ofHeir);
      const departure = this.addDeparture(match, { successor, proof, isAliased: aliases !== undefined });
      if (!aliases) continue;
      aliased.delete(aliases);
      aliased.set(aliases, departure);
    }
    for (const [{ entities }, departure] of aliased) {
      for (const entity of entities) this.byEntity.set(entity, departure);
    }
  }

  private addDeparture(
    { was, is, file, pathNow }: Match,
    fate: Pick<Departure, 'successor' | 'proof' | 'isAliased'>,
  ): Departure {
    const { name, owner } = was[0];
    const holder = isExportsPath(owner) ? '' : splitPath(pathNow(owner))[1];
    const departure = this.record({ ...traitsOf(was[0]), name, ...fate, file, holder });
    for (const entity of was.flatMap(({ entities }) => entities)) {
      this.addGhost({ ...entity, file, owner: pathNow(entity.owner), path: pathNow(entity.path) }, departure);
    }
    if (is?.[0].declaration) this.noteStaleComment(is[0].declaration, is[0].file, departure);
    return departure;
  }

  private compareDeprecations(before: SourceFile, file: SourceFile): void {
    for (const { declared, successor } of newlyDeprecatedIn(before, file)) {
      const { name, owner, code, entities } = declared;
      if (this.named(name).length > 0) continue;
      const proof = onlyStandsFor(code, name, successor) ? 'declaration' : undefined;
      const holder = isExportsPath(owner) ? '' : splitPath(owner)[1];
      const departure = this.record({ ...traitsOf(declared), name, successor, proof, file, holder, isAliased: true });
      for (const entity of entities) this.byEntity.set(entity, departure);
    }
  }

  private record(found: Omit<Departure, 'isSure'>): Departure {
    const departure = { ...found, isSure: found.proof !== undefined };
    this.departures.push(departure);
    appendTo(this.byName, departure.name, departure);
    this.names.set(departure.name, departure.successor ?? this.names.get(departure.name));
    return departure;
  }

  private addGhost(entity: Entity, departure: Departure): void {
    const ghost = { ...entity, doclet: undefined };
    this.ghosts.push(ghost);
    this.byEntity.set(ghost, departure);
    if (entity.kind !== 'cfg' || departure.successor === undefined) return;
    const successors = accessorsOf(departure.successor);
    accessorsOf(departure.name).forEach((name, at) => {
      const accessor: Entity = { ...ghost, name, path: joinPath(ghost.owner, name), kind: 'method' };
      const isGenerated = entitiesNamed(departure.file, successors[at]!).some(({ origin }) => origin === 'generated');
      if (isGenerated) this.addGhost(accessor, this.record({ ...departure, name, successor: successors[at] }));
    });
  }

  /** A comment that still gives the old name keeps that name alive in the index, though the code has let it go. */
  private noteStaleComment(code: Declaration, file: SourceFile, departure: Departure): void {
    const doclet = file.docletOf(code);
    if (doclet?.documentedName?.text !== departure.name) return;
    for (const entity of entitiesNamed(file, departure.name)) {
      if (entity.doclet === doclet) this.byEntity.set(entity, departure);
    }
  }

  private compareExports(before: SourceFile, file: SourceFile): void {
    for (const { old, now, cause } of renamedExportsOf(before, file, (name) => this.named(name))) {
      const known = this.named(old.name).find((each) => each.isTopLevel && each.successor === now.name);
      const names = {
        name: old.name,
        successor: now.name,
        holder: '',
        kind: 'declaration',
        proof: 'declaration',
      } as const;
      const departure = cause ?? known ?? this.record({ ...names, isTopLevel: true, isPublic: true, file });
      this.addGhost({ ...now, name: old.name, owner: exportsPathOf(file) }, departure);
    }
  }

  /** A file that now imports the successor in the place of the old name meant that very thing by it. */
  private compareImports(before: SourceFile, file: SourceFile): void {
    const [was, is] = [before.outline.imports, file.outline.imports];
    for (const name of was.keys()) {
      const departure = this.named(name).find(({ successor = '' }) => is.has(successor) && !was.has(successor));
      if (!departure || is.has(name)) continue;
      const alias = is.get(departure.successor!);
      const local = { file, owner: '', name, path: '', alias, doclet: undefined, tag: undefined, code: undefined };
      this.addGhost({ ...local, kind: 'property', origin: 'code' }, departure);
    }
  }

  /** Overloads are compared one by one, as long as none has come or gone. */
  private compareInsides({ was, is }: Match): void {
    if (is?.length !== was.length) return;
    was.forEach((old, at) => {
      const { declaration: code, file, name: holder, code: text, comment } = is[at]!;
      const doclet = is[at]!.entities[0]?.doclet;
      // A `@typedef` or a `@callback` has no code, and its comment declares its type parameters.
      for (const inner of !code && doclet ? renamedTemplates(old.entities[0]?.doclet?.comment, doclet.comment) : []) {
        if (this.inside(doclet!).some(({ name }) => name === inner.name)) continue;
        const departure: Departure = {
          ...inner,
          proof: inner.isSure ? 'declaration' : undefined,
          isTopLevel: false,
          file,
          holder,
          isPublic: false,
        };
        this.departures.push(departure);
        appendTo(this.byDeclaration, doclet!, departure);
      }
      if (!old.declaration || !code || (old.code === text && old.comment === comment)) return;
      const [before, after] = [versionOf(old.declaration, old.file), versionOf(code, file)];
      for (const inner of innerRenamesOf(before, after, (name) => this.names.get(name))) {
        const { kind, name, successor, isSure, isDeclared } = inner;
        const isMember = kind === 'key' && this.named(name).some((each) => each.holder === holder);
        if (isMember) continue;
        const isSeen = kind === 'key' && (isDeclared || old.comment.includes(name)) && isPublic(old);
        const proof = isSure ? ('declaration' as const) : undefined;
        const departure = { name, successor, isSure, proof, isTopLevel: false, file, kind, holder, isPublic: isSeen };
        if (kind !== 'key') this.departures.push(departure);
        appendTo(this.byDeclaration, code, kind === 'key' ? this.record(departure) : departure);
      }
    });
  }
}

/** A declaration that gave way to an import, or to `export { open } from 'kit'`, has not gone for its users. */
function takesFromElsewhere(file: SourceFile, name: string): boolean {
  const isHandedOn = entitiesNamed(file, name).some(({ alias }) => alias?.module !== undefined);
  return isHandedOn || file.outline.imports.has(name);
}
