import { SPACE, TAB } from '../scan/characters.js';
import type { Span } from '../source/span.js';

const TAB_WIDTH = 4;

/** A position in one line. It counts columns as CommonMark does, where a margin may take up part of a tab. */
export class LineCursor {
  at = 0;
  end = 0;
  /** The offset of the next character that is not blank. */
  first = 0;
  private column = 0;
  private firstColumn = 0;

  constructor(private readonly text: string) {}

  /** The columns from here to {@link first}. */
  get indent(): number {
    return this.firstColumn - this.column;
  }

  get isBlank(): boolean {
    return this.first === this.end;
  }

  /** The next character that is not blank, or nothing at the end of the line. */
  get character(): string {
    return this.isBlank ? '' : this.text.charAt(this.first);
  }

  /** The rest of the line, from {@link first}. */
  get rest(): string {
    return this.text.slice(this.first, this.end);
  }

  begin({ start, end }: Span): void {
    this.at = start;
    this.end = end;
    this.column = 0;
    this.findFirst();
  }

  /** Steps over up to this many columns of blanks. */
  skipColumns(count: number): void {
    const goal = this.column + Math.min(count, this.indent);
    while (this.column < goal) {
      const next = this.columnAfter(this.at, this.column);
      if (next <= goal) this.at++;
      this.column = Math.min(next, goal);
    }
  }

  /** Steps over the blanks and then over a marker, such as `>` or `1.`. */
  skipMarker(length: number): void {
    this.at = this.first + length;
    this.column = this.firstColumn + length;
    this.findFirst();
  }

  private findFirst(): void {
    let { at, column } = this;
    for (; at < this.end && isSpaceOrTab(this.text.charCodeAt(at)); at++) column = this.columnAfter(at, column);
    this.first = at;
    this.firstColumn = column;
  }

  private columnAfter(at: number, column: number): number {
    return this.text.charCodeAt(at) === TAB ? column + TAB_WIDTH - (column % TAB_WIDTH) : column + 1;
  }
}

function isSpaceOrTab(code: number): boolean {
  return code === SPACE || code === TAB;
}
