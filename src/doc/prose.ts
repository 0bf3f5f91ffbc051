import { STAR } from '../scan/characters.js';
import { isBlank, isLineBreak } from '../source/lines.js';
import type { Span } from '../source/span.js';

const LINE_PREFIX = /(?:\r\n?|\n)[^\S\r\n]*(?:\*+[^\S\r\n]?)?/g;

/** A stretch of a comment as its reader sees it: without the stars and the margin, and with `\n` between lines. */
export function proseOf(source: string, { start, end }: Span): string {
  return source.slice(start, end).replace(LINE_PREFIX, '\n').trim();
}

/** The lines of a stretch of a comment, each without its star and the space around it. */
export function linesOf(source: string, { start, end }: Span): string[] {
  return source
    .slice(start, end)
    .trimEnd()
    .split(LINE_PREFIX)
    .map((line) => line.trim());
}

/** The offset after any tabs and spaces, of whatever width. */
export function skipBlanks(source: string, from: number, limit: number): number {
  let at = from;
  while (at < limit && isBlank(source.charCodeAt(at))) at++;
  return at;
}

/** The offset of the next text in a comment, past blanks, line breaks and the stars that start a line. */
export function skipLayout(source: string, from: number, limit: number): number {
  let at = skipBlanks(source, from, limit);
  while (at < limit && isLineBreak(source.charCodeAt(at))) {
    at = skipBlanks(source, at + 1, limit);
    while (at < limit && source.charCodeAt(at) === STAR) at++;
    at = skipBlanks(source, at, limit);
  }
  return at;
}

/** The text from an offset to the end of its line, or to `limit` if that comes first. */
export function restOfLine(source: string, from: number, limit: number): string {
  let end = from;
  while (end < limit && !isLineBreak(source.charCodeAt(end))) end++;
  return source.slice(from, end);
}
