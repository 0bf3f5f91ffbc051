import { Buffer } from 'node:buffer';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Workspace } from '../config/workspace.js';
import { systemError } from '../files/system-error.js';
import { isOutputHidden } from '../git/hook-manager.js';
import { quoted } from '../git/hook-script.js';
import { failureOf } from '../lint/file-check.js';
import type { Failure } from '../lint/finding.js';
import { printable } from '../report/escape.js';
import { FORMATS } from '../report/formats.js';
import { summaryOf } from '../report/text.js';
import { failedOutcome, joinOutcomes, type Outcome } from '../run/outcome.js';
import { run, type RunOptions } from '../run/run.js';
import type { Subject } from '../run/subject.js';
import { InputError } from '../source/input-error.js';
import { asMeant, jobsOf, type Job, type Open } from './jobs.js';
import type { Ending, Options } from './options.js';
import { isTerminal, print, printAside, showOnTerminal, tell, wantsColour, widthOf, withProgress } from './terminal.js';

const STATED_KINDS = new Set(['declaration', 'file', 'script', 'bin', 'subpath']);

/** The main command: lint, fix, and report. */
export async function check(open: Open, options: Options, version: string): Promise<Ending> {
  try {
    return await checkAll(open, asMeant(options), version);
  } catch (error) {
    const failure = failureOf(undefined, error, 'unexpectedly');
    return { hasFindings: false, failures: [failure, await deliverFailure(failure, options, version)] };
  }
}

async function checkAll(open: Open, options: Options, version: string): Promise<Ending> {
  const input = options.stdin ? await readStandardInput(options) : undefined;
  const runOptions = {
    ...runOptionsOf(options),
    review: options.review ? (await import('./review.js')).reviewer(options) : undefined,
  };
  const jobs: Job[] = [];
  const outcomes: Outcome[] = [];
  for await (const job of jobsOf(open, options, input)) {
    jobs.push(job);
    outcomes.push(withProgress((onProgress) => run(job.workspace, job.subject, { ...runOptions, onProgress })));
  }
  const outcome = joinOutcomes(outcomes);
  const { workspace, subject } = jobs[0]!;

  const failures = [
    ...outcome.failures,
    ...(await deliver(outcome, workspace, options, version, runOptions.fix && input)),
  ];
  const mustStage = outcome.summary.fixed > 0 && subject.change?.leavesFixesUnstaged === true;
  const notices = [
    ...outcome.notices,
    ...howToFollowRenames(outcome, subject, options),
    ...howToStateRenames(outcome, options),
    ...(mustStage ? ['The fixes are not staged. Look them over, "git add" them, and commit again.'] : []),
  ];
  notices.forEach((notice) => tell(printable(notice)));
  const failsOnLeftovers = options.failOnLeftovers ?? workspace.configuration.failOnLeftovers;
  const count = outcome.reports.length + (failsOnLeftovers ? outcome.leftovers.length : 0);
  const hasFindings = count > (options.maxWarnings ?? 0) || mustStage;
  return { hasFindings: hasFindings && !options.exitZero, failures };
}

/** A finding says "(--fix)", but `jsdoclint --fix` alone sees no rename. Who reads a hook's report never saw its flags. */
function howToFollowRenames({ reports }: Outcome, { change }: Subject, options: Options): string[] {
  const { format = 'text', staged } = options;
  const fixes = reports.flatMap(({ finding }) => (finding.rule === 'renamed' ? (finding.fix ?? []) : []));
  if (!change || fixes.length === 0 || format !== 'text' || runOptionsOf(options).fix) return [];
  const flag = fixes.includes('safe') ? '--fix' : '--fix-suggestions';
  return [`To follow the renames, ${staged ? 'stage the change and ' : ''}run "jsdoclint ${change.flags} ${flag}".`];
}

/** A likely successor lacks only proof, and the user's word is one. */
function howToStateRenames({ reports, leftovers }: Outcome, { format = 'text' }: Options): string[] {
  const flags = [...reports, ...leftovers].flatMap(({ about }) => {
    const rename = about?.rename;
    if (
      !rename?.successor ||
      rename.proof ||
      !STATED_KINDS.has(rename.kind) ||
      ('isAliased' in rename && rename.isAliased)
    ) {
      return [];
    }
    const owner = 'holder' in rename && rename.kind === 'declaration' && rename.holder ? `${rename.holder}.` : '';
    const statement = `${owner}${rename.name}=${rename.successor}`;
    return `--rename ${/^[\w./:=@-]+$/.test(statement) ? statement : quoted(statement)}`;
  });
  const likeliest = [...new Set(flags)].slice(0, 3);
  return format === 'text' ? likeliest.map((flag) => `If that is a rename, say so: jsdoclint ${flag} --fix`) : [];
}

/** A CI service reads the report and not the exit code. It must find neither no report nor that of an earlier run. */
async function deliverFailure(failure: Failure, options: Options, version: string): Promise<Failure | undefined> {
  const { format = 'text', outputFile, fixDryRun, stdin } = options;
  const report = FORMATS[format](failedOutcome(failure), {
    rules: [],
    version,
    colour: false,
    columns: widthOf(false),
  });
  if (outputFile) return save(outputFile, fixDryRun ? '' : report);
  const isOutputTaken = fixDryRun || (stdin && runOptionsOf(options).fix);
  return format === 'text' || isOutputTaken ? undefined : print(report);
}

/** Prints or saves what the run gives. A diff or a fixed text takes the place of the report, which then makes way. */
async function deliver(
  outcome: Outcome,
  workspace: Workspace,
  { format = 'text', outputFile, color, fixDryRun, staged, allLeftovers }: Options,
  version: string,
  textToFix: Uint8Array | undefined,
): Promise<(Failure | undefined)[]> {
  const { summary, rewrites, failures } = outcome;
  const { rules } = workspace.settings;
  const isForTerminal = !outputFile && isTerminal(textToFix ? 'stderr' : 'stdout');
  const report = (): string =>
    FORMATS[format](outcome, {
      rules,
      version,
      colour: wantsColour(color, isForTerminal),
      columns: widthOf(isForTerminal),
      allLeftovers,
    });
  if (fixDryRun || outputFile) {
    const data = fixDryRun ? (await import('./dry-run.js')).diffOf(rewrites, workspace, isForTerminal) : report();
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
  const isCleanCommit =
    format === 'text' && staged && summary.problems + summary.fixed + outcome.leftovers.length === 0;
  if (format === 'text' && summary.problems === 0 && outcome.leftovers.length > 0 && isOutputHidden()) {
    showOnTerminal(report());
  }
  return isOnlyAFailure || isCleanCommit ? [] : [await print(report())];
}

function runOptionsOf(options: Options): RunOptions {
  const { fix, fixSuggestions, fixDryRun, baseline, writeBaseline, pruneBaseline, history } = options;
  const update = writeBaseline ? 'write' : pruneBaseline ? 'prune' : undefined;
  return {
    fix: fixSuggestions ? 'suggestion' : fix || fixDryRun || options.review ? 'safe' : undefined,
    dryRun: fixDryRun,
    history,
    baseline: update ?? (baseline === false ? 'skip' : 'use'),
  };
}

async function readStandardInput({ paths }: Options): Promise<Buffer> {
  if (paths.length > 0) throw new InputError('--stdin takes no files. Name the text with --stdin-filename.');
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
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
