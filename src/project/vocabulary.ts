import { isQualifierAt, tagNamesIn } from '../outline/name-sites.js';
import { DOT } from '../scan/characters.js';
import type { Scan } from '../scan/scan.js';
import { isNameCharacter } from '../source/identifier.js';
import { needlesOf, type Needles } from '../source/needles.js';
import { countBelow } from '../source/span.js';
import { Spellings } from './spellings.js';
import { MARK_BITS, WordTable } from './word-table.js';

// How a file holds a word.
const IN_CODE = 1;
const IN_TAG = 2;
/** The `Shop`, the `ui` and the `Cart` of `Shop.ui.Cart`. A word with no dots is a name. */
const AS_ROOT = 4;
const AS_INNER_QUALIFIER = 8;
const AS_NAME = 16;
const AS_EXTENDED = 32;
/** Most files hold any shorter one. */
const SHORTEST_PIECE = 3;
const CAPITALISED_WORD = /(?<![^ ])[A-Z][^ ]*/g;

/** The words of a project's code and of its declaring tags, and the files that hold each. Strings count as code. */
export class Vocabulary {
  private table = new WordTable(AS_NAME, positionAt);
  /** The path of each numbered file. A file that was replaced leaves a gap. */
  private paths: (string | undefined)[] = [];
  private readonly files = new Map<string, { number: number; readonly size: number }>();
  /** How much of {@link size} is owed to files that were replaced. */
  private waste = 0;
  private readonly postings = new Map<string, readonly number[]>();
  private spellings: Spellings | undefined = undefined;

  /**
   * @param takeIn Is called before each answer, to {@link set} the files that it needs: those that hold one of some
   * needles, or with none all files. With a word, it needs only those that spell it just so. It is left out if all are
   * set beforehand.
   */
  constructor(public takeIn?: (needles: Needles | undefined, word?: string) => void) {}

  /** How many entries it has: one for each file, and one for each word of each. */
  get size(): number {
    return this.table.size + this.paths.length;
  }

  /** Adds a file's words, in the place of any that it had. Without a scan, it is taken out. */
  set(path: string, scan: Scan | undefined): void {
    if (this.postings.size > 0) this.postings.clear();
    this.spellings = undefined;
    this.takeOut(path);
    if (!scan) return;
    const { size } = this;
    const number = this.paths.push(path) - 1;
    const { text, comments, docs } = scan;
    this.table.begin(number, text);
    this.table.add([0].concat(comments, text.length), IN_CODE);
    this.table.add(tagNamesIn(text, docs), IN_TAG);
    this.files.set(path, { number, size: this.size - size });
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

  /** The files that hold `Cart.prototype`, `Cart.extend(` or the like. */
  filesThatMayExtend(word: string): readonly string[] {
    return this.filesMarked([word], AS_EXTENDED);
  }

  /** The words in code that are at most this many edits from a word, whatever their case. */
  codeWordsNear(word: string, edits: number): string[] {
    return this.wordsNear(word, edits).filter((other) => this.isMarkedSoFar(other, IN_CODE));
  }

  /** The same among all words. */
  wordsNear(word: string, edits: number): string[] {
    this.takeIn?.(edits === 0 ? needlesOf([word]) : piecesOf(word, edits + 1));
    return this.stillHeld((this.spellings ??= new Spellings(this.table.spellings)).near(word, edits));
  }

  /** The words that start with a capital letter, as the names of types do. Their order is of no meaning. */
  get capitalisedWords(): string[] {
    this.takeIn?.(undefined);
    return this.stillHeld(this.table.spellings.match(CAPITALISED_WORD) ?? []);
  }

  private stillHeld(words: string[]): string[] {
    return this.waste === 0 ? words : words.filter((word) => this.isMarkedSoFar(word, IN_CODE | IN_TAG));
  }

  /** The table only grows, so it is made anew when half of it is waste. */
  private takeOut(path: string): void {
    const former = this.files.get(path);
    if (!former) return;
    this.files.delete(path);
    this.paths[former.number] = undefined;
    this.waste += former.size;
    if (this.waste * 2 < this.size) return;
    let count = 0;
    const numbers = this.paths.map((each) => (each === undefined ? -1 : (this.files.get(each)!.number = count++)));
    this.table = this.table.renumbered(numbers);
    this.paths = this.paths.filter((each) => each !== undefined);
    this.waste = 0;
  }

  private isMarked(word: string, mark: number): boolean {
    if (this.takeIn && !this.isMarkedSoFar(word, mark)) this.takeIn(needlesOf([word]), word);
    return this.isMarkedSoFar(word, mark);
  }

  private isMarkedSoFar(word: string, mark: number): boolean {
    return this.table.somePostingOf(word, (posting) => this.pathIfMarked(posting, mark) !== undefined);
  }

  private filesMarked(words: readonly string[], mark: number): string[] {
    this.takeIn?.(needlesOf(words.slice(-1)), words.at(-1));
    const lists = words.map((word) => this.postingsOf(word));
    const last = lists.at(-1) ?? [];
    const found: string[] = [];
    for (const posting of lists.reduce((a, b) => (b.length < a.length ? b : a), last)) {
      const file = posting >> MARK_BITS;
      const path = this.pathIfMarked(postingIn(last, file), mark);
      if (path !== undefined && areAllIn(lists, file)) found.push(path);
    }
    return found.sort();
  }

  private postingsOf(word: string): readonly number[] {
    let postings = this.postings.get(word);
    if (!postings) this.postings.set(word, (postings = this.table.postingsOf(word)));
    return postings;
  }

  private pathIfMarked(posting: number, mark: number): string | undefined {
    return posting & mark ? this.paths[posting >> MARK_BITS] : undefined;
  }
}

/** Each edit spoils at most one piece of a word, so of one piece more than there are edits, one stays whole. */
function piecesOf(word: string, count: number): Needles | undefined {
  const at = (piece: number): number => Math.round((piece * word.length) / count);
  const needles = needlesOf(
    Array.from({ length: count }, (_, piece) => word.slice(at(piece), at(piece + 1))),
    false,
  );
  return needles?.texts.every(({ length }) => length >= SHORTEST_PIECE) ? needles : undefined;
}

/** A file's posting among those of a word, or 0. */
function postingIn(postings: readonly number[], file: number): number {
  const posting = postings[countBelow(postings, file << MARK_BITS)] ?? 0;
  return posting >> MARK_BITS === file ? posting : 0;
}

function areAllIn(lists: readonly (readonly number[])[], file: number): boolean {
  for (const postings of lists) if (postingIn(postings, file) === 0) return false;
  return true;
}

function positionAt(text: string, start: number, end: number): number {
  if (!isQualifierAt(text, end)) return isNameCharacter(text.charCodeAt(end + 1)) ? AS_NAME | AS_EXTENDED : AS_NAME;
  return start > 0 && text.charCodeAt(start - 1) === DOT ? AS_INNER_QUALIFIER : AS_ROOT;
}
