// Offsets in the text that was linted, as positions in the text that the editor shows.
import type { Position, Range } from 'vscode-languageserver';
import type { Location } from '../lint/finding.js';
import { Lines } from '../source/lines.js';
import type { Span } from '../source/span.js';

/** Where two texts differ: both have the same `before` characters at their start, and `after` at their end. */
export interface Difference {
  readonly before: number;
  readonly after: number;
}

/** The one stretch that holds all the differences between two texts. */
export function differenceBetween(one: string, other: string): Difference {
  const most = Math.min(one.length, other.length);
  let [before, after] = one === other ? [most, 0] : [0, 0];
  while (before < most && one.charCodeAt(before) === other.charCodeAt(before)) before++;
  while (
    before + after < most &&
    one.charCodeAt(one.length - 1 - after) === other.charCodeAt(other.length - 1 - after)
  ) {
    after++;
  }
  return { before, after };
}

/** A file as the editor has it. While code is half typed, the text that is linted is an earlier one. */
export class TextView {
  private readonly difference: Difference;
  private readonly lines: Lines;
  private readonly shownLines: Lines;

  /** @param version That of an open file. */
  constructor(
    readonly uri: string,
    readonly text: string,
    readonly shown = text,
    readonly version?: number,
  ) {
    this.difference = differenceBetween(text, shown);
    this.lines = new Lines(text);
    this.shownLines = text === shown ? this.lines : new Lines(shown);
  }

  /** Where a span is now. One that has been edited since is nowhere. */
  rangeOf({ start, end }: Span): Range | undefined {
    const { before, after } = this.difference;
    if (end > before && start < this.text.length - after) return undefined;
    const shift = end > before ? this.shown.length - this.text.length : 0;
    return { start: this.positionOf(start + shift), end: this.positionOf(end + shift) };
  }

  /** The span of a finding. */
  spanOf({ line, column, endLine, endColumn }: Location): Span {
    return { start: this.lines.spanOf(line).start + column - 1, end: this.lines.spanOf(endLine).start + endColumn - 1 };
  }

  /** The offset of a position, unless that is in the part which has been edited since. */
  offsetOf({ line, character }: Position): number | undefined {
    const { start, end } = this.shownLines.spanOf(line + 1);
    const at = Math.min(start + character, end);
    if (at <= this.difference.before) return at;
    return at < this.shown.length - this.difference.after ? undefined : at + this.text.length - this.shown.length;
  }

  private positionOf(offset: number): Position {
    const { line, column } = this.shownLines.positionOf(offset);
    return { line: line - 1, character: column - 1 };
  }
}

/** Whether two ranges overlap or touch. */
export function meet(one: Range, other: Range): boolean {
  const isBefore = (a: Position, b: Position): boolean => (a.line - b.line || a.character - b.character) < 0;
  return !isBefore(one.end, other.start) && !isBefore(other.end, one.start);
}
