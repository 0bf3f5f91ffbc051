// Variables, parameters, and the parts of a destructuring pattern.
import type { Cursor } from './cursor.js';
import { NO_VALUE, NOTHING, type Body, type CodeName, type Declaration, type Value } from './declaration.js';
import { skipDecorators } from './read-callable.js';
import { readType } from './read-type.js';
import { readExpression, skipExpression } from './read-value.js';

const PARAMETER_MODIFIERS = new Set(['public', 'private', 'protected', 'readonly', 'override']);

/** Reads one declarator of a `var`, `let` or `const`. */
export function readVariable(cursor: Cursor, start: number, modifiers: readonly string[]): Declaration {
  const pattern = readPattern(cursor);
  const names = pattern ? namesIn(pattern) : cursor.has('word') ? [cursor.takeName()] : [];
  cursor.take('!');
  let value = cursor.take(':') ? readType(cursor) : NO_VALUE;
  if (cursor.take('=')) value = readExpression(cursor, names).value;
  return withPattern(cursor.declare('variable', start, names, modifiers, value), pattern);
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
  let isOptional = cursor.take('?');
  if (cursor.take(':')) readType(cursor);
  if (cursor.take('=')) isOptional = true;
  skipExpression(cursor);
  if (isOptional) modifiers = [...modifiers, 'optional'];
  const names = pattern ? namesIn(pattern) : name ? [name] : NOTHING;
  return withPattern(cursor.declare('parameter', start, names, modifiers, NO_VALUE), pattern);
}

/** Reads `name`, `key: name`, `...name` or a nested pattern, each with any default. */
export function readPatternPart(cursor: Cursor): Declaration {
  const { start } = cursor;
  let key: Value = NO_VALUE;
  cursor.take('...');
  if (cursor.peek().is(':')) {
    key = { kind: 'reference', path: cursor.takeName().text };
    cursor.advance();
  } else if (cursor.has('word')) key = { kind: 'reference', path: cursor.word };
  const pattern = readPattern(cursor);
  const names = pattern ? namesIn(pattern) : cursor.has('word') ? [cursor.takeName()] : NOTHING;
  skipExpression(cursor);
  return withPattern(cursor.declare('variable', start, names, NOTHING, key), pattern);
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
