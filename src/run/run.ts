import { resolve } from 'node:path';
import { originOf, type Rename } from '../change/departure.js';
import type { Workspace } from '../config/workspace.js';
import type { SourceFile } from '../doclet/model.js';
import { portablePath } from '../files/paths.js';
import { beyondBaseline } from '../lint/baseline.js';
import { compareFindings, type Report } from '../lint/finding.js';
import type { FixKind } from '../rule/rule.js';
import { type TextSource } from '../source/text-source.js';
import { readBaseline, updateBaseline } from './baseline-file.js';
import { carryBaseline } from './carry-baseline.js';
import { damagedManifests } from './damaged-manifests.js';
import { mend, type Linted, type Mended, type MendOptions } from './mend.js';
import { reportedFiles, type Outcome, type Recognised } from './outcome.js';
import type { Pass, Subject } from './subject.js';

/** What to do beside linting. */
export interface RunOptions extends Pass, MendOptions {
  /** The least sure kind of fix to apply. */
  readonly fix?: FixKind;
  /** Whether the subject looks through the history, and so can find what other runs cannot. */
  readonly history?: boolean;
  /** `use` is the default. */
  readonly baseline?: 'use' | 'skip' | 'write' | 'prune';
}

/** Lints a subject, fixes it, and holds what is left against the baseline. */
export function run(workspace: Workspace, subject: Subject, options: RunOptions = {}): Outcome {
  const { baseline = 'use', fix } = options;
  const entries = baseline === 'skip' ? [] : readBaseline(workspace);
  const scans = options.scans ?? (fix ? new Map<string, SourceFile>() : undefined);
  const baselined = new Set(entries.map(({ file }) => file));
  const isBaselined = (path: string): boolean => baselined.has(path);
  const judge = (source: TextSource): Linted => {
    const all = subject.lint(source, { scans, onProgress: options.onProgress, isBaselined });
    const isDue = (report: Report): boolean => !isSwappedAlready(report, all.renames, subject.store, source);
    const whole = { ...all, reports: all.reports.filter(isDue), leftovers: all.leftovers.filter(isDue) };
    return {
      whole,
      source,
      reports: beyondBaseline(entries, whole.reports, whole.inherited),
      leftovers: beyondBaseline(entries, whole.leftovers),
    };
  };
  const { result, known, fixed, rewrites, failures, notes }: Mended = fix
    ? mend(subject, judge, fix, options)
    : { result: judge(subject.store), known: [], fixed: 0, rewrites: [], failures: [], notes: [] };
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
  let { leftovers } = result;
  if (baseline === 'write' || baseline === 'prune') {
    // A change shows only what is new, so it can add to the baseline, and drop nothing.
    const seen = subject.change ? [...left, ...leftovers] : [...whole.reports, ...whole.leftovers];
    const scope = subject.change ? 'change' : options.history ? 'history' : 'files';
    const updated = updateBaseline(workspace, baseline, entries, { ...whole, reports: seen }, scope);
    [left, leftovers] = [
      beyondBaseline(updated.entries, whole.reports),
      beyondBaseline(updated.entries, whole.leftovers),
    ];
    notices.push(updated.notice);
  }
  const shown = (all: readonly Report[]): Report[] =>
    all
      .map((report) => ({ ...report, finding: { ...report.finding, file: show(report.finding.file) } }))
      .sort((a, b) => compareFindings(a.finding, b.finding));
  const reports = shown(left);
  const countOf = (kind: FixKind): number => reports.filter(({ finding }) => finding.fix === kind).length;
  return {
    reports,
    leftovers: shown(leftovers),
    renames: recognised([...known, ...whole.renames], show),
    failures: [...subject.failures, ...whole.failures, ...failures].map(({ file, message }) => ({
      file: file && show(file),
      message,
    })),
    rewrites: rewrites.map((rewrite) => ({ ...rewrite, file: show(rewrite.file) })),
    files: reportedFiles([...left, ...leftovers], result.source, subject.store, show),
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

/** With `a=b` and `b=a`, a line that has been fixed spells an old name again. */
function isSwappedAlready(
  { about, finding }: Report,
  renames: readonly Rename[],
  original: TextSource,
  source: TextSource,
): boolean {
  if (about?.rename.proof !== 'user' || !renames.some(({ successor }) => successor === about.rename.name)) return false;
  const [was, is] = [original, source].map((each) => each.read(finding.file)?.split(/\r\n?|\n/)[finding.line - 1]);
  return was !== is;
}

/** Each once. A word that a line gave up is no more than a hint, unless it has proof. */
function recognised(renames: readonly Rename[], show: (path: string) => string): Recognised[] {
  const plain = renames
    .filter(({ kind, proof }) => proof !== undefined || (kind !== 'word' && kind !== 'string'))
    .map((rename) => {
      const { kind, name, successor = null, proof = null, commit } = rename;
      return {
        kind,
        old: name,
        new: successor,
        proof,
        file: show(originOf(rename)),
        ...(commit && { commit: commit.id }),
      };
    });
  // A fix can change a moved page so much that it no longer looks like its old self.
  const moved = new Set(plain.flatMap((each) => (each.kind === 'file' && each.new !== null ? each.old : [])));
  const told = plain.filter((each) => each.kind !== 'file' || each.new !== null || !moved.has(each.old));
  return [...new Map(told.map((each) => [JSON.stringify(each), each])).values()];
}
