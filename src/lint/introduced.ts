import { stemOf, type FileSet } from '../model/file-set.js';
import { pairUp } from '../model/pairing.js';
import { Renames, type FileChange } from '../model/renames.js';
import type { SourceFile } from '../model/source-file.js';
import { lint, type LintExtras, type LintResult } from './lint.js';
import type { Settings } from './settings.js';
import { Tally } from './tally.js';

/** A file's path before and after a change. It has only one of them if it was added or deleted. */
export interface ChangedPath {
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** Two states of a project, and the files in which they differ. */
export interface Comparison {
  readonly before: FileSet;
  readonly after: FileSet;
  readonly changed: readonly ChangedPath[];
}

/** Lints both states and keeps the findings that only the later one has, in whichever wanted file they are. */
export function lintIntroduced(
  { before, after, changed }: Comparison,
  isWanted: (path: string) => boolean,
  settings: Settings,
  extras: LintExtras,
): LintResult {
  const open = (files: FileSet, path: string | undefined): SourceFile | undefined =>
    path ? files.consult(path) : undefined;
  const changes = withMovesPaired(
    changed.map((each) => ({ before: open(before, each.before), after: open(after, each.after) })),
  );
  const touched = new Set(changed.flatMap((each) => each.after ?? []));
  const staysLocal = changes.every((change) => surfaceOf(change.before) === surfaceOf(change.after));
  const paths = [...new Set([...touched, ...(staysLocal ? [] : after.paths)])].filter(isWanted);
  const renames = new Renames(changes);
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

/** Git sees no move if the new file is untracked, or is small and has its class renamed too. */
function withMovesPaired(changes: readonly FileChange[]): FileChange[] {
  const candidate = (file: SourceFile) => ({
    file,
    name: stemOf(file.path),
    code: file.text,
    comment: '',
    slot: file.path,
  });
  const deleted = changes.flatMap(({ before, after }) => (before && !after ? candidate(before) : []));
  const added = changes.flatMap(({ before, after }) => (after && !before ? candidate(after) : []));
  const moves =
    deleted.length > 0
      ? pairUp(deleted, added).map(({ gone, arrived }) => ({ before: gone.file, after: arrived.file }))
      : [];
  const moved = new Set(moves.flatMap(({ before, after }) => [before, after]));
  return [...changes.filter(({ before, after }) => !moved.has((before ?? after)!)), ...moves];
}

/** All that another file's findings can depend on. */
function surfaceOf(file: SourceFile | undefined): string {
  if (!file) return '';
  const { entities, parentages, imports, reexports, usedNames } = file.outline;
  return JSON.stringify([
    file.path,
    entities.map(({ owner, name, path, kind, alias, doclet }) => [
      owner,
      name,
      path,
      kind,
      alias,
      doclet?.description === '',
      doclet?.comment.tags.map((tag) => tag.name),
    ]),
    parentages.map(({ child, parent }) => [child, parent.text]),
    [...imports, ...reexports, ...usedNames],
    [...new Set(file.text.match(/\b(?:this|me|self|that)\.[\w$]+/g))].sort(),
  ]);
}
