// The shapes that rules see. A file has comments, a comment declares entities, and an entity knows its file, so they
// are declared together; the classes that work them out implement these.
import type { Comment } from '../doc/comment.js';
import type { Dialect } from '../doc/dialect.js';
import type { TagRegistry } from '../doc/registry.js';
import type { Section } from '../doc/sections.js';
import type { Tag } from '../doc/tag.js';
import type { Body, CodeName, Declaration } from '../scan/declaration.js';
import type { Glance } from '../scan/glance.js';
import type { Scan } from '../scan/scan.js';
import type { Lines } from '../source/lines.js';
import type { Excerpt } from '../source/span.js';
import type { Kind } from './declaring-tag.js';
import type { Visibility } from './visibility.js';

/** One file's text and all that is known from it alone. */
export interface SourceFile {
  /** The path from the project root, with `/` between folders. */
  readonly path: string;
  readonly text: string;
  readonly scan: Scan;
  readonly tags: TagRegistry;
  readonly doclets: readonly Doclet[];
  readonly dialect: Dialect;
  readonly lines: Lines;
  readonly codeOwners: CodeOwners;
  readonly commentOwners: CommentOwners;
  /** What the file declares, imports and exports. */
  readonly outline: Outline;
  /** The last doclet that starts at or before the offset. */
  docletBefore(offset: number): Doclet | undefined;
  /** The comment that stands before a declaration. */
  docletOf(code: Declaration): Doclet | undefined;
}

/** A doc comment together with the code that it stands before. */
export interface Doclet {
  readonly file: SourceFile;
  readonly comment: Comment;
  /** Its place among the file's doclets. */
  readonly index: number;
  /** Whether `@ignore` drops the comment. */
  readonly isIgnored: boolean;
  /** The next declaration, unless another doc comment comes first or this one documents no code. */
  readonly code: Declaration | undefined;
  /** A quick look at the code, which spares reading it when it confirms the comment. */
  readonly glance: Glance | undefined;
  readonly kind: Kind;
  /** The tag that says what kind of thing this is, such as `@method` or `@class`. */
  readonly kindTag: Tag | undefined;
  /** The tag that names the thing, or would if it were not bare. A `@cfg` in a class comment names something else. */
  readonly nameTag: Tag | undefined;
  /** The name that the comment gives, with its qualifiers. */
  readonly documentedPath: Excerpt | undefined;
  /** The last segment of {@link documentedPath}: the part that is held against the code. */
  readonly documentedName: Excerpt | undefined;
  /** The names that the code binds. */
  readonly codeNames: readonly CodeName[];
  /** The name that the code is best known by: not `exports`, and a member's before that of a local beside it. */
  readonly codeName: CodeName | undefined;
  /** The documented name, or else the code's. */
  readonly name: string | undefined;
  /** The dotted path of the class or namespace that it belongs to. It is empty for a top-level name. */
  readonly owner: string;
  /** The dotted path of the thing that it documents, unless that is a local or has no name. */
  readonly path: string | undefined;
  /** Whether the comment gives no name, or gives one that the code binds. */
  readonly agreesWithCode: boolean;
  readonly sections: readonly Section[];
  /** The `@param` tags that describe the code's own signature, and not a callback, an overload or a config. */
  readonly parameterTags: readonly Tag[];
  /** The comment's own description, wherever it is written. */
  readonly description: string;
  /** The visibility that the comment or the code states, if either does. */
  readonly visibility: Visibility | undefined;
}

/** Tells which class or namespace each declaration of one file belongs to. Owners are dotted paths. */
export interface CodeOwners {
  /** The path under which a declaration's members are kept. Its comment's word counts, if it is about this code. */
  pathOf(code: Declaration): string | undefined;
  /** Like {@link pathOf}, but from the code alone. */
  pathInCode(code: Declaration): string | undefined;
  /** Like {@link pathOf}, except that an `Ext.define` with an `override` adds to the class that it overrides. */
  definedBy(code: Declaration): string | undefined;
  /** The owner of one of a declaration's names. */
  ofName(code: Declaration, name: CodeName): string;
  /** The owner of what is declared directly in a body. */
  ofBody(body: Body): string;
  /** The class that `this` is an instance of. */
  ofThis(where: Body): string;
  /** The path that a dotted name in code stands for: `Cart` for `Cart.prototype`, or for a `p` that is set to it. */
  ofQualifier(qualifier: string, where: Body, depth?: number): string;
}

/** Tells which class or namespace each comment of one file belongs to. */
export interface CommentOwners {
  /** Tags come first, then a qualified name, then the dialect's own rule, then the code. */
  ownerOf(doclet: Doclet): string;
  /** The dotted path of the thing that a comment documents. */
  pathOf(doclet: Doclet): string | undefined;
}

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
