// Variables, parameters, and the parts of a destructuring pattern.
import type { Span } from '../source/span.js';
import type { Cursor } from './cursor.js';
import { NO_VALUE, NOTHING, type Body, type CodeName, type Declaration, type Value } from './declaration.js';
import { skipDecorators } from './read-callable.js';
import { readAnnotation } from './read-type.js';
import { readExpression, skipExpression } from './read-value.js';

const PARAMETER_MODIFIERS = new Set(['public', 'private', 'protected', 'readonly', 'override']);

/** Reads one declarator of a `var`, `let` or `const`. */
export function readVariable(cursor: Cursor, start: number, modifiers: readonly string[]): Declaration {
  const pattern = readPattern(cursor);
  const names = pattern ? namesIn(pattern) : cursor.has('word') ? [cursor.takeName()] : [];
  cursor.take('!');
  return withPattern(readTypeAndValue(cursor, 'variable', start, names, modifiers), pattern);
}

/** Reads the `: Type = value` that ends a variable or a class field. Either part may be missing. */
export function readTypeAndValue(
  cursor: Cursor,
  kind: 'variable' | 'property',
  start: number,
  names: CodeName[],
  modifiers: readonly string[],
): Declaration {
  const annotation = readAnnotation(cursor);
  if (!cursor.take('=')) {
    return cursor.declare(kind, start, names, modifiers, annotation?.value ?? NO_VALUE, annotation);
  }
  const valueStart = cursor.start;
  const { value } = readExpression(cursor, kind === 'variable' ? names : []);
  return cursor.declare(kind, start, names, modifiers, value, annotation, cursor.spanFrom(valueStart));
}

/** Reads one parameter of a function or a function type. */
export function readParameter(cursor: Cursor): Declaration {
  const { start } = cursor;
  let modifiers: readonly string[] = NOTHING;
  skipDecorators(cursor);
  if (cursor.take('...')) modifiers = ['rest'];
  let name = cursor.has('word') ? cursor.takeName() : undefined;
  while (name && cursor.has('word') && PARAMETER_MODIFIERS.has(name.text)) {
    modifiers = [...modifiers, name.text];
    name = cursor.takeName();
  }
  const pattern = name ? undefined : readPattern(cursor);
  const isOptional = cursor.take('?');
  const annotation = readAnnotation(cursor);
  const initialiser = readDefault(cursor);
  if (isOptional || initialiser) modifiers = [...modifiers, 'optional'];
  const names = pattern ? namesIn(pattern) : name ? [name] : NOTHING;
  return withPattern(cursor.declare('parameter', start, names, modifiers, NO_VALUE, annotation, initialiser), pattern);
}

/** Reads `name`, `key: name`, `...name` or a nested pattern, each with any default. */
export function readPatternPart(cursor: Cursor): Declaration {
  const { start } = cursor;
  let key: Value = NO_VALUE;
  const modifiers = cursor.take('...') ? ['rest'] : NOTHING;
  if (cursor.peek().is(':')) {
    key = { kind: 'reference', path: cursor.takeName().text };
    cursor.advance();
  } else if (cursor.has('word')) key = { kind: 'reference', path: cursor.word };
  const pattern = readPattern(cursor);
  const names = pattern ? namesIn(pattern) : cursor.has('word') ? [cursor.takeName()] : NOTHING;
  const initialiser = readDefault(cursor);
  return withPattern(cursor.declare('variable', start, names, modifiers, key, undefined, initialiser), pattern);
}

/** Steps to the end of a parameter or of a part of a pattern, and returns its default if it has one. */
function readDefault(cursor: Cursor): Span | undefined {
  const hasDefault = cursor.take('=');
  const { start } = cursor;
  skipExpression(cursor);
  return hasDefault ? cursor.spanFrom(start) : undefined;
}

function readPattern(cursor: Cursor): Body | undefined {
  return cursor.is('{') || cursor.is('[') ? cursor.takeBody('pattern') : undefined;
}

function namesIn(pattern: Body): CodeName[] {
  return pattern.declarations.flatMap((part) => part.names);
}

function withPattern(declaration: Declaration, pattern: Body | undefined): Declaration {
  return pattern ? { ...declaration, kind: 'pattern', pattern } : declaration;
}
