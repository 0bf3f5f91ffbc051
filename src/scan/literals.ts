// Where strings, line comments, regular expressions and plain brackets end. Each takes the offset of the opening character.
import { isLineBreak } from '../source/lines.js';
import { BACKSLASH, CLOSE_BRACKET, OPEN_BRACKET, SLASH } from './characters.js';

const PLAIN_CHARACTER = '[^"\'`/<(){}[\\]]';

/** A pattern for code that opens and closes nothing. */
export const PLAIN_RUN = `${PLAIN_CHARACTER}+|<(?=[\\s=\\d])`;

/** A pattern for a string without escapes. */
export const PLAIN_STRING = `'[^'\\\\\\r\\n]*'|"[^"\\\\\\r\\n]*"`;

const LEAF_CONTENT = `${PLAIN_CHARACTER}*(?:(?:'[^'(\\\\\\r\\n]*'|"[^"(\\\\\\r\\n]*")${PLAIN_CHARACTER}*){0,64}`;

/** A pattern for a pair of brackets with no comment and no other pair in it. Most are such, and are not recorded. */
export const LEAF_GROUP = `\\(${LEAF_CONTENT}\\)|\\[${LEAF_CONTENT}\\]|\\{${LEAF_CONTENT}\\}`;

const ONE_LEAF_GROUP = new RegExp(LEAF_GROUP, 'y');
const REST_OF_LINE = /.*/y;

/** The offset at which the line ends. */
export function endOfLine(text: string, start: number): number {
  REST_OF_LINE.lastIndex = start;
  REST_OF_LINE.test(text);
  return REST_OF_LINE.lastIndex;
}

/** The offset after the closing quote. An unclosed string ends with its line, so one mistake spoils no more. */
export function endOfString(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === BACKSLASH) at += text.startsWith('\r\n', at + 1) ? 2 : 1;
    else if (isLineBreak(code)) return at;
  }
  return text.length;
}

/** The offset after a {@link LEAF_GROUP}, or -1 if none opens here. */
export function endOfLeafGroup(text: string, start: number): number {
  ONE_LEAF_GROUP.lastIndex = start;
  return ONE_LEAF_GROUP.test(text) ? ONE_LEAF_GROUP.lastIndex : -1;
}

/** The offset after the closing slash, or -1 if the line has none. */
export function endOfRegExp(text: string, start: number): number {
  let inClass = false;
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === SLASH && !inClass) return at + 1;
    if (isLineBreak(code)) break;
    if (code === BACKSLASH) at++;
    else if (code === OPEN_BRACKET) inClass = true;
    else if (code === CLOSE_BRACKET) inClass = false;
  }
  return -1;
}
