import { mentionsOf } from '../doc/mentions.js';
import { joinPath } from '../doc/name-path.js';
import type { Doclet, Entity, SourceFile } from '../doclet/model.js';
import { isExportsPath } from '../doclet/paths.js';
import type { FileSet } from '../project/file-set.js';
import { importedNamesOf, isReexportedAs, type ImportedName } from '../project/importers.js';
import { IndexGrowth } from '../project/index-growth.js';
import { ProjectIndex } from '../project/project-index.js';
import { appendTo } from '../source/multimap.js';
import type { Excerpt } from '../source/span.js';
import { documentationOf, overriddenBy, type Documentation, type Overridden } from './inheritance.js';
import type { Missing, Origin, Resolution, Step, Unknown } from './resolution.js';
import { fileOf, parseTarget } from './resolve.js';
import { Resolver } from './resolver.js';
import { Symbols } from './symbols.js';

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

/** What rules may ask about the project. Other files are read when, and only when, an answer needs them. */
export class Project {
  /** @internal */
  readonly symbols: Symbols;
  private readonly index: ProjectIndex;
  private readonly growth: IndexGrowth;
  private readonly resolver: Resolver;
  private readonly entitiesByDoclet = new Map<SourceFile, Map<Doclet, Entity[]>>();
  private mentionsByName: Map<string, Mention[]> | undefined;

  /** @param linted The paths of the files that are being linted. */
  constructor(
    private readonly fileSet: FileSet,
    private readonly linted: readonly string[],
  ) {
    this.index = new ProjectIndex(fileSet);
    this.growth = new IndexGrowth(this.index);
    this.resolver = new Resolver(this.index, this.growth);
    this.symbols = new Symbols(fileSet, this.resolver);
  }

  /** The files that are being linted. */
  get files(): SourceFile[] {
    return this.linted.flatMap((path) => this.fileSet.consult(path) ?? []);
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
    let byDoclet = this.entitiesByDoclet.get(doclet.file);
    if (!byDoclet) {
      this.entitiesByDoclet.set(doclet.file, (byDoclet = new Map<Doclet, Entity[]>()));
      for (const entity of doclet.file.outline.entities) if (entity.doclet) appendTo(byDoclet, entity.doclet, entity);
    }
    return byDoclet.get(doclet) ?? [];
  }

  /** Every declaration, in any file, that has this entity's name and owner. The entity itself is among them. */
  namesakesOf(entity: Entity): readonly Entity[] {
    this.index.include(entity.file);
    this.growth.holding([isExportsPath(entity.owner) ? entity.name : joinPath(entity.owner, entity.name)]);
    if (entity.owner === '') return this.index.named('', entity.name);
    const { lookup } = this.resolver;
    const { places, ownCount } = lookup.lineageOf(this.ownerOf(entity));
    return places.slice(0, ownCount).flatMap((place) => lookup.inPlace(place, entity.name));
  }

  /** The declarations of the class or namespace that an entity belongs to. */
  ownerOf({ owner, file }: Entity): readonly Entity[] {
    if (owner === '') return [];
    this.index.include(file);
    if (!isExportsPath(owner) && !file.outline.isModule) this.growth.shaping([owner]);
    return this.resolver.lookup.owner(owner, file);
  }

  /** What an entity overrides in the ancestors of its class. */
  overriddenBy(entity: Entity): Overridden {
    return overriddenBy(this.resolver, entity);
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
      const left = new Resolver(this.index, this.growth, isGone).resolve(target, origin).steps[position];
      return !left || (left.entities.length > 0 && left.entities.every(isHollow));
    });
  }

  /** Adds entities that no file declares any longer, so that what still names them can be found. */
  remember(entities: readonly Entity[]): void {
    this.index.add(entities);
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
