import { countWhile, type Span } from './span.js';

const LINE_BREAK = /\r\n?|\n/g;

/** A place in a file. Both numbers count from 1, and columns count UTF-16 units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets into lines and columns. It is built only for files that have something to report. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    LINE_BREAK.lastIndex = 0;
    while (LINE_BREAK.test(text)) this.starts.push(LINE_BREAK.lastIndex);
  }

  positionOf(offset: number): Position {
    const line = countWhile(this.starts.length, (index) => this.starts[index]! <= offset);
    return { line, column: offset - this.starts[line - 1]! + 1 };
  }

  /** The span of a line, without its line break. */
  spanOf(line: number): Span {
    const start = this.starts[line - 1] ?? this.text.length;
    let end = this.starts[line] ?? this.text.length;
    while (end > start && isLineBreak(this.text.charCodeAt(end - 1))) end--;
    return { start, end };
  }
}

/** Whether the code unit is a line feed or a carriage return. */
export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13;
}

/** Whether the code unit is a tab, or a space of any width, such as a no-break space. */
export function isBlank(code: number): boolean {
  return code === 32 || code === 9 || (code >= 0xa0 && isSpace(code));
}

/** Whether the code unit is ASCII white space, a no-break space, or another space that ECMAScript skips. */
export function isSpace(code: number): boolean {
  return code <= 32 || (code >= 0xa0 && /\s/.test(String.fromCharCode(code)));
}

/** The line break that the text uses. */
export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
