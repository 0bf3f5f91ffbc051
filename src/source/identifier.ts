// Wider than ECMAScript's rule on purpose: it needs no Unicode tables, and it keeps a name whole when a legacy code
// page is read byte for byte. Left out are the blocks of spaces, punctuation and symbols that prose puts after a name.
const NON_ASCII_LETTERS =
  '\u0080-\u009f\u00a1-\u00aa\u00ac-\u00ba\u00bc-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fff' +
  '\u3005-\u3007\u3040-\ufefe\uff10-\uff19\uff21-\uffef';

/** The inside of a character class that matches one character of an identifier. */
export const NAME_CHARACTERS = `\\w$${NON_ASCII_LETTERS}`;

/** A pattern for one identifier. */
export const NAME = `[A-Za-z_$${NON_ASCII_LETTERS}][${NAME_CHARACTERS}]*`;

/** `this`, and the names under which code keeps it, as in `var self = this`. */
export const SELF_NAMES: ReadonlySet<string> = new Set(['this', 'me', 'self', 'that', '_this']);

const WHOLE_NAME = new RegExp(`^#?${NAME}$`);
const BETWEEN_WORDS = /[a-z]\d{0,4}[A-Z]|[A-Z]\d{0,4}[A-Z][a-z]{2}|[A-Za-z\d]_[A-Za-z]/;
const WORD_IN_NAME = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;

/** For each code unit, 1 if it can be part of an identifier. */
export const IS_NAME_CHARACTER = new Uint8Array(0x10000);
for (const [, first = '', last = ''] of `$-$0-9A-Z_-_a-z${NON_ASCII_LETTERS}`.matchAll(/(.)-(.)/g)) {
  IS_NAME_CHARACTER.fill(1, first.charCodeAt(0), last.charCodeAt(0) + 1);
}

/** Whether the code unit can be part of an identifier. `NaN`, from beyond the text, cannot. */
export function isNameCharacter(code: number): boolean {
  return IS_NAME_CHARACTER[code | 0] === 1;
}

/** Whether the text is one identifier, or one private name such as `#x`. */
export function isIdentifier(text: string): boolean {
  return WHOLE_NAME.test(text);
}

/** Whether the name starts with a capital letter, as class names do. */
export function isCapitalised(name: string): boolean {
  const first = name.charCodeAt(0);
  return first >= 65 && first <= 90;
}

/** Whether a name joins several words, as `openJar`, `XMLParser` and `MAX_SIZE` do, and no word of prose does. */
export function hasSeveralWords(name: string): boolean {
  return BETWEEN_WORDS.test(name);
}

/** The words of a name, in lower case: `xml` and `parser` for `XMLParser`. */
export function wordsOf(name: string): string[] {
  return Array.from(name.matchAll(WORD_IN_NAME), ([word]) => word.toLowerCase());
}

/** The offset at which `word` next stands as a whole word, or -1. */
export function indexOfWord(text: string, word: string, from = 0): number {
  if (word === '') return -1;
  for (let at = text.indexOf(word, from); at >= 0; at = text.indexOf(word, at + word.length)) {
    const end = at + word.length;
    const startsWord = at === 0 || !isNameCharacter(text.charCodeAt(at - 1));
    if (startsWord && (end === text.length || !isNameCharacter(text.charCodeAt(end)))) return at;
  }
  return -1;
}

/** The text as a pattern that matches only itself. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
