import type { Buffer } from 'node:buffer';
import { isMinified, isNeverWalked } from '../files/ignore-rules.js';
import { decodeSource } from '../files/read-source.js';
import { encode } from '../source/encoding.js';
import { isProjectPath } from '../source/language.js';
import { sourcesOf, storeSources, type StoredFile } from './blobs.js';
import type { Repository } from './repository.js';

const ENTRY = /^(\S) (\d+) (\w+) (\d)\t([^]*)$/;
const MISSING_OBJECT = /(?<=^\?)\w+/gm;
const LARGEST_BATCH = 512;

/** A file in git's index. */
export interface IndexEntry extends StoredFile {
  readonly mode: string;
  /** Whether git does not expect it on disk, as outside a sparse checkout. */
  readonly skipsWorktree: boolean;
  readonly isAssumedUnchanged: boolean;
  /** Whether it has a conflict that is not yet resolved. */
  readonly isUnmerged: boolean;
}

/** Whether a path from the project root, with this mode in git, is one of the project's files. */
export function isProjectFile(path: string, mode = '100644'): boolean {
  const isFile = mode.startsWith('100') && isProjectPath(path) && !isMinified(path);
  return isFile && !path.startsWith('../') && !path.split('/').some(isNeverWalked);
}

/** The entries of the index, or only those with these names. */
function indexEntries(repository: Repository, ...names: string[]): IndexEntry[] {
  return repository.fields('ls-files', '--stage', '-v', '--', ...names).map((line) => {
    const [, flag = '', mode = '', id = '', stage, name = ''] = ENTRY.exec(line) ?? [];
    const isAssumedUnchanged = flag !== flag.toUpperCase();
    return { name, id, mode, skipsWorktree: flag.toUpperCase() === 'S', isAssumedUnchanged, isUnmerged: stage !== '0' };
  });
}

/** The entries of the index that are in the project, of any kind, by their paths from the project root. */
export function projectEntries(repository: Repository): Map<string, IndexEntry> {
  const placed = indexEntries(repository).map((entry) => [repository.toProject(entry.name), entry] as const);
  return new Map(placed.filter(([path]) => !path.startsWith('../')));
}

/** Puts entries into the index, all or none, whatever the working copies hold. */
export function stage(repository: Repository, entries: readonly IndexEntry[]): void {
  if (entries.length === 0) return;
  // A sparse index has one entry for a whole folder, and git would put the file beside that entry, not in its place.
  const update = ['-c', 'index.sparse=false', 'update-index', '-z'];
  const namesOf = (test: (entry: IndexEntry) => boolean): string =>
    entries.flatMap((entry) => (test(entry) ? `${entry.name}\0` : [])).join('');
  repository.run([...update, '--index-info'], entries.map(({ mode, id, name }) => `${mode} ${id}\t${name}\0`).join(''));
  // The new entries have lost the marks that keep private edits out of commits.
  const [skipped, assumed] = [namesOf((it) => it.skipsWorktree), namesOf((it) => it.isAssumedUnchanged)];
  if (skipped) repository.run([...update, '--skip-worktree', '--stdin'], skipped);
  if (assumed) repository.run([...update, '--assume-unchanged', '--stdin'], assumed);
  // Until git has looked at the working copies again, `git diff-files` takes them for modified.
  repository.tryText('update-index', '-q', '--unmerged', '--refresh');
}

/** Changes the staged text of a file, if it has one. */
export function restage(repository: Repository, path: string, revise: (text: string) => string): void {
  const name = repository.fromProject(path);
  const [entry] = name.startsWith('../') ? [] : indexEntries(repository, name);
  const file = entry && !entry.isUnmerged ? decodeSource(sourcesOf(repository, [entry])[0]!()) : undefined;
  if (!entry || !file) return;
  const [id = ''] = storeSources(repository, [{ ...entry, source: encode({ ...file, text: revise(file.text) }) }]);
  stage(repository, [{ ...entry, id }]);
}

/** Reads the sources of index entries. The more are asked for, the more of their neighbours are fetched along. */
export class IndexReader {
  private readonly positions: Map<IndexEntry, number>;
  private readonly fetched = new Map<IndexEntry, () => Buffer>();
  private batch = 1;
  private missing: ReadonlySet<string> | undefined;

  constructor(
    private readonly repository: Repository,
    private readonly entries: readonly IndexEntry[],
  ) {
    this.positions = new Map(entries.map((entry, at) => [entry, at]));
  }

  /** Whether a partial clone has yet to download the file. Git would do that for one file at a time, so it is not asked. */
  isRemote({ id, skipsWorktree }: IndexEntry): boolean {
    if (!skipsWorktree) return false;
    this.missing ??= new Set(
      this.repository.tryText('rev-list', '--objects', '--no-walk', '--missing=print', 'HEAD')?.match(MISSING_OBJECT),
    );
    return this.missing.has(id);
  }

  sourceOf(entry: IndexEntry): Buffer {
    if (!this.fetched.has(entry)) {
      const start = this.positions.get(entry) ?? this.entries.length;
      const wanted = [
        entry,
        ...this.entries
          .slice(start + 1, start + this.batch)
          .filter((each) => !this.fetched.has(each) && !this.isRemote(each)),
      ];
      sourcesOf(this.repository, wanted).forEach((source, at) => this.fetched.set(wanted[at]!, source));
      this.batch = Math.min(2 * this.batch, LARGEST_BATCH);
    }
    return this.fetched.get(entry)!();
  }
}
