// What the spelling of a name tells: how two names relate, and what kind of value one stands for.
import { isNearMiss } from '../../src/rule/api.js';
import { abbreviates, wordsOf } from '../../src/rule/internal.js';

const CODE_IN_PROSE = /`[^`]{0,200}`|\{@[^{}]{0,200}\}/g;
/** What `boxes`, `selected` and `parse` have beyond their stems. */
const ENDING = /(?<=...)(?:ed|ing|es|e)$|(?<=.[^s])s$/;
const TWO_MEANINGS = /[a-z]Or[A-Z]/;
const CALLBACK_WORDS = new Set(
  'callback cb fn func function done handler listener pred predicate iteratee comparator reducer mapper visitor'.split(
    ' ',
  ),
);
const OPTIONS_WORDS = new Set('options opts opt config cfg conf configuration settings props params'.split(' '));
const HANDLE_WORDS = new Set('id name index key type url path text length count'.split(' '));
const PLACEHOLDERS = new Set(
  'param params arg args argument value val obj object data thing temp tmp foo self'.split(' '),
);
/** Short, and yet words of the trade. */
const USUAL_ABBREVIATIONS = new Set(
  'id fn to by at on db ms cfg config opts ctx err msg args params req res info func src dest dir env max min'.split(
    ' ',
  ),
);
const UNDERSCORE = /^_|_$|[a-z]_[a-z]/;

function stemsOf(text: string): string[] {
  return wordsOf(text).map((word) => word.replace(ENDING, ''));
}

/** The word that says what a name holds: `id` for `userId`. */
export function lastWordOf(name: string): string {
  return wordsOf(name).at(-1) ?? '';
}

/** Whether a text has every word of a name: "the read preference" has those of `readPreference`. */
export function hasWordsOf(text: string, name: string): boolean {
  const [all, wanted] = [new Set(stemsOf(text)), stemsOf(name)];
  return wanted.length > 0 && wanted.every((word) => all.has(word));
}

/** Whether the prose of a text has the words of a name. One as short as `a` or `to` is found in any sentence. */
export function speaksOf(text: string, name: string): boolean {
  return name.length > 2 && hasWordsOf(text.replace(CODE_IN_PROSE, ' '), name);
}

/** The words of a name that another lacks: `read` and `preference` beside `concern`, but `preference` beside `readConcern`. */
export function wordsOnlyIn(name: string, other: string): string[] {
  return wordsOf(name).filter((word) => !hasWordsOf(other, word));
}

/** Whether a name only says more than another: `guestName` than `name`, or `callback` than `cb`. */
export function spellsOut(long: string, short: string): boolean {
  return hasWordsOf(long, short) || abbreviates(short, long);
}

/** Whether two names are variants of one. */
export function areAkin(one: string, other: string): boolean {
  return one !== '' && other !== '' && (isNearMiss(one, other) || spellsOut(one, other) || spellsOut(other, one));
}

/** `tiles` of `tile`, `boxes` of `box`, `entries` of `entry`. */
export function isPluralOf(plural: string, singular: string): boolean {
  return [`${singular}s`, `${singular}es`, singular.replace(/y$/, 'ies')].includes(plural) && plural !== singular;
}

/** `done`, `errorHandler`, `onClose`. */
export function namesACallback(name: string): boolean {
  const words = wordsOf(name);
  return CALLBACK_WORDS.has(words.at(-1) ?? '') || (words.length > 1 && words[0] === 'on');
}

/** `userId`, `rowCount`: what stands for an object, and is not the object itself. */
export function namesAHandle(name: string): boolean {
  return HANDLE_WORDS.has(lastWordOf(name));
}

/** `opts`, `retryOptions`. */
export function namesOptions(name: string): boolean {
  return OPTIONS_WORDS.has(lastWordOf(name));
}

/** Whether a text speaks of options, in any of their usual words. */
export function speaksOfOptions(text: string): boolean {
  return wordsOf(text).some((word) => OPTIONS_WORDS.has(word));
}

/** `param`, `arg1`, `_value`: a name that says nothing of what it holds. */
export function isPlaceholder(name: string): boolean {
  const [word = '', digits, more] = wordsOf(name);
  return PLACEHOLDERS.has(word) && !more && !Number.isNaN(Number(digits ?? 0));
}

/** `target` of `targetOrHandler`. */
export function isOneMeaningOf(one: string, both: string): boolean {
  return TWO_MEANINGS.test(both) && !TWO_MEANINGS.test(one) && hasWordsOf(both, one);
}

/** Whether a name says less than another: `c`, `col`, `value` and `_hue` than `colour`. */
export function isPoorerThan(name: string, other: string): boolean {
  const isTerse = (each: string): boolean => wordsOf(each).join('').length <= 2 && !USUAL_ABBREVIATIONS.has(each);
  if (isTerse(other)) return false;
  if (isTerse(name) || (UNDERSCORE.test(name) && !UNDERSCORE.test(other))) return true;
  if (hasWordsOf(other, name)) return false;
  return (abbreviates(name, other) && !USUAL_ABBREVIATIONS.has(name)) || (isPlaceholder(name) && !isPlaceholder(other));
}
