import { existsSync } from 'node:fs';
import { decodeSource } from '../files/read-source.js';
import type { Draft, Store } from '../files/store.js';
import type { Tree } from '../files/tree.js';
import type { Decoded } from '../source/encoding.js';
import type { Needles } from '../source/needles.js';
import { IndexReader, isProjectFile } from './git-index.js';
import { GitGrep } from './grep.js';
import { IndexEntries, type IndexEntry } from './index-entries.js';
import type { Repository } from './repository.js';

/** The working tree as git sees it: without submodules, and with the files that a sparse checkout leaves out. */
export class WorkingStore implements Store {
  private readonly entries: IndexEntries;
  private readonly grep: GitGrep;
  private readonly absent: Map<string, IndexEntry>;
  private readonly reader: IndexReader;
  private all: string[] | undefined;
  private listed: string[] | undefined;

  /** @param changed The files that differ from some commit, untracked ones included. */
  constructor(
    private readonly repository: Repository,
    private readonly tree: Tree,
    private readonly changed: readonly string[],
  ) {
    this.entries = new IndexEntries(repository);
    this.absent = new Map(
      [...this.entries.unusual].filter(
        ([path, { skipsWorktree }]) => skipsWorktree && !existsSync(tree.absolute(path)),
      ),
    );
    this.reader = new IndexReader(repository, () => [...this.absent.values()]);
    const marked = [...this.entries.unusual].filter(([, each]) => each.skipsWorktree || each.isAssumedUnchanged);
    this.grep = new GitGrep(repository, 'working tree', () => [...changed, ...marked.map(([path]) => path)]);
  }

  paths(): string[] {
    return (this.listed ??= this.allPaths().filter((path) =>
      isProjectFile(path, this.entries.unusual.get(path)?.mode),
    ));
  }

  allPaths(): string[] {
    if (this.all) return this.all;
    const paths = new Set(this.entries.paths);
    for (const [path, entry] of this.absent) if (this.reader.isRemote(entry)) paths.delete(path);
    for (const path of this.changed) paths.add(path);
    for (const name of this.repository.fields('ls-files', '--deleted')) paths.delete(this.repository.toProject(name));
    return (this.all = [...paths]);
  }

  pathsHolding(needles: Needles): string[] | undefined {
    const isListed = (path: string): boolean => {
      const entry = this.absent.get(path);
      return entry ? !this.reader.isRemote(entry) : isProjectFile(path, this.entries.unusual.get(path)?.mode);
    };
    return this.grep.pathsHolding(needles)?.filter(isListed);
  }

  pathsMatching(pattern: string, extensions: readonly string[]): string[] | undefined {
    return this.grep.pathsMatching(pattern, extensions);
  }

  isGitIgnored(path: string): boolean {
    return this.tree.isGitIgnored(path);
  }

  /** Whether a file is outside the sparse checkout. */
  isAbsent(path: string): boolean {
    return this.absent.has(path);
  }

  read(path: string): string | undefined {
    return this.isAbsent(path) ? this.original(path)?.text : this.tree.read(path);
  }

  whyForeign(path: string, text?: string): string | undefined {
    return this.tree.provenance.whyForeign(path, () => text ?? this.read(path));
  }

  whyForeignPath(path: string): string | undefined {
    return this.tree.whyForeignPath(path);
  }

  original(path: string): Decoded | undefined {
    const entry = this.absent.get(path);
    return entry ? decodeSource(this.reader.sourceOf(entry)) : this.tree.original(path);
  }

  draft(path: string, text: string): Draft {
    return this.tree.draft(path, text);
  }
}
