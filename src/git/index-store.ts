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
  private readonly entries = new Map<string, { mode: string; id: string }>();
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
      const [, flag, mode, id = '', name = ''] = INDEX_ENTRY.exec(line) ?? [];
      const path = repository.toProject(name);
      if (!mode || !isProjectFile(path, mode)) continue;
      this.entries.set(path, { mode, id });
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

  original(path: string): Decoded | undefined {
    if (!this.partlyStaged.has(path)) return this.tree.original(path);
    this.blobs ??= this.repository.blobs([...this.partlyStaged].map((each) => this.entries.get(each)!.id));
    if (!this.decoded.has(path)) this.decoded.set(path, decodeSource(this.blobs.get(this.entries.get(path)!.id)!));
    return this.decoded.get(path);
  }

  /** Stages exactly the fixed text, never the working copy, so that unstaged work is neither staged nor lost. */
  write(path: string, text: string): void {
    const original = this.original(path)!;
    const isPartly = this.partlyStaged.has(path);
    if (isPartly) this.fixWorkingCopy(path, original.text, text);
    else this.tree.write(path, text);
    const name = this.repository.fromProject(path);
    // Text from disk goes through git's filters, such as the conversion of line ends. Staged text already has.
    const filters = isPartly ? '--no-filters' : `--path=${name}`;
    const id = this.repository.run(
      ['hash-object', '-w', '--stdin', filters],
      encode({ text, encoding: original.encoding }),
    );
    this.repository.run(
      ['update-index', '-z', '--index-info'],
      `${this.entries.get(path)!.mode} ${id.toString().trim()}\t${name}\0`,
    );
  }

  private fixWorkingCopy(path: string, staged: string, fixed: string): void {
    const working = existsSync(this.tree.absolute(path)) ? this.tree.original(path) : undefined;
    const text = working && carryOver(path, staged, fixed, working.text);
    const isWritable = text !== undefined && text.split(/\s+/).every((word) => canHold(working!, word));
    if (isWritable && text !== working?.text) this.tree.write(path, text);
  }
}
