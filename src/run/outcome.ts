import type { Proof, Role, TextRename } from '../change/departure.js';
import type { Store } from '../files/store.js';
import type { MadeEdit } from '../fix/apply-edits.js';
import { compareFindings, type Failure, type Report } from '../lint/finding.js';
import type { Decoded } from '../source/encoding.js';
import type { TextSource } from '../source/text-source.js';
import type { Summary } from './summary.js';

/** A file's bytes before and after its fixes. */
export interface Rewrite {
  readonly file: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly edits: readonly MadeEdit[];
}

/** A rename or a deletion, as plain data. */
export interface Recognised {
  readonly kind: Role | TextRename['kind'];
  readonly old: string;
  readonly new: string | null;
  readonly proof: Proof | null;
  readonly file: string;
  readonly commit?: string;
}

/** A file that has a finding or a leftover, for the formats that need more of it than a snippet. */
export interface ReportedFile {
  /** Its path from the project root, as a fix's followers give it. */
  readonly path: string;
  /** The text that the reports are about, which after a fix is the fixed one. */
  read(): Decoded | undefined;
}

/** What a run found and did. Its paths are relative to the working folder. */
export interface Outcome {
  readonly reports: readonly Report[];
  readonly leftovers: readonly Report[];
  readonly renames: readonly Recognised[];
  readonly failures: readonly Failure[];
  readonly summary: Summary;
  readonly rewrites: readonly Rewrite[];
  readonly files: ReadonlyMap<string, ReportedFile>;
  /** Things to tell the user that are no failure. */
  readonly notices: readonly string[];
}

/** The files of some reports, by the path that is shown. None is read until a format asks for it. */
export function reportedFiles(
  reports: readonly Report[],
  source: TextSource,
  store: Store,
  show: (path: string) => string,
): Map<string, ReportedFile> {
  const read = (path: string): Decoded | undefined => {
    const original = store.original(path);
    return original && { ...original, text: source.read(path) ?? original.text };
  };
  const paths = new Set(reports.map(({ finding }) => finding.file));
  return new Map([...paths].map((path) => [show(path), { path, read: () => read(path) }]));
}

/** The outcome of a run that failed before it could check anything. */
export function failedOutcome(failure: Failure): Outcome {
  const summary = { files: 0, tags: 0, problems: 0, fixable: 0, suggestions: 0, fixed: 0, baselined: 0, skipped: 0 };
  return {
    reports: [],
    leftovers: [],
    renames: [],
    failures: [failure],
    summary,
    rewrites: [],
    files: new Map(),
    notices: [],
  };
}

/** The outcomes of several projects as one. */
export function joinOutcomes(outcomes: readonly Outcome[]): Outcome {
  return outcomes.reduce((all, next) => {
    const summary = { ...all.summary };
    for (const key of Object.keys(summary) as (keyof Summary)[]) summary[key] += next.summary[key];
    return {
      reports: [...all.reports, ...next.reports].sort((a, b) => compareFindings(a.finding, b.finding)),
      leftovers: [...all.leftovers, ...next.leftovers],
      renames: [...all.renames, ...next.renames],
      failures: [...all.failures, ...next.failures],
      summary,
      rewrites: [...all.rewrites, ...next.rewrites],
      files: new Map([...all.files, ...next.files]),
      notices: [...new Set([...all.notices, ...next.notices])],
    };
  });
}
