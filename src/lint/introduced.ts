import { effectsOf, type Comparison } from '../change/comparison.js';
import type { Focus } from '../change/focus.js';
import { isLintedPath } from '../source/language.js';
import type { ScopeOptions } from './change-scope.js';
import { scopeOf } from './change-scope.js';
import { matchWithOld, type Move } from './finding-history.js';
import type { Report } from './finding.js';
import { lint, type LintExtras, type LintResult } from './lint.js';
import type { Settings } from './settings.js';

/** The findings that a change introduced, and what it did to those that were there before. */
export interface Introduced extends LintResult {
  /** The findings that were there before. */
  readonly inherited: readonly Report[];
  /** The old findings that now have another file or stand on another name. */
  readonly moves: readonly Move[];
  /** The new path of each file that has moved. */
  readonly movedFiles: ReadonlyMap<string, string>;
}

/** Lints both states and keeps the findings that only the later one has, in whichever wanted file they are. */
export function lintIntroduced(
  comparison: Comparison,
  isWanted: (path: string) => boolean,
  settings: Settings,
  extras: LintExtras & ScopeOptions,
): Introduced {
  const { before, after, changed } = comparison;
  const effects = effectsOf(comparison);
  const { changes, renames } = effects;
  const touched = new Map(changed.flatMap((each) => (each.after ? [[each.after, each.before] as const] : [])));
  const { paths, focusOf } = scopeOf(comparison, effects, touched, settings, {
    isBaselined: extras.isBaselined,
    withRecords: extras.onJudged !== undefined,
  });
  const linted = [...new Set(paths)].filter((path) => isLintedPath(path) && isWanted(path));
  const now = lint(after, linted, settings, { ...extras, renames, focusOf });

  // A file that was deleted has no path now.
  const pathsNow = new Map(changed.flatMap((each) => (each.before ? [[each.before, each.after] as const] : [])));
  for (const change of changes) if (change.before && change.after) pathsNow.set(change.before.path, change.after.path);
  const movedFiles = new Map([...pathsNow].flatMap(([was, is]) => (is && is !== was ? [[was, is] as const] : [])));
  // Only a change gives the rule `renamed` anything to report.
  const mayBeOld = now.reports.filter(({ finding }) => finding.rule !== 'renamed');
  for (const { finding } of mayBeOld) if (!touched.has(finding.file)) pathsNow.set(finding.file, finding.file);

  const formerPaths = [...pathsNow].flatMap(([was, is]) => (isLintedPath(was) && (!is || isWanted(is)) ? was : []));
  const formerFocusOf = (path: string): Focus | undefined => (pathsNow.get(path) === path ? focusOf(path) : undefined);
  const old = mayBeOld.length > 0 ? lint(before, formerPaths, settings, { focusOf: formerFocusOf }).reports : [];
  const { fresh, moves } = matchWithOld(now.reports, old, pathsNow, renames.names);
  const checked = new Set(now.checked);
  const failures = now.failures.filter(({ file }) => file === undefined || touched.has(file) || checked.has(file));
  const isFresh = new Set(fresh);
  const inherited = now.reports.filter((report) => !isFresh.has(report));
  return { ...now, reports: fresh, inherited, failures, moves, movedFiles };
}
