import type { Buffer } from 'node:buffer';
import { isBelowNeverWalked, isMinified } from '../files/ignore-rules.js';
import { nameOf } from '../files/raw-names.js';
import { decodeSource } from '../files/read-source.js';
import { encode } from '../source/encoding.js';
import { isProjectPath } from '../source/language.js';
import { EMPTY_BLOB, sourcesOf, storeSources, type StoredFile } from './blobs.js';
import type { Repository } from './repository.js';

const ENTRY = /^(\S) (\d+) (\w+) (\d)\t([^]*)$/;
const UNUSUAL_ENTRY = /\0(?!H 100)[^\t\0]*\t([^\0]*)/g;
const MISSING_OBJECT = /(?<=^\?)\w+/gm;
/** Up to this many entries, searching git's list for each is quicker than splitting it. */
const FEW_ENTRIES = 64;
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
  return isFile && !path.startsWith('../') && !isBelowNeverWalked(path);
}

/** The entries of the index that are in the project, by their paths from its root. Git is asked when one is needed. */
export class IndexEntries {
  private listed: string | undefined;
  private readonly known = new Map<string, IndexEntry | undefined>();
  private starts: ReadonlyMap<string, number> | undefined;
  private readUnusual: ReadonlyMap<string, IndexEntry> | undefined;

  /** @param names The only ones to list. */
  constructor(
    private readonly repository: Repository,
    private readonly names: readonly string[] = [],
  ) {}

  get paths(): string[] {
    return [...this.startsOfLines.keys()];
  }

  /** The few entries that are no plain file, have a conflict, or are marked as not to be looked for on disk. */
  get unusual(): ReadonlyMap<string, IndexEntry> {
    return (this.readUnusual ??= new Map(
      Array.from(this.listing.matchAll(UNUSUAL_ENTRY), ({ index }) => this.entryAt(index + 1))
        .map((entry) => [this.repository.toProject(entry.name), entry] as const)
        .filter(([path]) => !path.startsWith('../')),
    ));
  }

  get(path: string): IndexEntry | undefined {
    if (!this.known.has(path)) {
      const start = this.starts || this.known.size > FEW_ENTRIES ? this.startsOfLines.get(path) : this.search(path);
      this.known.set(path, start === undefined ? undefined : this.entryAt(start));
    }
    return this.known.get(path);
  }

  get hasEmptyFile(): boolean {
    return EMPTY_BLOB.test(this.listing);
  }

  /** Each line ends in a zero, and so does the nothing before the first. */
  private get listing(): string {
    return (this.listed ??= `\0${nameOf(this.repository.run(['ls-files', '-z', '--stage', '-v', '--', ...this.names]))}`);
  }

  private get startsOfLines(): ReadonlyMap<string, number> {
    if (this.starts) return this.starts;
    const { listing, repository } = this;
    const starts = new Map<string, number>();
    for (let start = 1, end; (end = listing.indexOf('\0', start)) >= 0; start = end + 1) {
      const path = repository.toProject(listing.slice(listing.indexOf('\t', start) + 1, end));
      if (!path.startsWith('../')) starts.set(path, start);
    }
    return (this.starts = starts);
  }

  private search(path: string): number | undefined {
    const at = path.startsWith('../') ? -1 : this.listing.indexOf(`\t${this.repository.fromProject(path)}\0`);
    const start = this.listing.lastIndexOf('\0', at) + 1;
    return at >= 0 && this.listing.indexOf('\t', start) === at ? start : undefined;
  }

  private entryAt(start: number): IndexEntry {
    const line = this.listing.slice(start, this.listing.indexOf('\0', start));
    const [, flag = '', mode = '', id = '', stage, name = ''] = ENTRY.exec(line) ?? [];
    const isAssumedUnchanged = flag !== flag.toUpperCase();
    return { name, id, mode, skipsWorktree: flag.toUpperCase() === 'S', isAssumedUnchanged, isUnmerged: stage !== '0' };
  }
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
