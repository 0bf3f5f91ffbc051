// The edit that gives a mention its new name, such that an example still runs.
import type { Departure } from '../../change/departure.js';
import { textOf } from '../../mention/mention.js';
import { takesItsVariableAlong } from './destructuring.js';
import type { Reference } from './reference.js';
import { isBare } from './reference.js';

const LONGEST_OBJECT = 2000;
const OPENERS = '{([';
const CLOSERS = '})]';
/** `${size}`, `size={size}`, `>{size}` and `export { size }` are no objects. */
const OPENS_NO_OBJECT = /(?:\$|=|>|\b(?:export|import|type)\s*)$/;

/** In `{ size }` the name is a key and a variable at once, and only one of the two was renamed. */
export function newSpellingOf(reference: Reference, departure: Departure, successor: string): string {
  const { mention, segment } = reference;
  const { text } = segment;
  if (takesItsVariableAlong(reference)) return successor;
  if (mention.use === 'shorthand' && mention.via.kind !== 'import') return `${successor}: ${text}`;
  const isVariable = isBare(reference) && departure.holder === '';
  return isVariable && isShorthand(reference) ? `${text}: ${successor}` : successor;
}

function isShorthand({ mention, segment }: Reference): boolean {
  if (mention.use === 'shorthand') return true;
  if (mention.place !== 'example' || mention.use !== 'read' || mention.segments.length > 1) return false;
  const { content } = mention.passage;
  const at = segment.start - content.start;
  const before = content.text.slice(Math.max(0, at - LONGEST_OBJECT), at);
  if (
    !/[{,]$/.test(before.trimEnd()) ||
    !/^[\s*]*[,}]/.test(textOf(mention.home).text.slice(segment.end, segment.end + 80))
  ) {
    return false;
  }
  for (let index = before.length - 1, depth = 0; index >= 0; index--) {
    if (CLOSERS.includes(before[index]!)) depth++;
    else if (OPENERS.includes(before[index]!) && depth-- === 0) {
      return before[index] === '{' && !OPENS_NO_OBJECT.test(before.slice(Math.max(0, index - 20), index));
    }
  }
  return false;
}
