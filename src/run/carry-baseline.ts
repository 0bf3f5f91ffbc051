// A baseline entry names a file and a declaration, so it has to follow when a change renames either.
import type { Workspace } from '../config/workspace.js';
import { portablePath } from '../files/paths.js';
import { followMoves, type BaselineEntry } from '../lint/baseline.js';
import type { Report } from '../lint/finding.js';
import { revisedBaseline, writeBaseline } from './baseline-file.js';
import type { Subject, SubjectResult } from './subject.js';

/** What became of the baseline. */
export interface Carried {
  /** The accepted findings that have lost their entries. The next plain run would report them, so this one does. */
  readonly stranded: readonly Report[];
  readonly notices: readonly string[];
}

/** Moves the entries whose findings have moved, or if nothing may be written, says how to. */
export function carryBaseline(
  workspace: Workspace,
  { change }: Subject,
  { moves = [], movedFiles = new Map() }: SubjectResult,
  entries: readonly BaselineEntry[],
  isFixing: boolean,
): Carried {
  const { cwd, root, baselineFile } = workspace;
  const follow = (old: readonly BaselineEntry[]): ReturnType<typeof followMoves> => followMoves(old, moves, movedFiles);
  const { moved, followed, hasChanged } = follow(entries);
  if (!change || !hasChanged) return { stranded: [], notices: [] };

  const shown = portablePath(cwd, baselineFile);
  if (!isFixing || !change.isWritable) {
    const remedy = `${change.isWritable ? 'Run' : 'Use "git add", and run'} "jsdoclint ${change.flags} --fix"`;
    const notice = `This change renames what ${shown} has accepted findings for. ${remedy} to update it.`;
    return { stranded: followed, notices: [notice] };
  }
  writeBaseline(workspace, moved);
  change.restage?.(portablePath(root, baselineFile), (text) =>
    revisedBaseline(workspace, text, (staged) => follow(staged).moved),
  );
  return { stranded: [], notices: [`Updated ${shown} to follow the renames.`] };
}
