import { listOf, openWorkspace, type WorkspaceOptions } from '../config/workspace.js';
import type { Failure, Finding } from '../lint/finding.js';
import type { FixKind } from '../rule/rule.js';
import { openTree } from './open-tree.js';
import type { Summary } from './summary.js';
import { run } from './run.js';
import { filesSubject } from './subject.js';

/** How to lint files. The configuration is found and applied as on the command line. */
export interface FilesOptions extends WorkspaceOptions {
  /** Writes the safe fixes, or with `suggestion` the suggested ones too. */
  readonly fix?: FixKind;
  /** Whether to leave out the findings that the baseline accepts. By default they are left out. */
  readonly baseline?: boolean;
  /** Whether folders and globs take in vendored, generated and bundled files. By default they do not. */
  readonly includeGenerated?: boolean;
}

/** What linting files gives. Its paths are relative to the working folder. */
export interface FilesResult {
  readonly findings: Finding[];
  /** What could not be read, checked or written. The other files were still checked. */
  readonly failures: readonly Failure[];
  readonly summary: Summary;
}

/** Lints files, folders and globs. A bad configuration or baseline throws an error that names the cause. */
export function lintFiles(patterns: string | readonly string[] = '.', options: FilesOptions = {}): FilesResult {
  const workspace = openWorkspace(options);
  const subject = filesSubject(workspace, openTree(workspace, options), listOf(patterns));
  const { reports, failures, summary } = run(workspace, subject, {
    fix: options.fix,
    baseline: options.baseline === false ? 'skip' : 'use',
  });
  return { findings: reports.map(({ finding }) => finding), failures, summary };
}
