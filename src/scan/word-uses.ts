import { indexOfWord, NAME_CHARACTERS } from '../source/identifier.js';
import type { Span } from '../source/span.js';

const WORD = new RegExp(`[${NAME_CHARACTERS}]+`, 'g');
/** After this many searches of one file, listing all its words at once is the quicker way. */
const MOST_SEARCHES = 64;

/** Finds where words stand in a file outside its comments. */
export class WordUses {
  private readonly uses = new Map<string, number[]>();
  private readonly alone = new Map<string, boolean>();
  private isComplete = false;

  constructor(private readonly file: { readonly text: string; commentAt(offset: number): Span | undefined }) {}

  of(word: string): readonly number[] {
    if (!this.isComplete && !this.uses.has(word)) {
      if (this.uses.size < MOST_SEARCHES) this.search(word);
      else this.listAll();
    }
    return this.uses.get(word) ?? [];
  }

  standsAlone(word: string): boolean {
    if (!this.alone.has(word)) this.alone.set(word, this.findAlone(word));
    return this.alone.get(word)!;
  }

  private findAlone(word: string): boolean {
    const { text } = this.file;
    const isAlone = (at: number): boolean => text[at + word.length] !== '.' && !this.file.commentAt(at);
    if (this.alone.size >= MOST_SEARCHES) return this.of(word).some(isAlone);
    let at = indexOfWord(text, word);
    while (at >= 0 && !isAlone(at)) at = indexOfWord(text, word, at + word.length);
    return at >= 0;
  }

  private search(word: string): void {
    const { text } = this.file;
    const offsets: number[] = [];
    for (let at = indexOfWord(text, word); at >= 0; at = indexOfWord(text, word, at + word.length)) {
      if (!this.file.commentAt(at)) offsets.push(at);
    }
    this.uses.set(word, offsets);
  }

  private listAll(): void {
    this.uses.clear();
    for (const { 0: word, index } of this.file.text.matchAll(WORD)) {
      if (!this.file.commentAt(index) && !this.uses.get(word)?.push(index)) this.uses.set(word, [index]);
    }
    this.isComplete = true;
  }
}
