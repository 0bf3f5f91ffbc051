// Fits lines of source to the screen, so that none wraps and the marks stay under the name.
import type { Snippet } from '../lint/finding.js';
import { printable } from './escape.js';

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const WITHOUT_WIDTH = /[\p{Mn}\u200b-\u200d]/u;
const NARROWEST = 20;

/** A snippet as it is printed. */
export interface Excerpt extends Snippet {
  /** The columns before the marked part. */
  readonly indent: number;
  /** The columns of the marked part, and at least one. */
  readonly length: number;
}

/** The snippets of one finding, without the indentation that they share, each cut to this many columns. */
export function excerptsOf(snippets: readonly Snippet[], columns: number): Excerpt[] {
  const room = Math.max(NARROWEST, columns);
  const margin = Math.min(...snippets.map(({ before }) => shown(before).search(/[^ ]|$/)));
  return snippets.map((snippet) => {
    const [start, end] = [shown(snippet.before).slice(margin), shown(snippet.after).trimEnd()];
    const marked = cutEnd(shown(snippet.marked), room - 2);
    const length = Math.max(1, columnsOf(marked));
    // Each side has half of what the name leaves, and whatever the other side does not need.
    const left = room - length;
    const before = cutStart(start, Math.max(left >> 1, left - columnsOf(end)));
    const indent = columnsOf(before);
    return { line: snippet.line, before, marked, after: cutEnd(end, left - indent), indent, length };
  });
}

function cutStart(text: string, room: number): string {
  return columnsOf(text) <= room
    ? text
    : `…${fitting([...text].reverse(), room - 1)
        .reverse()
        .join('')}`;
}

function cutEnd(text: string, room: number): string {
  return columnsOf(text) <= room ? text : `${fitting([...text], room - 1).join('')}…`;
}

function fitting(characters: readonly string[], room: number): string[] {
  let used = 0;
  return characters.filter((character) => (used += columnsOf(character)) <= room);
}

function shown(source: string): string {
  return printable(source.replaceAll('\t', '    '));
}

function columnsOf(text: string): number {
  let columns = 0;
  for (const character of text) {
    columns += character < '\u0300' ? 1 : WITHOUT_WIDTH.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  }
  return columns;
}
