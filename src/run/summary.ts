// Part of the published types, which must not need Node's own.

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
