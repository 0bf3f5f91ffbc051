// How the index finds the files that bear on a path, without outlining the others.
import { dottedPath, joinPath, splitPath } from '../doc/name-path.js';
import type { SourceFile } from '../doclet/model.js';
import { isExportsPath } from '../doclet/paths.js';
import { sitesOf } from '../outline/name-sites.js';
import { outlineAround } from '../outline/outline.js';
import { cached } from '../source/cached.js';
import { indexOfWord, NAME_CHARACTERS } from '../source/identifier.js';
import type { FileSet } from './file-set.js';
import { hasTable, tableOf } from './symbol-table.js';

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
  const pathsAround = cached((as: Position) =>
    cached((word: string) => cached((holder: string) => pathsAroundWord(files, holder, word, as))),
  );

  /** The files that declare the thing at a path or add to it. Each look is dearer than the last, and is spared if it can be. */
  function* bearingOn(path: string, as: Position, holders = holding(path, as)): Generator<SourceFile> {
    const pathsIn = pathsAround(as)(wordsOf(path).at(-1) ?? '');
    for (const holder of holders) {
      const kept = files.kept(holder);
      const table = kept && hasTable(kept) ? tableOf(kept) : undefined;
      if (table && !table.bearsOn(path)) continue;
      const isDeclared = as === 'name' && table !== undefined && table.named(...splitPath(path)).length > 0;
      const file = isDeclared || pathsIn(holder)?.has(path) ? files.consult(holder) : undefined;
      if (file && tableOf(file).bearsOn(path)) yield file;
    }
  }

  return {
    holding,
    declaring: (path) => bearingOn(path, 'name'),
    below: (path) => bearingOn(path, 'qualifier'),
    *exporting(name, modules) {
      const holders = holding(name, 'name').filter((path) => modules.has(path));
      const pathsIn = pathsAround('name')(name);
      for (const holder of holders) {
        const file = holders.length <= FEW_FILES || pathsIn(holder)?.has(name) ? files.consult(holder) : undefined;
        if (file) yield file;
      }
    },
  };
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

/** The paths that the declarations around one word of a file declare or add to. An export counts by its name. */
function pathsAroundWord(files: FileSet, path: string, word: string, as: Position): ReadonlySet<string> | undefined {
  const scan = files.skim(path);
  const sites = scan ? sitesOf(scan, word, as === 'qualifier') : [];
  const file = sites.length > 0 ? files.consultOnce(path) : undefined;
  if (!file) return undefined;
  const { entities, parentages } = outlineAround(file, sites);
  const paths = new Set(parentages.map(({ child }) => child));
  for (const { owner, name, alias, code } of entities) {
    if (name.includes(word)) paths.add(isExportsPath(owner) ? name : joinPath(owner, name));
    // After `var p = Cart.prototype`, statements that do not hold the word add to the class.
    if (alias && code?.kind === 'variable') paths.add(dottedPath(alias.path));
  }
  return paths;
}
