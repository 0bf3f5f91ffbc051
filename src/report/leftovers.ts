// The leftovers for people: grouped under their rename, and short enough to read at a commit.
import type { Report } from '../lint/finding.js';
import { appendTo } from '../source/multimap.js';
import type { Colours } from './colours.js';
import { printable, printablePath } from './escape.js';
import { excerptsOf } from './excerpt.js';
import { counted, type FormatOptions } from './format.js';

const MOST_RENAMES = 6;
const MOST_LINES = 5;

/** The blocks of a text report that list the leftovers. */
export function leftoverBlocks(
  leftovers: readonly Report[],
  colours: Colours,
  { columns, allLeftovers }: FormatOptions,
): string[] {
  const groups = new Map<string, Report[]>();
  for (const report of leftovers) {
    const { name, successor } = report.about!.rename;
    appendTo(groups, successor === undefined ? `${name} (deleted)` : `${name} → ${successor}`, report);
  }
  let hidden = 0;
  const blocks = [...groups].flatMap(([title, all], at) => {
    const lines = [
      ...new Map([...all].reverse().map((report) => [`${report.finding.file}:${report.finding.line}`, report])),
    ].reverse();
    const shown = allLeftovers ? lines : lines.slice(0, at < MOST_RENAMES ? MOST_LINES : 0);
    hidden += lines.length - shown.length;
    const rows = shown.map(([place, { snippets }]) => {
      const { before, marked, after } = excerptsOf(snippets.slice(0, 1), Math.max(40, columns - place.length - 4))[0]!;
      return `  ${colours.dim(printablePath(place))}  ${before}${colours.bold(marked)}${after}`;
    });
    return rows.length > 0 ? [`${colours.bold(`Leftovers of ${printable(title)}`)}`, ...rows].join('\n') : [];
  });
  return hidden > 0
    ? [...blocks, colours.dim(`… and ${counted(hidden, 'more line')} (--all-leftovers lists them)`)]
    : blocks;
}
