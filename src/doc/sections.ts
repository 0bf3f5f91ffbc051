import { propertyDeclaresMember, type HasDialect } from './dialect.js';
import type { Tag } from './tag.js';

/** A run of tags that describe one thing. A class comment may hold several: the class, its configs, its constructor. */
export interface Section {
  /** The tag that opens it. The first section has none. */
  readonly opener: Tag | undefined;
  readonly tags: readonly Tag[];
}

const OPENERS = new Set(['constructor', 'cfg', 'overload', 'callback', 'paramset', 'typedef', 'event', 'attribute']);

/** Splits a comment's tags into sections. */
export function sectionsOf(tags: readonly Tag[], file: HasDialect): Section[] {
  if (!tags.some(mayOpenSection)) return [{ opener: undefined, tags }];
  const opens = (tag: Tag): boolean =>
    opensSection(tag, file) || (tag.name === 'function' && restartsSignature(tag, tags));
  const sections: { opener: Tag | undefined; tags: Tag[] }[] = [{ opener: undefined, tags: [] }];
  for (const tag of tags) {
    if (opens(tag)) sections.push({ opener: tag, tags: [] });
    sections.at(-1)!.tags.push(tag);
  }
  return sections;
}

function mayOpenSection({ name }: Tag, index: number): boolean {
  return name !== 'param' && (OPENERS.has(name) || name === 'property' || (name === 'function' && index > 1));
}

/** YUIDoc documents an overload by giving the same `@method` again, with other parameters. */
function restartsSignature(tag: Tag, tags: readonly Tag[]): boolean {
  const first = tags.find(({ name }) => name === 'function');
  return first !== tag && tags.some(({ name, start }) => name === 'param' && start > first!.start && start < tag.start);
}

function opensSection(tag: Tag, file: HasDialect): boolean {
  const opens = OPENERS.has(tag.name) || (tag.name === 'property' && propertyDeclaresMember(file.dialect));
  return opens && tag.placement !== 'prose' && !isKeyTag(tag);
}

/** Whether a `@cfg` or `@property` documents a key of an earlier one, as `@cfg size.width` does. */
export function isKeyTag(tag: Tag): boolean {
  return (tag.name === 'cfg' || tag.name === 'property') && /^[^A-Z.][^.]*\./.test(tag.subject?.text ?? '');
}
