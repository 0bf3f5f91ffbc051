import { distance } from 'fastest-levenshtein';
import { declaringLinesOf, isQualifierAt } from '../outline/name-sites.js';
import type { Scan } from '../scan/scan.js';
import { cached } from '../source/cached.js';
import { isCapitalised } from '../source/identifier.js';
import { WordTable } from './word-table.js';

// How a file holds a word.
const IN_CODE = 1;
const IN_TAG = 2;
/** The `Shop`, the `ui` and the `Cart` of `Shop.ui.Cart`. A word with no dots is a name. */
const [AS_ROOT, AS_INNER_QUALIFIER, AS_NAME] = [4, 8, 16];
/** A longer word is data, and no slip for anything. */
const LONGEST_NAME = 120;

/** The words of a project's code and of its declaring tags, and the files that hold each. Strings count as code. */
export class Vocabulary {
  private readonly table = new WordTable(positionAt);
  /** The path of each numbered file. A file that was replaced leaves a gap. */
  private readonly paths: (string | undefined)[] = [];
  private readonly numbers = new Map<string, number>();
  private holdersOf = this.holderFinder();
  private wordsOfLength = this.wordLister();

  /** Adds a file's words, in the place of any that it had. Without a scan, it is taken out. */
  set(path: string, scan: Scan | undefined): void {
    const former = this.numbers.get(path);
    if (former !== undefined) this.paths[former] = undefined;
    this.holdersOf = this.holderFinder();
    this.wordsOfLength = this.wordLister();
    if (!scan) return;
    const file = this.paths.push(path) - 1;
    this.numbers.set(path, file);
    const { text, comments } = scan;
    for (let at = 0; at <= comments.length; at += 2) {
      this.table.add(file, text, at === 0 ? 0 : comments[at - 1]!, comments[at] ?? text.length, IN_CODE);
    }
    const lines = declaringLinesOf(text, scan.docs);
    for (let at = 0; at < lines.length; at += 2) this.table.add(file, text, lines[at]!, lines[at + 1]!, IN_TAG);
  }

  /** Whether any file holds the word outside its comments. */
  isInCode(word: string): boolean {
    return this.isMarked(word, IN_CODE);
  }

  /** Whether the word stands on the line of a tag that may declare it, such as `@typedef` or `@event`. */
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
    const near: string[] = [];
    const [lower, letters] = [word.toLowerCase(), lettersOf(word)];
    const longest = Math.min(word.length + edits, LONGEST_NAME);
    for (let length = Math.max(1, word.length - edits); length <= longest; length++) {
      for (const other of this.wordsOfLength(length)) {
        // An edit brings in at most one letter, and takes out at most one.
        if (!hasAtMost(edits, letters & ~other.letters) || !hasAtMost(edits, other.letters & ~letters)) continue;
        if (distance(lower, other.word.toLowerCase()) <= edits && this.isInCode(other.word)) near.push(other.word);
      }
    }
    return near.sort();
  }

  /** The words that start with a capital letter, as the names of types do. A replaced file's may be among them. */
  get capitalisedWords(): string[] {
    return Array.from({ length: LONGEST_NAME }, (_, at) => this.table.spellingsOf(at + 1).filter(isCapitalised)).flat();
  }

  private wordLister(): (length: number) => { word: string; letters: number }[] {
    return cached((length) => this.table.spellingsOf(length).map((word) => ({ word, letters: lettersOf(word) })));
  }

  private isMarked(word: string, mark: number): boolean {
    for (const [file, marks] of this.holdersOf(word)) if (marks & mark && this.paths[file] !== undefined) return true;
    return false;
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
    return cached((word) => this.table.filesOf(word));
  }
}

function positionAt(text: string, start: number, end: number): number {
  return !isQualifierAt(text, end) ? AS_NAME : text[start - 1] === '.' ? AS_INNER_QUALIFIER : AS_ROOT;
}

/** A bit for each letter of a word, in either case. */
function lettersOf(word: string): number {
  let letters = 0;
  for (let at = 0; at < word.length; at++) letters |= 1 << ((word.charCodeAt(at) & 31) % 30);
  return letters;
}

function hasAtMost(count: number, bits: number): boolean {
  let left = bits;
  for (let taken = 0; taken < count; taken++) left &= left - 1;
  return left === 0;
}
