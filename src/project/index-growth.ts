import { splitPath } from '../doc/name-path.js';
import type { FileSet } from './file-set.js';
import type { ProjectIndex } from './project-index.js';
import { mayDeclareBeneath, mayGiveMember, mayShape } from './shaping.js';

/** After this many searches of the whole project's text, including all the rest is the quicker way. */
const MOST_SEARCHES = 200;

/**
 * Brings into the index the files that may bear on an answer, and no others. A file can add to `A.B` only if its text
 * holds both `A` and `B`, so each search looks only where the search for the shorter path has succeeded.
 * Each method returns whether the index has grown.
 */
export class IndexGrowth {
  private readonly files: FileSet;
  private readonly holders = new Map<string, readonly string[]>();
  private readonly done = {
    named: new Set<string>(),
    shaping: new Set<string>(),
    beneath: new Set<string>(),
    giving: new Set<string>(),
    holding: new Set<string>(),
  };
  private searches = 0;

  constructor(private readonly index: ProjectIndex) {
    this.files = index.files;
  }

  /** The files that are named after the last words of these paths, which is where a class most often is. */
  named(paths: Iterable<string>): boolean {
    return this.include(paths, this.done.named, (path) => {
      const [owner, name] = splitPath(path);
      // Many folders have a `Panel.js`, but only those that speak of `tab` can hold `ui.tab.Panel`.
      const words = owner === '' ? [] : owner.split('.').map(wordOf);
      return this.files
        .named(name)
        .filter((file) => !this.index.has(file) && words.every((word) => this.files.holds(file, word)));
    });
  }

  /** The files that may declare these classes, or give them parents. */
  shaping(paths: Iterable<string>): boolean {
    return this.include(paths, this.done.shaping, (path) => this.holdersThat(mayShape, path));
  }

  /** The files that may declare classes in these namespaces. */
  beneath(paths: Iterable<string>): boolean {
    return this.include(paths, this.done.beneath, (path) => this.holdersThat(mayDeclareBeneath, path));
  }

  /** The files that may declare the members at these paths. */
  giving(paths: Iterable<string>): boolean {
    return this.include(paths, this.done.giving, (path) => this.holdersThat(mayGiveMember, path));
  }

  /** The files that hold every word of one of these paths. Nothing else can declare it. */
  holding(paths: Iterable<string>): boolean {
    return this.include(paths, this.done.holding, (path) => this.holdersOf(path));
  }

  private include(paths: Iterable<string>, done: Set<string>, filesFor: (path: string) => readonly string[]): boolean {
    const before = this.index.version;
    for (const path of paths) {
      if (done.has(path)) continue;
      done.add(path);
      for (const file of filesFor(path)) this.index.include(this.files.consult(file));
    }
    return this.index.version !== before;
  }

  private holdersThat(test: (text: string, word: string) => boolean, path: string): string[] {
    const word = wordOf(splitPath(path)[1]);
    return this.holdersOf(path).filter((file) => !this.index.has(file) && test(this.files.peek(file), word));
  }

  private holdersOf(path: string): readonly string[] {
    let holders = this.holders.get(path);
    if (holders) return holders;
    const [owner, name] = splitPath(path);
    if (path === '') holders = [...this.files.paths];
    else {
      if (owner === '' && ++this.searches === MOST_SEARCHES) this.holding(['']);
      const unread = this.holdersOf(owner).filter((file) => !this.index.has(file));
      this.holders.set(owner, unread);
      const word = wordOf(name);
      holders = unread.filter((file) => this.files.holds(file, word));
    }
    this.holders.set(path, holders);
    return holders;
  }
}

/** The word that a file must hold to declare a name: `io` for `module:kit/io`. */
function wordOf(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf(':'), name.lastIndexOf('-')) + 1);
}
