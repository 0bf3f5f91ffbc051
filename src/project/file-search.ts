// How the index finds the files that bear on a path, without outlining the others.
import { dottedPath, splitPath } from '../doc/name-path.js';
import type { Entity, SourceFile } from '../doclet/model.js';
import { sitesOf } from '../outline/name-sites.js';
import { outlineAround } from '../outline/outline.js';
import { cached } from '../source/cached.js';
import { indexOfWord, NAME_CHARACTERS } from '../source/identifier.js';
import type { FileSet } from './file-set.js';
import { hasTable, SymbolTable, tableOf } from './symbol-table.js';

const WORDS = new RegExp(`[${NAME_CHARACTERS}]+`, 'g');
/** A name that this many files share, as `index` is, says nothing of what is in them. */
const MOST_NAMESAKES = 16;

/** A way to find files. Its answers depend on the project alone, never on what was asked before. */
export interface FileSearch {
  /** The files that may declare the thing at a path, or reopen it to give it members or parents. */
  declaring(path: string): Iterable<SourceFile>;
  /** The files that may declare something below a path, as `Shop.ui.Cart = …` does below `Shop`. */
  below(path: string): Iterable<SourceFile>;
  /** The paths of files that may have any name below a path, or use one. It is the cheapest question. */
  holding(path: string, as: 'name' | 'qualifier'): readonly string[];
}

/** Finds every such file. A file can bear on `Shop.Cart` only if it holds both words, so it asks the vocabulary. */
export function searchByVocabulary(files: FileSet): FileSearch {
  const holding: FileSearch['holding'] = (path, as) => files.vocabulary.filesWith(wordsOf(path), as);
  function* speakingOf(path: string, as: 'name' | 'qualifier'): Generator<SourceFile> {
    const word = wordsOf(path).at(-1)!;
    for (const holder of holding(path, as)) {
      const outlined = files.kept(holder);
      if (outlined && hasTable(outlined) && !tableOf(outlined).bearsOn(path)) continue;
      const scan = files.skim(holder);
      const sites = scan ? sitesOf(scan, word, as === 'qualifier') : [];
      const file = sites.length > 0 ? files.consult(holder) : undefined;
      if (file && partBearsOn(file, sites, path) && tableOf(file).bearsOn(path)) yield file;
    }
  }
  return { holding, declaring: (path) => speakingOf(path, 'name'), below: (path) => speakingOf(path, 'qualifier') };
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
      return [...new Set([...holding(path), ...holding(owner)])].flatMap((file) => files.consult(file) ?? []);
    },
    below: () => [],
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
