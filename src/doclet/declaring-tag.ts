// Which tag of a comment says what the comment is about.
import type { Comment } from '../doc/comment.js';
import { propertyDeclaresMember, type HasDialect } from '../doc/dialect.js';
import { isKeyTag } from '../doc/sections.js';
import type { Tag } from '../doc/tag.js';

/** What a comment or a declaration stands for. A `note` stands for nothing: a licence, an overview, a cast. */
export type Kind = 'class' | 'namespace' | 'typedef' | 'module' | 'method' | 'property' | 'cfg' | 'event' | 'note';

/** The declaring tags by proper name, each with its kind. `@name` and custom tags leave the kind to the code. */
const KIND_OF_TAG = new Map<string, Kind>([
  ['class', 'class'],
  ['interface', 'class'],
  ['record', 'class'],
  ['enum', 'class'],
  ['mixin', 'class'],
  ['constructs', 'class'],
  ['object', 'class'],
  ['struct', 'class'],
  ['namespace', 'namespace'],
  ['external', 'namespace'],
  ['typedef', 'typedef'],
  ['callback', 'typedef'],
  ['function', 'method'],
  ['ifunction', 'method'],
  ['var', 'property'],
  ['constant', 'property'],
  ['member', 'property'],
  ['property', 'property'],
  ['cfg', 'cfg'],
  ['attribute', 'cfg'],
  ['event', 'event'],
]);

/** The kind of thing that a tag declares in this dialect: `code` if it leaves that to the code, nothing if it declares none. */
export function kindDeclaredBy(tag: Tag, file: HasDialect): Kind | 'code' | undefined {
  switch (tag.name) {
    case 'param':
      return undefined;
    case 'constructor':
      return file.dialect === 'jsdoc' ? 'class' : undefined;
    case 'member':
      return file.dialect === 'jsduck' ? undefined : 'property';
    case 'property':
      return propertyDeclaresMember(file.dialect) && !isKeyTag(tag) ? 'property' : undefined;
    case 'cfg':
      return isKeyTag(tag) ? undefined : 'cfg';
    case 'namespace': // YUIDoc's is a prefix for the classes that follow.
      return file.dialect === 'yuidoc' ? undefined : 'namespace';
    default:
      return KIND_OF_TAG.get(tag.name) ?? (tag.definition.kind === 'member' ? 'code' : undefined);
  }
}

/** Whether the kind is one that holds members. */
export function isClassLevel(kind: Kind | 'code' | undefined): boolean {
  return kind === 'class' || kind === 'namespace' || kind === 'typedef';
}

/** The tag that gives a comment its kind, and the one that gives it its name. */
export interface DeclaringTags {
  readonly kindTag: Tag | undefined;
  readonly kind: Kind | undefined;
  readonly nameTag: Tag | undefined;
}

/** A class-level tag outranks a member tag, since a class comment may also declare members. Otherwise the first wins. */
export function declaringTagsOf(comment: Comment, file: HasDialect): DeclaringTags {
  let kindTag: Tag | undefined;
  let kind: Kind | undefined;
  let plainName: Tag | undefined;
  for (const tag of comment.tags) {
    const declared = tag.placement === 'prose' ? undefined : kindDeclaredBy(tag, file);
    if (declared === 'code') plainName ??= tag;
    else if (declared && (!kindTag || outranks(tag, declared, kindTag, kind))) {
      kindTag = tag;
      kind = declared;
    }
  }
  return { kindTag, kind, nameTag: plainName?.subject || !kindTag ? plainName : kindTag };
}

function outranks(tag: Tag, kind: Kind, best: Tag, bestKind: Kind | undefined): boolean {
  if (isClassLevel(kind) !== isClassLevel(bestKind)) return isClassLevel(kind);
  if (best.name === 'property' && tag.name === 'function') return true;
  return (
    (!best.subject || best.name === 'constructor') &&
    tag.name !== 'constructor' &&
    (tag.subject !== undefined || best.name === 'constant')
  );
}
