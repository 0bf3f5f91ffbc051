import { distance } from 'fastest-levenshtein';
import { SPACE } from '../scan/characters.js';

/** A longer word is data, and no slip for anything. */
const LONGEST_NAME = 120;

/** Finds the words that are spelt like another, among the hundred thousand of a large project. */
export class Spellings {
  /** For each length, the offset and the {@link lettersOf} of each word, in pairs. */
  private readonly byLength: number[][] = Array.from({ length: LONGEST_NAME + 1 }, () => []);

  /** @param words The words, with a space after each. */
  constructor(private readonly words: string) {
    for (let start = 0, end = 0; end < words.length; end++) {
      if (words.charCodeAt(end) !== SPACE) continue;
      this.byLength[end - start]?.push(start, lettersOf(words, start, end));
      start = end + 1;
    }
  }

  /** The words that are at most this many edits from a word, whatever their case. */
  near(word: string, edits: number): string[] {
    const near: string[] = [];
    const [lower, letters] = [word.toLowerCase(), lettersOf(word, 0, word.length)];
    for (let length = word.length - edits; length <= word.length + edits; length++) {
      const pairs = this.byLength[length] ?? [];
      for (let at = 0; at < pairs.length; at += 2) {
        // An edit brings in at most one letter, and takes out at most one.
        let lost = letters & ~pairs[at + 1]!;
        let gained = pairs[at + 1]! & ~letters;
        for (let edit = 0; edit < edits; edit++) {
          lost &= lost - 1;
          gained &= gained - 1;
        }
        if ((lost | gained) !== 0) continue;
        const other = this.words.slice(pairs[at], pairs[at]! + length);
        if (distance(lower, other.toLowerCase()) <= edits) near.push(other);
      }
    }
    return near.sort();
  }
}

/** A bit for each letter of a word, in either case. */
function lettersOf(text: string, start: number, end: number): number {
  let letters = 0;
  for (let at = start; at < end; at++) letters |= 1 << ((text.charCodeAt(at) & 31) % 30);
  return letters;
}
