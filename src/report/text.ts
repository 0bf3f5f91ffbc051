import picocolors from 'picocolors';
import { compareText, type Report, type Snippet } from '../lint/finding.js';
import type { Outcome } from '../run/outcome.js';
import { printable, printablePath } from './escape.js';
import { counted, type Format } from './format.js';

type Colours = ReturnType<typeof picocolors.createColors>;

/** From this many findings on, the report ends with a count for each rule. */
const MANY = 20;
const WIDE_CHARACTER = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;

/** The report for people. */
export const text: Format = (outcome, { colour }) => {
  const { reports } = outcome;
  const colours = picocolors.createColors(colour);
  const blocks = reports.map((report) => blockOf(report, colours));
  if (reports.length >= MANY) blocks.push(countsByRule(reports, colours));
  return `${[...blocks, summaryOf(outcome, colours)].join('\n\n')}\n`;
};

function blockOf({ finding, snippets }: Report, colours: Colours): string {
  const { file, line, column, rule, message, advice, fix } = finding;
  const width = Math.max(...snippets.map((snippet) => String(snippet.line).length));
  const margin = Math.min(...snippets.map(({ before }) => /^ */.exec(shown(before))![0].length));
  const flag = fix && colours.dim(`(${fix === 'safe' ? '--fix' : '--fix-suggestions'})`);
  const remedy = [advice && printable(advice), flag].filter(Boolean).join(' ');
  return [
    `${colours.bold(`${printablePath(file)}:${line}:${column}`)}  ${printable(message)}  ${colours.dim(rule)}`,
    ...snippets.flatMap((snippet, index) =>
      linesOf(snippet, width, margin, index === 0 ? '^' : '-', index === 0 ? colours.red : colours.green, colours),
    ),
    ...(remedy ? [`  ${' '.repeat(width)} ${colours.dim('=')} ${remedy}`] : []),
  ].join('\n');
}

function linesOf(
  snippet: Snippet,
  width: number,
  margin: number,
  mark: string,
  paint: Colours['red'],
  { dim }: Colours,
): string[] {
  const [before, marked] = [shown(snippet.before).slice(margin), shown(snippet.marked)];
  return [
    `  ${dim(`${String(snippet.line).padStart(width)} |`)} ${before}${paint(marked)}${shown(snippet.after).trimEnd()}`,
    `  ${dim(`${' '.repeat(width)} |`)} ${' '.repeat(columnsOf(before))}${paint(mark.repeat(Math.max(1, columnsOf(marked))))}`,
  ];
}

function shown(source: string): string {
  return printable(source.replaceAll('\t', '    '));
}

function columnsOf(shownText: string): number {
  return shownText.length + (shownText.match(WIDE_CHARACTER)?.length ?? 0);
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
export function summaryOf({ summary, rewrites }: Outcome, colours: Colours = picocolors.createColors(false)): string {
  const { problems, tags, fixable, suggestions, fixed, baselined } = summary;
  const where =
    rewrites.length > 3 ? counted(rewrites.length, 'file') : rewrites.map(({ file }) => printable(file)).join(', ');
  const notes = [
    fixable > 0 && `${fixable} fixable with --fix`,
    suggestions > 0 && `${suggestions} ${fixable > 0 ? '' : 'fixable '}with --fix-suggestions`,
    baselined > 0 && `${baselined} more in the baseline`,
  ].filter(Boolean);
  const found = `Found ${problems === 0 ? 'no problems' : counted(problems, 'problem')} in ${counted(tags, 'tag')}`;
  return [
    fixed > 0 ? `${colours.green(`Fixed ${counted(fixed, 'problem')} in ${where}`)}\n` : '',
    problems === 0 ? colours.green(found) : colours.bold(found),
    notes.length > 0 ? ` (${notes.join(', ')})` : '',
  ].join('');
}
