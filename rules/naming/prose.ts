// Telling a name from the first word of a sentence.
import { isCapitalised, isNearMiss, restOfLine, type Doclet, type Excerpt, type Tag } from '../../src/rule/api.js';
import type { Mismatch } from './mismatch.js';

const NEVER_A_NAME = new Set(
  `a an the this that these those it its if when whether for of to in on with by as is are or and not no
   true false optional used`.split(/\s+/),
);
const PLAIN_WORD = /^[A-Za-z][a-z]*$/;
const LIKE_A_TYPE = /^[A-Z].*[a-z]|^(?:string|number|boolean|object)$/;
const LIKE_CODE = /_|[a-z][A-Z]/;
const GOES_ON = /^,?[ \t]+(?:[a-z`'"(]|\{@|[A-Z]{2})/;

/** The text between a tag's name and the end of its line. */
function textAfter(doclet: Doclet, tag: Tag): string {
  return restOfLine(doclet.file.text, tag.subject?.end ?? tag.end, tag.end);
}

/** Whether a word could be English and not a name: it is plain, bare, and more of a sentence follows it. */
export function mayBeProse(doclet: Doclet, tag: Tag, word: Excerpt): boolean {
  if (tag.head.bracketed || tag.subject?.text !== word.text || !PLAIN_WORD.test(word.text)) return false;
  const after = textAfter(doclet, tag);
  return GOES_ON.test(after) || (isCapitalised(word.text) && /^\.(?:\s|$)/.test(after));
}

/** Whether a word that {@link mayBeProse} certainly is, because nobody would call anything that. */
export function isProse(doclet: Doclet, tag: Tag, word: Excerpt): boolean {
  if (word.text === 'a' && doclet.parameterTags.slice(0, 8).some(({ subject }) => subject?.text === 'b')) return false;
  const isFollowed = tag.subject?.text === word.text && !tag.head.bracketed && /^ +[^\s-]/.test(textAfter(doclet, tag));
  const startsWithItsType =
    /^an?$/.test(word.text) && tag.type !== undefined && tag.text.startsWith(`${tag.type.text} `);
  return (
    isFollowed &&
    NEVER_A_NAME.has(word.text.toLowerCase()) &&
    (isCapitalised(word.text) || startsWithItsType || mayBeProse(doclet, tag, word))
  );
}

/** Whether the documented name may be the first word of the description. A misspelling of the code's name is not. */
export function startsASentence({ doclet, tag, documented, actual }: Mismatch): boolean {
  return mayBeProse(doclet, tag, documented) && !isNearMiss(documented.text, actual.text);
}

/** Whether a sentence ran over to the next line just where it spoke of a tag: "set by ⏎ `@method draw.`" */
function endsASentence({ doclet, tag }: Mismatch): boolean {
  const before = doclet.file.text.slice(Math.max(doclet.comment.content.start, tag.start - 80), tag.start);
  return (
    /^(?:\(\))?[.,]/.test(textAfter(doclet, tag)) &&
    /[a-z][ \t]*[\r\n]+[\s*]*$/.test(before) &&
    tag === doclet.comment.tags[0]
  );
}

/** Whether the documented name, or its tag, is certainly part of a sentence. */
export function isPartOfProse(mismatch: Mismatch): boolean {
  const { doclet, tag, documented, actual } = mismatch;
  if (isProse(doclet, tag, documented) || endsASentence(mismatch)) return true;
  // An English word is capitalised where the code's name is not.
  return isCapitalised(documented.text) && !isCapitalised(actual.text) && startsASentence(mismatch);
}

/** Closure's `@const` takes no name, so the word after it is one only if it can be neither a type nor prose. */
export function followsClosureConst({ doclet, tag, documented }: Mismatch): boolean {
  if (tag.written !== 'const') return false;
  const after = textAfter(doclet, tag).trim();
  const mayBeType = !tag.type && LIKE_A_TYPE.test(documented.text);
  return mayBeType || (after !== '' && !after.startsWith('- ') && !LIKE_CODE.test(documented.text));
}
