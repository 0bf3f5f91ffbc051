import type { Entity, Parentage, SourceFile } from '../doclet/model.js';
import { appendTo } from '../source/multimap.js';
import type { FileSet } from './file-set.js';

const NONE: readonly never[] = [];
const NO_MEMBERS: ReadonlyMap<string, readonly Entity[]> = new Map();

const isImplied = ({ origin }: Entity): boolean => origin === 'implied';

/** The outlines of the files read so far, merged. Which files those are is for `IndexGrowth` to say. */
export class ProjectIndex {
  /** Changes whenever the index grows, which outdates what was worked out from it. */
  version = 0;
  private readonly included = new Set<string>();
  private readonly members = new Map<string, Map<string, Entity[]>>();
  private readonly contributors = new Map<string, SourceFile[]>();
  private readonly parentages = new Map<string, Parentage[]>();
  private readonly usedNames = new Map<string, string[]>();

  constructor(readonly files: FileSet) {}

  has(path: string): boolean {
    return this.included.has(path);
  }

  include(file: SourceFile | undefined): void {
    if (!file || this.included.has(file.path)) return;
    this.included.add(file.path);
    this.files.open(file.path); // From now on it must be kept, so that its entities stay its own.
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
      if (entity.origin !== 'implied' || !members.get(entity.name)?.some(isImplied)) {
        appendTo(members, entity.name, entity);
      }
    }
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
