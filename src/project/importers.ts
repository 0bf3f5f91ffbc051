// What other files call a module. It is read from their text, so none of them needs to be scanned.
import { posix } from 'node:path';
import { folderOf, foldersUpFrom } from '../modules/paths.js';
import { cached } from '../source/cached.js';
import { literalPattern, NAME } from '../source/identifier.js';
import { appendTo } from '../source/multimap.js';
import { memoisedByState, stemOf, type FileSet } from './file-set.js';

const BOUND_NAME = new RegExp(
  `(?:(?<local>\\b(?:var|let|const)\\s+)?(?<required>${NAME})["']?\\s*(?<sign>[:=])\\s*require\\(\\s*` +
    `|\\bimport\\s+(?<imported>${NAME})[^;'"]*\\bfrom\\s*` +
    `|\\bexport\\s*\\{[^;'"]*\\bdefault\\s+as\\s+(?<exported>${NAME})[^;'"]*\\bfrom\\s*)$`,
);
const RELATIVE_SPECIFIER = /["']\.[^"'\s]*/g;
const ENDS_A_NAME = /[./?#]/;
const REACH = 120;

/** A name that another file gives to a module's only export. */
export interface ImportedName {
  readonly name: string;
  /** Whether the importer hands it on under that name, and does not just keep it in a local. */
  readonly isPublished: boolean;
}

/** The names that files give to a module: those in its folder and the folders above it, or all files. */
export function* importedNamesOf(
  files: FileSet,
  module: string,
  reach: 'nearby' | 'everywhere',
): Generator<ImportedName> {
  const stem = stemOf(module) === 'index' ? posix.basename(posix.dirname(module)) : stemOf(module);
  for (const folder of reach === 'nearby' ? foldersUpFrom(folderOf(module)) : [undefined]) {
    for (const { path, at } of slashesIn(files)(folder).get(nameAt(stem, 0)) ?? []) {
      const text = files.peek(path);
      if (!text.startsWith(stem, at + 1)) continue;
      const [, before = '', start = ''] =
        /^([^]*)["'](\.[^"'\s]*)$/.exec(text.slice(Math.max(0, at - REACH), at)) ?? [];
      const specifier = start + (/^[^"'\s]*/.exec(text.slice(at, at + REACH))?.[0] ?? '');
      if (!start || files.modules.resolve(path, specifier) !== module) continue;
      const { local, required, sign, imported, exported } = BOUND_NAME.exec(before)?.groups ?? {};
      const name = required ?? imported ?? exported;
      const isProperty = sign === ':' || (!local && before.includes(`.${required}`));
      if (name) yield { name, isPublished: exported !== undefined || isProperty };
    }
  }
}

/** The slashes in the relative specifiers of a folder's files, or of all files, by the name that follows each. */
const slashesIn = memoisedByState((files) =>
  cached((folder: string | undefined) => {
    const slashes = new Map<string, { path: string; at: number }[]>();
    for (const path of folder === undefined ? files.paths : files.inFolder(folder)) {
      for (const { 0: specifier, index } of files.peek(path).matchAll(RELATIVE_SPECIFIER)) {
        for (let at = specifier.indexOf('/'); at >= 0; at = specifier.indexOf('/', at + 1)) {
          appendTo(slashes, nameAt(specifier, at + 1), { path, at: index + at });
        }
      }
    }
    return slashes;
  }),
);

function nameAt(specifier: string, start: number): string {
  return specifier.slice(start).split(ENDS_A_NAME, 1)[0]!;
}

/** Whether a file near a module hands one of its exports on under another name: `export { local as published }`. */
export function isReexportedAs(files: FileSet, module: string, local: string, published: string): boolean {
  const [from, to] = [literalPattern(local), literalPattern(published)];
  const renaming = new RegExp(
    `\\b${from}\\s+as\\s+${to}\\b|\\b${to}\\s*[:=]\\s*(?:[\\w$./'"()-]{1,${REACH}}\\.)?${from}\\s*[,;}\\r\\n]`,
  );
  for (const path of filesNear(files, module)) {
    const text = path === module ? '' : files.peek(path);
    if (text.includes(published) && renaming.test(text)) return true;
  }
  return false;
}

function* filesNear(files: FileSet, module: string): Generator<string> {
  for (let folder = posix.dirname(module); ; folder = posix.dirname(folder)) {
    yield* files.inFolder(folder);
    if (posix.dirname(folder) === folder) return;
  }
}
