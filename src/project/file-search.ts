// How the index finds the files that bear on a path, without outlining the others.
import { dottedPath, joinPath, splitPath } from '../doc/name-path.js';
import type { Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf } from '../doclet/paths.js';
import { sitesOf } from '../outline/name-sites.js';
import { outlineAround } from '../outline/outline.js';
import { cached } from '../source/cached.js';
import { indexOfWord, NAME_CHARACTERS } from '../source/identifier.js';
import type { FileSet } from './file-set.js';
import { hasTable, SymbolTable, tableOf } from './symbol-table.js';

const WORDS = new RegExp(`[${NAME_CHARACTERS}]+`, 'g');
/** A name that this many files share, as `index` is, says nothing of what is in them. */
const MOST_NAMESAKES = 16;

/** Outlining this many files costs less than finding out which of them need it. */
const FEW_FILES = 2;

/** How the last word of a path stands in a file: as the `Cart` of `Shop.Cart`, or as its `Shop`. */
type Position = 'name' | 'qualifier';

/** A way to find files. Its answers depend on the project alone, never on what was asked before. */
export interface FileSearch {
  /** The files that may declare the thing at a path, or reopen it to give it members or parents. */
  declaring(path: string): Iterable<SourceFile>;
  /** The files that may declare something below a path, as `Shop.ui.Cart = …` does below `Shop`. */
  below(path: string): Iterable<SourceFile>;
  /** Those of some modules that may export a name. */
  exporting(name: string, modules: ReadonlySet<string>): Iterable<SourceFile>;
  /** The paths of files that may have any name below a path, or use one. It is the cheapest question. */
  holding(path: string, as: Position): readonly string[];
}

/** Finds every such file. A file can bear on `Shop.Cart` only if it holds both words, so it asks the vocabulary. */
export function searchByVocabulary(files: FileSet): FileSearch {
  const holding: FileSearch['holding'] = (path, as) => files.vocabulary.filesWith(wordsOf(path), as);
  const bearingOn = (path: string, as: Position): Iterable<SourceFile> =>
    thoseBearingOn(files, holding(path, as), wordsOf(path).at(-1)!, as, () => path);
  return {
    holding,
    declaring: (path) => bearingOn(path, 'name'),
    below: (path) => bearingOn(path, 'qualifier'),
    exporting(name, modules) {
      const holders = holding(name, 'name').filter((path) => modules.has(path));
      // A `@typedef` is exported without a word.
      const pathIn = (file: SourceFile): string =>
        file.scan.usesAlone(name) ? joinPath(exportsPathOf(file), name) : name;
      return holders.length > FEW_FILES
        ? thoseBearingOn(files, holders, name, 'name', pathIn)
        : consultAll(files, holders);
    },
  };
}

/** The files that declare the thing at a path or add to it. Each look is dearer than the last, and is spared if it can be. */
function* thoseBearingOn(
  files: FileSet,
  holders: readonly string[],
  word: string,
  as: Position,
  pathIn: (file: SourceFile) => string,
): Generator<SourceFile> {
  for (const holder of holders) {
    const outlined = files.kept(holder);
    if (outlined && hasTable(outlined) && !tableOf(outlined).bearsOn(pathIn(outlined))) continue;
    const scan = files.skim(holder);
    const sites = scan ? sitesOf(scan, word, as === 'qualifier') : [];
    const file = sites.length > 0 ? files.consult(holder) : undefined;
    if (file && partBearsOn(file, sites, pathIn(file)) && tableOf(file).bearsOn(pathIn(file))) yield file;
  }
}

function consultAll(files: FileSet, paths: Iterable<string>): SourceFile[] {
  return [...paths].flatMap((path) => files.consult(path) ?? []);
}

/** Guesses that `Shop.Cart` and its members are in a file called `Cart`. It reads no other file, and may miss some. */
export function searchByFileName(files: FileSet): FileSearch {
  const holding = cached((path: string) => {
    const words = wordsOf(path);
    const namesakes = files.named(words.at(-1) ?? '');
    // Many folders have a `Panel.js`, but only those that speak of `tab` can hold `ui.tab.Panel`.
    const holdsAll = (file: string): boolean => words.every((word) => indexOfWord(files.peek(file), word) >= 0);
    return namesakes.length > MOST_NAMESAKES ? [] : namesakes.filter(holdsAll).sort();
  });
  return {
    holding,
    declaring(path) {
      const [owner] = splitPath(path);
      return consultAll(files, new Set([...holding(path), ...holding(owner)]));
    },
    below: () => [],
    exporting: (name, modules) =>
      consultAll(
        files,
        holding(name).filter((path) => modules.has(path)),
      ),
  };
}

/** The words that a file must hold to speak of a path: `kit` and `io` for `module:kit/io`. */
function wordsOf(path: string): string[] {
  return path.replace(/^(?:module|external):/, '').match(WORDS) ?? [];
}

/** Whether the declarations around some offsets declare the thing at a path, or add to it. */
function partBearsOn(file: SourceFile, sites: readonly number[], path: string): boolean {
  if (hasTable(file) && tableOf(file).named(...splitPath(path)).length > 0) return true;
  const part = outlineAround(file, sites);
  // After `var p = Cart.prototype`, statements that do not hold the word add to the class.
  const isAnotherName = ({ alias, code }: Entity): boolean =>
    alias !== undefined && code?.kind === 'variable' && dottedPath(alias.path) === path;
  return new SymbolTable(part).bearsOn(path) || part.entities.some(isAnotherName);
}
