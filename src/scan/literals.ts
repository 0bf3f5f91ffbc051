// Where strings, line comments and regular expressions end. Each takes the offset of the opening character.
import { isLineBreak } from '../source/lines.js';
import { BACKSLASH, CLOSE_BRACKET, OPEN_BRACKET, SLASH } from './characters.js';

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
