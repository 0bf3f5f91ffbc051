import { joinPath, splitPath } from '../doc/name-path.js';
import { accessorsOf } from '../doclet/class-literal.js';
import type { Kind } from '../doclet/declaring-tag.js';
import type { Alias, Entity, Outline, Parentage, SourceFile } from '../doclet/model.js';
import { isExportsPath, NO_OWNER } from '../doclet/paths.js';
import type { Body } from '../scan/declaration.js';
import { countBelow, excerptAt, type Excerpt, type Span } from '../source/span.js';

/** Nobody links to a longer path, and each of its segments would be a level of recursion. */
const LONGEST_PATH = 1000;

/** What can be said of an entity beside its place and its kind. */
export type EntityDetails = Partial<Pick<Entity, 'path' | 'doclet' | 'tag' | 'code' | 'alias'>>;

/** Collects a file's outline while its comments and its code are read. */
export class OutlineBuilder implements Outline {
  readonly entities: Entity[] = [];
  readonly parentages: Parentage[] = [];
  readonly imports = new Map<string, Alias>();
  readonly reexports: string[] = [];
  readonly usedNames = new Set<string>();
  /** The bodies whose declarations have been added. */
  readonly walked = new Set<Body>();
  isModule = false;
  moduleName: string | undefined = undefined;
  private lastOwner = '';
  private readonly impliedPaths = new Set<string>();

  /** @param focus Offsets in the file, in order. With them, only the declarations that hold one are read. */
  constructor(
    readonly file: SourceFile,
    private readonly focus?: readonly number[],
  ) {}

  isInFocus({ start, end }: Span): boolean {
    const { focus } = this;
    return !focus || (focus[countBelow(focus, start)] ?? end) < end;
  }

  add(owner: string, name: string, kind: Kind, origin: Entity['origin'], details: EntityDetails = {}): void {
    if (owner === NO_OWNER || owner.length > LONGEST_PATH) return;
    const { path = joinPath(owner, name), doclet, tag, code, alias } = details;
    this.entities.push({ file: this.file, owner, name, path, kind, origin, doclet, tag, code, alias });
    if (owner !== this.lastOwner) this.imply((this.lastOwner = owner));
  }

  addAccessors(owner: string, config: string): void {
    for (const name of accessorsOf(config)) this.add(owner, name, 'method', 'generated');
  }

  addParent(child: string, parent: Excerpt, origin: Parentage['origin']): void {
    if (origin === 'code' && parent.text.includes('.')) this.usedNames.add(parent.text);
    if (child !== NO_OWNER) this.parentages.push({ file: this.file, child, parent, origin });
  }

  /** Notes that the thing at this path has members that the project does not show. */
  leaveOpen(path: string): void {
    this.addParent(path, excerptAt(0, ''), 'code');
  }

  /** Notes that the file adds to the thing at a path. */
  imply(path: string): void {
    if (path === '' || this.impliedPaths.has(path)) return;
    this.impliedPaths.add(path);
    const [owner, name] = splitPath(path);
    if (owner !== '' || !isExportsPath(name)) this.add(owner, name, 'namespace', 'implied');
  }
}
