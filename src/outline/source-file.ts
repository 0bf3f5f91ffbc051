import { Comment } from '../doc/comment.js';
import { detectDialect, type Dialect, type DialectSetting } from '../doc/dialect.js';
import type { TagRegistry } from '../doc/registry.js';
import { CodeOwnerFinder } from '../doclet/code-owners.js';
import { CommentOwnerFinder } from '../doclet/comment-owners.js';
import { LazyDoclet } from '../doclet/doclet.js';
import type { CodeOwners, CommentOwners, Doclet, Outline, SourceFile } from '../doclet/model.js';
import type { Declaration } from '../scan/declaration.js';
import { Scan } from '../scan/scan.js';
import { Lines } from '../source/lines.js';
import { countStartedBy } from '../source/span.js';
import { outlineOf } from './outline.js';

/** How comments are read. */
export interface ReadingOptions {
  readonly dialect: DialectSetting;
  readonly tags: TagRegistry;
}

/** A file that is scanned at once. All else about it is worked out when it is first asked for. */
export class ScannedFile implements SourceFile {
  readonly scan: Scan;
  readonly tags: TagRegistry;
  readonly doclets: readonly Doclet[];
  private readDialect: Dialect | undefined;
  private readLines: Lines | undefined = undefined;
  private readCodeOwners: CodeOwners | undefined = undefined;
  private readCommentOwners: CommentOwners | undefined = undefined;
  private readOutline: Outline | undefined = undefined;

  /** @param path The path from the project root, with `/` between folders. */
  constructor(
    readonly path: string,
    readonly text: string,
    options: ReadingOptions,
    scan: Scan = Scan.of(path, text),
  ) {
    this.tags = options.tags;
    this.scan = scan;
    this.readDialect = options.dialect === 'auto' ? undefined : options.dialect;
    this.doclets = scan.docs.map((range, index) => new LazyDoclet(this, new Comment(text, range, options.tags), index));
  }

  /** Most tags mean the same in every dialect, so many files are never asked. */
  get dialect(): Dialect {
    return (this.readDialect ??= detectDialect(
      this.scan,
      this.doclets.map(({ comment }) => comment),
    ));
  }

  get lines(): Lines {
    return (this.readLines ??= new Lines(this.text));
  }

  get codeOwners(): CodeOwners {
    return (this.readCodeOwners ??= new CodeOwnerFinder(this));
  }

  get commentOwners(): CommentOwners {
    return (this.readCommentOwners ??= new CommentOwnerFinder(this));
  }

  get outline(): Outline {
    return (this.readOutline ??= outlineOf(this));
  }

  docletBefore(offset: number): Doclet | undefined {
    const count = countStartedBy(this.scan.docs, offset);
    return count > 0 ? this.doclets[count - 1] : undefined;
  }

  docletOf(code: Declaration): Doclet | undefined {
    const { value } = code;
    const doclet = this.docletBefore(code.names[0]?.start ?? code.start);
    if (doclet?.code === code) return doclet;
    const beforeValue =
      value.kind === 'function' || value.kind === 'class' ? this.docletBefore(value.start) : undefined;
    return beforeValue?.code === code ? beforeValue : undefined;
  }
}
