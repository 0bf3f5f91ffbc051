import type { Cursor } from './cursor.js';
import { NOTHING, type Declaration } from './declaration.js';
import { readParameter, readPatternPart } from './read-binding.js';
import { readMember } from './read-member.js';
import { readExpressionItem, readStatement } from './read-statement.js';
import { readType } from './read-type.js';

// A closing bracket is a token only if nothing opened it.
const BETWEEN_ITEMS = new Set([';', ',', ')', ']', '}']);

/** Reads every item of the cursor's body. What cannot be read is stepped over, a token at a time. */
export function readBody(cursor: Cursor): Declaration[] {
  const found: Declaration[] = [];
  while (cursor.body.kind !== 'opaque' && !cursor.has('end')) {
    const { start } = cursor;
    if (!BETWEEN_ITEMS.has(cursor.value)) readItem(cursor, found);
    if (cursor.start === start) cursor.advance();
  }
  return found;
}

function readItem(cursor: Cursor, found: Declaration[]): void {
  switch (cursor.body.kind) {
    case 'block':
      readStatement(cursor, found);
      break;
    case 'parameters':
      found.push(readParameter(cursor));
      break;
    case 'pattern':
      found.push(readPatternPart(cursor));
      break;
    case 'list':
      found.push(readExpressionItem(cursor));
      break;
    case 'types':
      found.push(cursor.declare('expression', cursor.start, NOTHING, NOTHING, readType(cursor)));
      break;
    default:
      found.push(readMember(cursor));
  }
}
