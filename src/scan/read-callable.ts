// The heads of functions and classes, which statements, members and expressions share.
import { excerptAt, type Excerpt } from '../source/span.js';
import type { Cursor } from './cursor.js';
import { OTHER_VALUE, type BodyKind, type CodeName, type Value } from './declaration.js';
import { readAnnotation, readTypeParameters, skipAngles } from './read-type.js';

/** Steps over `function *`, and reads the name if there is one. */
export function readFunctionName(cursor: Cursor): CodeName | undefined {
  cursor.advance();
  cursor.take('*');
  return cursor.has('word') ? cursor.takeName() : undefined;
}

/** Reads `<T>(parameters): Type { body }`, of which only the parameters are required. */
export function readSignature(cursor: Cursor, start: number, name?: string): Value {
  const typeParameters = readTypeParameters(cursor);
  if (!cursor.is('(')) return OTHER_VALUE;
  const parameters = cursor.takeBody('parameters');
  const returnType = readAnnotation(cursor);
  const body = cursor.is('{') && cursor.body.kind !== 'type' ? cursor.takeBody('block') : undefined;
  return { kind: 'function', start, name, parameters, body, typeParameters, returnType };
}

/** Steps over `class`, `interface` or `enum`, and reads the name if there is one. */
export function readClassName(cursor: Cursor): CodeName | undefined {
  cursor.advance();
  return cursor.has('word') && !cursor.is('extends') && !cursor.is('implements') ? cursor.takeName() : undefined;
}

/** Reads `<T> extends A implements B { body }`. */
export function readClassTail(cursor: Cursor, start: number, name: string | undefined, kind: BodyKind): Value {
  const parents: Excerpt[] = [];
  const typeParameters = readTypeParameters(cursor);
  while (cursor.take('extends') || cursor.take('implements') || cursor.take(',')) {
    const parentStart = cursor.start;
    let path = readDottedName(cursor);
    skipAngles(cursor);
    while (cursor.is('(') || cursor.is('[') || cursor.is('.')) {
      path = '';
      if (cursor.take('.')) readDottedName(cursor);
      else cursor.advance();
      skipAngles(cursor);
    }
    parents.push(excerptAt(parentStart, path));
  }
  if (!cursor.is('{')) return OTHER_VALUE;
  return { kind: 'class', start, name, parents, typeParameters, body: cursor.takeBody(kind) };
}

/** Steps over `@name`, `@a.b(…)` and `@(…)`. */
export function skipDecorators(cursor: Cursor): void {
  while (cursor.take('@')) {
    readDottedName(cursor);
    skipAngles(cursor);
    if (cursor.is('(')) cursor.advance();
  }
}

function readDottedName(cursor: Cursor): string {
  let path = '';
  while (cursor.has('word')) {
    path += cursor.takeName().text;
    if (!cursor.take('.')) break;
    path += '.';
  }
  return path;
}
