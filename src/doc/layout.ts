import { STAR, TAB } from '../scan/characters.js';
import { isBlank, isLineBreak } from '../source/lines.js';
import type { Placement } from './tag.js';

const CODE_INDENT = 4;
const FENCE = /```+|~~~+|<pre\b|<\/pre>/g;
const LINE_WITH_TEXT = /[\r\n]([^\S\r\n]*)(?:\*+(?!\*)([^\S\r\n]*)(?=\S)|(?=[^\s*]))/g;
const ENDS_IN_A_WORD = /[a-z,(]/i;

/**
 * Decides which `@` signs of one comment can start a tag. They must be asked about from left to right:
 * what was learnt about the text so far is kept, so the whole comment takes linear time.
 */
export class Layout {
  private readonly fences: number[] | undefined;
  private nextFence = 0;
  private margin: { starred: number; bare: number } | undefined = undefined;
  private isOneLine: boolean | undefined = undefined;

  private scanned = 0;
  private openBraces = 0;
  private bracesOnLine = 0;
  private inBackticks = false;
  private lineBeganWithTag = false;

  /** @param text The comment without its delimiters. */
  constructor(private readonly text: string) {
    const mayHaveFence = text.includes('```') || text.includes('<pre') || text.includes('~~~');
    this.fences = mayHaveFence ? fencesOf(text) : undefined;
  }

  /** Where the `@` stands, or `undefined` if it is part of an address, an inline tag or a code sample. */
  placementOf(at: number, isFlag: boolean): Placement | undefined {
    if (this.fences && this.isFenced(at, this.fences)) return undefined;
    const { text } = this;
    const gapStart = skipBlanksBack(text, at);
    let starsStart = gapStart;
    while (starsStart > 0 && text.charCodeAt(starsStart - 1) === STAR) starsStart--;
    const lineStart = skipBlanksBack(text, starsStart);
    if (lineStart === 0 || isLineBreak(text.charCodeAt(lineStart - 1))) {
      if (lineStart > 0 && at - gapStart > 1 && this.isSample(gapStart, at, starsStart < gapStart)) return undefined;
      this.scanned = at;
      this.openBraces = this.bracesOnLine = 0;
      this.inBackticks = false;
      this.lineBeganWithTag = true;
      return 'line';
    }
    if (gapStart === at) return undefined;
    this.scanTo(at);
    if (this.inBackticks || this.bracesOnLine > 0) return undefined;
    this.isOneLine ??= !/[\r\n]/.test(text);
    if (!isFlag && !this.lineBeganWithTag && !this.isOneLine) return undefined;
    return ENDS_IN_A_WORD.test(text.charAt(gapStart - 1)) ? 'prose' : 'inline';
  }

  private isFenced(at: number, fences: readonly number[]): boolean {
    while (this.nextFence < fences.length && fences[this.nextFence]! < at) this.nextFence++;
    return this.nextFence % 2 === 1;
  }

  /** Code is indented four columns beyond the margin, or by any amount inside braces. */
  private isSample(gapStart: number, at: number, isStarred: boolean): boolean {
    this.margin ??= marginOf(this.text);
    const indent = widthOf(this.text.slice(gapStart, at)) - (isStarred ? this.margin.starred : this.margin.bare);
    if (indent >= CODE_INDENT) return true;
    if (indent < 2) return false;
    this.scanTo(at);
    return this.openBraces > 0;
  }

  private scanTo(end: number): void {
    for (; this.scanned < end; this.scanned++) {
      const character = this.text[this.scanned];
      if (character === '`') this.inBackticks = !this.inBackticks;
      else if (character === '\n' || character === '\r') {
        this.inBackticks = this.lineBeganWithTag = false;
        this.bracesOnLine = 0;
      } else if (character === '{' || character === '}') {
        const step = character === '{' ? 1 : -1;
        this.openBraces = Math.max(0, this.openBraces + step);
        this.bracesOnLine = Math.max(0, this.bracesOnLine + step);
      }
    }
  }
}

function skipBlanksBack(text: string, from: number): number {
  let at = from;
  while (at > 0 && isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

function widthOf(blanks: string): number {
  let width = 0;
  for (let at = 0; at < blanks.length; at++) {
    width += blanks.charCodeAt(at) === TAB ? CODE_INDENT - (width % CODE_INDENT) : 1;
  }
  return width;
}

/** The least indent of the lines that start with a star, and of those that do not. */
function marginOf(text: string): { starred: number; bare: number } {
  const margin = { starred: /^[^\S\r\n]*[^\s*]/.test(text) ? 1 : Infinity, bare: Infinity };
  for (const [, bare = '', starred] of text.matchAll(LINE_WITH_TEXT)) {
    if (starred === undefined) margin.bare = Math.min(margin.bare, widthOf(bare));
    else margin.starred = Math.min(margin.starred, Math.max(1, widthOf(starred)));
  }
  return margin;
}

/** The offsets at which code blocks open and close, in pairs. One that never closes is no block. */
function fencesOf(text: string): number[] {
  const edges: number[] = [];
  let closer: string | undefined;
  for (const { 0: mark, index } of text.matchAll(FENCE)) {
    if (closer === undefined ? mark === '</pre>' : !mark.startsWith(closer)) continue;
    closer = closer === undefined ? (mark === '<pre' ? '</pre>' : mark) : undefined;
    edges.push(index);
  }
  if (closer !== undefined) edges.pop();
  return edges;
}
