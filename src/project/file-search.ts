// How the index finds the files that bear on a path, without outlining the others.
import { dottedPath, joinPath, splitPath } from '../doc/name-path.js';
import type { SourceFile } from '../doclet/model.js';
import { exportsPathOf } from '../doclet/paths.js';
import { sitesOf } from '../outline/name-sites.js';
import { outlineAround } from '../outline/outline.js';
import { cached } from '../source/cached.js';
import { indexOfWord, NAME_CHARACTERS } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import type { FileSet } from './file-set.js';
import { hasTable, tableOf, type Bearing } from './symbol-table.js';

const WORDS = new RegExp(`[${NAME_CHARACTERS}]+`, 'g');
/** Nearly every file holds these, and none can declare one. */
const RESERVED_WORD = /^(?:this|super|null|true|false|void|function|new)$/;
/** A name that this many files share, as `index` is, says nothing of what is in them. */
const MOST_NAMESAKES = 16;

/** Outlining this many files costs less than finding out which of them need it. */
const FEW_FILES = 2;

/** How the last word of a path stands in a file: as the `Cart` of `Shop.Cart`, or as its `Shop`. */
type Position = 'name' | 'qualifier';

/** A way to find files. Its answers depend on the project alone, never on what was asked before. */
export interface FileSearch {
  /** The files that may declare the thing at a path, give it parents, or bear on it in any way. */
  bearingOn(path: string, how: Bearing): Iterable<SourceFile>;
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
  const probe = (as: Position, word: string) => (holder: string) => probeOf(files, holder, word, as);

  /** Each look is dearer than the last, and is spared if it can be. */
  function* bearingOn(path: string, how: Bearing, as: Position = 'name'): Generator<SourceFile> {
    if (RESERVED_WORD.test(path)) return;
    const pathsIn = probe(as, wordsOf(path).at(-1) ?? '');
    for (const holder of holding(path, as)) {
      const kept = files.kept(holder);
      const table = kept && hasTable(kept) ? tableOf(kept) : undefined;
      if (table && !table.bearsOn(path, how)) continue;
      const isDeclared = as === 'name' && table?.bearsOn(path, 'declaration');
      const file = isDeclared || pathsIn(holder)?.[how].has(path) ? files.consult(holder) : undefined;
      if (file && tableOf(file).bearsOn(path, how)) yield file;
    }
  }

  return {
    holding,
    bearingOn,
    below: (path) => bearingOn(path, 'any', 'qualifier'),
    *exporting(name, modules) {
      const holders = holding(name, 'name').filter((path) => modules.has(path));
      const pathsIn = probe('name', name);
      for (const holder of holders) {
        const file = holders.length <= FEW_FILES || pathsIn(holder)?.isExported ? files.consult(holder) : undefined;
        if (file) yield file;
      }
    },
  };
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
    bearingOn(path) {
      const [owner] = splitPath(path);
      return files.consultAll(new Set([...holding(path), ...holding(owner)]));
    },
    below: () => [],
    exporting: (name, modules) => files.consultAll(holding(name).filter((path) => modules.has(path))),
  };
}

/** The words that a file must hold to speak of a path: `kit` and `io` for `module:kit/io`. */
function wordsOf(path: string): string[] {
  return path.replace(/^(?:module|external):/, '').match(WORDS) ?? [];
}

/** The paths that the declarations around one word of a file bear on, and whether the file may export the word. */
interface Probe extends Record<Bearing, ReadonlySet<string>> {
  readonly isExported: boolean;
}

function probeOf(files: FileSet, path: string, word: string, as: Position): Probe | undefined {
  const [probes, key] = [probesIn(files.versionOf(path)), as === 'name' ? word : `${word}.`];
  if (!probes.has(key)) probes.set(key, pathsAroundWord(files, path, word, as));
  return probes.get(key);
}

/** A probe depends on its own file alone, so it outlasts the edits to others. */
const probesIn = memoised<object, Map<string, Probe | undefined>>(() => new Map());

function pathsAroundWord(files: FileSet, path: string, word: string, as: Position): Probe | undefined {
  const scan = files.skim(path);
  const sites = scan ? sitesOf(scan, word, as === 'qualifier') : [];
  const file = sites.length > 0 ? files.consultOnce(path) : undefined;
  if (!file) return undefined;
  const { entities, parentages } = outlineAround(file, sites);
  const declaration = new Set<string>();
  const parents = new Set(parentages.map(({ child }) => child));
  const reopened: string[] = [];
  for (const { owner, name, alias, code, origin } of entities) {
    if (name.includes(word) && origin === 'implied') reopened.push(joinPath(owner, name));
    else if (name.includes(word)) declaration.add(joinPath(owner, name));
    // After `var p = Cart.prototype`, statements that do not hold the word add to the class.
    if (alias && code?.kind === 'variable') parents.add(dottedPath(alias.path));
  }
  const any = new Set([...declaration, ...parents, ...reopened]);
  // A module's `@typedef` is exported without a word.
  const isExported = any.has(joinPath(exportsPathOf(file), word)) || declaration.has(word);
  return { declaration, parents: new Set([...declaration, ...parents]), any, isExported };
}
