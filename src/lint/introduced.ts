import { effectsOf, type Comparison } from '../change/comparison.js';
import { isLintedPath } from '../source/language.js';
import { lint, type LintExtras, type LintResult } from './lint.js';
import type { Settings } from './settings.js';
import { Tally } from './tally.js';

/** Lints both states and keeps the findings that only the later one has, in whichever wanted file they are. */
export function lintIntroduced(
  comparison: Comparison,
  isWanted: (path: string) => boolean,
  settings: Settings,
  extras: LintExtras,
): LintResult {
  const { before, after, changed } = comparison;
  const { changes, renames, staysLocal } = effectsOf(comparison);
  const touched = new Set(changed.flatMap((each) => each.after ?? []));
  const paths = [...new Set([...touched, ...(staysLocal ? [] : after.source.paths())])].filter(
    (path) => isLintedPath(path) && isWanted(path),
  );
  const now = lint(after, paths, settings, { ...extras, renames });

  const formerPaths = new Map<string, string | undefined>([...touched].map((path) => [path, undefined]));
  for (const change of changes) if (change.after) formerPaths.set(change.after.path, change.before?.path);
  const pathsNow = new Map<string, string>();
  for (const {
    finding: { file },
  } of now.reports) {
    const former = formerPaths.has(file) ? formerPaths.get(file) : file;
    if (former !== undefined) pathsNow.set(former, file);
  }
  const known = new Tally();
  for (const { finding, identity } of lint(before, [...pathsNow.keys()], settings).reports) {
    const file = pathsNow.get(finding.file)!;
    known.add(file, identity);
    // An old finding does not become new because its declaration was renamed.
    const successor = touched.has(file) ? renames.names.get(identity.on) : undefined;
    if (successor) {
      known.add(file, { ...identity, on: successor, text: identity.text === identity.on ? successor : identity.text });
    }
  }
  const failures = now.failures.filter(
    ({ file }) => file === undefined || touched.has(file) || now.checked.includes(file),
  );
  return { ...now, reports: known.unknownAmong(now.reports), failures };
}
