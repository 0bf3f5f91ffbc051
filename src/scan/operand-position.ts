import { isNameCharacter } from '../source/identifier.js';
import { isSpace } from '../source/lines.js';
import { countWhile } from '../source/span.js';
import * as char from './characters.js';

const BEFORE_OPERAND = new Set(
  'return typeof instanceof in of new delete void throw case do else yield await default'.split(' '),
);
const BEFORE_CONDITION = new Set(['if', 'while', 'for', 'with']);

/** What the skimmer knows of the text behind it. */
export interface Behind {
  readonly text: string;
  /** Start and end offsets of the comments so far, in pairs. */
  readonly comments: readonly number[];
  /** Where the last pair of parentheses that is no leaf starts and ends. */
  readonly lastParenthesis: number;
  readonly lastParenthesisEnd: number;
  /** The offset after the last regular expression or JSX element. */
  readonly lastLiteralEnd: number;
}

/** Whether an operand may start here, so that `/` opens a regular expression and `<` a JSX element. */
export function expectsOperand(behind: Behind, offset: number): boolean {
  const { text } = behind;
  const end = endOfCodeBefore(behind, offset);
  if (end === 0) return true;
  if (end === behind.lastLiteralEnd) return false;
  const last = text.charCodeAt(end - 1);
  if (isNameCharacter(last)) return BEFORE_OPERAND.has(keywordEndingAt(text, end));
  const beforeLast = text.charCodeAt(end - 2);
  switch (last) {
    case char.CLOSE_PAREN: {
      const opening = end === behind.lastParenthesisEnd ? behind.lastParenthesis : text.lastIndexOf('(', end - 1);
      return BEFORE_CONDITION.has(keywordEndingAt(text, endOfCodeBefore(behind, opening)));
    }
    case char.CLOSE_BRACKET:
    case char.QUOTE:
    case char.DOUBLE_QUOTE:
    case char.BACKTICK:
      return false;
    case char.PLUS:
    case char.MINUS:
      return beforeLast !== last;
    case char.DOT:
      return beforeLast === char.DOT;
    case char.LESS:
      return end !== offset;
    case char.BANG: // TypeScript's `size! / 2`
      return (
        beforeLast !== char.CLOSE_PAREN &&
        beforeLast !== char.CLOSE_BRACKET &&
        (!isNameCharacter(beforeLast) || BEFORE_OPERAND.has(keywordEndingAt(text, end - 1)))
      );
    default:
      return true;
  }
}

function endOfCodeBefore({ text, comments }: Behind, offset: number): number {
  let pairs = comments.length / 2;
  if (pairs > 0 && comments[pairs * 2 - 1]! > offset) pairs = countWhile(pairs, (pair) => comments[pair * 2]! < offset);
  let end = offset;
  while (end > 0) {
    if (pairs > 0 && comments[pairs * 2 - 1] === end) end = comments[--pairs * 2]!;
    else if (isSpace(text.charCodeAt(end - 1))) end--;
    else break;
  }
  return end;
}

/** The word that ends at the offset, or nothing if it is a property name such as `.in`. */
function keywordEndingAt(text: string, end: number): string {
  let start = end;
  while (start > 0 && isNameCharacter(text.charCodeAt(start - 1))) start--;
  const before = text.charCodeAt(start - 1);
  const isProperty = before === char.HASH || (before === char.DOT && text.charCodeAt(start - 2) !== char.DOT);
  return isProperty ? '' : text.slice(start, end);
}
