import { posix } from 'node:path';
import type { SourceFile } from '../doclet/model.js';
import { stemOf, type FileSet } from '../project/file-set.js';
import { NAME } from '../source/identifier.js';
import { isPagePath, isSourcePath } from '../source/language.js';
import type { ChangedPath, TextRename } from './departure.js';
import { renamedFilesAmong, withUntrackedPaired } from './files.js';
import { renamedHeadingsIn } from './headings.js';
import { Bag } from './likeness.js';
import { renamesInManifest } from './manifests.js';

import { pairUp } from './pairing.js';
import { Renames, type FileChange } from './renames.js';
import { state, type Statement } from './stated.js';

const WORD = new RegExp(NAME, 'g');

/** Two states of a project, and the files in which they differ. */
export interface Comparison {
  readonly before: FileSet;
  readonly after: FileSet;
  readonly changed: readonly ChangedPath[];
  /** The changed files that are not read, such as images. */
  readonly otherPaths?: readonly ChangedPath[];
  /** The renames that the user states. */
  readonly stated?: readonly Statement[];
}

/** What a change did to the code. */
export interface Effects {
  /** The changed source files, with those that moved paired up. */
  readonly changes: readonly FileChange[];
  readonly renames: Renames;
}

/** Compares the declarations of the changed files. */
export function effectsOf(comparison: Comparison): Effects {
  const { after } = comparison;
  const changes = fileChangesOf(comparison);
  const renames = new Renames(changes);
  renames.texts.add(textRenamesOf(comparison, renames));
  for (const statement of comparison.stated ?? []) state(statement, renames, after);
  return { changes, renames };
}

/** What became of files, headings and the names in manifests. */
function textRenamesOf(
  { before, after, changed, otherPaths = [] }: Comparison,
  { moves, names }: Renames,
): TextRename[] {
  const states = { before, after };
  const sources = changed
    .filter((each) => isSourcePath(each.before ?? ''))
    .map((each) => {
      const move = moves.files.length > 0 ? moves.from(each.before!) : undefined;
      return move && move.from === each.before
        ? { ...each, after: move.to, isSure: move.isSure }
        : { ...each, isSure: true };
    });
  const texts = withUntrackedPaired(
    changed.filter((each) => !isSourcePath((each.before ?? each.after)!)),
    (path, side) => [
      states[side].peek(path),
      `/${posix.basename(path)}`,
      // A page of reference bears the name of its subject, and is renamed with it.
      side === 'before' ? path.replace(WORD, (word) => names.get(word) ?? word) : path,
    ],
  );
  const isSame = ({ before: was, after: is }: ChangedPath): boolean =>
    !was ||
    !is ||
    was === is ||
    Bag.of(before.peek(was), '').likenessTo(Bag.of(after.peek(is), '')) >= 0.3 ||
    is === was.replace(WORD, (word) => names.get(word) ?? word);
  // An image is not read, so only its name can pair it.
  const others = withUntrackedPaired(otherPaths, (path) => [posix.basename(path)]);
  return [
    ...renamedFilesAmong([
      ...sources,
      ...texts.map((each) => ({ ...each, isSure: isSame(each) })),
      ...others.map((each) => ({ ...each, isSure: true })),
    ]),
    ...texts.flatMap(({ before: was, after: is }) => {
      if (!was || !is || after.source.whyForeignPath?.(is)) return [];
      if (isPagePath(is)) return renamedHeadingsIn(before.page(was), after.page(is));
      return posix.basename(is) === 'package.json' ? renamesInManifest(is, before.peek(was), after.peek(is)) : [];
    }),
  ];
}

/** The changed source files, with those that moved paired up. */
export function fileChangesOf({ before, after, changed }: Comparison): FileChange[] {
  const open = (files: FileSet, path: string | undefined): SourceFile | undefined =>
    path && isSourcePath(path) ? files.consult(path) : undefined;
  return withMovesPaired(
    changed.flatMap((each) => {
      const change = { before: open(before, each.before), after: open(after, each.after) };
      // A file that can no longer be scanned has not lost its declarations.
      const isUnreadable = !change.after && isSourcePath(each.after ?? '');
      return (change.before ?? change.after) && !isUnreadable ? change : [];
    }),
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
