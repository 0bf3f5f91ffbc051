import type { Buffer } from 'node:buffer';
import { isBelowNeverWalked, isMinified } from '../files/ignore-rules.js';
import { decodeSource } from '../files/read-source.js';
import { encode } from '../source/encoding.js';
import { isProjectPath } from '../source/language.js';
import { sourcesOf, storeSources } from './blobs.js';
import { IndexEntries, type IndexEntry } from './index-entries.js';
import type { Repository } from './repository.js';

const MISSING_OBJECT = /(?<=^\?)\w+/gm;
const LARGEST_BATCH = 512;

/** Whether a path from the project root, with this mode in git, is one of the project's files. */
export function isProjectFile(path: string, mode = '100644'): boolean {
  const isFile = mode.startsWith('100') && isProjectPath(path) && !isMinified(path);
  return isFile && !path.startsWith('../') && !isBelowNeverWalked(path);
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
  const entry = name.startsWith('../') ? undefined : new IndexEntries(repository, [name]).get(path);
  const file = entry && !entry.isUnmerged ? decodeSource(sourcesOf(repository, [entry])[0]!()) : undefined;
  if (!entry || !file) return;
  const [id = ''] = storeSources(repository, [{ ...entry, source: encode({ ...file, text: revise(file.text) }) }]);
  stage(repository, [{ ...entry, id }]);
}

/** Reads the sources of index entries. The more are asked for, the more of their neighbours are fetched along. */
export class IndexReader {
  private all: { readonly entries: readonly IndexEntry[]; readonly positions: Map<IndexEntry, number> } | undefined;
  private readonly fetched = new Map<IndexEntry, () => Buffer>();
  private batch = 1;
  private missing: ReadonlySet<string> | undefined;

  /** @param list Gives the entries that may be asked for, in order. */
  constructor(
    private readonly repository: Repository,
    private readonly list: () => readonly IndexEntry[],
  ) {}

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
      const wanted = [entry, ...this.after(entry).filter((each) => !this.fetched.has(each) && !this.isRemote(each))];
      sourcesOf(this.repository, wanted).forEach((source, at) => this.fetched.set(wanted[at]!, source));
      this.batch = Math.min(2 * this.batch, LARGEST_BATCH);
    }
    return this.fetched.get(entry)!();
  }

  private after(entry: IndexEntry): readonly IndexEntry[] {
    if (this.batch === 1) return [];
    if (!this.all) {
      const entries = this.list();
      this.all = { entries, positions: new Map(entries.map((each, at) => [each, at])) };
    }
    const start = this.all.positions.get(entry) ?? this.all.entries.length;
    return this.all.entries.slice(start + 1, start + this.batch);
  }
}
