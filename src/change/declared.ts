// A file's declarations, in the form in which two versions of it are compared.
import { bareName, namesOf } from '../doclet/code-names.js';
import { isClassLevel } from '../doclet/declaring-tag.js';
import type { Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf, isExportsPath } from '../doclet/paths.js';
import type { Declaration } from '../scan/declaration.js';
import { indexOfWord, isCapitalised } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { appendTo } from '../source/multimap.js';
import { excerptAt, type Span } from '../source/span.js';
import type { Departure } from './departure.js';

const DEPRECATION = /@deprecated\b/;

/** One name of one declaration, with every entity that it gives rise to. */
export interface Declared {
  readonly file: SourceFile;
  readonly name: string;
  readonly owner: string;
  readonly path: string;
  /** Only two of one family can be the same thing under another name. */
  readonly family: string;
  readonly start: number;
  /** Absent for what only a comment declares, such as a type or an event. */
  readonly declaration: Declaration | undefined;
  readonly code: string;
  /** The type that a value is declared with. */
  readonly type?: string;
  readonly comment: string;
  readonly entities: Entity[];
}

/** A file's declarations by owner, in source order. The owner is the code's, since a comment may be stale. */
export const declaredByOwner = memoised((file: SourceFile): ReadonlyMap<string, readonly Declared[]> => {
  const all = new Map<string, Declared>();
  const exported = new Map<string, Entity>();
  for (const entity of file.outline.entities) {
    const declared = isForwarding(entity) ? undefined : (inCode(entity) ?? inCommentOnly(entity));
    const key = `${declared?.start} ${entity.name}`;
    if (declared && !all.has(key)) all.set(key, declared);
    else if (declared) all.get(key)!.entities.push(entity);
    else if (isForwarding(entity) && entity.alias!.module === undefined) exported.set(entity.name, entity);
  }
  const owners = new Map<string, Declared[]>();
  for (const declared of [...all.values()].sort((a, b) => a.start - b.start)) {
    const asExport = declared.owner === '' ? exported.get(declared.name) : undefined;
    if (asExport) declared.entities.push({ ...asExport, alias: undefined, code: undefined, path: declared.path });
    // A module exports its `@typedef` without saying so.
    else if (declared.owner === '' && declared.family === '@typedef') {
      declared.entities.push({ ...declared.entities[0]!, owner: exportsPathOf(file) });
    }
    appendTo(owners, declared.owner, declared);
  }
  return owners;
});

/** What a file declares under one name, whatever the owner. */
export function entitiesNamed(file: SourceFile, name: string): readonly Entity[] {
  return entitiesByName(file).get(name) ?? [];
}

const entitiesByName = memoised(({ outline }: SourceFile) => {
  const named = new Map<string, Entity[]>();
  for (const entity of outline.entities) appendTo(named, entity.name, entity);
  return named;
});

/** Where a declaration has its name: in the code, or else in the comment that declares it. */
export function nameSpanOf({ file, name, start, declaration }: Declared): Span {
  const inCode = declaration && namesOf(declaration).find(({ text }) => bareName(text) === name);
  const at = inCode ? inCode.start : indexOfWord(file.text, name, start);
  return inCode ?? (at < 0 ? { start, end: start } : excerptAt(at, name));
}

/** Whether the code spells it `#size`, which is another name than `size`. */
export function hasPrivateName({ code, name }: Entity): boolean {
  return code !== undefined && namesOf(code).some(({ text }) => text === `#${name}`);
}

/** Whether a declaration's comment marks it as deprecated. */
export function isDeprecated({ comment }: Declared): boolean {
  return DEPRECATION.test(comment);
}

/** Whether an entity only hands on something else: `export { open } from './jar.js'`, or `exports.open = open`. */
export function isForwarding({ owner, alias, file }: Entity): boolean {
  return alias !== undefined && owner === exportsPathOf(file);
}

function inCode(entity: Entity): Declared | undefined {
  const { code: declaration, name, path, file, kind } = entity;
  const codeName = declaration && namesOf(declaration).find(({ text }) => bareName(text) === name);
  if (!codeName) return undefined;
  const { value, start, end, annotation } = declaration;
  const isClass = value.kind === 'class' || (value.kind === 'call' && isClassLevel(kind));
  return {
    file,
    name,
    owner: file.codeOwners.ofName(declaration, codeName),
    path,
    family: value.kind === 'function' ? 'function' : isClass ? 'class' : 'value',
    start,
    declaration,
    code: file.text.slice(start, end),
    type: value.kind !== 'function' && annotation ? file.text.slice(annotation.start, annotation.end) : undefined,
    comment: file.docletOf(declaration)?.comment.content.text ?? '',
    entities: [entity],
  };
}

function inCommentOnly(entity: Entity): Declared | undefined {
  const { doclet, tag, name, owner, path, kind, file } = entity;
  if (!doclet || kind === 'module' || (!tag && kind !== 'event' && doclet.codeName)) return undefined;
  const { start, end } = tag ?? doclet.comment;
  const comment = file.text.slice(start, end);
  return {
    file,
    name,
    owner,
    path,
    family: `@${kind}`,
    start,
    declaration: undefined,
    code: '',
    comment,
    entities: [entity],
  };
}

/** What a departure keeps of its declaration. @internal */
export function traitsOf(declared: Declared): Pick<Departure, 'kind' | 'isTopLevel' | 'isPublic' | 'isVariable'> {
  return {
    kind: 'declaration',
    isTopLevel: declared.owner === '',
    isPublic: isPublic(declared),
    isVariable: isVariable(declared),
  };
}

function isVariable({ family, declaration }: Declared): boolean {
  return family === 'value' && (declaration?.kind === 'variable' || declaration?.kind === 'pattern');
}

/** A file's own variable is not public, and in a module neither are the keys of an object that it holds. */
export function isPublic(declared: Declared): boolean {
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
