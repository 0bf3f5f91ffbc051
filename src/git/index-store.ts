import { Buffer } from 'node:buffer';
import { constants, lstatSync } from 'node:fs';
import { rawName } from '../files/raw-names.js';
import { decodeSource, keepingLatest, readBytes } from '../files/read-source.js';
import type { Draft, Store } from '../files/store.js';
import type { Tree } from '../files/tree.js';
import { carryOver } from '../fix/carry-over.js';
import { canHold, encode, type Decoded } from '../source/encoding.js';
import { InputError } from '../source/input-error.js';
import type { Needles } from '../source/needles.js';
import { EMPTY_BLOB, blobIdOf, blobSettingsOf, checkedOut, storeSources, type StoredFile } from './blobs.js';
import { IndexReader, isProjectFile, stage } from './git-index.js';
import { GitGrep, filteredFilesIn } from './grep.js';
import { linesWithHiddenEdits } from './hook-manager.js';
import { IndexEntries, type IndexEntry } from './index-entries.js';
import type { Repository } from './repository.js';

/** A link or a named pipe may stand in a staged file's place. */
const NO_LINK_OR_WAIT = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/** The project as it is staged. */
export class IndexStore implements Store {
  private readonly entries: IndexEntries;
  private readonly grep: GitGrep;
  private leftOut: ReadonlySet<string> | undefined;
  private listed: string[] | undefined;
  private readonly reader: IndexReader;
  private readonly originals = new Map<string, Decoded | undefined>();
  private readonly drafted = new Map<string, IndexEntry & { source: Buffer }>();
  private hiddenLines: ReadonlySet<string> | undefined;
  private readonly load = keepingLatest((path) => this.stagedFile(path));

  /**
   * @param mayStage Whether fixes go into the index. Otherwise only the working copies get them.
   * @param changed The staged versions of the changed files. To read those, the index need not be listed.
   */
  constructor(
    private readonly repository: Repository,
    private readonly tree: Tree,
    private readonly mayStage: boolean,
    private readonly changed: ReadonlyMap<string, StoredFile>,
  ) {
    this.entries = new IndexEntries(repository);
    this.reader = new IndexReader(repository, () => this.paths().map((path) => this.entries.get(path)!));
    this.grep = new GitGrep(repository, 'index', () => filteredFilesIn(repository));
  }

  paths(): string[] {
    return (this.listed ??= this.allPaths().filter((path) => this.isListed(path)));
  }

  has(path: string): boolean {
    if (this.changed.has(path)) return true;
    const entry = this.entries.get(path);
    if (!entry || entry.isUnmerged || !this.isListed(path)) return false;
    return !isEmpty(entry) || !(this.leftOut ??= this.uncommittable()).has(path);
  }

  pathsWith(parts: readonly string[]): string[] {
    return this.entries.pathsWith(parts).filter((path) => this.has(path));
  }

  allPaths(): string[] {
    const leftOut = (this.leftOut ??= this.uncommittable());
    return leftOut.size > 0 ? this.entries.paths.filter((path) => !leftOut.has(path)) : this.entries.paths;
  }

  pathsHolding(needles: Needles): string[] | undefined {
    return this.search?.pathsHolding(needles)?.filter((path) => this.changed.has(path) || this.isPlainFile(path));
  }

  pathsMatching(pattern: string, extensions: readonly string[]): string[] | undefined {
    return this.search?.pathsMatching(pattern, extensions);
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

  /** In a partial clone, git would download each file outside a sparse checkout in order to search it. */
  private get search(): GitGrep | undefined {
    const lacksFiles = (): boolean => [...this.entries.unusual.values()].some((entry) => this.reader.isRemote(entry));
    return blobSettingsOf(this.repository).isPartial && lacksFiles() ? undefined : this.grep;
  }

  private isPlainFile(path: string): boolean {
    return this.isListed(path) && !this.entries.unusual.get(path)?.isUnmerged;
  }

  private isListed(path: string): boolean {
    const entry = this.entries.unusual.get(path);
    return isProjectFile(path, entry?.mode) && !(entry && this.reader.isRemote(entry));
  }

  /** The files with a conflict, and the empty entries of `git add --intent-to-add`, which the commit will not have. */
  private uncommittable(): Set<string> {
    const { entries, repository } = this;
    const added = (flag: string): string[] =>
      repository.fields('diff', '--cached', flag, '--name-only', '--no-renames', '-O/dev/null', '--diff-filter=A');
    const withIntended = entries.hasEmptyFile
      ? added('--ita-visible-in-index').map((name) => repository.toProject(name))
      : [];
    const empty = withIntended.filter((path) => entries.get(path) && isEmpty(entries.get(path)!));
    const real = new Set(empty.length > 0 ? added('--ita-invisible-in-index') : []);
    return new Set([
      ...empty.filter((path) => !real.has(entries.get(path)!.name)),
      ...[...entries.unusual].flatMap(([path, { isUnmerged }]) => (isUnmerged ? path : [])),
    ]);
  }

  /** Most files are on disk just as they are staged, and reading one there is quicker than asking git. */
  private stagedFile(path: string): Decoded | undefined {
    const file = this.changed.get(path) ?? this.entryOf(path);
    const bytes = this.bytesOnDisk(path);
    return decodeSource(
      bytes && blobIdOf(bytes, file.id) === file.id ? bytes : this.reader.sourceOf(this.entryOf(path)),
    );
  }

  private entryOf(path: string): IndexEntry {
    const entry = this.entries.get(path);
    if (!entry || entry.isUnmerged) throw new InputError('it is not in the index');
    return entry;
  }

  private bytesOnDisk(path: string): Buffer | undefined {
    try {
      return readBytes(this.tree.absolute(path), NO_LINK_OR_WAIT);
    } catch {
      return undefined; // Git has the file all the same.
    }
  }

  isOnDisk(path: string): boolean {
    try {
      return lstatSync(rawName(this.tree.absolute(path)), { throwIfNoEntry: false })?.isFile() ?? false;
    } catch {
      return false; // What should be a folder is a file.
    }
  }
}

function isEmpty({ id }: StoredFile): boolean {
  return EMPTY_BLOB.test(id);
}
