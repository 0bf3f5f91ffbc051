import { mentionsOf } from '../doc/mentions.js';
import type { Doclet, Entity, SourceFile } from '../doclet/model.js';
import type { FileSet } from '../project/file-set.js';
import { importedNamesOf, isReexportedAs, type ImportedName } from '../project/importers.js';
import { memoised } from '../source/memoised.js';
import { appendTo } from '../source/multimap.js';
import type { Excerpt } from '../source/span.js';
import { documentationOf, overriddenBy, type Documentation, type Overridden } from './inheritance.js';
import { declaredAt } from './place.js';
import type { Missing, Origin, Resolution, Step, Unknown } from './resolution.js';
import { Resolver } from './resolver.js';
import { Symbols } from './symbols.js';
import { fileOf, parseTarget } from './target.js';

/** A name in a comment. */
export interface Mention {
  readonly doclet: Doclet;
  /** The whole name, with its qualifiers. */
  readonly target: Excerpt;
  /** The specifier of the module that the name is taken from, if it is not seen from the comment itself. */
  readonly module?: string;
}

/** One segment of a mention. */
export interface Reference extends Mention {
  readonly segment: Excerpt;
}

/** A resolver's answers hold until a file is replaced, so the runs on one state of a project share them. */
const resolvers = new WeakMap<object, Resolver>();

const entitiesByDoclet = memoised(({ outline }: SourceFile) => {
  const byDoclet = new Map<Doclet, Entity[]>();
  for (const entity of outline.entities) if (entity.doclet) appendTo(byDoclet, entity.doclet, entity);
  return byDoclet;
});

/** What rules may ask about the project. Other files are read when, and only when, an answer needs them. */
export class Project {
  /** @internal */
  symbols: Symbols;
  private resolver: Resolver;
  private mentionsByName: Map<string, Mention[]> | undefined;
  private readonly ghosts: Entity[] = [];

  /** @param linted The paths of the files that are being linted. */
  constructor(
    private readonly fileSet: FileSet,
    private readonly linted: readonly string[],
  ) {
    this.resolver = resolvers.get(fileSet.state) ?? new Resolver(fileSet);
    resolvers.set(fileSet.state, this.resolver);
    this.symbols = new Symbols(fileSet, this.resolver);
  }

  /** The files that are being linted. */
  get files(): SourceFile[] {
    return this.fileSet.consultAll(this.linted);
  }

  /** What a name stands for, as seen from the comment or the file in which it is written. */
  resolve(target: Excerpt, origin: Origin): Resolution {
    return this.resolver.resolve(target, origin);
  }

  /** Why a name is not found, or nothing if it is. It reads less than {@link resolve}: only what a report needs. */
  check(target: Excerpt, origin: Origin): Missing | Unknown | undefined {
    return this.resolver.check(target, origin);
  }

  /** What a comment declares. The comment's own subject comes first. */
  entitiesOf(doclet: Doclet): readonly Entity[] {
    this.fileSet.keep(doclet.file);
    return entitiesByDoclet(doclet.file).get(doclet) ?? [];
  }

  /** Every declaration, in any file, that has this entity's name and owner. The entity itself is among them. */
  namesakesOf(entity: Entity): readonly Entity[] {
    const { lookup } = this.resolver;
    if (entity.owner === '') return lookup.index.named(entity.name);
    const { places, ownCount } = lookup.lineageOf(this.ownerOf(entity));
    return [...new Set(places.slice(0, ownCount).flatMap((place) => declaredAt(lookup.index, place, entity.name)))];
  }

  /** The declarations of the class or namespace that an entity belongs to. */
  ownerOf({ owner, file }: Entity): readonly Entity[] {
    return owner === '' ? [] : this.resolver.lookup.owner(owner, file);
  }

  /** What an entity overrides in the ancestors of its class. */
  overriddenBy(entity: Entity): Overridden {
    return overriddenBy(this.resolver.lookup, entity);
  }

  /** An entity's documentation, with what it inherits. */
  documentationOf(entity: Entity): Documentation {
    return documentationOf(this.resolver, entity);
  }

  /** The names that importers give to a file's only export. Searching `nearby` is cheap, and finds index files. */
  importedNamesOf(file: SourceFile, reach: 'nearby' | 'everywhere'): Iterable<ImportedName> {
    return importedNamesOf(this.fileSet, file.path, reach);
  }

  /** Whether a nearby file, such as an index, hands on a file's export `local` under the name `published`. */
  isReexportedAs(file: SourceFile, local: string, published: string): boolean {
    return isReexportedAs(this.fileSet, file.path, local, published);
  }

  /** The references, in the files being linted, that would stand for nothing without this comment's subject. */
  referencesTo(doclet: Doclet): Reference[] {
    const subject = this.entitiesOf(doclet)[0];
    const mentions = subject ? this.mentionsNaming(subject.name) : [];
    return mentions.flatMap((mention) =>
      this.strandedSteps(mention, (entity) => entity === subject).map(({ segment }) => ({ ...mention, segment })),
    );
  }

  /** The segments of a mention that stand for departing entities, and would stand for nothing else without them. */
  strandedSteps({ target, doclet, module }: Mention, isDeparting: (entity: Entity) => boolean): Step[] {
    const imported = module === undefined ? undefined : this.fileSet.modules.resolve(doclet.file.path, module);
    const origin = module === undefined ? doclet : imported && this.fileSet.consult(imported);
    if (!origin) return [];
    return this.resolve(target, origin).steps.filter(({ segment, entities }, position) => {
      const departing = entities.find(isDeparting);
      if (!departing) return false;
      // What a module declared or imported is what it meant, whatever else in the project has that name.
      const isModulesOwn = position === 0 && departing.file === fileOf(origin) && departing.file.outline.isModule;
      const isGone = (entity: Entity): boolean =>
        entity.name === segment.text &&
        (isDeparting(entity) || (isModulesOwn && entity.owner === '' && entity.file !== departing.file));
      const left = this.resolver.resolve(target, origin, isGone).steps[position];
      return !left || (left.entities.length > 0 && left.entities.every(isHollow));
    });
  }

  /** Adds entities that no file declares any longer, so that what still names them can be found. */
  remember(entities: readonly Entity[]): void {
    for (const entity of entities) this.ghosts.push(entity);
    this.resolver = new Resolver(this.fileSet, this.ghosts);
    this.symbols = new Symbols(this.fileSet, this.resolver);
  }

  private mentionsNaming(name: string): readonly Mention[] {
    if (!this.mentionsByName) {
      this.mentionsByName = new Map();
      for (const doclet of this.files.flatMap((file) => file.doclets)) {
        for (const target of mentionsOf(doclet.comment)) {
          // The name that a comment gives itself is for the rule that judges it.
          const own = doclet.documentedName?.start;
          for (const { text, start } of parseTarget(target)) {
            if (start !== own) appendTo(this.mentionsByName, text, { doclet, target });
          }
        }
      }
    }
    return this.mentionsByName.get(name) ?? [];
  }
}

/** A namespace that only a longer name speaks of, or an import of nothing, keeps no mention alive. */
function isHollow({ origin, path }: Entity): boolean {
  return origin === 'implied' || path === '';
}
