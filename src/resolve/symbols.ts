import type { Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf } from '../doclet/paths.js';
import type { FileSet } from '../project/file-set.js';
import type { Vocabulary } from '../project/vocabulary.js';
import type { Excerpt } from '../source/span.js';
import { judgeMissingMember } from './absence.js';
import { memberNamesOf, membersIn } from './nearest.js';
import { moduleOf } from './place.js';
import type { Resolution } from './resolution.js';
import type { Resolver } from './resolver.js';
import { follow } from './scopes.js';
import { parseTarget } from './target.js';

/** No real chain of re-exports is longer. */
const MOST_ALIASES = 64;

/** What a class, an interface, an object or a module holds. */
export interface Members {
  /** Its own members and those that it inherits or re-exports, by name. */
  readonly byName: ReadonlyMap<string, readonly Entity[]>;
  /** Whether the project shows them all. */
  readonly isComplete: boolean;
}

/** The questions about a project that only the built-in rules ask. Plugins are promised `Project` alone. */
export class Symbols {
  constructor(
    readonly files: FileSet,
    private readonly resolver: Resolver,
  ) {}

  /** The words of all source files. The first use reads them all. */
  get vocabulary(): Vocabulary {
    return this.files.vocabulary;
  }

  /** What the project knows by a top-level name, as seen from a file or a page that does not import it. */
  topLevel(name: string, fromPath: string): readonly Entity[] {
    return this.resolver.lookup.inProject(name, fromPath, () => true);
  }

  /** Whether a file declares or imports a top-level name. */
  isInScope(name: string, file: SourceFile): boolean {
    return this.resolver.nearby.inFile(file, name).length > 0;
  }

  /** Whether a module's text plainly shows that it exports a name. A no proves nothing. */
  plainlyExports(module: string, name: string): boolean {
    return this.resolver.plainlyExports(module, name);
  }

  /** A module as a holder, whose members are its exports. */
  moduleOf(file: SourceFile): readonly Entity[] {
    return moduleOf(file);
  }

  /** Follows a name, or a path of names, from a holder: a class, an object or a module. */
  resolveIn(holder: readonly Entity[], target: Excerpt): Resolution {
    const { lookup } = this.resolver;
    const segments = parseTarget(target);
    const reading = follow(lookup, holder, segments, [], true);
    const missing = segments[reading.steps.length];
    return missing
      ? judgeMissingMember(lookup, reading, missing)
      : { status: 'found', steps: reading.steps, isInScope: true };
  }

  /** The member of a holder, if it can be found without asking the whole project. Finding none proves nothing. */
  nearbyMember(holder: readonly Entity[], name: string): readonly Entity[] {
    return this.resolver.nearby.member(holder, name);
  }

  /** The members that a holder's own files and those of its ancestors declare. For a barrel, it outlines every module. */
  membersOf(holder: readonly Entity[]): Members {
    const { lookup } = this.resolver;
    const lineage = lookup.lineageOf(holder);
    const exported = lineage.starExports.flatMap(({ paths }) => membersIn(lookup.index, [...paths], exportsPathOf));
    const names = new Set([...memberNamesOf(lineage), ...exported.map(({ name }) => name)]);
    const found = [...names].map((name) => [name, lookup.member(holder, name)] as const);
    return { byName: new Map(found.filter(([, entities]) => entities.length > 0)), isComplete: !lineage.isOpen };
  }

  /** The declarations behind some entities, once imports and exports are followed. */
  declarationsOf(entities: readonly Entity[]): readonly Entity[] {
    const isLink = ({ alias, origin }: Entity): boolean => alias !== undefined && origin === 'generated';
    if (!entities.some(isLink)) return entities;
    const all = new Set(entities);
    for (const entity of all) {
      if (!isLink(entity) || all.size > entities.length + MOST_ALIASES) continue;
      for (const target of this.resolver.lookup.targetOf(entity.alias!, entity.file)) all.add(target);
    }
    return [...all].filter((entity) => !isLink(entity));
  }
}
