import { isNameCharacter, NAME_CHARACTERS } from '../source/identifier.js';
import { isLineBreak, isSpace } from '../source/lines.js';
import * as char from './characters.js';
import {
  NOTHING,
  type Annotation,
  type Body,
  type BodyKind,
  type CodeName,
  type Declaration,
  type PlainDeclaration,
  type Value,
} from './declaration.js';
import type { Span } from '../source/span.js';
import { LEAF, type Groups } from './groups.js';
import { lexemeOf, type Lexeme } from './lexemes.js';
import { endOfLeafGroup, endOfLine, endOfString } from './literals.js';

const REST_OF_WORD = new RegExp(`[${NAME_CHARACTERS}]*`, 'y');
const REST_OF_NUMBER = /[\w.]*/y;

/** A whole bracket pair is one `group` token. A `literal` is a number, a template, a regular expression or JSX. */
export type TokenType = 'word' | 'string' | 'literal' | 'group' | 'punctuation' | 'end';

/** What a cursor needs from the file that it reads. */
export interface Terrain {
  readonly text: string;
  readonly typescript: boolean;
  readonly groups: Groups;
  /** Settles what kind of body a group is. */
  claim(group: number, kind: BodyKind): Body;
  /** The body for a leaf group. No comment stands in one, so nothing else will ask for it. */
  leaf(span: Span, kind: BodyKind, outer: Body): Body;
}

/** Steps through the tokens of one body, never entering the brackets inside it. */
export class Cursor {
  type: TokenType = 'end';
  /** The keyword, the punctuation, or the opening bracket of a group. */
  value: Lexeme = '';
  /** The text of the last word. */
  word = '';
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
  is(value: Lexeme): boolean {
    return this.value === value;
  }

  has(type: TokenType): boolean {
    return this.type === type;
  }

  /** Steps over the token if it {@link is} the value. */
  take(value: Lexeme): boolean {
    if (this.value !== value) return false;
    this.advance();
    return true;
  }

  /** Steps over a word or a string, and returns it as a name. */
  takeName(qualifier = ''): CodeName {
    const quote = this.type === 'string' ? 1 : 0;
    const start = this.start + quote;
    const end = Math.max(start, this.end - quote);
    const text = this.type === 'word' ? this.word : this.terrain.text.slice(start, end);
    this.advance();
    return { start, end, text, qualifier };
  }

  /** Steps over a group, and returns it as a body of the given kind. */
  takeBody(kind: BodyKind): Body {
    const body = this.group === LEAF ? this.terrain.leaf(this, kind, this.body) : this.terrain.claim(this.group, kind);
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
    return new Cursor(this.terrain, this.body, this.start + 1, this.group === LEAF ? this.nextGroup : this.group + 1);
  }

  /** The declaration that runs from `start` to the last token taken. */
  declare(
    kind: PlainDeclaration['kind'],
    start: number,
    names: readonly CodeName[],
    modifiers: readonly string[],
    value: Value,
    annotation?: Annotation,
    initialiser?: Span,
  ): Declaration {
    const end = Math.max(start, this.previousEnd);
    return {
      kind,
      start,
      end,
      names,
      modifiers,
      value,
      parent: this.body,
      annotation,
      initialiser,
      typeParameters: NOTHING,
    };
  }

  /** The span that runs from `start` to the last token taken. */
  spanFrom(start: number): Span {
    return { start, end: Math.max(start, this.previousEnd) };
  }

  advance(): void {
    const { text, groups } = this.terrain;
    this.previousEnd = this.end;
    const start = (this.start = this.skipTrivia(this.end));
    if (start >= this.body.end - 1) return this.become('end', '', start);
    const code = text.charCodeAt(start);
    const isBracket = code === char.OPEN_PAREN || code === char.OPEN_BRACE || code === char.OPEN_BRACKET;
    if (start === groups.start(this.nextGroup)) {
      this.group = this.nextGroup;
      this.nextGroup = groups.follower(this.group);
      return this.become(
        isBracket ? 'group' : 'literal',
        isBracket ? (text[start] as Lexeme) : '',
        groups.end(this.group),
      );
    }
    if (isBracket) {
      this.group = LEAF;
      return this.become('group', text[start] as Lexeme, Math.max(start + 1, endOfLeafGroup(text, start)));
    }
    if (isNameCharacter(code) || code === char.HASH) {
      const isNumber = code >= 48 && code <= 57;
      const end = endOf(isNumber ? REST_OF_NUMBER : REST_OF_WORD, text, start + 1);
      return isNumber
        ? this.become('literal', '', end)
        : this.become('word', lexemeOf((this.word = text.slice(start, end))), end);
    }
    if (code === char.QUOTE || code === char.DOUBLE_QUOTE) return this.become('string', '', endOfString(text, start));
    const end = start + punctuationLength(text, start);
    this.become('punctuation', end === start + 1 ? (text[start] as Lexeme) : lexemeOf(text.slice(start, end)), end);
  }

  private become(type: TokenType, value: Lexeme, end: number): void {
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
      } else if (
        (code === char.SLASH && text.charCodeAt(at + 1) === char.SLASH) ||
        (at === 0 && text.startsWith('#!'))
      ) {
        at = endOfLine(text, at);
      } else break;
    }
    return at;
  }
}

function endOf(run: RegExp, text: string, from: number): number {
  run.lastIndex = from;
  run.test(text);
  return run.lastIndex;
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
