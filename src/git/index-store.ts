import { Buffer } from 'node:buffer';
import { existsSync, lstatSync } from 'node:fs';
import { rawName } from '../files/raw-names.js';
import { decodeSource, keepingLatest, readBytes } from '../files/read-source.js';
import type { Draft, Store } from '../files/store.js';
import type { Tree } from '../files/tree.js';
import { carryOver } from '../fix/carry-over.js';
import { canHold, encode, type Decoded } from '../source/encoding.js';
import { InputError } from '../source/input-error.js';
import { blobIdOf, checkedOut, storeSources } from './blobs.js';
import { IndexReader, isProjectFile, projectEntries, stage, type IndexEntry } from './git-index.js';
import { linesWithHiddenEdits } from './hook-manager.js';
import type { Repository } from './repository.js';

/** The project as it is staged. */
export class IndexStore implements Store {
  private readonly entries: Map<string, IndexEntry>;
  private readonly reader: IndexReader;
  private readonly originals = new Map<string, Decoded | undefined>();
  private readonly drafted = new Map<string, IndexEntry & { source: Buffer }>();
  private hiddenLines: ReadonlySet<string> | undefined;
  private readonly load = keepingLatest((path) => this.stagedFile(path));

  /** @param mayStage Whether fixes go into the index. Otherwise only the working copies get them. */
  constructor(
    private readonly repository: Repository,
    private readonly tree: Tree,
    private readonly mayStage = true,
  ) {
    const entries = [...projectEntries(repository)].filter(([, { isUnmerged }]) => !isUnmerged);
    this.entries = new Map(entries);
    // `git add --intent-to-add` makes an empty entry, which the commit will not have.
    const empty = blobIdOf(Buffer.alloc(0), entries[0]?.[1].id ?? '');
    if (entries.some(([, { id }]) => id === empty)) {
      for (const name of repository.fields('diff', '--name-only', '--no-renames', '-O/dev/null', '--diff-filter=A')) {
        this.entries.delete(repository.toProject(name));
      }
    }
    this.reader = new IndexReader(
      repository,
      [...this.entries].flatMap(([path, entry]) => (isProjectFile(path, entry.mode) ? entry : [])),
    );
  }

  paths(): string[] {
    return [...this.entries]
      .filter(([path, entry]) => isProjectFile(path, entry.mode) && !this.reader.isRemote(entry))
      .map(([path]) => path);
  }

  allPaths(): string[] {
    return [...this.entries.keys()];
  }

  isGitIgnored(path: string): boolean {
    return this.tree.isGitIgnored(path);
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

  /** The working copy gets the same fix, as far as its unstaged edits allow. */
  draft(path: string, fixed: string): Draft {
    const [entry, original] = [this.entries.get(path)!, this.original(path)!];
    const hidden = (this.hiddenLines ??= linesWithHiddenEdits(this.repository));
    const kept = new Set(hidden.size > 0 ? fixed.match(/.+/g) : []);
    if (hidden.size > 0 && original.text.match(/.+/g)?.some((line) => hidden.has(line) && !kept.has(line))) {
      throw new InputError('it was not fixed, because a line to fix has unstaged edits; stage them, or fix it by hand');
    }
    const file = { ...entry, source: encode({ ...original, text: fixed }) };
    this.drafted.set(path, file);
    if (!this.isOnDisk(path)) return {};
    const working = this.tree.original(path);
    const note = `${this.mayStage ? 'the fix is staged, but ' : ''}your unstaged edits kept it out of the working copy`;
    if (!working || working.text === fixed) return working ? {} : { note };
    const { text, isWhole } = carryOver(path, original.text, fixed, working.text);
    const isWritable = text.split(/\s+/).every((word) => canHold(working, word));
    if (isWhole && isWritable) return this.tree.draft(path, text);
    // With `working-tree-encoding`, lines that nobody has edited differ too. Then git has to encode the file.
    if (checkedOut(this.repository, entry).equals(encode(working))) {
      const [id = ''] = storeSources(this.repository, [file]);
      const after = checkedOut(this.repository, { ...entry, id });
      return { disk: { path: this.tree.absolute(path), before: encode(working), after } };
    }
    return { ...(isWritable && text !== working.text && this.tree.draft(path, text)), note };
  }

  /** Stages exactly the fixed texts, never the working copies, so that unstaged work is neither staged nor lost. */
  finish(paths: readonly string[]): void {
    const files = this.mayStage ? paths.map((path) => this.drafted.get(path)!) : [];
    const ids = storeSources(this.repository, files);
    stage(
      this.repository,
      files.map((file, at) => ({ ...file, id: ids[at]! })),
    );
  }

  /** Most files are on disk just as they are staged, and reading one there is quicker than asking git. */
  private stagedFile(path: string): Decoded | undefined {
    const entry = this.entries.get(path);
    if (!entry) throw new InputError('it is not in the index');
    const bytes = this.bytesOnDisk(path);
    return decodeSource(bytes && blobIdOf(bytes, entry.id) === entry.id ? bytes : this.reader.sourceOf(entry));
  }

  private bytesOnDisk(path: string): Buffer | undefined {
    try {
      return this.isOnDisk(path) ? readBytes(this.tree.absolute(path)) : undefined;
    } catch {
      return undefined; // Git has the file all the same.
    }
  }

  isOnDisk(path: string): boolean {
    const file = rawName(this.tree.absolute(path));
    return existsSync(file) && lstatSync(file).isFile();
  }
}
