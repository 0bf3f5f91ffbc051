import type { Cursor } from './cursor.js';
import { NO_VALUE, NOTHING, type CodeName, type Declaration } from './declaration.js';
import { readTypeAndValue } from './read-binding.js';
import { readSignature, skipDecorators } from './read-callable.js';
import { readExpression } from './read-value.js';

const MODIFIERS = new Set(
  'static public private protected readonly abstract override declare async accessor get set'.split(' '),
);

/** Reads one member of a class, an object literal, an interface or an enum. */
export function readMember(cursor: Cursor): Declaration {
  const { start } = cursor;
  skipDecorators(cursor);
  if (cursor.take('...')) return cursor.declare('spread', start, NOTHING, NOTHING, readExpression(cursor, []).value);

  let modifiers: readonly string[] = NOTHING;
  let key = readKey(cursor);
  // A modifier is a name like any other, as in `get(key)`, unless a key follows it.
  while (key && startsKey(cursor) && MODIFIERS.has(key.text)) {
    modifiers = [...modifiers, key.text];
    key = readKey(cursor);
  }
  if (key?.text === 'static' && cursor.is('{')) {
    return cursor.declare('statement', start, NOTHING, NOTHING, { kind: 'block', body: cursor.takeBody('block') });
  }
  if (!cursor.take('?')) cursor.take('!');

  if (cursor.is('(') || cursor.is('<')) {
    const kind = modifiers.includes('get') || modifiers.includes('set') ? 'accessor' : 'method';
    const isConstructSignature = key?.text === 'new' && cursor.body.kind === 'type';
    const names = key && !isConstructSignature ? [key] : NOTHING;
    return cursor.declare(kind, start, names, modifiers, readSignature(cursor, start));
  }
  const names = key ? [key] : [];
  if (cursor.body.kind !== 'object') return readTypeAndValue(cursor, 'property', start, names, modifiers);
  return cursor.declare('property', start, names, modifiers, readValueOfKey(cursor, key));
}

function readValueOfKey(cursor: Cursor, key: CodeName | undefined): Declaration['value'] {
  if (cursor.take(':') || cursor.take('=')) return readExpression(cursor, []).value;
  return key ? { kind: 'reference', path: key.text } : NO_VALUE;
}

function startsKey(cursor: Cursor): boolean {
  return cursor.has('word') || cursor.has('string') || cursor.has('literal') || cursor.is('[') || cursor.is('*');
}

/** Steps over a key, and returns its name unless it is computed. */
function readKey(cursor: Cursor): CodeName | undefined {
  cursor.take('*');
  if (cursor.has('word') || cursor.has('string')) return cursor.takeName();
  const { start, end } = cursor;
  const number = cursor.has('literal') ? cursor.terrain.text.slice(start, end) : undefined;
  if (cursor.is('[') || cursor.has('literal')) cursor.advance();
  return number === undefined ? undefined : { start, end, text: number, qualifier: '' };
}
