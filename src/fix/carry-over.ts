import { diffArrays } from 'diff';
import { lineBreakOf } from '../source/lines.js';
import { keepsCode } from './guards.js';

const LINE_BREAK_AT_END = /\r?\n$|\r$/;
const AFTER_LINE_BREAK = /(?<=\n|\r(?!\n))/;
/** Comparing takes time in the square of the lines that differ. Past this many, nothing is carried over. */
const MOST_DIFFERENCES = 4000;

/**
 * Repeats a fix in another version of the file, on the lines that the two versions share. Lines that differ are
 * someone's unfinished work, and stay as they are; then the fix is not whole.
 */
export function carryOver(
  path: string,
  original: string,
  fixed: string,
  other: string,
): { text: string; isWhole: boolean } {
  const [from, to, target] = [linesOf(original), linesOf(fixed), linesOf(other)];
  const placeInTarget = new Map<number, number>();
  for (const { from: start, to: targetStart, count } of sharedRuns(from, target)) {
    for (let line = 0; line < count; line++) placeInTarget.set(start + line, targetStart + line);
  }
  let isWhole = true;
  const replaceLines = (start: number, end: number, lines: readonly string[]): void => {
    const first = placeInTarget.get(start);
    const isShared = (_: string, at: number): boolean => placeInTarget.get(start + at) === first! + at;
    if (first === undefined || !from.slice(start, end).every(isShared)) return void (isWhole = false);
    // A file may mix its line breaks, so each line keeps its own.
    const breaks = target.slice(first, first + end - start).map((line) => LINE_BREAK_AT_END.exec(line)?.[0] ?? '');
    const breakOf = (at: number): string =>
      at === lines.length - 1 && breaks.length > 0 ? breaks.at(-1)! : breaks[at] || lineBreakOf(other);
    const replacement = lines.map((line, at) => line.replace(LINE_BREAK_AT_END, '') + breakOf(at)).join('');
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
  return keepsCode(path, other, result) ? { text: result, isWhole } : { text: other, isWhole: false };
}

function linesOf(text: string): string[] {
  return text.split(AFTER_LINE_BREAK);
}

/** The runs of lines that two texts have in common, whatever their line breaks. */
function sharedRuns(one: readonly string[], other: readonly string[]): { from: number; to: number; count: number }[] {
  const bare = (lines: readonly string[]): string[] => lines.map((line) => line.replace(LINE_BREAK_AT_END, ''));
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
