import { Buffer } from 'node:buffer';
import { DOT, SPACE } from '../scan/characters.js';
import { IS_NAME_CHARACTER } from '../source/identifier.js';

// A word is a row in a hash table, whose number of rows is a power of two. A posting is a row in a linked list.
const HASH = 0;
const LAST_POSTING = 1;
const WORD_SIZE = 2;
const FILE_AND_MARKS = 0;
const EARLIER_POSTING = 1;
const POSTING_SIZE = 2;
export const MARK_BITS = 6;
const MARKS = (1 << MARK_BITS) - 1;
const FNV_START = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

/** The file that is being added. A loop over a typed array is twice as quick as one over a string. */
let units = new Uint16Array(0);
let unitBytes = Buffer.from(units.buffer);

/**
 * An inverted index: for each word, the numbered files that hold it, each with six bits of marks. It is made of typed
 * arrays, since a large project has millions of words and a string for each would cost more than all the rules do.
 * Words are told apart by their hash, so one in some ten thousand passes for another. That can only cause silence.
 */
export class WordTable {
  private words: Int32Array = new Int32Array(WORD_SIZE << 12);
  private wordCount = 0;
  private postings: Int32Array = new Int32Array(POSTING_SIZE << 12);
  private postingsEnd = POSTING_SIZE;
  private letters: Uint16Array = new Uint16Array(1 << 14);
  private lettersEnd = 0;
  private text = '';
  private file = 0;

  /**
   * @param plainMarks The marks of a word with no dot after it, beside those that its stretch gives it.
   * @param marksAt The same for any other word, which stands between two offsets.
   */
  constructor(
    private readonly plainMarks: number,
    private readonly marksAt: (text: string, start: number, end: number) => number,
  ) {}

  /** Goes on to a file with a higher number than all before it. */
  begin(file: number, text: string): void {
    if (units.length <= text.length) unitBytes = Buffer.from((units = new Uint16Array(text.length * 4)).buffer);
    unitBytes.write(text, 'utf16le');
    this.text = text;
    this.file = file;
  }

  /** Adds the words in some stretches of the file. Those are start and end offsets in pairs. */
  add(stretches: readonly number[], marks: number): void {
    const { file, text } = this;
    const source = units;
    const isInName = IS_NAME_CHARACTER;
    for (let pair = 0; pair < stretches.length; pair += 2) {
      const to = stretches[pair + 1]!;
      for (let at = stretches[pair]!; at < to; at++) {
        let code = source[at]!;
        if (isInName[code] === 0) continue;
        const start = at;
        let hash = FNV_START;
        do {
          hash = Math.imul(hash ^ code, FNV_PRIME);
          code = source[++at]!;
        } while (isInName[code] === 1 && at < to);
        const allMarks = marks | (code === DOT ? this.marksAt(text, start, at) : this.plainMarks);
        // Most words are in the first row that is tried, and have stood in this file before.
        const { words, postings } = this;
        const row = ((hash ^ (hash >>> 15)) * WORD_SIZE) & (words.length - 1);
        const last = words[row + LAST_POSTING]!;
        if (words[row + HASH] === hash && postings[last + FILE_AND_MARKS]! >> MARK_BITS === file && last !== 0) {
          postings[last + FILE_AND_MARKS]! |= allMarks;
        } else this.post(hash, start, at, allMarks);
      }
    }
  }

  /** For each file that holds a word, its number and its marks in one number, in ascending order. */
  postingsOf(word: string): number[] {
    const found: number[] = [];
    for (let posting = this.lastPostingOf(word); posting !== 0; posting = this.postings[posting + EARLIER_POSTING]!) {
      found.push(this.postings[posting + FILE_AND_MARKS]!);
    }
    return found.reverse();
  }

  /** Whether any of those passes a test. */
  somePostingOf(word: string, test: (fileAndMarks: number) => boolean): boolean {
    let posting = this.lastPostingOf(word);
    while (posting !== 0 && !test(this.postings[posting + FILE_AND_MARKS]!)) {
      posting = this.postings[posting + EARLIER_POSTING]!;
    }
    return posting !== 0;
  }

  /** How many postings there are. */
  get size(): number {
    return this.postingsEnd / POSTING_SIZE - 1;
  }

  /**
   * A table without some of the files, and without the words that only they had.
   *
   * @param numbers For each file its new number, in the same order, or -1 to leave it out.
   */
  renumbered(numbers: readonly number[]): WordTable {
    const table = new WordTable(this.plainMarks, this.marksAt);
    const { spellings } = this;
    table.begin(0, spellings);
    for (let start = 0, end; (end = spellings.indexOf(' ', start)) >= 0; start = end + 1) {
      const word = spellings.slice(start, end);
      for (const posting of this.postingsOf(word)) {
        table.file = numbers[posting >> MARK_BITS]!;
        if (table.file >= 0) table.post(hashOf(word), start, end, posting & MARKS);
      }
    }
    return table;
  }

  /** Every word, in the order in which they were first met. A space stands after each. */
  get spellings(): string {
    return Buffer.from(this.letters.buffer, 0, this.lettersEnd * 2).toString('utf16le');
  }

  private lastPostingOf(word: string): number {
    return this.words[this.rowOf(hashOf(word)) + LAST_POSTING]!;
  }

  /** The row that has the word, or else the empty one where it belongs. */
  private rowOf(hash: number): number {
    const { words } = this;
    const mask = words.length - 1;
    let row = ((hash ^ (hash >>> 15)) * WORD_SIZE) & mask;
    while (words[row + LAST_POSTING] !== 0 && words[row + HASH] !== hash) row = (row + WORD_SIZE) & mask;
    return row;
  }

  private post(hash: number, start: number, end: number, marks: number): void {
    const row = this.rowOf(hash);
    const last = this.words[row + LAST_POSTING]!;
    if (last !== 0 && this.postings[last + FILE_AND_MARKS]! >> MARK_BITS === this.file) {
      this.postings[last + FILE_AND_MARKS]! |= marks;
      return;
    }
    const posting = this.postingsEnd;
    if (posting === this.postings.length) this.postings = copiedInto(new Int32Array(posting * 8), this.postings);
    this.postings[posting + FILE_AND_MARKS] = (this.file << MARK_BITS) | marks;
    this.postings[posting + EARLIER_POSTING] = last;
    this.postingsEnd += POSTING_SIZE;
    this.words[row + HASH] = hash;
    this.words[row + LAST_POSTING] = posting;
    if (last === 0) this.addSpelling(start, end);
  }

  private addSpelling(start: number, end: number): void {
    const needed = this.lettersEnd + end - start + 1;
    if (needed > this.letters.length) this.letters = copiedInto(new Uint16Array(needed * 8), this.letters);
    for (let at = start; at < end; at++) this.letters[this.lettersEnd++] = units[at]!;
    this.letters[this.lettersEnd++] = SPACE;
    if (++this.wordCount * WORD_SIZE * 2 > this.words.length) this.growWords();
  }

  private growWords(): void {
    const old = this.words;
    const words = (this.words = new Int32Array(old.length * 4));
    for (let from = 0; from < old.length; from += WORD_SIZE) {
      if (old[from + LAST_POSTING] === 0) continue;
      const to = this.rowOf(old[from + HASH]!);
      words[to + HASH] = old[from + HASH]!;
      words[to + LAST_POSTING] = old[from + LAST_POSTING]!;
    }
  }
}

function hashOf(word: string): number {
  let hash = FNV_START;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), FNV_PRIME);
  return hash;
}

function copiedInto<Numbers extends Int32Array | Uint16Array>(larger: Numbers, numbers: Numbers): Numbers {
  larger.set(numbers);
  return larger;
}
