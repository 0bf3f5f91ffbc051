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
import { isTerminal, print, printAside, tell, wantsColour, withProgress } from './terminal.js';

/** The main command: lint, fix, and report. */
export async function check(workspace: Workspace, options: Options, version: string): Promise<Ending> {
  const input = options.stdin ? await readStandardInput(options) : undefined;
  const subject = await subjectOf(workspace, options, input);
  const runOptions = runOptionsOf(options);
  const outcome = withProgress((onProgress) => run(workspace, subject, { ...runOptions, onProgress }));

  // A diff or a fixed text takes standard output, and the report then makes way.
  const product = options.fixDryRun
    ? await diffOf(outcome)
    : runOptions.fix && input && (outcome.rewrites[0]?.after ?? input);
  const { format = 'text', outputFile } = options;
  const colour = wantsColour(options.color, !outputFile && isTerminal(product ? 'stderr' : 'stdout'));
  const report = FORMATS[format](outcome, { rules: workspace.settings.rules, version, colour });
  const failures: (Failure | undefined)[] = [...outcome.failures];
  if (product) failures.push(await print(product));
  if (outputFile) failures.push(save(outputFile, report));
  if (outputFile ?? options.fixDryRun) tell(summaryOf(outcome.summary));
  else if (product) printAside(report);
  else if (format !== 'text' || outcome.summary.files > 0 || outcome.failures.length === 0) {
    failures.push(await print(report));
  }
  outcome.notices.forEach((notice) => tell(printable(notice)));
  return { hasFindings: outcome.reports.length > (options.maxWarnings ?? 0) && !options.exitZero, failures };
}

function runOptionsOf(options: Options): RunOptions {
  return {
    fix: options.fixSuggestions ? 'suggestion' : options.fix || options.fixDryRun ? 'safe' : undefined,
    dryRun: options.fixDryRun,
    baseline: options.writeBaseline
      ? 'write'
      : options.pruneBaseline
        ? 'prune'
        : options.baseline === false
          ? 'skip'
          : 'use',
  };
}

async function subjectOf(workspace: Workspace, options: Options, input: Buffer | undefined): Promise<Subject> {
  const { paths, staged, since, stdinFilename = 'stdin.js' } = options;
  const tree = new Tree(workspace.root, workspace.ignores);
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
async function diffOf({ rewrites }: Outcome): Promise<Buffer | string> {
  const patch = (await import('../report/patch.js')).patchOf(rewrites);
  return isTerminal('stdout') && patch.length > 0 ? patch.toString().split(/\r?\n/).map(printable).join('\n') : patch;
}

function save(file: string, report: string): Failure | undefined {
  try {
    mkdirSync(dirname(resolve(file)), { recursive: true });
    writeFileSync(file, report);
    return undefined;
  } catch (error) {
    return { file, message: systemError('written', error).message };
  }
}
