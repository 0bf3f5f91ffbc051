import { CLOSE_BRACE, CLOSE_BRACKET, DOUBLE_QUOTE, OPEN_BRACE, QUOTE } from '../scan/characters.js';
import { NAME } from '../source/identifier.js';
import { isSpace } from '../source/lines.js';
import { excerptAt, type Excerpt, type Span } from '../source/span.js';
import { NAME_PATH } from './name-path.js';
import { skipBlanks, skipLayout } from './prose.js';
import type { TagGrammar } from './tag-grammar.js';

const MODIFIER = '(?:public|private|protected|static|abstract|optional|read|write)';
const LEADING_MODIFIERS = new RegExp(`^(?:${MODIFIER}(?:\\s+|$)){1,8}`);
const SUBJECT = new RegExp(NAME_PATH, 'y');
const PLACEHOLDER = /[?-](?=\s|\*|$)|\.\?/y;
const MAY_FOLLOW_SUBJECT = /[\s*,;:.#~=(?\]{<–—-]|\[\]|$/y;
const NAMES_A_PARAMETER = new Set(['param', 'template', 'typeParam']);
/** In "`true` to retry" the description has begun. */
const BACKTICKED_NAME = new RegExp(
  `\`(?!(?:true|false|null|undefined)\`)(${NAME}(?:\\.${NAME}){0,32})\`(?![\\w'])`,
  'y',
);
const SHORT_STRING = /'[^'\r\n]{0,40}'|"[^"\r\n]{0,40}"/y;

/** What is wrong with a tag's text. */
export interface TagFault {
  readonly message: string;
  readonly at: Span;
}

/** What stands between a tag's name and its prose: `{modifiers Type} [name=default]`. */
export interface TagHead {
  type: Excerpt | undefined;
  /** jGrouseDoc's words before the type, such as `private` and `static`. */
  modifiers: readonly string[];
  subject: Excerpt | undefined;
  /** For `?` and `-` this is empty, and for `Some.Path.?` it is the path. */
  placeholder: Excerpt | undefined;
  /** Whether the name stands in square brackets. */
  bracketed: boolean;
  /** Whether `...` stands before the name. @internal */
  isRest: boolean;
  fault: TagFault | undefined;
  /** The offset at which the prose starts. */
  end: number;
}

const NO_MODIFIERS: readonly string[] = [];

/** Reads the head of the tag whose text runs from `start` to `limit`. */
export function readTagHead(source: string, definition: TagGrammar, start: number, limit: number): TagHead {
  const head: TagHead = {
    type: undefined,
    modifiers: NO_MODIFIERS,
    subject: undefined,
    placeholder: undefined,
    bracketed: false,
    isRest: false,
    fault: undefined,
    end: start,
  };
  const isMember = definition.kind === 'member';
  const isTyped = isMember || definition.typed === true;
  // A long type pushes a parameter's name to the next line. After other tags that line is the description.
  const skip = definition.name === 'param' || definition.name === 'typedef' ? skipLayout : skipBlanks;
  if (isTyped) readType(source, head, skip(source, start, limit), limit);
  if (head.fault || !(isMember || definition.named)) return head;
  const nameStart = skip(source, head.end, limit);
  if (!(NAMES_A_PARAMETER.has(definition.name) && readBackticked(source, head, nameStart, limit))) {
    readSubject(source, head, nameStart, limit);
  }
  // YUIDoc, and JSDoc when it is lenient, take the type after the name.
  if (isTyped && !head.type && head.subject) {
    const at = skipBlanks(source, head.end, limit);
    if (source[at] === '{' && endOfPair(source, at, limit) > 0) readType(source, head, at, limit);
  }
  return head;
}

function readType(source: string, head: TagHead, start: number, limit: number): void {
  if (start >= limit || source[start] !== '{' || source[start + 1] === '@' || source.startsWith('{#', start + 1)) {
    return;
  }
  const end = endOfPair(source, start, limit);
  if (end < 0) {
    head.fault = { message: 'The "{" of this type is never closed.', at: { start, end: start + 1 } };
    return;
  }
  let text = source.slice(start + 1, end - 1);
  const modifiers = 'aoprsw'.includes(text.charAt(0)) ? LEADING_MODIFIERS.exec(text)?.[0] : undefined;
  if (modifiers) {
    head.modifiers = modifiers.trim().split(/\s+/);
    text = text.slice(modifiers.length);
  }
  head.type = excerptAt(end - 1 - text.length, text);
  head.end = end;
}

function readBackticked(source: string, head: TagHead, start: number, limit: number): boolean {
  if (source[start] !== '`' || !matchesAt(BACKTICKED_NAME, source, start) || BACKTICKED_NAME.lastIndex > limit) {
    return false;
  }
  head.end = BACKTICKED_NAME.lastIndex;
  head.subject = excerptAt(start + 1, source.slice(start + 1, head.end - 1));
  return true;
}

function readSubject(source: string, head: TagHead, start: number, limit: number): void {
  if (start >= limit) return;
  let at = start;
  if (source[at] === '[') {
    const end = endOfPair(source, at, limit);
    if (end < 0) {
      head.fault = { message: 'The "[" before this name is never closed.', at: { start, end: start + 1 } };
      return;
    }
    if (source[end] === '(') return; // a Markdown link
    head.bracketed = true;
    head.end = end;
    at = skipBlanks(source, at + 1, limit);
  }
  head.isRest = source.startsWith('...', at);
  if (head.isRest) at += 3;
  SUBJECT.lastIndex = at;
  const end = SUBJECT.test(source) ? Math.min(SUBJECT.lastIndex, limit) : at;
  const path = excerptAt(at, source.slice(at, end));
  if (!isSpace(source.charCodeAt(end)) && (end === at || source[end] === '.') && matchesAt(PLACEHOLDER, source, end)) {
    head.placeholder = path;
    head.end = PLACEHOLDER.lastIndex;
  } else if (end > at && (isSpace(source.charCodeAt(end)) || matchesAt(MAY_FOLLOW_SUBJECT, source, end))) {
    head.subject = path;
    if (!head.bracketed) head.end = end;
  }
}

function matchesAt(pattern: RegExp, source: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(source);
}

/** The offset after the bracket that closes the one at `start`, or -1. Brackets in quotes count if nothing else fits. */
function endOfPair(source: string, start: number, limit: number): number {
  const end = searchPair(source, start, limit, true);
  return end > 0 ? end : searchPair(source, start, limit, false);
}

function searchPair(source: string, start: number, limit: number, skipsQuotes: boolean): number {
  const open = source.charCodeAt(start);
  const close = open === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
  let depth = 0;
  for (let at = start; at < limit; at++) {
    const code = source.charCodeAt(at);
    if (code === open) depth++;
    else if (code === close && --depth === 0) return at + 1;
    else if (skipsQuotes && (code === QUOTE || code === DOUBLE_QUOTE) && matchesAt(SHORT_STRING, source, at)) {
      at = SHORT_STRING.lastIndex - 1;
    }
  }
  return -1;
}
