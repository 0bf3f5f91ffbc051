import { distance } from 'fastest-levenshtein';
import { NAME } from '../source/identifier.js';
import { appendTo } from '../source/multimap.js';
import type { FileSet } from './file-set.js';

const WORD = new RegExp(NAME, 'g');

/** The words of a project's source files. */
export class Vocabulary {
  private readonly inCode = new Map<string, string[]>();

  constructor(files: FileSet) {
    for (const path of files.paths) {
      const code = files.consult(path)?.scan.codePieces().join(' ') ?? '';
      for (const word of new Set(code.match(WORD))) appendTo(this.inCode, word, path);
    }
  }

  /** Whether any file holds the word outside its comments. Strings count. */
  isInCode(word: string): boolean {
    return this.inCode.has(word);
  }

  /** The files that hold the word outside their comments. */
  filesWithCode(word: string): readonly string[] {
    return this.inCode.get(word) ?? [];
  }

  /** The words in code that are at most this many edits from a word, whatever their case. */
  codeWordsNear(word: string, edits: number): string[] {
    const lower = word.toLowerCase();
    return [...this.inCode.keys()].filter(
      (other) => Math.abs(other.length - word.length) <= edits && distance(other.toLowerCase(), lower) <= edits,
    );
  }
}
