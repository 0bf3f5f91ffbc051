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
import type { LiveDisk } from './live-disk.js';

/** How the files on disk differ from HEAD. Git is asked once, and unsaved texts are laid over its answer. */
export class Uncommitted {
  private readonly before: FileSet;
  private readonly touched: ReadonlySet<string | undefined>;

  private constructor(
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
    return passingOverFaults(() => new Uncommitted(changeSince(new Repository(root, root), 'HEAD'), disk, workspace));
  }

  /** Whether git has named a file as changed, so that a further edit to it leaves git's answer as it is. */
  covers(path: string): boolean {
    return this.touched.has(path);
  }

  /** What has gone between HEAD and a state of the project in which some files have unsaved texts. */
  renamesIn(after: FileSet, unsaved: Iterable<string>): Renames {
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
    // What follows a bracket that is still open has not been deleted.
    const isHalfTyped = ({ before: was, after: is }: ChangedPath): boolean =>
      isSourcePath(is ?? '') &&
      after.consult(is!)?.scan.isCutOff === true &&
      !(was && before.consult(was)?.scan.isCutOff);
    return effectsOf({
      before,
      after,
      changed: changed.filter((each) => isEdited(each) && !isHalfTyped(each)).sort(inGitsOrder),
      otherPaths: change.otherPaths,
    }).renames;
  }
}

/** By path, and the new files last. */
function inGitsOrder(a: ChangedPath, b: ChangedPath): number {
  return Number(!a.before) - Number(!b.before) || compareText((a.after ?? a.before)!, (b.after ?? b.before)!);
}
