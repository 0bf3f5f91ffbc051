import type { Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf } from '../doclet/paths.js';
import type { FileSet } from '../project/file-set.js';
import { Vocabulary } from '../project/vocabulary.js';
import type { Excerpt } from '../source/span.js';
import { judgeMissingMember } from './absence.js';
import type { Resolution, Step } from './resolution.js';
import { parseTarget } from './resolve.js';
import type { Resolver } from './resolver.js';

/** What a class, an interface, an object or a module holds. */
export interface Members {
  /** Its own members and those that it inherits or re-exports, by name. */
  readonly byName: ReadonlyMap<string, readonly Entity[]>;
  /** Whether the project shows them all. */
  readonly isComplete: boolean;
}

/** The questions about a project that only the built-in rules ask. Plugins are promised `Project` alone. */
export class Symbols {
  private words: Vocabulary | undefined;

  constructor(
    readonly files: FileSet,
    private readonly resolver: Resolver,
  ) {}

  /** The words of all source files. The first use reads them all. */
  get vocabulary(): Vocabulary {
    return (this.words ??= new Vocabulary(this.files));
  }

  /** A module as a holder, whose members are its exports. */
  moduleOf(file: SourceFile): readonly Entity[] {
    this.resolver.lookup.index.include(file);
    return this.resolver.lookup.owner(exportsPathOf(file), file);
  }

  /** Follows a name, or a path of names, from a holder: a class, an object or a module. */
  resolveIn(from: readonly Entity[], target: Excerpt): Resolution {
    const { lookup } = this.resolver;
    const steps: Step[] = [];
    let holder = from;
    for (const segment of parseTarget(target)) {
      const outer = holder;
      const find = (): readonly Entity[] => lookup.member(outer, segment.text);
      this.resolver.completeLineage(
        () => outer,
        '',
        segment.text,
        () => find().length > 0,
      );
      const entities = find();
      if (entities.length === 0) return judgeMissingMember(lookup, { steps, holder, isInScope: true }, segment);
      steps.push({ segment, entities: (holder = entities) });
    }
    return { status: 'found', steps, isInScope: true };
  }

  /** All the members of a holder. */
  membersOf(holder: readonly Entity[]): Members {
    const { lookup } = this.resolver;
    this.resolver.completeLineage(
      () => holder,
      '',
      undefined,
      () => false,
    );
    const { places, isOpen } = lookup.lineageOf(holder);
    const names = new Set(places.flatMap(({ path }) => [...lookup.index.membersOf(path).keys()]));
    const found = [...names].map((name) => [name, lookup.member(holder, name)] as const);
    return { byName: new Map(found.filter(([, entities]) => entities.length > 0)), isComplete: !isOpen };
  }

  /** The declarations behind some entities, once imports, exports and other aliases are followed. */
  declarationsOf(entities: readonly Entity[]): readonly Entity[] {
    const all = new Set(entities);
    for (const { alias, file, origin } of all) {
      if (alias && origin === 'generated' && all.size < 64) {
        for (const target of this.resolver.lookup.targetOf(alias, file)) all.add(target);
      }
    }
    return [...all].filter(({ alias, origin }) => !alias || origin !== 'generated');
  }
}
