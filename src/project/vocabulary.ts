import { isQualifierAt, tagNamesIn } from '../outline/name-sites.js';
import type { Scan } from '../scan/scan.js';
import { cached } from '../source/cached.js';
import { Spellings } from './spellings.js';
import { WordTable } from './word-table.js';

// How a file holds a word.
const IN_CODE = 1;
const IN_TAG = 2;
/** The `Shop`, the `ui` and the `Cart` of `Shop.ui.Cart`. A word with no dots is a name. */
const [AS_ROOT, AS_INNER_QUALIFIER, AS_NAME] = [4, 8, 16];
const CAPITALISED_WORD = /(?<![^ ])[A-Z][^ ]*/g;

/** The words of a project's code and of its declaring tags, and the files that hold each. Strings count as code. */
export class Vocabulary {
  private readonly table = new WordTable(positionAt);
  /** The path of each numbered file. A file that was replaced leaves a gap. */
  private readonly paths: (string | undefined)[] = [];
  private readonly numbers = new Map<string, number>();
  private holdersOf = this.holderFinder();
  private spellings: Spellings | undefined = undefined;

  /** Adds a file's words, in the place of any that it had. Without a scan, it is taken out. */
  set(path: string, scan: Scan | undefined): void {
    const former = this.numbers.get(path);
    if (former !== undefined) this.paths[former] = undefined;
    this.holdersOf = this.holderFinder();
    this.spellings = undefined;
    if (!scan) return;
    const file = this.paths.push(path) - 1;
    this.numbers.set(path, file);
    const { text, comments } = scan;
    for (let at = 0; at <= comments.length; at += 2) {
      this.table.add(file, text, at === 0 ? 0 : comments[at - 1]!, comments[at] ?? text.length, IN_CODE);
    }
    const names = tagNamesIn(text, scan.docs);
    for (let at = 0; at < names.length; at += 2) this.table.add(file, text, names[at]!, names[at + 1]!, IN_TAG);
  }

  /** Whether any file holds the word outside its comments. */
  isInCode(word: string): boolean {
    return this.isMarked(word, IN_CODE);
  }

  /** Whether the word stands where a tag may declare it, such as `@typedef` or `@event`. */
  isInTag(word: string): boolean {
    return this.isMarked(word, IN_TAG);
  }

  /** The files that hold the word outside their comments. */
  filesWithCode(word: string): readonly string[] {
    return this.filesMarked([word], IN_CODE);
  }

  /** The files for which {@link isInTag} holds. */
  filesWithTag(word: string): readonly string[] {
    return this.filesMarked([word], IN_TAG);
  }

  /** The files that hold all the words, the last of them as the `Cart` of `Shop.Cart`, or else as its `Shop`. */
  filesWith(words: readonly string[], last: 'name' | 'qualifier'): readonly string[] {
    // Every file of the namespace `Shop` has `Shop.`, but `Shop.Shop.Cart` takes a `.Shop.`.
    const isRepeated = words.indexOf(words.at(-1)!) < words.length - 1;
    return this.filesMarked(
      words,
      last === 'name' ? AS_NAME : isRepeated ? AS_INNER_QUALIFIER : AS_ROOT | AS_INNER_QUALIFIER,
    );
  }

  /** The words in code that are at most this many edits from a word, whatever their case. */
  codeWordsNear(word: string, edits: number): string[] {
    this.spellings ??= new Spellings(this.table.spellings);
    return this.spellings.near(word, edits).filter((other) => this.isInCode(other));
  }

  /** The words that start with a capital letter, as the names of types do. A replaced file's may be among them. */
  get capitalisedWords(): string[] {
    return this.table.spellings.match(CAPITALISED_WORD) ?? [];
  }

  private isMarked(word: string, mark: number): boolean {
    return this.table.someFileOf(word, (file, marks) => (marks & mark) !== 0 && this.paths[file] !== undefined);
  }

  private filesMarked(words: readonly string[], mark: number): string[] {
    const holders = words.map((word) => this.holdersOf(word));
    const last = holders.at(-1);
    if (!last) return [];
    const found: string[] = [];
    for (const file of holders.reduce((a, b) => (b.size < a.size ? b : a)).keys()) {
      const path = this.paths[file];
      if (path !== undefined && (last.get(file) ?? 0) & mark && holders.every((each) => each.has(file))) {
        found.push(path);
      }
    }
    return found.sort();
  }

  private holderFinder(): (word: string) => ReadonlyMap<number, number> {
    return cached((word) => {
      const holders = new Map<number, number>();
      this.table.someFileOf(word, (file, marks) => !holders.set(file, marks));
      return holders;
    });
  }
}

function positionAt(text: string, start: number, end: number): number {
  return !isQualifierAt(text, end) ? AS_NAME : text[start - 1] === '.' ? AS_INNER_QUALIFIER : AS_ROOT;
}
