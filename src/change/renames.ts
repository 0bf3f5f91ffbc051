import { joinPath, splitPath } from '../doc/name-path.js';
import { accessorsOf } from '../doclet/class-literal.js';
import type { Doclet, Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf, isExportsPath } from '../doclet/paths.js';
import type { Declaration } from '../scan/declaration.js';
import { isCapitalised, NAME_CHARACTERS } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { appendTo } from '../source/multimap.js';
import { declaredByOwner, entitiesNamed, isDeprecated, type Declared } from './declared.js';
import type { Departure, FileChange } from './departure.js';
import { deprecatedExportsOf, renamedExportsOf } from './exports.js';
import type { History } from './history.js';
import { matchDeclarations, type Match } from './matching.js';
import { Moves } from './moves.js';
import { replacementNamedBy } from './replacement.js';
import { innerRenamesOf, renamedTemplates, versionOf } from './signature.js';
import { Substitutions } from './substitutions.js';

export type { Departure, FileChange };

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
  private readonly byEntity = new Map<Entity, Departure>();
  private readonly byName = new Map<string, Departure[]>();
  private readonly byDeclaration = new Map<Declaration | Doclet, Departure[]>();

  constructor(changes: readonly FileChange[], history?: History) {
    this.history = history;
    this.substitutions = new Substitutions(changes);
    const matches = matchDeclarations(changes, this.substitutions);
    const aliases = deprecatedIn(changes);
    for (const match of matches) if (match.is?.[0].name !== match.was[0].name) this.addDeparture(match, aliases);
    for (const { before, after } of changes) if (before && after) this.compareExports(before, after);
    for (const { before, after } of changes) if (before && after) this.compareImports(before, after);
    for (const match of matches) this.compareInsides(match);
    this.moves = new Moves(changes, matches);
  }

  /** Whether a text holds any name that has gone, and so is worth resolving. */
  mayConcern(text: string): boolean {
    const { names } = this;
    if (names.size <= FEW_NAMES && ![...names.keys()].some((name) => text.includes(name))) return false;
    return text.match(WORDS)?.some((word) => names.has(word)) ?? false;
  }

  /** What became of an entity that is a ghost, or that only a stale comment still declares. */
  departureOf(entity: Entity): Departure | undefined {
    return this.byEntity.get(entity);
  }

  /** The renamed parameters of a declaration as it is now. */
  parametersOf(code: Declaration): readonly Departure[] {
    return this.inside(code).filter(({ role, successor }) => role === 'parameter' && successor !== undefined);
  }

  /** The parameters, type parameters and option keys that have gone from a declaration. @internal */
  inside(code: Declaration | Doclet): readonly Departure[] {
    return this.byDeclaration.get(code) ?? [];
  }

  /** The declarations and option keys of one name that have gone. @internal */
  named(name: string): readonly Departure[] {
    return this.byName.get(name) ?? [];
  }

  private addDeparture({ was, is, isSure, file, pathNow }: Match, aliases: Aliases): void {
    const { name, owner } = was[0];
    if (owner === '' && file !== was[0].file && !is && takesFromElsewhere(file, name)) return;
    const successor = is?.[0].name ?? replacementNamedBy(was[0]);
    const alias = aliases.get(name)?.filter(({ text }) => successor !== undefined && text.includes(successor)) ?? [];
    const departure = this.record({
      name,
      successor,
      isSure,
      isTopLevel: owner === '',
      file,
      role: 'declaration',
      holder: isExportsPath(owner) ? '' : splitPath(pathNow(owner))[1],
      isPublic: isPublic(was[0]),
      isVariable: isVariable(was[0]),
      isAliased: alias.length > 0,
    });
    for (const entity of alias.flatMap(({ entities }) => entities)) this.byEntity.set(entity, departure);
    for (const entity of was.flatMap(({ entities }) => entities)) {
      this.addGhost({ ...entity, file, owner: pathNow(entity.owner), path: pathNow(entity.path) }, departure);
    }
    if (is?.[0].declaration) this.noteStaleComment(is[0].declaration, is[0].file, departure);
  }

  private record(departure: Departure): Departure {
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
      const names = { name: old.name, successor: now.name, holder: '', role: 'declaration' } as const;
      const departure =
        cause ?? known ?? this.record({ ...names, isSure: true, isTopLevel: true, isPublic: true, file });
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
        appendTo(this.byDeclaration, doclet!, { ...inner, isTopLevel: false, file, holder, isPublic: false });
      }
      if (!old.declaration || !code || (old.code === text && old.comment === comment)) return;
      const [before, after] = [versionOf(old.declaration, old.file), versionOf(code, file)];
      for (const inner of innerRenamesOf(before, after, (name) => this.names.get(name))) {
        const { role, name, successor, isSure, isDeclared } = inner;
        const isMember = role === 'key' && this.named(name).some((each) => each.holder === holder);
        if (isMember) continue;
        const isSeen = role === 'key' && (isDeclared || old.comment.includes(name)) && isPublic(old);
        const departure = { name, successor, isSure, isTopLevel: false, file, role, holder, isPublic: isSeen };
        appendTo(this.byDeclaration, code, role === 'key' ? this.record(departure) : departure);
      }
    });
  }
}

/** What is deprecated after a change, by name, each with the text in which it may name its replacement. */
type Aliases = ReadonlyMap<string, readonly { text: string; entities: readonly Entity[] }[]>;

function deprecatedIn(changes: readonly FileChange[]): Aliases {
  const aliases = new Map<string, { text: string; entities: readonly Entity[] }[]>();
  for (const { after } of changes) {
    if (!after?.text.includes('@deprecated')) continue;
    for (const declared of [...declaredByOwner(after).values()].flat().filter(isDeprecated)) {
      const entities = entitiesNamed(after, declared.name);
      const isItsOwn = ({ owner }: Entity): boolean => declared.entities.some((own) => own.owner === owner);
      appendTo(aliases, declared.name, { text: declared.code + declared.comment, entities: entities.filter(isItsOwn) });
    }
    for (const { entity, target } of deprecatedExportsOf(after)) {
      appendTo(aliases, entity.name, { text: target, entities: [entity] });
    }
  }
  return aliases;
}

/** A declaration that gave way to an import, or to `export { open } from 'kit'`, has not gone for its users. */
function takesFromElsewhere(file: SourceFile, name: string): boolean {
  const isHandedOn = entitiesNamed(file, name).some(({ alias }) => alias?.module !== undefined);
  return isHandedOn || file.outline.imports.has(name);
}

function isVariable({ family, declaration }: Declared): boolean {
  return family === 'value' && (declaration?.kind === 'variable' || declaration?.kind === 'pattern');
}

/** A file's own variable is not public, and in a module neither are the keys of an object that it holds. */
function isPublic(declared: Declared): boolean {
  const { file, owner, name, comment } = declared;
  if (comment !== '' || isExportsPath(owner)) return true;
  if (!file.outline.isModule) return !isVariable(declared) || isCapitalised(name);
  const root = owner === '' ? name : owner.split('.', 1)[0]!;
  const isShape = owner !== '' && !entitiesNamed(file, root).some(({ code }) => code?.kind === 'variable');
  return isShape || exportedNamesOf(file).has(root);
}

const exportedNamesOf = memoised(({ outline }: SourceFile) => {
  const exports = outline.entities.filter(({ owner }) => isExportsPath(owner));
  return new Set(exports.map(({ alias, path }) => alias?.path ?? path));
});
