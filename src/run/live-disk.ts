import { readSource } from '../files/read-source.js';
import { Stamps } from '../files/stamps.js';
import type { Tree } from '../files/tree.js';
import type { TextSource } from '../source/text-source.js';

/** A project's files on disk. It can tell which of those that it has given out have changed since. */
export class LiveDisk implements TextSource {
  private listed: ReadonlySet<string> | undefined;
  private readonly stamps = new Stamps();

  constructor(public tree: Tree) {}

  /** The files, if anything has asked for them. */
  get listing(): ReadonlySet<string> | undefined {
    return this.listed;
  }

  paths(): string[] {
    return [...this.list()];
  }

  has(path: string): boolean {
    return this.list().has(path);
  }

  allPaths(): string[] {
    this.list();
    return this.tree.allPaths();
  }

  read(path: string): string | undefined {
    const file = this.tree.absolute(path);
    if (!this.stamps.has(file)) this.stamps.note(file);
    return readSource(file)?.text;
  }

  isGitIgnored(path: string): boolean {
    return this.tree.isGitIgnored(path);
  }

  isLeftOut(path: string): boolean {
    return this.tree.isLeftOut(path);
  }

  whyForeignPath(path: string): string | undefined {
    return this.tree.whyForeignPath(path);
  }

  /** Whether a file that was read may have another text now. It says so once. */
  takeChange(path: string): boolean {
    const file = this.tree.absolute(path);
    const hasChanged = this.stamps.mayHaveChanged(file);
    if (hasChanged) this.stamps.forget(file);
    return hasChanged;
  }

  /** Goes on with a newer view of the same folder, and returns the files that were edited, added or removed. */
  renew(tree: Tree): Set<string> {
    const was = this.listed;
    [this.tree, this.listed] = [tree, undefined];
    const is = was && this.list();
    return new Set([
      ...[...(was ?? []), ...(is ?? [])].filter((path) => was!.has(path) !== is!.has(path)),
      ...[...this.stamps.files].map((file) => tree.pathOf(file)).filter((path) => this.takeChange(path)),
    ]);
  }

  private list(): ReadonlySet<string> {
    return (this.listed ??= new Set(this.tree.paths()));
  }
}
