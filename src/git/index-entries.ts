// Git's list of what is staged. In a large repository, to split all of it takes longer than the rest of a hook's work.
import { Buffer } from 'node:buffer';
import { nameOf, rawName } from '../files/raw-names.js';
import { literalPattern } from '../source/identifier.js';
import { having } from '../source/text-source.js';
import { EMPTY_BLOB, type StoredFile } from './blobs.js';
import type { Repository } from './repository.js';

/** A line is `H 100644 ID 0`, a tab, and the name. */
const BETWEEN_NAMES = /\0(?:[^\t]*\t)?/;
const UNUSUAL_ENTRY = /\0(?!H 100|$)/g;

/** A file in git's index. */
export interface IndexEntry extends StoredFile {
  readonly mode: string;
  /** Whether git does not expect it on disk, as outside a sparse checkout. */
  readonly skipsWorktree: boolean;
  readonly isAssumedUnchanged: boolean;
  /** Whether it has a conflict that is not yet resolved. */
  readonly isUnmerged: boolean;
}

/** The entries of the index that are in the project, by their paths from its root. Git is asked when one is needed. */
export class IndexEntries {
  private listed: string | undefined;
  private readonly known = new Map<string, IndexEntry | undefined>();
  private readPaths: string[] | undefined;
  private readUnusual: ReadonlyMap<string, IndexEntry> | undefined;

  /** @param names The only ones to list. */
  constructor(
    private readonly repository: Repository,
    private readonly names: readonly string[] = [],
  ) {}

  get paths(): string[] {
    return (this.readPaths ??= this.inProject(decoded(this.listing).split(BETWEEN_NAMES).slice(1, -1)));
  }

  /** The paths that hold one of some ASCII texts. */
  pathsWith(parts: readonly string[]): string[] {
    const { listing } = this;
    const found = listing.matchAll(new RegExp(`(?:${parts.map(literalPattern).join('|')})[^\\0]*`, 'g'));
    const names = Array.from(found, ({ index }) => decoded(this.nameAt(listing.lastIndexOf('\0', index) + 1)));
    return having(this.inProject(names), parts);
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
    if (!this.known.has(path)) this.known.set(path, path.startsWith('../') ? undefined : this.search(path));
    return this.known.get(path);
  }

  get hasEmptyFile(): boolean {
    return EMPTY_BLOB.test(this.listing);
  }

  /** One character for each byte. Each line ends in a zero, and so does the nothing before the first. */
  private get listing(): string {
    const command = ['ls-files', '-z', '--stage', '-v', '--', ...this.names];
    return (this.listed ??= `\0${this.repository.run(command).toString('latin1')}`);
  }

  /** A file with a conflict is listed several times. */
  private inProject(names: readonly string[]): string[] {
    return names
      .filter((name, at) => name !== names[at - 1])
      .map((name) => this.repository.toProject(name))
      .filter((path) => !path.startsWith('../'));
  }

  /** Git sorts its entries by the bytes of their names, so this is a binary search. */
  private search(path: string): IndexEntry | undefined {
    const { listing } = this;
    const wanted = Buffer.from(rawName(this.repository.fromProject(path))).toString('latin1');
    for (let low = 1, high = listing.length; low < high;) {
      const start = listing.lastIndexOf('\0', ((low + high) >> 1) - 1) + 1;
      const name = this.nameAt(start);
      if (name === wanted) return this.entryAt(start);
      if (name < wanted) low = listing.indexOf('\0', start) + 1;
      else high = start;
    }
    return undefined;
  }

  private nameAt(start: number): string {
    return this.listing.slice(this.listing.indexOf('\t', start) + 1, this.listing.indexOf('\0', start));
  }

  private entryAt(start: number): IndexEntry {
    const [flag = '', mode = '', id = '', stage] = this.listing
      .slice(start, this.listing.indexOf('\t', start))
      .split(' ');
    return {
      name: decoded(this.nameAt(start)),
      id,
      mode,
      skipsWorktree: flag.toUpperCase() === 'S',
      isAssumedUnchanged: flag !== flag.toUpperCase(),
      isUnmerged: stage !== '0',
    };
  }
}

function decoded(bytes: string): string {
  return nameOf(Buffer.from(bytes, 'latin1'));
}
