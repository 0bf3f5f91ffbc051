import type { Entity, Parentage } from './entity.js';
import type { FileSet } from './file-set.js';
import { appendTo } from './multimap.js';
import type { SourceFile } from './source-file.js';

const NONE: readonly never[] = [];
const NO_MEMBERS: ReadonlyMap<string, readonly Entity[]> = new Map();

/** After this many searches of the project's text, including all the rest is the quicker way. */
const MOST_SEARCHES = 48;

const isImplied = ({ origin }: Entity): boolean => origin === 'implied';

/** The outlines of the files read so far, merged. It grows towards the words that an answer turns out to need. */
export class ProjectIndex {
  /** Changes whenever the index grows, which outdates what was worked out from it. */
  version = 0;
  private readonly included = new Set<SourceFile>();
  private readonly members = new Map<string, Map<string, Entity[]>>();
  private readonly contributors = new Map<string, SourceFile[]>();
  private readonly parentages = new Map<string, Parentage[]>();
  private readonly usedNames = new Map<string, string[]>();
  private readonly searched = new Set<string>();
  private unread: string[] | undefined;

  constructor(readonly files: FileSet) {}

  include(file: SourceFile | undefined): void {
    if (!file || this.included.has(file)) return;
    this.included.add(file);
    const { entities, parentages, usedNames } = file.outline;
    this.add(entities);
    for (const parentage of parentages) appendTo(this.parentages, parentage.child, parentage);
    for (const name of usedNames) appendTo(this.usedNames, name.split('.', 1)[0]!, name);
  }

  add(entities: readonly Entity[]): void {
    this.version++;
    let owner: string | undefined;
    let members = new Map<string, Entity[]>();
    for (const entity of entities) {
      if (entity.owner !== owner) {
        owner = entity.owner;
        this.members.set(owner, (members = this.members.get(owner) ?? new Map<string, Entity[]>()));
        if (this.contributors.get(owner)?.at(-1) !== entity.file) appendTo(this.contributors, owner, entity.file);
      }
      // Thousands of files may imply one namespace, and say nothing more of it than the first.
      if (entity.origin !== 'implied' || !members.get(entity.name)?.some(isImplied)) appendTo(members, entity.name, entity);
    }
  }

  /** Includes the files that are named after these words, where a class most often is. Returns whether any was new. */
  includeNamed(words: Iterable<string>): boolean {
    const before = this.version;
    for (const word of words) for (const path of this.files.named(word)) this.include(this.files.consult(path));
    return this.version !== before;
  }

  /** Includes every file that holds one of these words, and so may declare it. Returns whether any was new. */
  includeHolding(words: Iterable<string>): boolean {
    const before = this.version;
    if (!this.unread) {
      // Searching a file that is being linted anyway would cost more than including it.
      for (const file of this.files.opened()) this.include(file);
      const included = new Set(Array.from(this.included, (file) => file.path));
      this.unread = [...this.files.paths].filter((path) => !included.has(path));
    }
    for (const word of words) {
      if (this.searched.has(word)) continue;
      this.searched.add(word);
      this.unread = this.unread.filter((path) => {
        if (this.searched.size <= MOST_SEARCHES && !this.files.holds(path, word)) return true;
        this.include(this.files.consult(path));
        return false;
      });
    }
    return this.version !== before;
  }

  /** What belongs directly to the thing at a path, by name. */
  membersOf(path: string): ReadonlyMap<string, readonly Entity[]> {
    return this.members.get(path) ?? NO_MEMBERS;
  }

  /** The files that give members to the thing at a path. */
  filesOf(path: string): readonly SourceFile[] {
    return this.contributors.get(path) ?? NONE;
  }

  named(owner: string, name: string): readonly Entity[] {
    return this.members.get(owner)?.get(name) ?? NONE;
  }

  parentsOf(path: string): readonly Parentage[] {
    return this.parentages.get(path) ?? NONE;
  }

  /** The dotted names under a root that code calls or extends. */
  usesUnder(root: string): readonly string[] {
    return this.usedNames.get(root) ?? NONE;
  }
}
