// Lays out the lists of a Markdown report, and keeps it small enough to be a comment.
import { Buffer } from 'node:buffer';
import { counted } from './format.js';

/** GitHub takes 65,536 characters in a comment. This leaves room for some words of the user's own. */
const MOST_BYTES = 60_000;
/** A list folds away its rows after this many. */
const OPEN_ROWS = 10;
/** Enough for what a list adds to its label and rows: blank lines, and the count of what was left off. */
const LIST_BYTES = 50;
/** Enough for the tags and the summary of a fold. */
const FOLD_BYTES = 80;
/** Enough for the last note. */
const NOTE_BYTES = 300;
/** What a list can hold. The last is the first to be left off. */
const NOUNS = ['error', 'problem', 'leftover', 'edit', 'unmentioned name'] as const;

/** An item of a list, in Markdown. */
export interface Row {
  readonly lines: readonly string[];
  /** How many things it stands for, if not one. */
  readonly count?: number;
}

/** Rows of one kind. */
export interface List {
  readonly noun: (typeof NOUNS)[number];
  readonly label?: string;
  readonly rows: readonly Row[];
  /** Whether even its first rows are folded away. */
  readonly isFolded?: boolean;
}

/** Some lists under a heading. It is shown only if one of their rows is. */
export interface Section {
  readonly head: string;
  readonly lists: readonly List[];
}

/** The whole report. */
export function layOut(head: string, sections: readonly Section[]): string {
  const kept = rowsThatFit(sections, MOST_BYTES - NOTE_BYTES - Buffer.byteLength(head));
  const blocks = sections.flatMap((section) =>
    section.lists.some((list) => kept.has(list))
      ? [section.head, ...section.lists.flatMap((list) => blocksOf(list, kept.get(list) ?? 0))]
      : [],
  );
  const lists = sections.flatMap((section) => section.lists);
  const lost = NOUNS.flatMap((noun) => {
    const count = countOf(lists.flatMap((list) => (list.noun === noun ? list.rows.slice(kept.get(list) ?? 0) : [])));
    return count > 0 ? [counted(count, noun)] : [];
  });
  const note = `**Left off, to fit in a comment:** ${lost.join(', ')}. \`--format json\` has everything.`;
  return `${[head, ...blocks, ...(lost.length > 0 ? ['---', note] : [])].join('\n\n')}\n`;
}

/** How many rows of each list to show. The lists take turns, so that a long one does not crowd out the others. */
function rowsThatFit(sections: readonly Section[], bytes: number): Map<List, number> {
  const turns = sections
    .flatMap((section) =>
      section.lists.flatMap((list) =>
        list.rows.map((row, index) => {
          const isFolded = list.isFolded || index >= OPEN_ROWS;
          return { section, list, row, index, rank: NOUNS.indexOf(list.noun) + (isFolded ? NOUNS.length : 0) };
        }),
      ),
    )
    .sort((a, b) => a.rank - b.rank || a.index - b.index);
  const kept = new Map<List, number>();
  let room = bytes;
  for (const { section, list, row, index } of turns) {
    if (!section.lists.some((each) => kept.has(each))) room -= frameBytesOf(section);
    if (index === (list.isFolded ? 0 : OPEN_ROWS)) room -= FOLD_BYTES;
    room -= Buffer.byteLength(itemOf(row)) + 1;
    if (room < 0) break;
    kept.set(list, index + 1);
  }
  return kept;
}

function frameBytesOf({ head, lists }: Section): number {
  const shown = lists.filter(({ rows }) => rows.length > 0);
  return Buffer.byteLength(head + shown.map(({ label = '' }) => label).join('')) + shown.length * LIST_BYTES;
}

function blocksOf({ noun, label, rows, isFolded }: List, kept: number): string[] {
  if (rows.length === 0) return [];
  const open = rows.slice(0, isFolded ? 0 : Math.min(kept, OPEN_ROWS));
  const folded = rows.slice(open.length, kept);
  const summary = counted(countOf(folded), isFolded ? noun : `more ${noun}`);
  return [
    ...(label ? [`**${label}**`] : []),
    ...(open.length > 0 ? [open.map(itemOf).join('\n')] : []),
    ...(folded.length > 0
      ? [`<details><summary>${summary}</summary>`, folded.map(itemOf).join('\n'), '</details>']
      : []),
    ...(kept < rows.length ? [`_${counted(countOf(rows.slice(kept)), noun)} left off._`] : []),
  ];
}

function itemOf({ lines }: Row): string {
  return `- ${lines.filter((line) => line !== '').join('<br>')}`;
}

function countOf(rows: readonly Row[]): number {
  return rows.reduce((sum, { count = 1 }) => sum + count, 0);
}
