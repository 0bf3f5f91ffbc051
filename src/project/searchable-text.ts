import { indexOfWord } from '../source/identifier.js';

/** A text that has been searched this often is likely to be searched dozens of times more. */
const SEARCHES_BEFORE_HASHING = 3;
const IS_HASHED = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

/** A text that is asked again and again whether it holds a word. After a few times, it can say no without looking. */
export class SearchableText {
  private searches = 0;
  private hashes: Uint8Array | undefined = undefined;

  constructor(readonly text: string) {}

  holds(word: string): boolean {
    if (++this.searches === SEARCHES_BEFORE_HASHING) this.hashes = hashesOf(this.text);
    const { hashes } = this;
    if (hashes) {
      const hash = hashOfFirstRun(word);
      if (hash !== 0 && (hashes[(hash >>> 3) & (hashes.length - 1)]! & (1 << (hash & 7))) === 0) return false;
    }
    return indexOfWord(this.text, word) >= 0;
  }
}

/** A set of bits, one for the hash of each run of ASCII name characters. */
function hashesOf(text: string): Uint8Array {
  const hashes = new Uint8Array(2 ** Math.ceil(Math.log2(64 + text.length / 32)));
  const mask = hashes.length - 1;
  let hash = 0;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0;
    if (code < 128 && IS_HASHED[code] === 1) hash = (Math.imul(hash, 31) + code) | 0;
    else if (hash !== 0) {
      hashes[(hash >>> 3) & mask]! |= 1 << (hash & 7);
      hash = 0;
    }
  }
  return hashes;
}

function hashOfFirstRun(word: string): number {
  let hash = 0;
  for (let at = 0; at < word.length && IS_HASHED[word.charCodeAt(at)] === 1; at++) {
    hash = (Math.imul(hash, 31) + word.charCodeAt(at)) | 0;
  }
  return hash;
}
