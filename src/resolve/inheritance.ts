import { inheritdocTargetsOf } from '../doc/mentions.js';
import type { Tag } from '../doc/tag.js';
import { isClassLevel, type Kind } from '../doclet/declaring-tag.js';
import type { Doclet, Entity } from '../doclet/model.js';
import type { Lookup } from './lookup.js';
import type { Resolver } from './resolver.js';

/** What is said of an entity, once `@inheritdoc` and its parents have filled in what its own comment leaves out. */
export interface Documentation {
  readonly kind: Kind;
  readonly description: string;
  readonly parameters: readonly Tag[];
  readonly returns: Tag | undefined;
  readonly throws: readonly Tag[];
  /** For each part that is inherited, the entity whose comment has it. */
  readonly inherited: Partial<Record<Part, Entity>>;
}

type Part = 'description' | 'parameters' | 'returns' | 'throws';

/** What an entity overrides. */
export interface Overridden {
  /** The members of the same name in its ancestors, or for a class its ancestors, nearest first. */
  readonly entities: readonly Entity[];
  readonly hasAncestors: boolean;
  /** Whether the ancestors may have members that the project does not show. */
  readonly isOpen: boolean;
}

/** Looks through the ancestors of an entity's class. */
export function overriddenBy(lookup: Lookup, entity: Entity): Overridden {
  const isClass = isClassLevel(entity.kind);
  const path = isClass ? entity.path : entity.owner;
  const { places, ownCount, isOpen } = lookup.lineageOf(path === '' ? [] : lookup.owner(path, entity.file));
  const entities = places
    .slice(ownCount)
    .flatMap((place) => (isClass ? lookup.owner(place.path, place.home) : lookup.inPlace(place, entity.name)));
  return { entities, hasAncestors: places.length > ownCount, isOpen };
}

/** Follows `@inheritdoc` from comment to comment. A cycle ends where it began. */
export function documentationOf(resolver: Resolver, entity: Entity): Documentation {
  const chain = new Set([entity]);
  for (const link of chain) {
    const next = sourceOf(resolver, link);
    if (next) chain.add(next);
  }
  const inherited: Documentation['inherited'] = {};
  const first = <T>(part: Part, read: (doclet: Doclet, link: Entity) => T | undefined): T | undefined => {
    for (const link of chain) {
      const value = link.doclet && read(link.doclet, link);
      if (!value || (Array.isArray(value) && value.length === 0)) continue;
      if (link !== entity) inherited[part] = link;
      return value;
    }
    return undefined;
  };
  const isConfig =
    entity.kind === 'property' && !entity.doclet?.kindTag && [...chain].some(({ kind }) => kind === 'cfg');
  return {
    kind: isConfig ? 'cfg' : entity.kind,
    description: first('description', (doclet, { tag }) => (tag ? tag.text : doclet.description)) ?? '',
    parameters: first('parameters', (doclet) => doclet.parameterTags) ?? [],
    returns: first('returns', ({ comment }) => comment.tag('returns')),
    throws: first('throws', ({ comment }) => comment.tags.filter(({ name }) => name === 'throws')) ?? [],
    inherited,
  };
}

/** Whether a comment asks for the documentation of something else. */
export function asksToInherit({ comment }: Doclet): boolean {
  return (
    comment.has('inheritdoc') ||
    comment.has('inheritdesc') ||
    comment.has('override') ||
    inheritdocTargetsOf(comment).length > 0
  );
}

function sourceOf(resolver: Resolver, entity: Entity): Entity | undefined {
  const { doclet } = entity;
  if (doclet && !asksToInherit(doclet)) return undefined;
  const target = doclet && inheritdocTargetsOf(doclet.comment)[0];
  if (!target) return overriddenBy(resolver.lookup, entity).entities.find((found) => found.doclet);
  const resolution = resolver.resolve(target, doclet);
  const named = resolution.status === 'found' ? resolution.steps.at(-1)!.entities : [];
  // `@inheritdoc Other` on a member means the member of the same name in that class.
  const isMemberOfIt = !isClassLevel(entity.kind) && named.some(({ kind }) => kind === 'class');
  const candidates = isMemberOfIt ? resolver.lookup.member(named, entity.name) : named;
  return candidates.find((candidate) => candidate.doclet && candidate !== entity) ?? candidates[0];
}
