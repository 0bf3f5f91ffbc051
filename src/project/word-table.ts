import { Buffer } from 'node:buffer';
import { SPACE } from '../scan/characters.js';
import { isNameCharacter } from '../source/identifier.js';

const IS_NAME_CHARACTER = Uint8Array.from({ length: 128 }, (_, code) => Number(isNameCharacter(code)));

// A word is a row in a hash table, whose size must be a power of two. A posting is a row in a linked list.
const [HASH, LENGTH, LAST_POSTING, WORD_SIZE] = [0, 1, 2, 4];
const [FILE_AND_MARKS, EARLIER_POSTING, POSTING_SIZE] = [0, 1, 2];
const MARK_BITS = 5;
const FNV_START = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

/**
 * An inverted index: for each word, the numbered files that hold it, each with five bits of marks. It is made of typed
 * arrays, since a large project has millions of words and a string for each would cost more than all the rules do.
 * Words are told apart by hash and length, so one in some millions passes for another. That can only cause silence.
 */
export class WordTable {
  private words: Int32Array = new Int32Array(WORD_SIZE << 12);
  private wordCount = 0;
  private postings: Int32Array = new Int32Array(POSTING_SIZE << 12);
  private postingsEnd = POSTING_SIZE;
  private letters: Uint16Array = new Uint16Array(1 << 14);
  private lettersEnd = 0;

  /** @param marksAt The marks for the word between two offsets, beside those that its stretch gives it. */
  constructor(private readonly marksAt: (text: string, start: number, end: number) => number) {}

  /** Adds the words in a stretch of a file. Files must be added one after the other. */
  add(file: number, text: string, from: number, to: number, marks: number): void {
    for (let at = from; at < to; at++) {
      let code = text.charCodeAt(at);
      if (code < 128 ? IS_NAME_CHARACTER[code] === 0 : !isNameCharacter(code)) continue;
      const start = at;
      let hash = FNV_START;
      do {
        hash = Math.imul(hash ^ code, FNV_PRIME);
        code = ++at < to ? text.charCodeAt(at) : 0;
      } while (code < 128 ? IS_NAME_CHARACTER[code] === 1 : isNameCharacter(code));
      let row = this.rowOf(hash, at - start);
      if (this.words[row + LENGTH] === 0) row = this.addWord(hash, text, start, at);
      this.post(row, file, marks | this.marksAt(text, start, at));
    }
  }

  /** Whether any file that holds a word passes a test, which is given its number and its marks. */
  someFileOf(word: string, test: (file: number, marks: number) => boolean): boolean {
    let hash = FNV_START;
    for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), FNV_PRIME);
    const { postings } = this;
    const last = this.words[this.rowOf(hash, word.length) + LAST_POSTING]!;
    for (let posting = last; posting !== 0; posting = postings[posting + EARLIER_POSTING]!) {
      const packed = postings[posting + FILE_AND_MARKS]!;
      if (test(packed >> MARK_BITS, packed & ((1 << MARK_BITS) - 1))) return true;
    }
    return false;
  }

  /** Every word, in the order in which they were first met. A space stands after each. */
  get spellings(): string {
    return Buffer.from(this.letters.buffer, 0, this.lettersEnd * 2).toString('utf16le');
  }

  /** The row that has the word, or else the empty one where it belongs. */
  private rowOf(hash: number, length: number): number {
    const { words } = this;
    const mask = words.length - 1;
    let row = ((hash ^ (hash >>> 15)) * WORD_SIZE) & mask;
    while (words[row + LENGTH] !== 0 && (words[row + HASH] !== hash || words[row + LENGTH] !== length)) {
      row = (row + WORD_SIZE) & mask;
    }
    return row;
  }

  private addWord(hash: number, text: string, start: number, end: number): number {
    if (++this.wordCount * WORD_SIZE * 2 > this.words.length) this.growWords();
    const row = this.rowOf(hash, end - start);
    this.words[row + HASH] = hash;
    this.words[row + LENGTH] = end - start;
    const needed = this.lettersEnd + end - start + 1;
    if (needed > this.letters.length) this.letters = copiedInto(new Uint16Array(needed * 2), this.letters);
    for (let at = start; at < end; at++) this.letters[this.lettersEnd++] = text.charCodeAt(at);
    this.letters[this.lettersEnd++] = SPACE;
    return row;
  }

  private growWords(): void {
    const old = this.words;
    const words = (this.words = new Int32Array(old.length * 4));
    for (let from = 0; from < old.length; from += WORD_SIZE) {
      if (old[from + LENGTH] === 0) continue;
      const to = this.rowOf(old[from + HASH]!, old[from + LENGTH]!);
      for (let field = 0; field < WORD_SIZE; field++) words[to + field] = old[from + field]!;
    }
  }

  private post(row: number, file: number, marks: number): void {
    const last = this.words[row + LAST_POSTING]!;
    if (last !== 0 && this.postings[last + FILE_AND_MARKS]! >> MARK_BITS === file) {
      this.postings[last + FILE_AND_MARKS]! |= marks;
      return;
    }
    const posting = this.postingsEnd;
    if (posting === this.postings.length) this.postings = copiedInto(new Int32Array(posting * 2), this.postings);
    this.postings[posting + FILE_AND_MARKS] = (file << MARK_BITS) | marks;
    this.postings[posting + EARLIER_POSTING] = last;
    this.words[row + LAST_POSTING] = posting;
    this.postingsEnd += POSTING_SIZE;
  }
}

function copiedInto<Numbers extends Int32Array | Uint16Array>(larger: Numbers, numbers: Numbers): Numbers {
  larger.set(numbers);
  return larger;
}
