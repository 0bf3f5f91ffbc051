import { effectsOf } from '../change/comparison.js';
import type { ChangedPath } from '../change/departure.js';
import type { Renames } from '../change/renames.js';
import type { Workspace } from '../config/workspace.js';
import { repositoryTopOf } from '../files/folders.js';
import { changeSince, type Change } from '../git/changes.js';
import { Repository } from '../git/repository.js';
import { compareText } from '../lint/finding.js';
import { FileSet } from '../project/file-set.js';
import { passingOverFaults } from '../source/input-error.js';
import { isSourcePath } from '../source/language.js';
import { memoised } from '../source/memoised.js';
import { viewOf } from '../source/text-source.js';
import type { LiveDisk } from './live-disk.js';

/** A state of a project: the texts of the files that differ from HEAD. A file that is gone has none. */
export type Draft = ReadonlyMap<string, string | undefined>;

/** How the files on disk differ from HEAD. Git is asked once, and unsaved texts are laid over its answer. */
export class Uncommitted {
  private readonly before: FileSet;
  private readonly touched: ReadonlySet<string | undefined>;

  /** @param head The id of the commit. */
  private constructor(
    readonly head: string | undefined,
    private readonly change: Change,
    private readonly disk: LiveDisk,
    { settings }: Workspace,
  ) {
    this.before = new FileSet(change.before(disk), settings);
    this.touched = new Set(change.paths.map(({ after }) => after));
  }

  /** There is none without git, or before the first commit. */
  static in(workspace: Workspace, disk: LiveDisk): Uncommitted | undefined {
    const { root } = workspace;
    if (!repositoryTopOf(root)) return undefined;
    return passingOverFaults(() => {
      const repository = new Repository(root, root);
      return new Uncommitted(repository.tryText('rev-parse', 'HEAD'), changeSince(repository, 'HEAD'), disk, workspace);
    });
  }

  /** Whether git has named a file as changed, so that a further edit to it leaves git's answer as it is. */
  covers(path: string): boolean {
    return this.touched.has(path);
  }

  /** What has gone between HEAD and a state of the project in which some files have unsaved texts. */
  renamesIn(after: FileSet, unsaved: Iterable<string>): Renames {
    const { before, change } = this;
    return effectsOf({ before, after, changed: this.changedIn(after, unsaved), otherPaths: change.otherPaths }).renames;
  }

  /** Such a state, in a form that can be kept while the project moves on. */
  draftOf(after: FileSet, unsaved: Iterable<string>): Draft {
    const changed = this.changedIn(after, unsaved);
    return new Map([
      ...changed.flatMap(({ before: was }) => (was ? [[was, undefined] as const] : [])),
      ...changed.flatMap(({ after: is }) => (is ? [[is, after.peek(is)] as const] : [])),
    ]);
  }

  /** The text that a file had in a draft. */
  textIn(draft: Draft, path: string): string | undefined {
    if (draft.has(path)) return draft.get(path);
    return this.before.has(path) ? this.before.peek(path) : undefined;
  }

  /** What has gone between an earlier draft and the present one, whose files are given too. */
  renamesBetween(earlier: Draft, present: Draft, after: FileSet): Renames {
    const changed = [...new Set([...earlier.keys(), ...present.keys()])].flatMap((path) => {
      const [was, is] = [this.textIn(earlier, path), this.textIn(present, path)];
      if (was === is) return [];
      return { before: was === undefined ? undefined : path, after: is === undefined ? undefined : path };
    });
    const before = this.filesOf(earlier);
    return effectsOf({ before, after, changed: inOrderAndSound(changed, before, after) }).renames;
  }

  private readonly filesOf = memoised(
    (draft: Draft): FileSet =>
      new FileSet(viewOf(this.before.source, { read: (path) => this.textIn(draft, path) }), this.before.options),
  );

  private changedIn(after: FileSet, unsaved: Iterable<string>): ChangedPath[] {
    const { before, change, disk } = this;
    const open = new Set([...unsaved].filter((path) => !this.covers(path)));
    const formerPaths = new Set(change.paths.map((each) => each.before));
    const changed = [
      // A file that is gone from the disk may still be open.
      ...change.paths.map((each) => (each.before && open.has(each.before) ? { ...each, before: undefined } : each)),
      ...[...open].map((path) => ({ before: disk.has(path) || formerPaths.has(path) ? path : undefined, after: path })),
    ];
    const isEdited = ({ before: was, after: is }: ChangedPath): boolean =>
      was && was === is ? before.peek(was) !== after.peek(was) : (was ?? is) !== undefined;
    return inOrderAndSound(changed.filter(isEdited), before, after);
  }
}

/** What follows a bracket that is still open has not been deleted. */
function inOrderAndSound(changed: readonly ChangedPath[], before: FileSet, after: FileSet): ChangedPath[] {
  const isHalfTyped = ({ before: was, after: is }: ChangedPath): boolean =>
    isSourcePath(is ?? '') &&
    after.consult(is!)?.scan.isCutOff === true &&
    !(was && before.consult(was)?.scan.isCutOff);
  return changed.filter((each) => !isHalfTyped(each)).sort(inGitsOrder);
}

/** By path, and the new files last. */
function inGitsOrder(a: ChangedPath, b: ChangedPath): number {
  return Number(!a.before) - Number(!b.before) || compareText((a.after ?? a.before)!, (b.after ?? b.before)!);
}
