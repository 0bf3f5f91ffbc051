import { Buffer } from 'node:buffer';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Workspace } from '../config/workspace.js';
import { decodeSource } from '../files/read-source.js';
import { systemError } from '../files/system-error.js';
import { Tree } from '../files/tree.js';
import type { Failure } from '../lint/finding.js';
import { printable } from '../report/escape.js';
import { FORMATS } from '../report/formats.js';
import { summaryOf } from '../report/text.js';
import type { Outcome } from '../run/outcome.js';
import { run, type RunOptions } from '../run/run.js';
import { filesSubject, textSubject, type Subject } from '../run/subject.js';
import { InputError } from '../source/input-error.js';
import type { Ending } from './main.js';
import type { Options } from './options.js';
import { isTerminal, print, printAside, tell, wantsColour, widthOf, withProgress } from './terminal.js';

/** The main command: lint, fix, and report. */
export async function check(workspace: Workspace, options: Options, version: string): Promise<Ending> {
  const input = options.stdin ? await readStandardInput(options) : undefined;
  const subject = await subjectOf(workspace, options, input);
  const runOptions = runOptionsOf(options);
  const outcome = withProgress((onProgress) => run(workspace, subject, { ...runOptions, onProgress }));

  const failures = [
    ...outcome.failures,
    ...(await deliver(outcome, workspace, options, version, runOptions.fix && input)),
  ];
  outcome.notices.forEach((notice) => tell(printable(notice)));
  return { hasFindings: outcome.reports.length > (options.maxWarnings ?? 0) && !options.exitZero, failures };
}

/** Prints or saves what the run gives. A diff or a fixed text takes the place of the report, which then makes way. */
async function deliver(
  outcome: Outcome,
  { settings: { rules } }: Workspace,
  { format = 'text', outputFile, color, fixDryRun, staged }: Options,
  version: string,
  textToFix: Uint8Array | undefined,
): Promise<(Failure | undefined)[]> {
  const { summary, rewrites, failures } = outcome;
  const isForTerminal = !outputFile && isTerminal(textToFix ? 'stderr' : 'stdout');
  const report = (): string =>
    FORMATS[format](outcome, {
      rules,
      version,
      colour: wantsColour(color, isForTerminal),
      columns: widthOf(isForTerminal),
    });
  if (fixDryRun || outputFile) {
    const data = fixDryRun ? await diffOf(outcome, isForTerminal) : report();
    const printed = textToFix && !fixDryRun ? await print(rewrites[0]?.after ?? textToFix) : undefined;
    const saved = outputFile ? save(outputFile, data) : await print(data);
    tell(summaryOf(outcome));
    return [printed, saved];
  }
  if (textToFix) {
    printAside(report());
    return [await print(rewrites[0]?.after ?? textToFix)];
  }
  if (format !== 'text' && summary.fixed > 0) tell(summaryOf(outcome));
  const isOnlyAFailure = format === 'text' && summary.files === 0 && failures.length > 0;
  const isCleanCommit = format === 'text' && staged && summary.problems + summary.fixed === 0;
  return isOnlyAFailure || isCleanCommit ? [] : [await print(report())];
}

function runOptionsOf({ fix, fixSuggestions, fixDryRun, baseline, writeBaseline, pruneBaseline }: Options): RunOptions {
  const update = writeBaseline ? 'write' : pruneBaseline ? 'prune' : undefined;
  return {
    fix: fixSuggestions ? 'suggestion' : fix || fixDryRun ? 'safe' : undefined,
    dryRun: fixDryRun,
    baseline: update ?? (baseline === false ? 'skip' : 'use'),
  };
}

async function subjectOf(workspace: Workspace, options: Options, input: Buffer | undefined): Promise<Subject> {
  const { paths, staged, since, stdinFilename = 'stdin.js' } = options;
  const tree = new Tree(workspace.root, workspace.ignores, options);
  if (input) return textSubject(workspace, tree, resolve(workspace.cwd, stdinFilename), () => decodeSource(input));
  if (staged || since !== undefined) {
    return (await import('../run/change-subject.js')).changeSubject(workspace, tree, paths, since);
  }
  return filesSubject(workspace, tree, paths.length > 0 ? paths : ['.']);
}

async function readStandardInput({ paths }: Options): Promise<Buffer> {
  if (paths.length > 0) throw new InputError('--stdin takes no files. Name the text with --stdin-filename.');
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

/** For a pipe the diff is exact. On a terminal it is for reading, and must not carry escapes from the source. */
async function diffOf({ rewrites }: Outcome, isForTerminal: boolean): Promise<Buffer | string> {
  const patch = (await import('../report/patch.js')).patchOf(rewrites);
  return isForTerminal ? patch.toString().split(/\r?\n/).map(printable).join('\n') : patch;
}

function save(file: string, data: string | Uint8Array): Failure | undefined {
  try {
    mkdirSync(dirname(resolve(file)), { recursive: true });
    writeFileSync(file, data);
    return undefined;
  } catch (error) {
    return { file, message: systemError('written', error).message };
  }
}
