import { existsSync } from 'node:fs';
import { decodeSource } from '../files/read-source.js';
import type { Draft, Store } from '../files/store.js';
import type { Tree } from '../files/tree.js';
import type { Decoded } from '../source/encoding.js';
import { IndexReader, isProjectFile, projectEntries, type IndexEntry } from './git-index.js';
import type { Repository } from './repository.js';

/** The working tree as git sees it: without submodules, and with the files that a sparse checkout leaves out. */
export class WorkingStore implements Store {
  private readonly entries: Map<string, IndexEntry>;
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
    this.entries = projectEntries(repository);
    this.absent = new Map(
      [...this.entries].filter(([path, { skipsWorktree }]) => skipsWorktree && !existsSync(tree.absolute(path))),
    );
    this.reader = new IndexReader(repository, [...this.absent.values()]);
  }

  paths(): string[] {
    return (this.listed ??= this.allPaths().filter((path) => isProjectFile(path, this.entries.get(path)?.mode)));
  }

  allPaths(): string[] {
    if (this.all) return this.all;
    const paths = new Set(this.entries.keys());
    for (const [path, entry] of this.absent) if (this.reader.isRemote(entry)) paths.delete(path);
    for (const path of this.changed) paths.add(path);
    for (const name of this.repository.fields('ls-files', '--deleted')) paths.delete(this.repository.toProject(name));
    return (this.all = [...paths]);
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
