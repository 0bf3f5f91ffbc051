import { propertyDeclaresMember, type HasDialect } from './dialect.js';
import type { Tag } from './tag.js';

/** A run of tags that describe one thing. A class comment may hold several: the class, its configs, its constructor. */
export interface Section {
  /** The tag that opens it. The code's own section has none: it is the first, or follows the overloads. */
  readonly opener: Tag | undefined;
  readonly tags: readonly Tag[];
}

const OPENERS = new Set(['constructor', 'cfg', 'overload', 'callback', 'paramset', 'typedef', 'event', 'attribute']);
const SIGNATURE_TAGS = new Set(['param', 'returns', 'template', 'this']);

/** Splits a comment's tags into sections. */
export function sectionsOf(tags: readonly Tag[], file: HasDialect): Section[] {
  if (!tags.some(mayOpenSection)) return [{ opener: undefined, tags }];
  const sections: { opener: Tag | undefined; tags: Tag[] }[] = [{ opener: undefined, tags: [] }];
  let hasMethod = false;
  let hasSignature = false;
  let isWholeOverload = false;
  for (const tag of tags) {
    // YUIDoc documents an overload by giving the same `@method` again, with other parameters.
    if (opensSection(tag, file) || (hasSignature && tag.name === 'function')) sections.push({ opener: tag, tags: [] });
    else if (SIGNATURE_TAGS.has(tag.name) && isWholeOverload) sections.push({ opener: undefined, tags: [] });
    sections.at(-1)!.tags.push(tag);
    // An overload ends with its `@returns`, and the tags of the implementation may follow.
    isWholeOverload =
      sections.at(-1)!.opener?.name === 'overload' &&
      (tag.name === 'returns' || (isWholeOverload && tag.name !== 'overload'));
    hasMethod ||= tag.name === 'function';
    hasSignature ||= hasMethod && tag.name === 'param';
  }
  return sections;
}

function mayOpenSection({ name }: Tag, index: number): boolean {
  return name !== 'param' && (OPENERS.has(name) || name === 'property' || (name === 'function' && index > 1));
}

function opensSection(tag: Tag, file: HasDialect): boolean {
  const opens = OPENERS.has(tag.name) || (tag.name === 'property' && propertyDeclaresMember(file.dialect));
  return opens && tag.placement !== 'prose' && !isKeyTag(tag);
}

/** Whether a `@cfg` or `@property` documents a key of an earlier one, as `@cfg size.width` does. */
export function isKeyTag(tag: Tag): boolean {
  return (tag.name === 'cfg' || tag.name === 'property') && /^[^A-Z.][^.]*\./.test(tag.subject?.text ?? '');
}
