import { joinPath } from '../doc/name-path.js';
import type { Tag } from '../doc/tag.js';
import type { Declaration } from '../scan/declaration.js';
import type { Excerpt } from '../source/span.js';
import type { Kind } from './declaring-tag.js';
import type { Doclet } from './doclet.js';
import type { SourceFile } from './source-file.js';

/** Another name that an entity stands for: a path in the same file, or in the exports of a module. */
export interface Alias {
  /** The module specifier, if it is imported. */
  readonly module: string | undefined;
  /** Empty for a whole module. */
  readonly path: string;
}

/** Something with a name: a class, a namespace or a member, documented or not. */
export interface Entity {
  readonly file: SourceFile;
  /** The dotted path of what it belongs to. It is empty for a top-level name. */
  readonly owner: string;
  readonly name: string;
  /** The path under which its own members are kept. A second name for a class has the path of the first. */
  readonly path: string;
  readonly kind: Kind;
  /**
   * - `implied`: only a longer path speaks of it, as `Shop.Cart` speaks of `Shop`.
   * - `generated`: a class system makes it, as for the getter of a config.
   */
  readonly origin: 'comment' | 'code' | 'implied' | 'generated';
  readonly doclet: Doclet | undefined;
  /** The tag that declares it, if it is one of several things that its comment declares. */
  readonly tag: Tag | undefined;
  readonly code: Declaration | undefined;
  readonly alias: Alias | undefined;
}

/** A class's tie to a parent or a mixin. */
export interface Parentage {
  readonly file: SourceFile;
  /** The path of the class. */
  readonly child: string;
  /** The parent's name as it is written. Empty text stands for members that come from somewhere unknown. */
  readonly parent: Excerpt;
  /**
   * - `tag` and `string` are documentation, which no compiler checks.
   * - `implicit` is a parent that the class system adds, whose absence hides no member.
   */
  readonly origin: 'tag' | 'string' | 'code' | 'implicit';
}

/** What one file adds to the project index. */
export interface Outline {
  readonly entities: readonly Entity[];
  readonly parentages: readonly Parentage[];
  /** What the file imports, by local name. */
  readonly imports: ReadonlyMap<string, Alias>;
  /** The specifiers of its `export * from`. */
  readonly reexports: readonly string[];
  /** Whether it imports or exports anything, so that its top-level names are its own. */
  readonly isModule: boolean;
  /** `module:kit/io`, if a comment gives it that name. */
  readonly moduleName: string | undefined;
  /** The dotted names that its top-level statements call or extend. */
  readonly usedNames: ReadonlySet<string>;
}

/** The owner of a local, or of a key of an object that has no name. Nothing can refer to these from outside. */
export const NO_OWNER = '?';

/** The path of a member, unless it has {@link NO_OWNER}. */
export function pathIn(owner: string, name: string): string | undefined {
  return owner === NO_OWNER ? undefined : joinPath(owner, name);
}

/** The path under which a file's exports are kept. No name in code or in a comment can spell it. */
export function exportsPathOf(file: SourceFile): string {
  return `<${file.path.replaceAll('.', ' ')}>`;
}

/** Whether the path is that of a file's exports, or of something that only has a name there. */
export function isExportsPath(path: string): boolean {
  return path.startsWith('<');
}
