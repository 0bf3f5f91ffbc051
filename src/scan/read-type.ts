// TypeScript and Flow types. They are stepped over; only a function type or a type literal is worth keeping.
import type { Cursor } from './cursor.js';
import { OTHER_VALUE, type Value } from './declaration.js';

const TYPE_PREFIXES = new Set('typeof keyof readonly unique infer new abstract asserts | & ? - ... %'.split(' '));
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

/** Reads a type, up to the first token that cannot continue it. */
export function readType(cursor: Cursor): Value {
  let value = readOperand(cursor);
  // What follows the arrow of a function type is its return type, and leaves it a function type.
  const isFunction = value.kind === 'function';
  if (isFunction) skipReturnTypes(cursor);
  for (let conditions = 0; continuesType(cursor, conditions);) {
    if (cursor.is('extends')) conditions++;
    else if (cursor.is(':')) conditions--;
    cursor.advance();
    if (readOperand(cursor).kind === 'function') skipReturnTypes(cursor);
    if (!isFunction) value = OTHER_VALUE;
  }
  return value;
}

function skipReturnTypes(cursor: Cursor): void {
  while (cursor.take('=>') && readOperand(cursor).kind === 'function');
}

function continuesType(cursor: Cursor, conditions: number): boolean {
  if (cursor.is('|') || cursor.is('&')) return true;
  if (cursor.is('?') || cursor.is(':')) return conditions > 0;
  return (cursor.is('extends') || cursor.is('is')) && !cursor.startsLine;
}

function readOperand(cursor: Cursor): Value {
  const { start } = cursor;
  while (TYPE_PREFIXES.has(cursor.value)) cursor.advance();
  skipAngles(cursor);
  let value = OTHER_VALUE;
  if (cursor.is('(') && startsFunctionType(cursor)) {
    return { kind: 'function', start, name: undefined, parameters: cursor.takeBody('parameters'), body: undefined };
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
