import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, lstatSync } from 'node:fs';
import { decodeSource, keepingLatest, readBytes } from '../files/read-source.js';
import type { Store } from '../files/store.js';
import type { Tree } from '../files/tree.js';
import { writeAtomically } from '../files/write-atomically.js';
import { carryOver } from '../fix/carry-over.js';
import { canHold, encode, type Decoded } from '../source/encoding.js';
import { InputError } from '../source/input-error.js';
import { checkedOut, storeSource } from './blobs.js';
import { IndexReader, projectEntries, stage, type IndexEntry } from './git-index.js';
import type { Repository } from './repository.js';

/** The project as it is staged. */
export class IndexStore implements Store {
  private readonly entries: Map<string, IndexEntry>;
  private readonly reader: IndexReader;
  private readonly originals = new Map<string, Decoded | undefined>();
  private readonly load = keepingLatest((path) => this.stagedFile(path));

  constructor(
    private readonly repository: Repository,
    private readonly tree: Tree,
  ) {
    const entries = [...projectEntries(repository)].filter(([, { isUnmerged }]) => !isUnmerged);
    this.entries = new Map(entries);
    // `git add --intent-to-add` makes an empty entry, which the commit will not have.
    const empty = blobIdOf(Buffer.alloc(0), entries[0]?.[1].id ?? '');
    if (entries.some(([, { id }]) => id === empty)) {
      for (const name of repository.fields('diff', '--name-only', '--no-renames', '--diff-filter=A')) {
        this.entries.delete(repository.toProject(name));
      }
    }
    this.reader = new IndexReader(repository, [...this.entries.values()]);
  }

  paths(): string[] {
    return [...this.entries].filter(([, entry]) => !this.reader.isRemote(entry)).map(([path]) => path);
  }

  read(path: string): string | undefined {
    return (this.originals.get(path) ?? this.load(path))?.text;
  }

  whyForeign(path: string, text?: string): string | undefined {
    return this.tree.provenance.whyForeign(path, () => text ?? this.read(path));
  }

  whyForeignPath(path: string): string | undefined {
    return this.tree.whyForeignPath(path);
  }

  original(path: string): Decoded | undefined {
    if (!this.originals.has(path)) this.originals.set(path, this.load(path));
    return this.originals.get(path);
  }

  /** Stages exactly the fixed text, never the working copy, so that unstaged work is neither staged nor lost. */
  write(path: string, text: string): string | undefined {
    const [entry, original] = [this.entries.get(path)!, this.original(path)!];
    const id = storeSource(this.repository, entry, encode({ text, encoding: original.encoding }));
    const isInStep = !this.isOnDisk(path) || this.fixWorkingCopy(path, text, id);
    stage(this.repository, { ...entry, id });
    return isInStep ? undefined : 'the fix is staged, but your unstaged edits kept it out of the working copy';
  }

  /** Most files are on disk just as they are staged, and reading one there is quicker than asking git. */
  private stagedFile(path: string): Decoded | undefined {
    const entry = this.entries.get(path);
    if (!entry) throw new InputError('it is not in the index');
    const bytes = this.bytesOnDisk(path);
    return decodeSource(bytes && blobIdOf(bytes, entry.id) === entry.id ? bytes : this.reader.sourceOf(entry));
  }

  /** Returns whether the working copy now has the whole fix. */
  private fixWorkingCopy(path: string, fixed: string, fixedId: string): boolean {
    const entry = this.entries.get(path)!;
    const working = this.tree.original(path);
    if (!working || working.text === fixed) return working !== undefined;
    const { text, isWhole } = carryOver(path, this.original(path)!.text, fixed, working.text);
    const isWritable = text.split(/\s+/).every((word) => canHold(working, word));
    // With `working-tree-encoding`, lines that nobody has edited differ too. Then git has to write the file.
    if (!(isWhole && isWritable) && checkedOut(this.repository, entry).equals(encode(working))) {
      writeAtomically(
        this.tree.absolute(path),
        checkedOut(this.repository, { ...entry, id: fixedId }),
        encode(working),
      );
      return true;
    }
    if (isWritable && text !== working.text) this.tree.write(path, text);
    return isWhole && isWritable;
  }

  private bytesOnDisk(path: string): Buffer | undefined {
    try {
      return this.isOnDisk(path) ? readBytes(this.tree.absolute(path)) : undefined;
    } catch {
      return undefined; // Git has the file all the same.
    }
  }

  private isOnDisk(path: string): boolean {
    const file = this.tree.absolute(path);
    return existsSync(file) && lstatSync(file).isFile();
  }
}

/** The id that git gives these bytes, with the same hash function as another id. */
function blobIdOf(bytes: Buffer, other: string): string {
  const hash = createHash(other.length > 40 ? 'sha256' : 'sha1');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
