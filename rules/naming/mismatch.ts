import type { CodeName, Declaration, Doclet, Excerpt, Project, Tag } from '../../src/rule/api.js';

/** A comment that gives one name, before a declaration that has another. */
export interface Mismatch {
  readonly project: Project;
  readonly doclet: Doclet;
  readonly tag: Tag;
  readonly documented: Excerpt;
  readonly code: Declaration;
  readonly actual: CodeName;
}

/** Something that may be true of a mismatch, and the words in which the manual and `--inspect` say so. */
export interface Evidence {
  readonly text: string;
  /** Whether the comment then describes the code below it all the same, under another name. */
  readonly isSameCode?: boolean;
  readonly holds: (mismatch: Mismatch) => boolean;
}
