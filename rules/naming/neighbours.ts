// What else the code around a comment declares.
import {
  memoised,
  type Body,
  type Declaration,
  type Doclet,
  type Entity,
  type SourceFile,
} from '../../src/rule/api.js';
import { appendTo, countStartedBy } from '../../src/rule/internal.js';
import type { Mismatch } from './mismatch.js';

const MOST_NAMESAKES = 64;

const entitiesByName = memoised(({ outline }: SourceFile) => {
  const byName = new Map<string, Entity[]>();
  for (const entity of outline.entities) if (entity.code) appendTo(byName, entity.name, entity);
  return byName;
});

const declarationsByName = memoised(({ declarations }: Body) => {
  const byName = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    for (const { text } of declaration.names) appendTo(byName, text, declaration);
  }
  return byName;
});

/** Whether the file's code declares the name, as a member of anything or at its top level. */
export function isDeclaredIn(file: SourceFile, name: string): boolean {
  return entitiesByName(file).has(name);
}

/** Whether it does so only where there is no comment. */
export function isDeclaredWithNoComment(file: SourceFile, name: string): boolean {
  return (
    entitiesByName(file)
      .get(name)
      ?.slice(0, MOST_NAMESAKES)
      .every(({ code }) => !file.docletOf(code!)) ?? false
  );
}

/** The comment under which the file declares a name, if the two agree. */
export function commentOn(file: SourceFile, name: string): Doclet | undefined {
  return entitiesByName(file)
    .get(name)
    ?.slice(0, MOST_NAMESAKES)
    .findLast(({ doclet }) => doclet)?.doclet;
}

/** The declarations in the same body as `code` that bind a name. */
export function siblingsNamed({ parent }: Declaration, name: string): readonly Declaration[] {
  return declarationsByName(parent).get(name) ?? [];
}

/** The next declaration in the same body that has the documented name, if it has no comment. */
export function undocumentedSiblingAfter({ doclet, documented, code }: Mismatch): Declaration | undefined {
  const siblings = siblingsNamed(code, documented.text);
  const next = siblings[countStartedBy(siblings, code.start)];
  return next && !doclet.file.docletOf(next) ? next : undefined;
}

/** Whether the code declares a variable or a function, and no member. */
export function isLocal({ code, actual }: Mismatch): boolean {
  return actual.qualifier === '' && code.parent.kind === 'block';
}
