import { NAME_CHARACTERS } from '../source/identifier.js';
import { excerptAt, type Excerpt } from '../source/span.js';

const WORD = `[${NAME_CHARACTERS}]+`;
const SEGMENT = `(?:(?:module|external):[${NAME_CHARACTERS}@/-]+|(?:event:)?(?:${WORD}(?:[-:]${WORD}){0,16}|"[^"\\r\\n]{1,200}"))`;
const SEPARATOR = '(?:\\[\\])?[.#~]#?';

/** A pattern for a name with its qualifiers: `a`, `#a`, `A.B#c`, `module:a/b~c`, `items[].id`, `A#"b-c"`, `A#[b]`. */
export const NAME_PATH = `[#.~]?${SEGMENT}(?:${SEPARATOR}${SEGMENT}|[.#]\\[${WORD}\\]){0,32}`;

// TSDoc puts a name in parentheses to say which of its declarations is meant: `(Cart:class).(add:static)`.
const SELECTED = new RegExp(`\\((${WORD}):\\w+\\)`, 'g');
const WHOLE_NAME_PATH = new RegExp(`^${NAME_PATH}$`);
const NOT_ONE_NAME = /[^\w$]|^$/;
const SEGMENTS = /(?:event:)?"([^"]*)"|\(([^:()]+):\w+\)|(?:event:)?([^.#~[\]]+)/g;

/** Whether the text is a name, with or without qualifiers, and not a URL, a file or a phrase. */
export function isNamePath(text: string): boolean {
  return WHOLE_NAME_PATH.test(text.includes('(') ? text.replace(SELECTED, '$1') : text);
}

/** The names in a path, each with its own span. `prototype` only says how two names relate, and is left out. */
export function segmentsOf({ text, start }: Excerpt): Excerpt[] {
  if (!NOT_ONE_NAME.test(text)) return [excerptAt(start, text)];
  const segments: Excerpt[] = [];
  SEGMENTS.lastIndex = 0;
  for (let match; (match = SEGMENTS.exec(text));) {
    const [, quoted, selected, plain] = match;
    const name = quoted ?? selected ?? plain!;
    const end = SEGMENTS.lastIndex - (quoted === undefined ? 0 : 1);
    const at = selected === undefined ? end - name.length : match.index + 1;
    if (name !== 'prototype' || at === 0) segments.push(excerptAt(start + at, name));
  }
  return segments;
}

/** The last name in a path, which is the one that is held against the code. */
export function lastSegmentOf(path: Excerpt): Excerpt {
  const { text } = path;
  let at = text.length;
  while (at > 0 && !'.#~":]'.includes(text[at - 1]!)) at--;
  if (at === 0) return path;
  const isPlain = at < text.length && text[at - 1] !== ':';
  return isPlain ? excerptAt(path.start + at, text.slice(at)) : (segmentsOf(path).at(-1) ?? path);
}

/** The path with `.` between its names, the form in which the project index keeps it. */
export function dottedPath(text: string): string {
  if (!/[#~"]|prototype|^\.|\.$/.test(text)) return text;
  return segmentsOf(excerptAt(0, text))
    .map((segment) => segment.text)
    .join('.');
}

/** A dotted path as its owner and its last name. The owner of a top-level name is empty. */
export function splitPath(path: string): [owner: string, name: string] {
  const dot = path.lastIndexOf('.');
  return [path.slice(0, Math.max(0, dot)), path.slice(dot + 1)];
}

/** The inverse of {@link splitPath}. */
export function joinPath(owner: string, name: string): string {
  return owner === '' ? name : `${owner}.${name}`;
}
