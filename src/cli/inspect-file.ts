import { resolve } from 'node:path';
import type { Workspace } from '../config/workspace.js';
import { portablePath } from '../files/paths.js';
import { failureOf } from '../lint/file-check.js';
import type { Failure, Finding } from '../lint/finding.js';
import { inspectOccurrence, type OccurrenceInspection } from '../lint/inspect-occurrence.js';
import { inspectPage } from '../lint/inspect-page.js';
import { inspect } from '../lint/inspect.js';
import { openPage } from '../lint/lint.js';
import type { Settings } from '../lint/settings.js';
import { FileSet } from '../project/file-set.js';
import { json } from '../report/escape.js';
import { inspectionText, occurrencesText, pageText, skippingText } from '../report/inspection.js';
import { openTree } from '../run/open-tree.js';
import { InputError } from '../source/input-error.js';
import { isPagePath } from '../source/language.js';
import { Lines } from '../source/lines.js';
import { subjectOf } from './jobs.js';
import type { Ending, Options } from './options.js';
import { print } from './terminal.js';

const FILE_AND_LINE = /^([^]*?)(?::(\d+)(?::\d+)?)?$/;

/** A file to inspect. */
interface Target {
  readonly files: FileSet;
  readonly settings: Settings;
  /** From the project root. */
  readonly path: string;
  /** From the working folder. */
  readonly file: string;
  readonly line: number | undefined;
}

/** An inspection, as JSON and for people. */
interface Shown {
  readonly data: object;
  readonly text: string;
  readonly failures: readonly Failure[];
}

/** `--inspect FILE[:LINE]`. A column after the line is allowed, so that a place from a report can be pasted. */
export async function inspectFile(workspace: Workspace, place: string, options: Options): Promise<Ending> {
  const { cwd, settings } = workspace;
  const [, name = '', line] = FILE_AND_LINE.exec(place) ?? [];
  const tree = openTree(workspace);
  const path = tree.pathOf(resolve(cwd, name));
  const file = portablePath(cwd, resolve(cwd, name)) || '.';
  const skipped = tree.whyForeign(path) ?? null;
  tree.provenance.claim([path]);
  tree.adopt([path]);
  try {
    const target = { files: new FileSet(tree, settings), settings, path, file, line: line ? Number(line) : undefined };
    const { data, text, failures } = isPagePath(path) ? showPage(target) : showComments(target);
    const occurrences = await occurrencesOf(workspace, target, options);
    const output =
      options.format === 'json'
        ? json({ file, skipped, ...data, occurrences })
        : skippingText(file, skipped) + text + occurrencesText(file, occurrences ?? []);
    return { hasFindings: false, failures: [...failures, await print(output)] };
  } catch (error) {
    return { hasFindings: false, failures: [failureOf(file, error, 'to inspect it')] };
  }
}

/** Each place that spells an old name, with all that led to its verdict. Only a run that knows of renames has any. */
async function occurrencesOf(
  workspace: Workspace,
  { file, path, line }: Target,
  options: Options,
): Promise<OccurrenceInspection[] | undefined> {
  if (!options.staged && options.since === undefined && !options.history && !options.rename) return undefined;
  const subject = await subjectOf(workspace, openTree(workspace), { ...options, paths: [file] }, undefined, true);
  const lines = new Lines(subject.store.read(path) ?? '');
  const found: OccurrenceInspection[] = [];
  subject.lint(subject.store, { onJudged: (judged) => found.push(inspectOccurrence(judged, lines)) });
  return found.filter((each) => line === undefined || each.line === line);
}

function showComments({ files, settings, path, file, line }: Target): Shown {
  const result = inspect(files, ifText(files.open(path)), settings, line);
  const comments = result.comments.map((comment) => ({ ...comment, findings: inFile(file, comment.findings) }));
  return { data: { comments }, text: inspectionText(file, comments), failures: result.failures };
}

function showPage({ files, settings, path, file, line }: Target): Shown {
  const result = inspectPage(files, ifText(openPage(files, path)), settings, line);
  const page = { ...result.page, findings: inFile(file, result.page.findings) };
  return { data: { comments: [], page }, text: pageText(file, page), failures: result.failures };
}

function inFile(file: string, findings: readonly Finding[]): Finding[] {
  return findings.map((finding) => ({ ...finding, file }));
}

function ifText<T>(opened: T | undefined): T {
  if (!opened) throw new InputError('it is not a text file');
  return opened;
}
