import type { Doclet, Project } from '../../src/rule/api.js';

/** A documented member whose name starts with an underscore, and whose comment does not say who it is for. */
export interface Unmarked {
  readonly project: Project;
  readonly doclet: Doclet;
  readonly name: string;
}

const UNDERSCORED = /^_(?!_\w*__$)_*[^_]/;

/** Whether a name starts with an underscore. `_` alone and `__dunder__` names say nothing of who may use them. */
export function isUnderscored(name: string): boolean {
  return UNDERSCORED.test(name);
}
