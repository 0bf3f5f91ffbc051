import type { SourceFile } from '../doclet/model.js';

/** A file before and after a change. A new file has no `before`, and a deleted one no `after`. */
export interface FileChange {
  readonly before: SourceFile | undefined;
  readonly after: SourceFile | undefined;
}

/** What kind of thing a name stood for. A `key` belongs to an option bag that has no name of its own. */
export type Role = 'declaration' | 'key' | 'parameter' | 'type parameter';

/** A commit, as a finding names it. */
export interface Commit {
  readonly id: string;
  /** The day on which it was written, such as `2023-03-14`. */
  readonly date: string;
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
  readonly role: Role;
  /** The last name of the class, type or function that it belongs to, as that is called now. @internal */
  readonly holder: string;
  /** Whether code outside its file could use it. @internal */
  readonly isPublic: boolean;
  /** Whether it held a value, and was no function, class or type. @internal */
  readonly isVariable?: boolean;
  /** Whether the old name stays, as a deprecated alias of the new one. @internal */
  readonly isAliased?: boolean;
  /** The commit that took it away, if it left before the change at hand. @internal */
  readonly commit?: Commit;
}
