import { isNameCharacter } from '../source/identifier.js';
import { isLineBreak, isSpace } from '../source/lines.js';
import * as char from './characters.js';
import type { Body, BodyKind, CodeName, Declaration, PlainDeclaration, Value } from './declaration.js';
import type { Groups } from './groups.js';
import { endOfLine, endOfString } from './literals.js';

/** A whole bracket pair is one `group` token. A `literal` is a number, a template, a regular expression or JSX. */
export type TokenType = 'word' | 'string' | 'literal' | 'group' | 'punctuation' | 'end';

/** What a cursor needs from the file that it reads. */
export interface Terrain {
  readonly text: string;
  readonly typescript: boolean;
  readonly groups: Groups;
  /** Settles what kind of body a group is. */
  claim(group: number, kind: BodyKind): Body;
}

/** Steps through the tokens of one body, never entering the brackets inside it. */
export class Cursor {
  type: TokenType = 'end';
  /** The text of a word or of punctuation, or the opening bracket of a group. Empty for other tokens. */
  value = '';
  start = 0;
  end: number;
  previousEnd = 0;
  startsLine = false;
  /** Set when a search for a closing `>` fails, so that no stretch is searched twice. */
  noAnglesBefore = 0;
  private group = 0;

  constructor(
    readonly terrain: Terrain,
    readonly body: Body,
    from: number,
    private nextGroup: number,
  ) {
    this.end = from;
    this.advance();
  }

  /** Whether the token is this word, this punctuation, or a group that opens with this bracket. */
  is(value: string): boolean {
    return this.value === value;
  }

  has(type: TokenType): boolean {
    return this.type === type;
  }

  /** Steps over the token if it {@link is} the value. */
  take(value: string): boolean {
    if (this.value !== value) return false;
    this.advance();
    return true;
  }

  /** Steps over a word or a string, and returns it as a name. */
  takeName(qualifier = ''): CodeName {
    const quote = this.type === 'string' ? 1 : 0;
    const start = this.start + quote;
    const end = Math.max(start, this.end - quote);
    const text = quote ? this.terrain.text.slice(start, end) : this.value;
    this.advance();
    return { start, end, text, qualifier };
  }

  /** Steps over a group, and returns it as a body of the given kind. */
  takeBody(kind: BodyKind): Body {
    const body = this.terrain.claim(this.group, kind);
    this.advance();
    return body;
  }

  /** A second cursor that stands on the next token. */
  peek(): Cursor {
    const ahead = new Cursor(this.terrain, this.body, this.end, this.nextGroup);
    ahead.noAnglesBefore = this.noAnglesBefore;
    return ahead;
  }

  /** A second cursor that stands on the first token inside the current group. */
  peekInside(): Cursor {
    return new Cursor(this.terrain, this.body, this.start + 1, this.group + 1);
  }

  /** The declaration that runs from `start` to the last token taken. */
  declare(
    kind: PlainDeclaration['kind'],
    start: number,
    names: readonly CodeName[],
    modifiers: readonly string[],
    value: Value,
  ): Declaration {
    return { kind, start, end: Math.max(start, this.previousEnd), names, modifiers, value, parent: this.body };
  }

  advance(): void {
    const { text, groups } = this.terrain;
    this.previousEnd = this.end;
    const start = (this.start = this.skipTrivia(this.end));
    if (start >= this.body.end - 1) return this.become('end', '', start);
    const code = text.charCodeAt(start);
    if (start === groups.start(this.nextGroup)) {
      this.group = this.nextGroup;
      this.nextGroup = groups.follower(this.group);
      const isBracket = code === char.OPEN_PAREN || code === char.OPEN_BRACE || code === char.OPEN_BRACKET;
      return this.become(isBracket ? 'group' : 'literal', isBracket ? text[start]! : '', groups.end(this.group));
    }
    if (isNameCharacter(code) || code === char.HASH) {
      const isNumber = code >= 48 && code <= 57;
      let end = start + 1;
      while (end < text.length && (isNameCharacter(text.charCodeAt(end)) || (isNumber && text[end] === '.'))) end++;
      return isNumber ? this.become('literal', '', end) : this.become('word', text.slice(start, end), end);
    }
    if (code === char.QUOTE || code === char.DOUBLE_QUOTE) return this.become('string', '', endOfString(text, start));
    const end = start + punctuationLength(text, start);
    this.become('punctuation', text.slice(start, end), end);
  }

  private become(type: TokenType, value: string, end: number): void {
    this.type = type;
    this.value = value;
    this.end = end;
  }

  private skipTrivia(from: number): number {
    const { text } = this.terrain;
    let at = from;
    this.startsLine = false;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (isSpace(code)) {
        if (isLineBreak(code)) this.startsLine = true;
        at++;
      } else if (code === char.SLASH && text.charCodeAt(at + 1) === char.STAR) {
        at = text.indexOf('*/', at + 2) + 2;
        if (at === 1) return text.length;
      } else if ((code === char.SLASH && text.charCodeAt(at + 1) === char.SLASH) || (at === 0 && text.startsWith('#!'))) {
        at = endOfLine(text, at);
      } else break;
    }
    return at;
  }
}

/** Only the operators that a reader must tell from their first character are one token. `>` never joins another. */
function punctuationLength(text: string, start: number): number {
  const first = text.charCodeAt(start);
  const second = text.charCodeAt(start + 1);
  switch (first) {
    case char.EQUALS:
      return second === char.GREATER || second === char.EQUALS ? 2 : 1;
    case char.DOT:
      return text.startsWith('...', start) ? 3 : 1;
    case char.QUESTION:
      return second === char.QUESTION || second === char.DOT ? 2 : 1;
    case char.BANG:
    case char.LESS:
      return second === char.EQUALS ? 2 : 1;
    case char.PLUS:
    case char.MINUS:
    case char.BAR:
    case char.AMPERSAND:
      return second === first ? 2 : 1;
    default:
      return 1;
  }
}
