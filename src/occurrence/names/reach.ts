// The names of tests, of examples and of other people's code mean nothing outside them.
import { isOfFiller, originOf, type Rename } from '../../change/departure.js';
import { reachOf } from '../../conventions/aside.js';
import { byReach } from '../../conventions/by-reach.js';
import type { Project } from '../../resolve/project.js';
import { cached } from '../../source/cached.js';
import { memoised } from '../../source/memoised.js';
import type { Search } from '../occurrence.js';

/** Whether a file may speak of a name that has gone. */
export function isWithinReach(path: string, rename: Rename, { project }: Search): boolean {
  return path.startsWith(reachOfRename(rename)) && isOwn(rename, project);
}

/** Those of some renames that a file may speak of. Files share the list, so what is worked out from it can be kept. */
export function withinReach<Each extends Rename>(path: string, all: readonly Each[], search: Search): readonly Each[] {
  if (all.length > 1) return arranged(search.project)(all)(path) as readonly Each[];
  return all.every((each) => isWithinReach(path, each, search)) ? all : [];
}

const arranged = memoised((project: Project) =>
  memoised((all: readonly Rename[]) =>
    byReach(
      all.filter((each) => isOwn(each, project)),
      reachOfRename,
    ),
  ),
);

function reachOfRename(rename: Rename): string {
  return isOfFiller(rename) ? originOf(rename) : reachOf(originOf(rename));
}

function isOwn(rename: Rename, project: Project): boolean {
  return !isForeign(project)(originOf(rename));
}

const isForeign = memoised(({ symbols: { files } }: Project) => cached((path: string) => files.isForeign(path)));
