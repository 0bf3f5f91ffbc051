// An example is seldom a whole program, so it is read as the scanner's tokens and not as its declarations.
import { Cursor, type TokenType } from '../../scan/cursor.js';
import { NOTHING, type Body } from '../../scan/declaration.js';
import { ROOT } from '../../scan/groups.js';
import { Scan } from '../../scan/scan.js';
import { NAME } from '../../source/identifier.js';
import { InputError } from '../../source/input-error.js';
import { languageOf } from '../../source/language.js';
import { excerptAt, type Excerpt } from '../../source/span.js';

/** A word, a sign or a string, or brackets with all that they hold. The text of brackets is the opening one. */
export interface Token extends Excerpt {
  readonly type: TokenType | 'element' | 'attribute';
  readonly startsLine: boolean;
  /** An element holds its name, its attributes, the braces and elements in it, and the name that closes it. */
  readonly children: readonly Token[];
}

/** The tokens and the comments of one example. */
export interface Tokens {
  readonly tokens: readonly Token[];
  comments(): readonly Excerpt[];
}

/** It reads all that examples are written in. */
const TSX = languageOf('example.tsx');
const DOTTED_NAME = `${NAME}(?:\\.${NAME}){0,8}`;
const OPENING_NAME = new RegExp(`<(${DOTTED_NAME})(?![:-])`, 'y');
const IN_OPENING_TAG = new RegExp(`"[^"]*"|'[^']*'|//.*|/\\*[^]*?(?:\\*/|$)|>|(?<=\\s)(${NAME})(?=[\\s=/>])`, 'g');
/** `roast(); // [!code --]`, which a site shows as removed, and `oven.ro` above twoslash's `// ^|`, which is half typed. */
const MARKED_LINE = /^.*\[!code (?:--|error)\].*|^.*(?=\r?\n[ \t]*\/\/[ \t]*\^\|)/gm;
/** `at Oven.roast (lib/oven.js:12:3)`. */
const STACK_FRAME = /\bat [\w$.]{1,200}(?: \[as \w+\])? \([^()\s]{1,400}:\d+:\d+\)/g;

/** Scans an example. One that is past the scanner's limits has no tokens. */
export function tokensOf(code: Excerpt): Tokens {
  try {
    const scan = new Scan({ text: codeIn(code.text), language: TSX });
    const comments = (): Excerpt[] =>
      scan.commentSpans.map(({ start, end }) => excerptAt(code.start + start, code.text.slice(start, end)));
    return { tokens: new TokenReader(scan, code.start).inside(-1, code.text.length + 1, ROOT + 1), comments };
  } catch (error) {
    if (error instanceof InputError) return { tokens: NOTHING, comments: () => NOTHING };
    throw error;
  }
}

/** Blanks what an example shows without meaning it as code. */
function codeIn(text: string): string {
  const blank = ({ length }: string): string => ' '.repeat(length);
  const unmarked = text.includes('[!code ') || text.includes('^|') ? text.replace(MARKED_LINE, blank) : text;
  return unmarked.replace(STACK_FRAME, blank);
}

class TokenReader {
  constructor(
    private readonly scan: Scan,
    private readonly offset: number,
  ) {}

  inside(from: number, to: number, firstGroup: number): Token[] {
    const { text, groups } = this.scan;
    const body: Body = { kind: 'opaque', start: from, end: to, declarations: NOTHING, holder: undefined };
    const tokens: Token[] = [];
    let group = firstGroup;
    for (const cursor = new Cursor(this.scan, body, from + 1, group); !cursor.has('end'); cursor.advance()) {
      const { type, start, end, startsLine } = cursor;
      if (start === groups.start(group)) {
        tokens.push(this.group(group, startsLine));
        group = groups.follower(group);
      } else if (type === 'group') {
        tokens.push(this.token(type, start, end, text[start]!, startsLine, this.inside(start, end, groups.count)));
      } else {
        tokens.push(this.token(type, start, end, type === 'word' ? cursor.word : text.slice(start, end), startsLine));
      }
    }
    return tokens;
  }

  private group(group: number, startsLine: boolean): Token {
    const { text, groups } = this.scan;
    const start = groups.start(group);
    const end = groups.end(group);
    const opening = text[start]!;
    if ('([{'.includes(opening)) {
      return this.token('group', start, end, opening, startsLine, this.inside(start, end, group + 1));
    }
    const inner: Token[] = [];
    for (let child = group + 1; child < groups.follower(group); child = groups.follower(child)) {
      inner.push(this.group(child, false));
    }
    return opening === '<'
      ? this.token('element', start, end, '', startsLine, this.partsOfElement(start, end, inner))
      : this.token('literal', start, end, '', startsLine, inner);
  }

  private partsOfElement(start: number, end: number, inner: readonly Token[]): Token[] {
    const { text } = this.scan;
    OPENING_NAME.lastIndex = start;
    const name = OPENING_NAME.exec(text)?.[1] ?? '';
    const parts = name ? [this.word('word', start + 1, name)] : [];
    let from = start + 1 + name.length;
    let isInTag = true;
    for (const next of [...inner, undefined]) {
      const gap: string = isInTag ? text.slice(from, next ? next.start - this.offset : end) : '';
      for (const { 0: whole, 1: attribute, index } of gap.matchAll(IN_OPENING_TAG)) {
        isInTag &&= whole !== '>';
        if (isInTag && attribute) parts.push(this.word('attribute', from + index, attribute));
      }
      if (next) parts.push(next);
      from = (next?.end ?? 0) - this.offset;
    }
    const closingStart = end - name.length - '</>'.length;
    if (name && text.startsWith(`</${name}>`, closingStart)) parts.push(this.word('word', closingStart + 2, name));
    return parts;
  }

  private word(type: Token['type'], start: number, text: string): Token {
    return this.token(type, start, start + text.length, text, false);
  }

  private token(
    type: Token['type'],
    start: number,
    end: number,
    text: string,
    startsLine: boolean,
    children: readonly Token[] = NOTHING,
  ): Token {
    return { type, start: start + this.offset, end: end + this.offset, text, startsLine, children };
  }
}

/** The tokens between the commas of a list. */
export function itemsOf(tokens: readonly Token[]): Token[][] {
  const items: Token[][] = [];
  let start = 0;
  for (let at = 0; at < tokens.length; at = Math.max(at + 1, endOfAngles(tokens, at))) {
    if (tokens[at]!.text !== ',') continue;
    items.push(tokens.slice(start, at));
    start = at + 1;
  }
  items.push(tokens.slice(start));
  return items;
}

const LONGEST_TYPE_ARGUMENTS = 60;
const NEVER_IN_TYPE_ARGUMENTS = new Set([';', '&&', '||', '==', '+']);

/** The index after the `>` that closes a `<` at this index, or the index itself if there is no such pair. */
export function endOfAngles(tokens: readonly Token[], index: number): number {
  if (tokens[index]?.text !== '<') return index;
  const limit = Math.min(tokens.length, index + LONGEST_TYPE_ARGUMENTS);
  for (let at = index, depth = 0; at < limit && !NEVER_IN_TYPE_ARGUMENTS.has(tokens[at]!.text); at++) {
    if (tokens[at]!.text === '<') depth++;
    else if (tokens[at]!.text === '>' && --depth === 0) return at + 1;
  }
  return index;
}

/** What stands between a string's quotes. */
export function contentOf({ start, text }: Token): Excerpt {
  return excerptAt(start + 1, text.slice(1, -1));
}

const KEYWORDS = new Set(
  `abstract as asserts async await break case catch class const continue debugger declare default delete do else enum
  export extends false finally for from function if implements import in infer instanceof interface is keyof let
  namespace new null of private protected public readonly return satisfies static super switch this throw true try type
  typeof undefined using var void while with yield`.split(/\s+/),
);

/** Whether the token is a word that is no keyword. */
export function isName(token: Token | undefined): token is Token & { type: 'word' } {
  return token?.type === 'word' && !KEYWORDS.has(token.text);
}

/** Whether the token comes before a member's name. */
export function isDot(token: Token | undefined): boolean {
  return token?.text === '.' || token?.text === '?.';
}

/** Whether the token at an index is a member's name. */
export function followsADot(tokens: readonly Token[], index: number): boolean {
  return index > 0 && isDot(tokens[index - 1]);
}

const PLAIN_WORD = /^[A-Za-z][a-z]+$/;

/** In `the oven heats slowly`, a plain word has a name right after it, which no code has. Fences hold such text too. */
export function isInASentence(tokens: readonly Token[], index: number): boolean {
  const [word, next] = [tokens[index], tokens[index + 1]];
  return isName(word) && isName(next) && !next.startsLine && PLAIN_WORD.test(word.text) && PLAIN_WORD.test(next.text);
}
