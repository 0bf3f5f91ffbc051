import { isFiller } from '../conventions/aside.js';
import type { SourceFile } from '../doclet/model.js';
import type { Span } from '../source/span.js';

/** A file before and after a change. A new file has no `before`, and a deleted one no `after`. */
export interface FileChange {
  readonly before: SourceFile | undefined;
  readonly after: SourceFile | undefined;
}

/** What kind of thing a name stood for. A `key` belongs to an option bag that has no name of its own. */
export type Role = 'declaration' | 'key' | 'parameter' | 'type parameter';

/**
 * What shows that a new name stands for the same thing as an old one. A likeness alone is no proof.
 *
 * - `declaration`: the same declaration, section or entry stands there under the new name.
 * - `uses`: the change turned the uses of one name into the other.
 * - `git`: git pairs the two files.
 * - `user`: the user says so, with `--rename`.
 */
export type Proof = 'declaration' | 'uses' | 'git' | 'user';

/** A commit, as a finding names it. */
export interface Commit {
  readonly id: string;
  /** The day on which it was written, such as `2023-03-14`. */
  readonly date: string;
  /** How many commits are newer. */
  readonly age: number;
}

/** A name that a change took out of the code. */
export interface Departure {
  readonly name: string;
  /** What it was renamed to. A deleted declaration has no successor. */
  readonly successor: string | undefined;
  /** Whether the successor is certainly the same declaration. */
  readonly isSure: boolean;
  /** Whether it is a top-level name of its file, and not a member or a parameter. */
  readonly isTopLevel: boolean;
  /** The file that it is, or was, declared in. */
  readonly file: SourceFile;
  /** @internal */
  readonly kind: Role;
  /** @internal */
  readonly proof: Proof | undefined;
  /** The last name of the class, type or function that it belongs to, as that is called now. @internal */
  readonly holder: string;
  /** Whether code outside its file could use it. @internal */
  readonly isPublic: boolean;
  /** Whether it held a value, and was no function, class or type. @internal */
  readonly isVariable?: boolean;
  /** Whether the old name stays, deprecated. It has proof only if it does no more than stand for the new one. @internal */
  readonly isAliased?: boolean;
  /** The commit that took it away, if it left before the change at hand. @internal */
  readonly commit?: Commit;
}

/**
 * A name that a change took away, and that no outline holds. A `word` is a local, or any name in a changed line. A
 * `module` is a specifier, and an `export` a name that has moved to the file at `path`.
 */
export interface TextRename {
  readonly kind:
    | 'file'
    | 'module'
    | 'export'
    | 'heading'
    | 'package'
    | 'repository'
    | 'subpath'
    | 'bin'
    | 'script'
    | 'string'
    | 'word';
  /** For a file or a folder its path, and for a heading its title. */
  readonly name: string;
  readonly successor: string | undefined;
  readonly proof: Proof | undefined;
  /** The file that declared it, by its path today. */
  readonly path: string;
  /** The declaration that a parameter belongs to: its name, and its span with the comments above it. */
  readonly scope?: Span & { readonly holder: string };
  /** GitHub's anchors of a heading. */
  readonly anchors?: { readonly old: string; readonly now: string | undefined };
  readonly commit?: Commit;
}

/** Any name that has gone, with what became of it. */
export type Rename = Departure | TextRename;

/** The file that declared a name. */
export function originOf(rename: Rename): string {
  return 'file' in rename ? rename.file.path : rename.path;
}

/** A file's path before and after a change. It has only one of them if it was added or deleted. */
export interface ChangedPath {
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** Whether the name of some code meant nothing outside its own file. */
export function isOfFiller(rename: Rename): boolean {
  const isOfCode = 'file' in rename || rename.kind === 'word' || rename.kind === 'string';
  return isOfCode && rename.proof !== 'user' && isFiller(rename.name, originOf(rename));
}
