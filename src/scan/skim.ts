import { InputError } from '../source/input-error.js';
import { MAX_NESTING } from '../source/limits.js';
import type { Code } from '../source/script-blocks.js';
import type { Span } from '../source/span.js';
import * as char from './characters.js';
import { GroupRecorder, ROOT, type Groups } from './groups.js';
import { ElementDetector } from './jsx.js';
import { endOfLine, endOfRegExp, endOfString, LEAF_GROUP, PLAIN_RUN, PLAIN_STRING } from './literals.js';
import { expectsOperand } from './operand-position.js';

// The counts are bounded so that the regular expression engine's own stack is, too.
const NOTHING_OF_NOTE = new RegExp(`(?:${PLAIN_RUN}|${PLAIN_STRING}|${LEAF_GROUP}){0,256}`, 'y');
const STOP_IN_TEMPLATE = /`|\\[^]|\$\{/g;
const STOP_IN_JSX_TAG = /["'/<>{(;]/g;
const STOP_IN_JSX_TEXT = /[<{]/g;

/** Where a doc comment stands, and in which group. */
export interface DocRange extends Span {
  readonly group: number;
}

/** What the one pass over a file finds. */
export interface Skim {
  readonly groups: Groups;
  /** Start and end offsets of all comments, in pairs. */
  readonly comments: readonly number[];
  readonly docs: readonly DocRange[];
  /** The offset of a block comment that never ends. */
  readonly unclosedComment: number | undefined;
}

/** Finds a file's comments and groups, jumping from one character that matters to the next. */
export function skim(code: Code): Skim {
  const skimmer = new Skimmer(code);
  skimmer.run();
  const { groups, comments, docs, unclosedComment } = skimmer;
  return { groups: groups.groups, comments: comments.slice(), docs: docs.slice(), unclosedComment };
}

/** Each `in…` method reads on in one kind of text, and returns the offset at which code resumes. */
class Skimmer {
  readonly text: string;
  readonly groups = new GroupRecorder();
  readonly comments: number[] = [];
  readonly docs: DocRange[] = [];
  unclosedComment: number | undefined = undefined;
  lastParenthesis = 0;
  lastParenthesisEnd = -1;
  lastLiteralEnd = -1;

  private depth = 0;
  private openBraces = 0;
  private noRegExpBefore = 0;
  private readonly elements: ElementDetector | undefined;
  /** For each open JSX element, whether its opening tag is still being read. */
  private readonly inTag: boolean[] = [];

  constructor({ text, language }: Code) {
    this.text = text;
    this.elements = language.jsx ? new ElementDetector(text) : undefined;
  }

  run(): void {
    const { text } = this;
    let at = text.startsWith('#!') ? endOfLine(text, 0) : 0;
    for (;;) {
      NOTHING_OF_NOTE.lastIndex = at;
      if (!NOTHING_OF_NOTE.test(text) || NOTHING_OF_NOTE.lastIndex >= text.length) break;
      at = this.inCode(NOTHING_OF_NOTE.lastIndex);
    }
    while (this.groups.current !== ROOT) this.close(text.length + 1);
    this.groups.close(text.length + 1);
  }

  private inCode(at: number): number {
    switch (this.text.charCodeAt(at)) {
      case char.OPEN_BRACE:
        return this.openBrace(at);
      case char.OPEN_PAREN:
      case char.OPEN_BRACKET:
        this.open(at);
        return at + 1;
      case char.CLOSE_PAREN:
        this.lastParenthesis = Math.max(0, this.groups.currentStart);
        this.lastParenthesisEnd = at + 1;
        if (this.opener() === char.OPEN_PAREN) this.close(at + 1);
        return at + 1;
      case char.CLOSE_BRACKET:
        if (this.opener() === char.OPEN_BRACKET) this.close(at + 1);
        return at + 1;
      case char.CLOSE_BRACE:
        return this.closeBrace(at + 1);
      case char.SLASH:
        return this.comment(at) ?? this.regExpOrDivision(at);
      case char.BACKTICK:
        this.open(at);
        return this.inTemplate(at + 1);
      case char.LESS:
        if (!this.elements || !expectsOperand(this, at) || !this.elements.opensElement(at)) return at + 1;
        this.openElement(at);
        return this.inJsx(at + 1);
      case char.QUOTE:
      case char.DOUBLE_QUOTE:
        return endOfString(this.text, at);
      default:
        return at;
    }
  }

  private comment(start: number): number | undefined {
    const { text } = this;
    const second = text.charCodeAt(start + 1);
    if (second !== char.SLASH && second !== char.STAR) return undefined;
    const end = second === char.SLASH ? endOfLine(text, start) : text.indexOf('*/', start + 2) + 2;
    if (end === 1) {
      this.unclosedComment = start;
      this.comments.push(start, text.length);
      return text.length;
    }
    this.comments.push(start, end);
    if (second === char.STAR && text.charCodeAt(start + 2) === char.STAR && end - start > 4) {
      this.docs.push({ start, end, group: this.groups.current });
    }
    return end;
  }

  private regExpOrDivision(start: number): number {
    if (start < this.noRegExpBefore || !expectsOperand(this, start)) return start + 1;
    const end = endOfRegExp(this.text, start);
    if (end < 0) {
      // Searching the rest of the line again for each later slash would take quadratic time.
      this.noRegExpBefore = endOfLine(this.text, start);
      return start + 1;
    }
    this.open(start);
    this.close(end);
    return (this.lastLiteralEnd = end);
  }

  private inTemplate(from: number): number {
    const { text } = this;
    STOP_IN_TEMPLATE.lastIndex = from;
    for (let stop; (stop = STOP_IN_TEMPLATE.exec(text));) {
      if (stop[0] === '${') return this.openBrace(stop.index + 1);
      if (stop[0] !== '`') continue;
      this.close(stop.index + 1);
      return stop.index + 1;
    }
    return text.length;
  }

  private inJsx(from: number): number {
    const { text, inTag } = this;
    let at = from;
    while (this.opener() === char.LESS) {
      at = nextStop(inTag.at(-1) ? STOP_IN_JSX_TAG : STOP_IN_JSX_TEXT, text, at);
      if (at === text.length) break;
      if (text.charCodeAt(at) === char.OPEN_BRACE) return this.openBrace(at);
      at = inTag.at(-1) ? this.inJsxTag(at) : this.atJsxChild(at);
    }
    return at;
  }

  private inJsxTag(at: number): number {
    const { text } = this;
    switch (text.charCodeAt(at)) {
      case char.GREATER:
        this.inTag[this.inTag.length - 1] = false;
        return at + 1;
      case char.SLASH:
        return this.comment(at) ?? this.closeElement(after(text, '>', at));
      case char.QUOTE:
      case char.DOUBLE_QUOTE:
        return after(text, text.charAt(at), at + 1);
      case char.LESS:
        return endOfTypeArguments(text, at);
      default: // No tag holds this character, so it was no element after all.
        return this.closeElement(at);
    }
  }

  private atJsxChild(at: number): number {
    if (this.text.charCodeAt(at + 1) === char.SLASH) return this.closeElement(after(this.text, '>', at));
    this.openElement(at);
    return at + 1;
  }

  private openElement(start: number): void {
    this.open(start);
    this.inTag.push(true);
  }

  private closeElement(end: number): number {
    this.close(end);
    this.inTag.pop();
    return (this.lastLiteralEnd = end);
  }

  private openBrace(start: number): number {
    this.open(start);
    this.openBraces++;
    return start + 1;
  }

  /** Also closes any `(` or `[` that was left open inside, which keeps a syntax error local. */
  private closeBrace(end: number): number {
    if (this.openBraces === 0) return end;
    while (this.opener() !== char.OPEN_BRACE) this.close(end);
    this.close(end);
    this.openBraces--;
    const opener = this.opener();
    return opener === char.BACKTICK ? this.inTemplate(end) : opener === char.LESS ? this.inJsx(end) : end;
  }

  private open(start: number): void {
    if (++this.depth > MAX_NESTING) throw new InputError(`its brackets nest more than ${MAX_NESTING} deep`);
    this.groups.open(start);
  }

  private close(end: number): void {
    this.groups.close(end);
    this.depth--;
  }

  private opener(): number {
    return this.groups.current === ROOT ? 0 : this.text.charCodeAt(this.groups.currentStart);
  }
}

function nextStop(stops: RegExp, text: string, from: number): number {
  stops.lastIndex = from;
  return stops.test(text) ? stops.lastIndex - 1 : text.length;
}

function after(text: string, character: string, from: number): number {
  return text.indexOf(character, from) + 1 || text.length;
}

/** For `<List<Item> rows={rows} />`. */
function endOfTypeArguments(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '<') depth++;
    else if (text[at] === '>' && text[at - 1] !== '=' && --depth === 0) return at + 1;
  }
  return text.length;
}
