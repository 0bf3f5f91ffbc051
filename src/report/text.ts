import { compareText, type Finding, type Report } from '../lint/finding.js';
import type { Outcome } from '../run/outcome.js';
import { isPagePath } from '../source/language.js';
import { coloursFor, NO_COLOURS, type Colours } from './colours.js';
import { printable, printablePath } from './escape.js';
import { excerptsOf } from './excerpt.js';
import { counted, flagFor, type Format } from './format.js';
import { leftoverBlocks } from './leftovers.js';

/** From this many findings on, the report ends with a count for each rule. */
const MANY = 20;
/** The columns that a line of source gives up to its margin, beside those of its number. */
const GUTTER = '   | '.length;

/** The report for people. */
export const text: Format = (outcome, options) => {
  const { colour, columns } = options;
  const { reports } = outcome;
  const colours = coloursFor(colour);
  const blocks = reports.map((report) => blockOf(report, colours, columns));
  if (reports.length >= MANY) blocks.push(countsByRule(reports, colours));
  return `${[...blocks, ...leftoverBlocks(outcome.leftovers, colours, options), summaryOf(outcome, colours)].join('\n\n')}\n`;
};

function blockOf({ finding, snippets }: Report, colours: Colours, columns: number): string {
  const { file, line, column, rule, message, advice, fix } = finding;
  const { bold, dim, red, green } = colours;
  const width = Math.max(...snippets.map((snippet) => String(snippet.line).length));
  const gutter = (label: string | number, sign: string): string =>
    `  ${dim(`${String(label).padStart(width)} ${sign}`)} `;
  const source = excerptsOf(snippets, columns - width - GUTTER).flatMap((excerpt, index) => {
    const [mark, paint] = index === 0 ? ['^', red] : ['-', green];
    return [
      gutter(excerpt.line, '|') + excerpt.before + paint(excerpt.marked) + excerpt.after,
      gutter('', '|') + ' '.repeat(excerpt.indent) + paint(mark.repeat(excerpt.length)),
    ];
  });
  const flag = fix && flagFor(fix);
  const remedy = advice?.trim()
    ? printable(advice) + (fix ? ` ${dim(`(${flag})`)}` : '')
    : fix && `${flag} ${remedyOf(finding)}.`;
  return [
    `${bold(`${printablePath(file)}:${line}:${column}`)}  ${printable(message)}  ${dim(rule)}`,
    ...source,
    ...(remedy ? [gutter('', '=') + remedy] : []),
  ].join('\n');
}

/** What a fix does, for a finding that has no advice to say it. */
function remedyOf({ edits = [] }: Finding): string {
  const text = edits[0]?.text.trim() ?? '';
  return /^\S+$/.test(text) ? `writes "${printable(text)}"` : 'mends it';
}

function countsByRule(reports: readonly Report[], { dim }: Colours): string {
  const counts = new Map<string, number>();
  for (const { finding } of reports) counts.set(finding.rule, (counts.get(finding.rule) ?? 0) + 1);
  const rows = [...counts].sort(([a, m], [b, n]) => n - m || compareText(a, b));
  const [commonest, most] = rows[0]!;
  return [
    ...rows.map(([rule, count]) => `  ${String(count).padStart(String(most).length)}  ${rule}`),
    '',
    dim(`To switch a rule off: --warnings=-${commonest}, or "warnings" in .jsdoclintrc.`),
    dim('To accept these findings and fail only on new ones: --write-baseline.'),
  ].join('\n');
}

/** The last line of a report: "Found 4 problems in 25 tags (3 fixable with --fix)". */
export function summaryOf(
  { summary, reports, leftovers, rewrites, failures }: Outcome,
  colours: Colours = NO_COLOURS,
): string {
  const { problems, tags, fixable, suggestions, fixed, baselined, skipped } = summary;
  const where =
    rewrites.length > 3 ? counted(rewrites.length, 'file') : rewrites.map(({ file }) => printable(file)).join(', ');
  const notes = [
    fixable > 0 && `${fixable} fixable with --fix`,
    suggestions > 0 && `${suggestions} ${fixable > 0 ? '' : 'fixable '}with --fix-suggestions`,
    baselined > 0 && `${baselined} more in the baseline`,
  ].filter(Boolean);
  // A page has no tags, so their count would not say where its problems are.
  const isAboutTags = tags > 0 && !reports.some(({ finding }) => isPagePath(finding.file));
  const toCheck = leftovers.length > 0 ? `${counted(leftovers.length, 'leftover')} to check by hand` : '';
  const found =
    problems === 0 && toCheck
      ? `Found ${toCheck}`
      : `Found ${problems === 0 ? 'no problems' : counted(problems, 'problem')}${isAboutTags ? ` in ${counted(tags, 'tag')}` : ''}`;
  return [
    fixed > 0 ? `${colours.green(`Fixed ${counted(fixed, 'problem')} in ${where}`)}\n` : '',
    skipped > 0
      ? `${colours.dim(`Skipped ${counted(skipped, 'vendored or generated file')} (--include-generated checks them)`)}\n`
      : '',
    problems + failures.length + leftovers.length === 0 ? colours.green(found) : colours.bold(found),
    notes.length > 0 ? ` (${notes.join(', ')})` : '',
    problems > 0 && toCheck ? colours.bold(`, and ${toCheck}`) : '',
    failures.length > 0 ? colours.red(`, but the run is incomplete: ${counted(failures.length, 'error')}`) : '',
  ].join('');
}
