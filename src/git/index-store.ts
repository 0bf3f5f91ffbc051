import { existsSync } from 'node:fs';
import { decodeSource } from '../files/read-source.js';
import type { Store } from '../files/store.js';
import type { Tree } from '../files/tree.js';
import { carryOver } from '../fix/carry-over.js';
import { canHold, encode, type Decoded } from '../source/encoding.js';
import { isProjectFile } from './changes.js';
import type { Repository } from './repository.js';

const INDEX_ENTRY = /^(\S) (\d+) (\w+) 0\t([^]*)$/;

/** The project as it is staged. A file with no unstaged change is read from disk, which is quicker than asking git. */
export class IndexStore implements Store {
  private readonly entries = new Map<string, { mode: string; id: string; flag: string }>();
  /** The files whose working copy may differ from the staged one. */
  private readonly partlyStaged = new Set<string>();
  private readonly decoded = new Map<string, Decoded | undefined>();
  private blobs: Map<string, Buffer> | undefined;

  constructor(
    private readonly repository: Repository,
    private readonly tree: Tree,
  ) {
    const modified = new Set(repository.fields('diff', '--name-only', '--no-renames', '--no-ext-diff'));
    for (const line of repository.fields('ls-files', '--stage', '-v')) {
      const [, flag = '', mode, id = '', name = ''] = INDEX_ENTRY.exec(line) ?? [];
      const path = repository.toProject(name);
      if (!mode || !isProjectFile(path, mode)) continue;
      this.entries.set(path, { mode, id, flag });
      // Any flag but H tells git not to look at the working copy.
      if (flag !== 'H' || modified.has(name)) this.partlyStaged.add(path);
    }
  }

  paths(): string[] {
    return [...this.entries.keys()];
  }

  read(path: string): string | undefined {
    return this.original(path)?.text;
  }

  whyForeign(path: string, text?: string): string | undefined {
    return this.tree.provenance.whyForeign(path, () => text ?? this.read(path));
  }

  whyForeignPath(path: string): string | undefined {
    return this.tree.whyForeignPath(path);
  }

  original(path: string): Decoded | undefined {
    if (!this.partlyStaged.has(path)) return this.tree.original(path);
    this.blobs ??= this.repository.blobs([...this.partlyStaged].map((each) => this.entries.get(each)!.id));
    if (!this.decoded.has(path)) this.decoded.set(path, decodeSource(this.blobs.get(this.entries.get(path)!.id)!));
    return this.decoded.get(path);
  }

  /** Stages exactly the fixed text, never the working copy, so that unstaged work is neither staged nor lost. */
  write(path: string, text: string): string | undefined {
    const original = this.original(path)!;
    const isPartly = this.partlyStaged.has(path);
    if (!isPartly) this.tree.write(path, text);
    const isInStep = !isPartly || this.fixWorkingCopy(path, original.text, text);
    this.stage(path, encode({ text, encoding: original.encoding }), isPartly);
    return isInStep ? undefined : 'the fix is staged, but your unstaged edits kept it out of the working copy';
  }

  private stage(path: string, bytes: Uint8Array, isFiltered: boolean): void {
    const { repository } = this;
    const { mode, flag } = this.entries.get(path)!;
    const name = repository.fromProject(path);
    // Text from disk goes through git's filters, such as the conversion of line ends. Staged text already has.
    const id = repository.run(['hash-object', '-w', '--stdin', isFiltered ? '--no-filters' : `--path=${name}`], bytes);
    repository.run(['update-index', '-z', '--index-info'], `${mode} ${id.toString().trim()}\t${name}\0`);
    // The new entry has lost the marks that keep private edits out of commits.
    if (flag.toUpperCase() === 'S') repository.run(['update-index', '--skip-worktree', '--', name]);
    if (flag !== flag.toUpperCase()) repository.run(['update-index', '--assume-unchanged', '--', name]);
  }

  /** Returns whether the working copy, if there is one, now has the fix. */
  private fixWorkingCopy(path: string, staged: string, fixed: string): boolean {
    const working = existsSync(this.tree.absolute(path)) ? this.tree.original(path) : undefined;
    if (!working) return true;
    const text = carryOver(path, staged, fixed, working.text);
    if (text === working.text || !text.split(/\s+/).every((word) => canHold(working, word))) return false;
    this.tree.write(path, text);
    return true;
  }
}
