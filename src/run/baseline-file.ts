import { Buffer } from 'node:buffer';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Workspace } from '../config/workspace.js';
import { readSource } from '../files/read-source.js';
import { writeAtomically } from '../files/write-atomically.js';
import * as baseline from '../lint/baseline.js';
import type { LintResult } from '../lint/lint.js';
import { InputError, messageOf } from '../source/input-error.js';

const { BASELINE_FILE } = baseline;

/** The entries of the project's baseline, or none if it has no baseline. */
export function readBaseline(root: string): baseline.BaselineEntry[] {
  const path = join(root, BASELINE_FILE);
  return existsSync(path) ? baseline.parseBaseline(naming(() => readSource(path))?.text ?? '') : [];
}

/** Records or prunes the baseline for the files that were checked, and returns its new entries with a notice. */
export function updateBaseline(
  { root, settings }: Workspace,
  action: 'write' | 'prune',
  entries: readonly baseline.BaselineEntry[],
  { checked, failures, reports }: LintResult,
): { entries: baseline.BaselineEntry[]; notice: string } {
  const path = join(root, BASELINE_FILE);
  if (action === 'prune' && !existsSync(path)) throw new InputError(`There is no ${BASELINE_FILE} to prune.`);
  const trusted = new Set(checked);
  for (const { file } of failures) trusted.delete(file ?? '');
  const covers: baseline.Coverage = ({ file, rule }) =>
    trusted.has(file)
      ? settings.switchboard.forFile(file).rules.some(({ name }) => name === rule)
      : !existsSync(join(root, file));
  const update = action === 'write' ? baseline.recordReports : baseline.pruneMended;
  const updated = update(
    entries,
    reports.filter(({ finding }) => trusted.has(finding.file)),
    covers,
  );
  naming(() => writeAtomically(path, Buffer.from(baseline.formatBaseline(updated))));
  const [was, is] = [entries, updated].map((list) => list.reduce((sum, { count }) => sum + count, 0)) as [
    number,
    number,
  ];
  const notice =
    action === 'write'
      ? `Wrote ${BASELINE_FILE}; commit it. Accepted findings: ${is}.`
      : `Pruned ${BASELINE_FILE}. Findings dropped: ${was - is}. Still accepted: ${is}.`;
  return { entries: updated, notice };
}

function naming<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new InputError(`${BASELINE_FILE}: ${messageOf(error)}`);
  }
}
