// The marks that say who a member is for, and whether a file has the habit of them.
import { isClassLevel, memoised, NO_OWNER, type Doclet, type Entity, type SourceFile } from '../../src/rule/api.js';
import { statedVisibility } from '../../src/rule/internal.js';

const UNDERSCORED = /^_(?!_\w*__$)_*[^_]/;

/** Whether a name starts with an underscore. `_` alone and `__dunder__` names say nothing of who may use them. */
export function isUnderscored(name: string): boolean {
  return UNDERSCORED.test(name);
}

/** Whether a member's comment or its code says who it is for. */
export function isMarked({ file, doclet, code }: Pick<Entity, 'file' | 'doclet' | 'code'>): boolean {
  const own = doclet ?? (code && file.docletOf(code));
  return own?.isIgnored === true || statedVisibility(own?.comment.tags ?? [], code) !== undefined;
}

/** A `@private` constructor function is a private class, but a `@private` method may still make public members. */
export function isHidden(doclet: Doclet | undefined): boolean {
  return doclet !== undefined && doclet.kind !== 'method' && (doclet.isIgnored || doclet.visibility === 'private');
}

export const hiddenClassesIn = memoised(
  ({ doclets }: SourceFile) =>
    new Set(doclets.flatMap((doclet) => (isHidden(doclet) && isClassLevel(doclet.kind) ? (doclet.path ?? []) : []))),
);

/** The outline lacks what is ignored, and the members of an interface that is local to a function. */
export const markedNamesIn = memoised(({ doclets, outline }: SourceFile) => {
  const documented = doclets.filter((doclet) => doclet.isIgnored || doclet.visibility !== undefined);
  return new Set([...documented, ...outline.entities.filter(isMarked)].map(({ name }) => name));
});

/** Whether a file marks none of several underscores, or fewer than twice as many as its comments leave unmarked. */
export const leavesUnderscoresUnmarked = memoised((file: SourceFile): boolean => {
  const documented = file.doclets.flatMap((doclet) =>
    doclet.name !== undefined && doclet.owner !== '' && doclet.owner !== NO_OWNER
      ? { file, name: doclet.name, doclet, code: doclet.code }
      : [],
  );
  const declared = file.outline.entities.filter(({ owner, origin }) => owner !== '' && origin === 'code');
  const members = [...documented, ...declared].filter(({ name }) => isUnderscored(name));
  const countNames = (some: typeof members): number => new Set(some.map(({ name }) => name)).size;
  const marked = countNames(members.filter(isMarked));
  if (marked === 0) return countNames(members) > 1;
  // Among TypeScript's `private` members, one without the keyword is usually meant to be reached from outside.
  const tagged = countNames(members.filter(({ doclet }) => isMarked({ file, doclet, code: undefined })));
  const unmarked = countNames(members.filter((member) => isMarked(member) || member.doclet)) - marked;
  return unmarked > 1 && tagged < 2 * unmarked;
});
