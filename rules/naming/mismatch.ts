import type { CodeName, Declaration, Doclet, Excerpt, Project, Tag } from '../../src/rule/api.js';
import type { Evidence } from '../evidence.js';

/** A comment that gives one name, before a declaration that has another. */
export interface Mismatch {
  readonly project: Project;
  readonly doclet: Doclet;
  readonly tag: Tag;
  readonly documented: Excerpt;
  readonly code: Declaration;
  readonly actual: CodeName;
}

/** A reason for which the two names may rightly differ. */
export interface Reason extends Evidence<Mismatch> {
  /** Whether the comment then describes the code below it all the same, under another name. */
  readonly isSameCode?: boolean;
}
