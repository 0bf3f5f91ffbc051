import { distance } from 'fastest-levenshtein';
import { SPACE } from '../scan/characters.js';

/** A longer word is data, and no slip for anything. */
const LONGEST_NAME = 120;
/** To index the words costs about as much as this many searches without the index. */
const SEARCHES_WITHOUT_INDEX = 1000;

/** Words as three numbers each: the offset, the length, and the {@link lettersOf} it. */
type Words = number[];
const WORD_SIZE = 3;

/** Finds the words that are spelt like another, among the hundred thousand of a large project. */
export class Spellings {
  private readonly byLength: Words[] = Array.from({ length: LONGEST_NAME + 1 }, () => []);
  /** Under each {@link bigramAt} that they have. */
  private byBigram: Words[] | undefined;
  private searches = 0;

  /** @param words The words, with a space after each. */
  constructor(private readonly words: string) {
    for (let start = 0, end = 0; end < words.length; end++) {
      if (words.charCodeAt(end) !== SPACE) continue;
      this.byLength[end - start]?.push(start, end - start, lettersOf(words, start, end));
      start = end + 1;
    }
  }

  /** The words that are at most this many edits from a word, whatever their case. */
  near(word: string, edits: number): string[] {
    const near = new Map<number, string>();
    const [lower, letters] = [word.toLowerCase(), lettersOf(word, 0, word.length)];
    for (const words of this.candidatesFor(word, edits)) {
      for (let at = 0; at < words.length; at += WORD_SIZE) {
        if (Math.abs(words[at + 1]! - word.length) > edits) continue;
        // An edit brings in at most one letter, and takes out at most one.
        let lost = letters & ~words[at + 2]!;
        let gained = words[at + 2]! & ~letters;
        for (let edit = 0; edit < edits; edit++) {
          lost &= lost - 1;
          gained &= gained - 1;
        }
        if ((lost | gained) !== 0) continue;
        const other = this.words.slice(words[at], words[at]! + words[at + 1]!);
        if (distance(lower, other.toLowerCase()) <= edits) near.set(words[at]!, other);
      }
    }
    return [...near.values()].sort();
  }

  private candidatesFor(word: string, edits: number): readonly Words[] {
    const ofItsLength = this.byLength.slice(Math.max(0, word.length - edits), word.length + edits + 1);
    const sharing = ++this.searches > SEARCHES_WITHOUT_INDEX ? this.sharingABigram(word, edits + 1) : undefined;
    return sharing && sizeOf(sharing) < sizeOf(ofItsLength) ? sharing : ofItsLength;
  }

  /** An edit spoils only one of some bigrams that do not overlap, so of one more than the edits, one stays whole. */
  private sharingABigram(word: string, count: number): Words[] | undefined {
    const byBigram = (this.byBigram ??= this.indexed());
    const holding = (at: number): Words => byBigram[bigramAt(word, at)]!;
    const rarestFirst = Array.from({ length: word.length - 1 }, (_, at) => at).sort(
      (a, b) => holding(a).length - holding(b).length,
    );
    const chosen: number[] = [];
    for (const at of rarestFirst) if (chosen.every((other) => Math.abs(other - at) > 1)) chosen.push(at);
    return chosen.length >= count ? chosen.slice(0, count).map(holding) : undefined;
  }

  private indexed(): Words[] {
    const byBigram = Array.from({ length: 32 * 32 }, (): Words => []);
    for (const words of this.byLength) {
      for (let at = 0; at < words.length; at += WORD_SIZE) {
        const [start, length] = [words[at]!, words[at + 1]!];
        for (let first = start; first < start + length - 1; first++) {
          const list = byBigram[bigramAt(this.words, first)]!;
          if (list.at(-WORD_SIZE) !== start) list.push(start, length, words[at + 2]!);
        }
      }
    }
    return byBigram;
  }
}

function sizeOf(lists: readonly Words[]): number {
  return lists.reduce((sum, { length }) => sum + length, 0);
}

/** A number for two neighbouring letters, in either case. All that is not ASCII counts as one letter. */
function bigramAt(text: string, at: number): number {
  const [first, second] = [text.charCodeAt(at), text.charCodeAt(at + 1)];
  return (first < 128 ? first & 31 : 0) * 32 + (second < 128 ? second & 31 : 0);
}

/** A bit for each letter of a word, in either case. */
function lettersOf(text: string, start: number, end: number): number {
  let letters = 0;
  for (let at = start; at < end; at++) letters |= 1 << ((text.charCodeAt(at) & 31) % 30);
  return letters;
}
