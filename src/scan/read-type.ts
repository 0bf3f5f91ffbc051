// TypeScript and Flow types. They are stepped over; only a function type or a type literal is worth keeping.
import type { Excerpt } from '../source/span.js';
import type { Cursor } from './cursor.js';
import { NOTHING, OTHER_VALUE, type Annotation, type Value } from './declaration.js';

const TYPE_PREFIXES = new Set('typeof keyof readonly unique infer new abstract asserts | & ? - ... %'.split(' '));
const TYPE_PARAMETER_MODIFIERS = new Set(['const', 'in', 'out']);
const NEVER_IN_ANGLES = new Set([';', '&&', '||', '==', '!=', '<=', '++', '--', '??']);

/** Steps over `<…>` if the cursor stands on one. A `<` that nothing closes is a comparison, and stays. */
export function skipAngles(cursor: Cursor): boolean {
  if (!cursor.is('<') || cursor.start < cursor.noAnglesBefore) return false;
  const ahead = cursor.peek();
  for (let depth = 1; depth > 1 || !ahead.is('>'); ahead.advance()) {
    if (ahead.has('end') || NEVER_IN_ANGLES.has(ahead.value)) {
      cursor.noAnglesBefore = ahead.start;
      return false;
    }
    if (ahead.is('<')) depth++;
    else if (ahead.is('>')) depth--;
  }
  while (cursor.start < ahead.end) skipTypeToken(cursor);
  return true;
}

/** Steps over `<const T extends Tray, U = T>` if the cursor stands on it, and returns the names that it declares. */
export function readTypeParameters(cursor: Cursor): readonly Excerpt[] {
  if (!cursor.is('<')) return NOTHING;
  const inside = cursor.peek();
  if (!skipAngles(cursor)) return NOTHING;
  const names: Excerpt[] = [];
  for (let depth = 0, expectsName = true; inside.end < cursor.previousEnd;) {
    if (expectsName && inside.has('word')) {
      const name = inside.takeName();
      expectsName = TYPE_PARAMETER_MODIFIERS.has(name.text) && inside.has('word') && !inside.is('extends');
      if (!expectsName) names.push(name);
      continue;
    }
    if (inside.is('<')) depth++;
    else if (inside.is('>')) depth--;
    else if (inside.is(',') && depth === 0) expectsName = true;
    inside.advance();
  }
  return names;
}

/** Reads `: Type`, or the `= Type` of an alias, if the cursor stands on that sign. */
export function readAnnotation(cursor: Cursor, sign: ':' | '=' = ':'): Annotation | undefined {
  if (!cursor.take(sign)) return undefined;
  const { start } = cursor;
  const value = readType(cursor);
  return { start, end: Math.max(start, cursor.previousEnd), value };
}

/** Reads a type, up to the first token that cannot continue it. */
export function readType(cursor: Cursor): Value {
  let value = readOperand(cursor);
  // What follows the arrow of a function type is its return type, and leaves it a function type.
  const isFunction = value.kind === 'function';
  const returnStart = isFunction ? cursor.peek().start : 0;
  if (isFunction) skipReturnTypes(cursor);
  for (let conditions = 0; continuesType(cursor, conditions);) {
    if (cursor.is('extends')) conditions++;
    else if (cursor.is(':')) conditions--;
    cursor.advance();
    if (readOperand(cursor).kind === 'function') skipReturnTypes(cursor);
    if (!isFunction) value = OTHER_VALUE;
  }
  return value.kind === 'function' ? { ...value, returnType: cursor.spanFrom(returnStart) } : value;
}

function skipReturnTypes(cursor: Cursor): void {
  while (cursor.take('=>') && readOperand(cursor).kind === 'function');
}

function continuesType(cursor: Cursor, conditions: number): boolean {
  if (cursor.is('|') || cursor.is('&')) return true;
  if (cursor.is('?') || cursor.is(':')) return conditions > 0;
  return (cursor.is('extends') || cursor.is('is')) && !cursor.startsLine;
}

/** Reads what may stand on one side of `|` or `&`. Of a function type, it reads up to the arrow. */
export function readOperand(cursor: Cursor): Value {
  const { start } = cursor;
  while (TYPE_PREFIXES.has(cursor.value)) cursor.advance();
  const typeParameters = readTypeParameters(cursor);
  let value = OTHER_VALUE;
  if (cursor.is('(') && startsFunctionType(cursor)) {
    const parameters = cursor.takeBody('parameters');
    return {
      kind: 'function',
      start,
      name: undefined,
      parameters,
      body: undefined,
      typeParameters,
      returnType: undefined,
    };
  }
  if (cursor.is('{')) value = { kind: 'object', body: cursor.takeBody('type') };
  else if (cursor.has('punctuation')) return value;
  else {
    cursor.take('import');
    skipTypeToken(cursor);
  }
  for (; ; value = OTHER_VALUE) {
    if (cursor.take('.')) cursor.advance();
    else if (cursor.startsLine) return value;
    else if (cursor.is('[')) skipTypeToken(cursor);
    else if (!skipAngles(cursor)) return value;
  }
}

/** In `(): (() => void) => {}` the middle group is only a parenthesised type, though an arrow follows it. */
function startsFunctionType(cursor: Cursor): boolean {
  return cursor.peek().is('=>') && !cursor.peekInside().is('(');
}

function skipTypeToken(cursor: Cursor): void {
  if (cursor.has('group')) cursor.takeBody(cursor.is('{') ? 'type' : 'types');
  else cursor.advance();
}
