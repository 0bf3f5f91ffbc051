import { Modules } from '../../src/modules/modules.js';
import { textSourceOf } from '../../src/source/text-source.js';

/** Files by path. An object stands for its JSON. */
export type Files = Record<string, string | object>;

export const textsOf = (files: Files) =>
  new Map(Object.entries(files).map(([path, text]) => [path, typeof text === 'string' ? text : JSON.stringify(text)]));

/** The modules of a project in memory. `sources` is a list of empty source files, with spaces between. */
export function modulesOf(sources: string, files: Files = {}) {
  const empty = Object.fromEntries(sources.split(/\s+/).map((path) => [path, '']));
  return new Modules(textSourceOf(textsOf({ ...empty, ...files })));
}
