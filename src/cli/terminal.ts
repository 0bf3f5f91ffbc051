import { Buffer } from 'node:buffer';
import { fstatSync, writeFileSync, writeSync } from 'node:fs';
import { systemError } from '../files/system-error.js';
import type { Failure } from '../lint/finding.js';
import { printable, printablePath } from '../report/escape.js';

/** A run shorter than this shows no progress. */
const PATIENCE_MS = 1000;
const REDRAW_MS = 100;
/** A hook's or a CI job's output is piped, and still ends up on somebody's screen. */
const USUAL_WIDTH = 80;
const STDOUT = 1;
const CLEAR_LINE = '\r\x1b[K';

/** Writes to standard output. A reader that stops reading, as `head` does, is no failure. */
export function print(data: string | Uint8Array): Promise<Failure | undefined> {
  return new Promise((resolve) => {
    const done = (error?: NodeJS.ErrnoException | null): void =>
      resolve(
        !error || error.code === 'EPIPE'
          ? undefined
          : { file: 'standard output', message: systemError('written', error).message },
      );
    const rest = isTerminal('stdout') ? data : writeAtOnce(Buffer.from(data));
    if (rest.length === 0) done();
    else process.stdout.on('error', done).write(rest, done);
  });
}

/** Writes what a pipe or a file takes at once, and returns the rest. Setting up Node's stream takes a tenth of a short run. */
function writeAtOnce(bytes: Buffer): Buffer {
  try {
    return bytes.subarray(writeSync(STDOUT, bytes));
  } catch {
    return bytes; // The stream waits for a full pipe, and tells of any other fault.
  }
}

/** Writes a report that has already been made safe to standard error. */
export function printAside(text: string): void {
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined);
  process.stderr.write(text);
}

/** Tells the user something on standard error. No line of it can pass for a command. */
export function tell(message: string): void {
  printAside(
    `${message
      .split('\n')
      .map((line) => printablePath(line))
      .join('\n')}\n`,
  );
}

/** Writes past a program that keeps our output to itself, straight to the user's terminal if there is one. */
export function showOnTerminal(text: string): void {
  try {
    writeFileSync('/dev/tty', `\n${text}\n`, { flag: 'r+' });
  } catch {
    // A commit from an editor or on a server has no terminal.
  }
}

/** Tells the user why the run is not to be trusted. */
export function tellFailure({ file, message }: Failure): void {
  tell(`jsdoclint: ${file === undefined ? '' : `${printable(file)}: `}${message}`);
}

/** Whether a stream is a terminal. */
export function isTerminal(stream: 'stdout' | 'stderr'): boolean {
  if (stream === 'stdout' && !fstatSync(STDOUT).isCharacterDevice()) return false;
  return process[stream].isTTY === true;
}

/** How many columns a line of source may take. */
export function widthOf(isForTerminal: boolean): number {
  const ofTerminal = isForTerminal ? process.stdout.columns || process.stderr.columns : undefined;
  return ofTerminal || Number(process.env['COLUMNS']) || USUAL_WIDTH;
}

/** Colour is for terminals, unless a flag or the environment says otherwise. */
export function wantsColour(flag: boolean | undefined, isForTerminal: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (flag !== undefined) return flag;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : isForTerminal && TERM !== 'dumb';
}

/** Runs a job, showing how far it is if it takes long and somebody is watching. */
export function withProgress<T>(job: (onProgress: (share: number) => void) => T, patience = PATIENCE_MS): T {
  let due = Date.now() + patience;
  let isShown = false;
  try {
    return job((share) => {
      if (Date.now() < due) return;
      isShown = isTerminal('stderr') && process.env['TERM'] !== 'dumb';
      due = isShown ? Date.now() + REDRAW_MS : Infinity;
      if (isShown) printAside(`${CLEAR_LINE}Checking… ${Math.floor(share * 100)}%`);
    });
  } finally {
    if (isShown) printAside(CLEAR_LINE);
  }
}
