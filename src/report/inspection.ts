import type { OccurrenceInspection } from '../lint/inspect-occurrence.js';
import type { PageInspection } from '../lint/inspect-page.js';
import type { Inspection } from '../lint/inspect.js';
import { printable, printablePath } from './escape.js';

/** A label and its value. A row without a value is left out. */
type Row = readonly [string, string | null];

/** What `--inspect` prints for people. */
export function inspectionText(file: string, comments: readonly Inspection[]): string {
  if (comments.length === 0) return `${printablePath(file)}: there is no doc comment here.\n`;
  return comments.map((comment) => blockOf(file, comment)).join('\n');
}

function blockOf(file: string, comment: Inspection): string {
  const { line, kind, name, code } = comment;
  const marks = [comment.visibility, comment.static && 'static', comment.chainable && 'chainable'].filter(Boolean);
  const signature = code?.parameters ? `(${code.parameters.join(', ')})` : '';
  const rows: Row[] = [
    ['dialect', comment.dialect],
    ['owner', comment.owner],
    ['code', code ? `${code.kind} ${code.names.join(' = ')}${signature} at line ${code.line}` : 'none'],
    ['marks', kind === 'note' ? null : marks.join(', ')],
    ['description', comment.description.split('\n', 1)[0]!],
    ['parameters', comment.parameters.join(', ')],
    ['returns', comment.returns?.split('\n', 1)[0] ?? null],
    ...Object.entries(comment.inherited).map(([part, from]) => ['inherited', `${part} from ${from}`] as const),
    ...verdictRows(comment),
  ];
  return `${printablePath(file)}:${line}  ${printable(`${kind} ${name ?? ''}`.trim())}\n${tableOf(rows)}`;
}

/** What `--inspect` prints for a Markdown page. */
export function pageText(file: string, page: PageInspection): string {
  const past: Row = ['kind', page.isRecordOfThePast ? 'It keeps old names, as a changelog does.' : null];
  const table = tableOf([past, ...verdictRows(page)]) || tableOf([['reported', 'nothing']]);
  return `${printablePath(file)}  page\n${table}`;
}

/** What `--inspect` prints for the places that spell an old name. */
export function occurrencesText(file: string, occurrences: readonly OccurrenceInspection[]): string {
  const blocks = occurrences.map(({ line, column, text, rename, binding, guess, obstacle, verdict }) => {
    const rows: Row[] = [
      ['rename', `${rename.kind} ${rename.old} ${rename.new === null ? 'was deleted' : `→ ${rename.new}`}`],
      ['proof', rename.proof ?? 'none'],
      ['bound to', `${binding.to}: ${binding.reason}`],
      ['guess', guess],
      ['obstacle', obstacle],
      ['verdict', verdict],
    ];
    return `\n${printablePath(file)}:${line}:${column}  ${printable(text)}\n${tableOf(rows)}`;
  });
  return blocks.join('');
}

function verdictRows({ findings, silences }: Pick<Inspection, 'findings' | 'silences'>): Row[] {
  return [
    ...findings.map(({ rule, message, advice = '' }): Row => ['reported', `${rule}: ${message} ${advice}`.trim()]),
    ...silences.map(({ rule, reason }): Row => ['silent', `${rule}: ${reason}`]),
  ];
}

function tableOf(rows: readonly Row[]): string {
  return rows.flatMap(([label, value]) => (value ? `  ${label.padEnd(12)} ${printable(value)}\n` : [])).join('');
}

/** The lines with which `--inspect` opens for a file that is not the project's own. */
export function skippingText(file: string, reason: string | null): string {
  if (reason === null) return '';
  const remedy = 'Name it, or use --include-generated, to check it.';
  return `${printablePath(file)} is skipped in a folder, because ${printable(reason)}.\n${remedy}\n\n`;
}
