// The history of pages, manifests and paths. Unlike that of the code, it is read only when something is asked of it.
import { posix } from 'node:path';
import type { Commit } from '../change/departure.js';
import type { Log } from '../change/history.js';
import { decodeSource } from '../files/read-source.js';
import { cached } from '../source/cached.js';
import { appendTo, groupedBy } from '../source/multimap.js';
import { CommitLog, asGlob } from './commit-log.js';
import { rawEntriesOf, type RawEntry } from './raw-diff.js';
import { Repository } from './repository.js';

/** Only so many of the newest versions are compared. */
const MOST_VERSIONS = 3000;
/** After this many pages, going through the commits once for all is quicker than once for each. */
const MOST_SEARCHES = 8;

/** What the commits did to files of any kind. */
export class FileLog implements Pick<Log, 'versionsOf' | 'formerPathsNamed' | 'moveFrom'> {
  private readonly byId: Map<string, Commit>;
  private deletions: Map<string, Commit> | undefined;
  private searches = 0;
  private readonly byName = new Map<string, string[]>();

  constructor(
    private readonly repository: Repository,
    private readonly log: CommitLog,
  ) {
    this.byId = new Map(log.commits.map((commit) => [commit.id, commit]));
  }

  versionsOf(path: string): ReturnType<Log['versionsOf']> {
    const entries = this.editsOf(path).slice(0, MOST_VERSIONS);
    const blobs = this.repository.blobs([...new Set(entries.flatMap(({ oldId, newId }) => [oldId, newId]))]);
    const textOf = (id: string): string => decodeSource(blobs.get(id)!)?.text ?? '';
    return entries.map(({ commit, newName, oldId, newId }) => ({
      commit: this.byId.get(commit)!,
      path: newName,
      before: textOf(oldId),
      after: textOf(newId),
    }));
  }

  formerPathsNamed(name: string): readonly string[] {
    return (this.deleted.size > 0 && this.byName.get(name)) || [];
  }

  moveFrom(path: string): ReturnType<Log['moveFrom']> {
    const commit = this.deleted.get(path);
    return commit && { commit, to: this.movesIn(commit.id).get(path) };
  }

  private editsOf(path: string): readonly RawEntry[] {
    const edits = (glob: string): RawEntry[] => this.diff([...this.byId.keys()], ['--diff-filter=M'], glob);
    if (path.startsWith('**/')) return edits(path);
    if (this.searches++ < MOST_SEARCHES) return edits(asGlob(path));
    return this.editsByExtension(posix.extname(path)).get(path) ?? [];
  }

  private readonly editsByExtension = cached((extension: string): ReadonlyMap<string, readonly RawEntry[]> =>
    groupedBy(this.editsOf(`**/*${asGlob(extension)}`), ({ newName }) => newName),
  );

  private readonly movesIn = cached((commit: string) => {
    const moves = this.diff([commit], ['--find-renames', '-l2000', '--diff-filter=R'], '**');
    return new Map(moves.map(({ oldName, newName }) => [oldName, newName]));
  });

  /** The last commit that deleted each path. */
  private get deleted(): ReadonlyMap<string, Commit> {
    if (this.deletions) return this.deletions;
    this.deletions = new Map();
    for (const { commit, oldName } of this.diff([...this.byId.keys()], ['--diff-filter=D'], '**')) {
      if (this.deletions.has(oldName)) continue;
      this.deletions.set(oldName, this.byId.get(commit)!);
      appendTo(this.byName, posix.basename(oldName), oldName);
    }
    return this.deletions;
  }

  private diff(commits: readonly string[], flags: readonly string[], glob: string): RawEntry[] {
    const output = this.log.diffWithin(commits, ['-z', ...flags], (folder) => [`:(glob)${asGlob(folder)}${glob}`]);
    return rawEntriesOf(output.split('\0').slice(0, -1));
  }
}
