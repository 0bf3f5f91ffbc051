import { diffArrays } from 'diff';
import { Scan } from '../scan/scan.js';
import { lineBreakOf } from '../source/lines.js';
import { hasSameCode } from './apply-edits.js';

const AFTER_LINE_BREAK = /(?<=\n|\r(?!\n))/;
/** Comparing takes time in the square of the lines that differ. Past this many, nothing is carried over. */
const MOST_DIFFERENCES = 4000;

/**
 * Repeats a fix in another version of the file, on the lines that the two versions share. Lines that differ are
 * someone's unfinished work, and stay as they are.
 */
export function carryOver(path: string, original: string, fixed: string, other: string): string {
  const [from, to, target] = [linesOf(original), linesOf(fixed), linesOf(other)];
  const placeInTarget = new Map<number, number>();
  for (const { from: start, to: targetStart, count } of sharedRuns(from, target)) {
    for (let line = 0; line < count; line++) placeInTarget.set(start + line, targetStart + line);
  }
  const lineBreak = lineBreakOf(other);
  const replaceLines = (start: number, end: number, lines: readonly string[]): void => {
    const first = placeInTarget.get(start);
    if (first === undefined) return;
    for (let line = start; line < end; line++) if (placeInTarget.get(line) !== first + line - start) return;
    const replacement = lines.join('').replace(/\r\n?|\n/g, lineBreak);
    target[first] = start === end ? replacement + target[first]! : replacement;
    target.fill('', first + 1, first + end - start);
  };
  if (from.length === to.length) to.forEach((line, at) => line !== from[at] && replaceLines(at, at + 1, [line]));
  else {
    let [fromAt, toAt] = [0, 0];
    for (const run of [...sharedRuns(from, to), { from: from.length, to: to.length, count: 0 }]) {
      if (run.from > fromAt || run.to > toAt) replaceLines(fromAt, run.from, to.slice(toAt, run.to));
      [fromAt, toAt] = [run.from + run.count, run.to + run.count];
    }
  }
  const result = target.join('');
  return hasSameCode(Scan.of(path, other), Scan.of(path, result)) ? result : other;
}

function linesOf(text: string): string[] {
  return text.split(AFTER_LINE_BREAK);
}

/** The runs of lines that two texts have in common, whatever their line breaks. */
function sharedRuns(one: readonly string[], other: readonly string[]): { from: number; to: number; count: number }[] {
  const bare = (lines: readonly string[]): string[] => lines.map((line) => line.replace(/\r?\n$|\r$/, ''));
  const runs = [];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(bare(one), bare(other), { maxEditLength: MOST_DIFFERENCES }) ??
    []) {
    if (!added && !removed) runs.push({ from, to, count });
    if (!added) from += count;
    if (!removed) to += count;
  }
  return runs;
}
