import type { SourceFile } from '../doclet/model.js';
import { stemOf, type FileSet } from '../project/file-set.js';
import { isManifestPath, isSourcePath } from '../source/language.js';
import { pairUp } from './pairing.js';
import { Renames, type FileChange } from './renames.js';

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

/** What a change did to the code. */
export interface Effects {
  /** The changed source files, with those that moved paired up. */
  readonly changes: readonly FileChange[];
  readonly renames: Renames;
  /** Whether the findings of the files that it did not touch are sure to be the same. */
  readonly staysLocal: boolean;
}

/** Compares the declarations of the changed files. */
export function effectsOf(comparison: Comparison): Effects {
  const changes = fileChangesOf(comparison);
  const renames = new Renames(changes);
  const staysLocal =
    renames.names.size === 0 &&
    renames.moves.isEmpty &&
    !comparison.changed.some((each) => isManifestPath(each.after ?? each.before ?? '')) &&
    changes.every((change) => surfaceOf(change.before) === surfaceOf(change.after));
  return { changes, renames, staysLocal };
}

/** The changed source files, with those that moved paired up. */
export function fileChangesOf({ before, after, changed }: Comparison): FileChange[] {
  const open = (files: FileSet, path: string | undefined): SourceFile | undefined =>
    path && isSourcePath(path) ? files.consult(path) : undefined;
  return withMovesPaired(
    changed
      .map((each) => ({ before: open(before, each.before), after: open(after, each.after) }))
      .filter((change) => change.before ?? change.after),
  );
}

/** Git sees no move if the new file is untracked, or is small and has its class renamed too. */
function withMovesPaired(changes: readonly FileChange[]): FileChange[] {
  const candidate = (file: SourceFile) => ({
    file,
    name: stemOf(file.path),
    family: 'file',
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
