import { resolve } from 'node:path';
import type { Workspace } from '../config/workspace.js';
import type { SourceFile } from '../doclet/model.js';
import { portablePath } from '../files/paths.js';
import { fixAll } from '../fix/fix-all.js';
import { beyondBaseline } from '../lint/baseline.js';
import { compareFindings, type Failure, type Report } from '../lint/finding.js';
import type { FixKind } from '../rule/rule.js';
import { canHold, encode } from '../source/encoding.js';
import { overlay, viewOf, type TextSource } from '../source/text-source.js';
import { readBaseline, updateBaseline } from './baseline-file.js';
import { carryBaseline } from './carry-baseline.js';
import { damagedManifests } from './damaged-manifests.js';
import type { Outcome, Rewrite } from './outcome.js';
import type { Pass, Subject, SubjectResult } from './subject.js';
import { writeTogether } from './write-together.js';

/** What to do beside linting. */
export interface RunOptions extends Pass {
  /** The least sure kind of fix to apply. */
  readonly fix?: FixKind;
  /** Whether to work out the fixes without writing them. The findings are then those of the files as they are. */
  readonly dryRun?: boolean;
  /** Whether the subject looks through the history, and so can find what other runs cannot. */
  readonly history?: boolean;
  /** `use` is the default. */
  readonly baseline?: 'use' | 'skip' | 'write' | 'prune';
}

/** A lint result whose `reports` are only those beyond the baseline. */
interface Judged {
  readonly reports: readonly Report[];
  readonly whole: SubjectResult;
}

/** What fixing left and did. Its paths are still from the project root. */
interface Mended {
  readonly result: Judged;
  readonly fixed: number;
  readonly rewrites: Rewrite[];
  readonly failures: Failure[];
  readonly notes: Failure[];
}

/** Lints a subject, fixes it, and holds what is left against the baseline. */
export function run(workspace: Workspace, subject: Subject, options: RunOptions = {}): Outcome {
  const { baseline = 'use', fix } = options;
  const entries = baseline === 'skip' ? [] : readBaseline(workspace);
  const scans = options.scans ?? (fix ? new Map<string, SourceFile>() : undefined);
  const judge = (source: TextSource): Judged => {
    const whole = subject.lint(source, { scans, onProgress: options.onProgress });
    return { whole, reports: beyondBaseline(entries, whole.reports, whole.inherited) };
  };
  const { result, fixed, rewrites, failures, notes }: Mended = fix
    ? mend(subject, judge, fix, options.dryRun ?? false)
    : { result: judge(subject.store), fixed: 0, rewrites: [], failures: [], notes: [] };
  const { whole } = result;

  const show = (path: string): string =>
    workspace.cwd === workspace.root ? path : portablePath(workspace.cwd, resolve(workspace.root, path)) || '.';
  const carried = carryBaseline(workspace, subject, whole, entries, fix !== undefined && !options.dryRun);
  const notices = [
    ...notes.map(({ file = '', message }) => `${show(file)}: ${message}`),
    ...damagedManifests(workspace.root, whole.checked).map(
      (file) => `${show(file)} is not valid JSON, so what it says of the project's modules was not used.`,
    ),
    ...(subject.notices ?? []),
    ...carried.notices,
  ];
  let left = [...result.reports, ...carried.stranded];
  if (baseline === 'write' || baseline === 'prune') {
    const updated = updateBaseline(workspace, baseline, entries, whole, options.history ?? false);
    left = beyondBaseline(updated.entries, whole.reports);
    notices.push(updated.notice);
  }
  const reports = left
    .map((report) => ({ ...report, finding: { ...report.finding, file: show(report.finding.file) } }))
    .sort((a, b) => compareFindings(a.finding, b.finding));
  const countOf = (kind: FixKind): number => reports.filter(({ finding }) => finding.fix === kind).length;
  return {
    reports,
    failures: [...subject.failures, ...whole.failures, ...failures].map(({ file, message }) => ({
      file: file && show(file),
      message,
    })),
    rewrites: rewrites.map((rewrite) => ({ ...rewrite, file: show(rewrite.file) })),
    notices,
    summary: {
      files: whole.checked.length,
      tags: whole.tagCount,
      problems: reports.length,
      fixable: countOf('safe'),
      suggestions: countOf('suggestion'),
      fixed,
      baselined: whole.reports.length + carried.stranded.length - reports.length,
      skipped: subject.paths.filter((path) => subject.store.whyForeign?.(path)).length,
    },
  };
}

function mend(subject: Subject, judge: (source: TextSource) => Judged, upTo: FixKind, dryRun: boolean): Mended {
  const { store } = subject;
  // Fixes are worked out from the very text that they will be checked against when they are written.
  const source = viewOf(store, { read: (path) => store.original(path)?.text });
  const refusals = new Map<string, string | undefined>();
  const notes = new Map<string, Failure>();
  const mayWrite = (file: string, text: string): boolean => {
    if (store.whyForeign?.(file) || subject.isIgnored?.(file)) return false;
    if (!refusals.has(file)) refusals.set(file, subject.refusalOf?.(file));
    const original = store.original(file);
    const message =
      refusals.get(file) ??
      (original && canHold(original, text)
        ? undefined
        : `"${text}" was not written, because the file's encoding may not hold it`);
    if (message) notes.set(`${file} ${message}`, { file, message });
    return message === undefined;
  };
  const { texts, counts, groups, before, after, failures } = fixAll({ source, upTo, lint: judge, mayWrite });

  const planned = texts.size;
  if (!dryRun) {
    const written = writeTogether(store, texts, groups);
    failures.push(...written.failures);
    for (const file of texts.keys()) if (!written.drafts.has(file)) texts.delete(file);
    for (const [file, { note }] of written.drafts) if (note) notes.set(file, { file, message: note });
  }
  const rewrites = [...texts].map(([file, text]): Rewrite => {
    const original = store.original(file)!;
    return { file, before: encode(original), after: encode({ ...original, text }) };
  });
  // A file that could not be written still has its findings.
  const result = dryRun ? before : texts.size === planned ? after : judge(overlay(source, texts));
  const fixed = dryRun ? 0 : [...texts.keys()].reduce((sum, file) => sum + (counts.get(file) ?? 0), 0);
  return { result, fixed, rewrites, failures, notes: [...notes.values()] };
}
