/** A stretch of a file's text, in UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span together with the text that it covers. */
export interface Excerpt extends Span {
  readonly text: string;
}

/** The excerpt for `text` when it stands at `start`. */
export function excerptAt(start: number, text: string): Excerpt {
  return { start, end: start + text.length, text };
}

/** How many of the `length` leading indexes pass `test`, which must hold for a prefix and for nothing after it. */
export function countWhile(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of some ascending numbers are less than a limit. It is {@link countWhile} for the hottest loops. */
export function countBelow(numbers: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of some spans, which are in order, start at or before an offset. */
export function countStartedBy(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle]!.start <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Of some spans that are in order and do not overlap, the one that holds an offset. */
export function spanAt<Found extends Span>(spans: readonly Found[], offset: number): Found | undefined {
  const last = spans[countStartedBy(spans, offset) - 1];
  return last && offset < last.end ? last : undefined;
}

/** The text of an excerpt with some of its spans replaced. They are in order, and do not overlap. */
export function withEdits({ start, text }: Excerpt, edits: readonly Excerpt[]): string {
  let result = '';
  let at = 0;
  for (const edit of edits) {
    result += text.slice(at, edit.start - start) + edit.text;
    at = edit.end - start;
  }
  return result + text.slice(at);
}
