// Works out a subject's fixes, and writes them.
import type { Rename } from '../change/departure.js';
import { fixAll } from '../fix/fix-all.js';
import type { Failure, Report } from '../lint/finding.js';
import type { FixKind } from '../rule/rule.js';
import { canHold, encode } from '../source/encoding.js';
import { overlay, viewOf, type TextSource } from '../source/text-source.js';
import type { Rewrite } from './outcome.js';
import type { Subject, SubjectResult } from './subject.js';
import { writeTogether } from './write-together.js';

/** A lint result whose `reports` are only those beyond the baseline. */
export interface Linted {
  readonly reports: readonly Report[];
  readonly leftovers: readonly Report[];
  readonly whole: SubjectResult;
  readonly source: TextSource;
}

/** What fixing left and did. Its paths are still from the project root. */
export interface Mended {
  readonly result: Linted;
  /** The renames that were known before the fixes. Those of the history are forgotten once nothing spells them. */
  readonly known: readonly Rename[];
  readonly fixed: number;
  readonly rewrites: Rewrite[];
  readonly failures: Failure[];
  readonly notes: Failure[];
}

/** How to fix. */
export interface MendOptions {
  /** Whether to work out the fixes without writing them. The findings are then those of the files as they are. */
  readonly dryRun?: boolean;
  /** Is shown the suggestions and leftovers that fixing has left, and returns those to apply. */
  readonly review?: (reports: readonly Report[], textOf: (path: string) => string) => readonly Report[];
}

/** Fixes a subject up to one kind of fix. */
export function mend(
  subject: Subject,
  judge: (source: TextSource) => Linted,
  upTo: FixKind,
  { dryRun, review }: MendOptions,
): Mended {
  const { store } = subject;
  // Fixes are worked out from the very text that they will be checked against when they are written.
  const source = viewOf(store, { read: (path) => store.original(path)?.text });
  const refusals = new Map<string, string | undefined>();
  const notes = new Map<string, Failure>();
  const mayWrite = (file: string, text: string): boolean => {
    if (store.whyForeign?.(file)) return false;
    if (!refusals.has(file)) {
      refusals.set(
        file,
        subject.isIgnored?.(file)
          ? 'it is ignored, and so was not changed along with what it links to'
          : subject.refusalOf?.(file),
      );
    }
    const original = store.original(file);
    const message =
      refusals.get(file) ??
      (original && canHold(original, text)
        ? undefined
        : `"${text}" was not written, because the file's encoding may not hold it`);
    if (message) notes.set(`${file} ${message}`, { file, message });
    return message === undefined;
  };
  const choose =
    review &&
    ((left: Linted) =>
      review(
        [...left.reports, ...left.leftovers].filter(({ fix }) => fix),
        (path) => left.source.read(path) ?? '',
      ));
  const { texts, counts, edits, groups, before, after, failures } = fixAll({
    source,
    upTo,
    lint: judge,
    mayWrite,
    choose,
  });

  const planned = texts.size;
  if (!dryRun) {
    const written = writeTogether(store, texts, groups);
    failures.push(...written.failures);
    for (const file of texts.keys()) if (!written.drafts.has(file)) texts.delete(file);
    for (const [file, { note }] of written.drafts) if (note) notes.set(file, { file, message: note });
  }
  const rewrites = [...texts].map(([file, text]): Rewrite => {
    const original = store.original(file)!;
    return { file, before: encode(original), after: encode({ ...original, text }), edits: edits.get(file) ?? [] };
  });
  // A file that could not be written still has its findings.
  const result = dryRun ? before : texts.size === planned ? after : judge(overlay(source, texts));
  const fixed = dryRun ? 0 : [...texts.keys()].reduce((sum, file) => sum + (counts.get(file) ?? 0), 0);
  return { result, known: before.whole.renames, fixed, rewrites, failures, notes: [...notes.values()] };
}
