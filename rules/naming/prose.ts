// Telling a name from the first word of a sentence.
import { isCapitalised, isNearMiss, restOfLine, type Doclet, type Excerpt, type Tag } from '../../src/rule/api.js';
import type { Mismatch } from './mismatch.js';

const NEVER_A_NAME = new Set(
  `a an the this that these those it its if when whether for of to in on with by as is are or and not no
   true false optional used`.split(/\s+/),
);
const PLAIN_WORD = /^[A-Za-z][a-z]*$/;
const MORE_OF_A_SENTENCE = /^,?\s+(?:[a-z`'"(]|\{@|[A-Z]{2})/;
const TITLE_WORD = /^\s*[A-Z][a-z]+\b/;
const FULL_STOP = /^\.(?:\s|$)/;
const ANOTHER_WORD = /^\s+[^\s-]/;

/** The text between a tag's name and the end of its line. */
export function textAfter(doclet: Doclet, tag: Tag): string {
  return restOfLine(doclet.file.text, tag.subject?.end ?? tag.end, tag.end);
}

/** Whether a word could be English and not a name: it is plain, bare, and more of a sentence follows it. */
export function mayBeProse(doclet: Doclet, tag: Tag, word: Excerpt): boolean {
  if (tag.head.bracketed || tag.subject?.text !== word.text || !PLAIN_WORD.test(word.text)) return false;
  const after = textAfter(doclet, tag);
  return MORE_OF_A_SENTENCE.test(after) || (isCapitalised(word.text) && FULL_STOP.test(after));
}

/** Whether a word that {@link mayBeProse} certainly is, because nobody would call anything that. */
export function isProse(doclet: Doclet, tag: Tag, word: Excerpt): boolean {
  // Beside `@param b`, the `a` of `@param a first number` is a name.
  if (word.text === 'a' && doclet.parameterTags.slice(0, 8).some(({ subject }) => subject?.text === 'b')) return false;
  const isFollowed =
    tag.subject?.text === word.text && !tag.head.bracketed && ANOTHER_WORD.test(textAfter(doclet, tag));
  // `@param {Cart} a Cart to pay for`
  const startsWithItsType =
    ['a', 'an'].includes(word.text) && tag.type !== undefined && tag.text.startsWith(`${tag.type.text} `);
  return (
    isFollowed &&
    NEVER_A_NAME.has(word.text.toLowerCase()) &&
    (isCapitalised(word.text) || startsWithItsType || mayBeProse(doclet, tag, word))
  );
}

/** Whether the documented name may start a description, or the title of `@constant Low Latency`. A slip does not. */
export function startsASentence({ doclet, tag, documented, actual }: Mismatch): boolean {
  const isTitle =
    [documented.text, textAfter(doclet, tag)].every((text) => TITLE_WORD.test(text)) &&
    PLAIN_WORD.test(documented.text) &&
    !TITLE_WORD.test(actual.text);
  return (isTitle || mayBeProse(doclet, tag, documented)) && !isNearMiss(documented.text, actual.text);
}
