import type { Proof, Role, TextRename } from '../change/departure.js';
import type { MadeEdit } from '../fix/apply-edits.js';
import { compareFindings, type Failure, type Report } from '../lint/finding.js';

/** The counts that end a report. */
export interface Summary {
  readonly files: number;
  readonly tags: number;
  /** The findings that are left. */
  readonly problems: number;
  /** How many of them `--fix` would mend. */
  readonly fixable: number;
  /** How many more `--fix-suggestions` would mend. */
  readonly suggestions: number;
  /** The findings that this run mended. */
  readonly fixed: number;
  /** The findings that the baseline accepts. */
  readonly baselined: number;
  /** The files that were passed over as vendored, generated or bundled. */
  readonly skipped: number;
}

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

/** What a run found and did. Its paths are relative to the working folder. */
export interface Outcome {
  readonly reports: readonly Report[];
  readonly leftovers: readonly Report[];
  readonly renames: readonly Recognised[];
  readonly failures: readonly Failure[];
  readonly summary: Summary;
  readonly rewrites: readonly Rewrite[];
  /** Things to tell the user that are no failure. */
  readonly notices: readonly string[];
}

/** The outcome of a run that failed before it could check anything. */
export function failedOutcome(failure: Failure): Outcome {
  const summary = { files: 0, tags: 0, problems: 0, fixable: 0, suggestions: 0, fixed: 0, baselined: 0, skipped: 0 };
  return { reports: [], leftovers: [], renames: [], failures: [failure], summary, rewrites: [], notices: [] };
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
      notices: [...new Set([...all.notices, ...next.notices])],
    };
  });
}
