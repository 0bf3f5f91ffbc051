// `--review`: asks about each suggestion and leftover, as `git add -p` does about each hunk.
import { Buffer } from 'node:buffer';
import { readSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { compareFindings, compareText, type Report } from '../lint/finding.js';
import { coloursFor, type Colours } from '../report/colours.js';
import { printable, printablePath } from '../report/escape.js';
import { counted } from '../report/format.js';
import type { MendOptions } from '../run/mend.js';
import { InputError } from '../source/input-error.js';
import { Lines } from '../source/lines.js';
import { excerptAt, withEdits } from '../source/span.js';
import type { Options } from './options.js';
import { wantsColour } from './terminal.js';

const [STDIN, STDERR] = [0, 2];
const CONTEXT_LINES = 2;
const HELP = `y - make this edit
n - leave it
a - make it, and all the later ones of this rename
q - ask no more, and write what has been accepted
Ctrl-C writes nothing.
`;

/** The function that does the asking. Nothing is written until it has returned. */
export function reviewer({ color }: Options): NonNullable<MendOptions['review']> {
  if (!isatty(STDIN) || !isatty(STDERR)) {
    throw new InputError(
      '--review needs a terminal. Without one, use --fix-suggestions, or --format json for the list.',
    );
  }
  const colours = coloursFor(wantsColour(color, true));
  return (reports, textOf) => {
    const sorted = [...reports].sort(
      (a, b) => compareText(groupOf(a), groupOf(b)) || compareFindings(a.finding, b.finding),
    );
    const accepted: Report[] = [];
    const whole = new Set<string>();
    for (const [at, report] of sorted.entries()) {
      if (!whole.has(groupOf(report))) say(hunkOf(report, textOf(report.finding.file), colours));
      const answer = whole.has(groupOf(report))
        ? 'y'
        : ask(colours.bold(`(${at + 1}/${sorted.length}) Make this edit [y,n,a,q,?]? `));
      if (answer === 'q') break;
      if (answer === 'a') whole.add(groupOf(report));
      if (answer !== 'n') accepted.push(report);
    }
    return accepted;
  };
}

function groupOf({ about, finding }: Report): string {
  return about
    ? `${about.rename.name} ${about.rename.successor}`
    : `${finding.rule} ${finding.documented} ${finding.actual}`;
}

/** The line as it is and as it would be, between its neighbours. */
function hunkOf({ finding, fix, about }: Report, text: string, { bold, dim, red, green }: Colours): string {
  const lines = new Lines(text);
  const { start, end } = lines.spanOf(finding.line);
  const edits = fix!.edits.filter((edit) => edit.start >= start && edit.end <= end).sort((a, b) => a.start - b.start);
  const edited = withEdits(excerptAt(start, text.slice(start, end)), edits);
  const all = text.split(/\r\n?|\n/);
  const context = (from: number, to: number): string[] =>
    all.slice(Math.max(0, from), to).map((line) => dim(`  ${printable(line)}`));
  const elsewhere = fix!.edits.length - edits.length + (fix!.followers?.().length ?? 0);
  return [
    `\n${bold(printablePath(`${finding.file}:${finding.line}`))}  ${printable(finding.message)}`,
    ...(about ? [dim(printable(about.reason))] : []),
    ...context(finding.line - 1 - CONTEXT_LINES, finding.line - 1),
    red(`- ${printable(text.slice(start, end))}`),
    green(`+ ${printable(edited)}`),
    ...context(finding.line, finding.line + CONTEXT_LINES),
    ...(elsewhere > 0 ? [dim(`${counted(elsewhere, 'more edit')} on other lines would go with it.`)] : []),
    '',
  ].join('\n');
}

function ask(question: string): string {
  for (;;) {
    say(question);
    const line = readLine();
    const answer = line === undefined ? 'q' : line.trim().toLowerCase().charAt(0);
    if (/[ynaq]/.test(answer)) return answer;
    say(HELP);
  }
}

/** The terminal does the echo and the editing of the line. At the end of the input there is none. */
function readLine(): string | undefined {
  const buffer = Buffer.alloc(1024);
  for (;;) {
    try {
      const length = readSync(STDIN, buffer);
      return length === 0 ? undefined : buffer.toString('utf8', 0, length);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      // Another program has left the terminal in a mode in which reading does not wait.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}

function say(text: string): void {
  writeSync(STDERR, text);
}
