import { Buffer } from 'node:buffer';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Workspace } from '../config/workspace.js';
import { portablePath } from '../files/paths.js';
import { readIfPossible, readSource } from '../files/read-source.js';
import { writeAtomically } from '../files/write-atomically.js';
import { deletionTestIn } from '../git/checkout.js';
import * as baseline from '../lint/baseline.js';
import type { LintResult } from '../lint/lint.js';
import { InputError, messageOf } from '../source/input-error.js';
import { lineBreakOf } from '../source/lines.js';

const { BASELINE_FILE } = baseline;

type Entries = readonly baseline.BaselineEntry[];

/** The entries of the project's baseline, or none if it has no baseline. Their paths are from the project root. */
export function readBaseline(workspace: Workspace): Entries {
  const { baselineFile } = workspace;
  return existsSync(baselineFile) ? entriesIn(workspace, naming(() => readSource(baselineFile))?.text ?? '') : [];
}

/** The inverse of {@link readBaseline}. */
export function writeBaseline(workspace: Workspace, entries: Entries): void {
  const text = textOf(workspace, entries, readIfPossible(workspace.baselineFile) ?? '');
  naming(() => writeAtomically(workspace.baselineFile, Buffer.from(text)));
}

/** The text of a baseline, with its entries changed. */
export function revisedBaseline(workspace: Workspace, text: string, revise: (entries: Entries) => Entries): string {
  return textOf(workspace, revise(entriesIn(workspace, text)), text);
}

/** Records or prunes the baseline for the files that were checked, and returns its new entries with a notice. */
export function updateBaseline(
  workspace: Workspace,
  action: 'write' | 'prune',
  entries: Entries,
  { checked, failures, reports }: LintResult,
  scope: 'files' | 'history' | 'change',
): { entries: Entries; notice: string } {
  const { cwd, root, baselineFile, settings } = workspace;
  if (action === 'prune' && !existsSync(baselineFile)) throw new InputError(`There is no ${BASELINE_FILE} to prune.`);
  const trusted = new Set(checked);
  for (const { file } of failures) trusted.delete(file ?? '');
  let wasDeleted: ((path: string) => boolean) | undefined;
  const covers: baseline.Coverage = ({ file, rule }) => {
    if (scope === 'change') return false;
    // Only a run with --history can find what an entry of `renamed` stands for.
    if (trusted.has(file) && rule === 'renamed' && scope !== 'history') return false;
    if (trusted.has(file)) return settings.switchboard.forFile(file).rules.some(({ name }) => name === rule);
    const path = resolve(root, file);
    return !existsSync(path) && (wasDeleted ??= deletionTestIn(root))(path);
  };
  const update = action === 'write' ? baseline.recordReports : baseline.pruneMended;
  const updated = update(
    entries,
    reports.filter(({ finding }) => trusted.has(finding.file)),
    covers,
  );
  writeBaseline(workspace, updated);
  const [shown, was, is] = [portablePath(cwd, baselineFile), countOf(entries), countOf(updated)];
  const notice =
    action === 'write'
      ? `Wrote ${shown}; commit it. Accepted findings: ${is}.`
      : `Pruned ${shown}. Findings dropped: ${was - is}. Still accepted: ${is}.`;
  return { entries: updated, notice };
}

function countOf(entries: Entries): number {
  return entries.reduce((sum, { count }) => sum + count, 0);
}

function entriesIn({ root, baselineFile }: Workspace, text: string): Entries {
  return rebased(baseline.parseBaseline(text), dirname(baselineFile), root);
}

/** @param oldText Gives the line ends to keep. */
function textOf({ root, baselineFile }: Workspace, entries: Entries, oldText: string): string {
  return baseline.formatBaseline(rebased(entries, root, dirname(baselineFile))).replaceAll('\n', lineBreakOf(oldText));
}

/** A package with a configuration of its own is a project, and may still use the baseline of the monorepo around it. */
function rebased(entries: Entries, from: string, to: string): Entries {
  return from === to
    ? entries
    : entries.map((entry) => ({ ...entry, file: portablePath(to, resolve(from, entry.file)) }));
}

function naming<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new InputError(`${BASELINE_FILE}: ${messageOf(error)}`);
  }
}
