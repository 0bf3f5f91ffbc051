// The doubts that keep `--fix` from giving a tag the name of what stands in its place.
import { isNearMiss } from '../../src/rule/api.js';
import { abbreviates } from '../../src/rule/internal.js';
import { firstThatHolds } from '../evidence.js';
import { mayBeProse } from '../naming/prose.js';
import type { Displaced } from './alignment.js';
import { areAkin, hasWordsOf, isOneMeaningOf, isPoorerThan, lastWordOf } from './names.js';
import { SIGNS_OF_REPLACEMENT, type Doubt } from './replacement.js';

// A description may start with these, but a phrase seldom has them as its second word.
const OPENS_A_DESCRIPTION = /^(?:the|an?|how|what|when|where|whether|if|true|false|optional|number|name)\b/;
const NEXT_WORD = /^ +([a-z]+)/;

export const DOUBTS: readonly Doubt[] = [
  {
    text: "The code's name says less than the documented one.",
    example: '/** @param colour */\nfunction paint(x) {}',
    kind: 'poorer',
    holds: ({ name, slot }) => isPoorerThan(slot.name, name.text),
  },
  {
    text: 'One of the two names covers two ways to call it, and the other only one.',
    example: '/** @param target */\nfunction listen(targetOrHandler) {}',
    kind: 'unclear',
    holds: ({ name, slot }) => isOneMeaningOf(name.text, slot.name) || isOneMeaningOf(slot.name, name.text),
  },
  {
    text: "The slip is the code's: outside this function, the file spells the name as the comment does.",
    example: '/** @param maxRetries */\nfunction connect(maxRetires) {}\nconnect(settings.maxRetries);',
    kind: 'poorer',
    coversSlips: true,
    holds: isMisspeltInCode,
  },
  ...SIGNS_OF_REPLACEMENT,
  {
    text: 'More than one parameter could be meant.',
    example: '/** @param fan */\nfunction bake(dish, blower) {}',
    kind: 'unclear',
    coversSlips: true,
    holds: ({ isOnlyChoice }) => !isOnlyChoice,
  },
  {
    text: 'The word may be the start of a description that has no name before it.',
    example: '/** @param {Object} progress event. */\nfunction show(update) {}',
    kind: 'unclear',
    holds: mayStartAPhrase,
  },
  {
    text: 'The comment declares a public method by name, so its signature is the published one.',
    example: '/**\n * @method plate\n * @param meal\n * @public\n */\nfunction plate(subject) {}',
    kind: 'poorer',
    holds: ({ doclet, name, slot }) =>
      doclet.documentedName !== undefined && doclet.comment.has('public') && !abbreviates(name.text, slot.name),
  },
];

const DOUBTS_ABOUT_SLIPS = DOUBTS.filter(({ coversSlips }) => coversSlips);

/** Without a doubt, it is a plain rename, which is safe to follow. */
export function doubtAbout(displaced: Displaced): Doubt | undefined {
  return firstThatHolds(isASlipFor(displaced.name.text, displaced.slot.name) ? DOUBTS_ABOUT_SLIPS : DOUBTS, displaced);
}

function isASlipFor(documented: string, actual: string): boolean {
  // `code` and `node` are two words.
  if (documented.length === actual.length && documented.slice(1) === actual.slice(1)) {
    return documented.toLowerCase() === actual.toLowerCase();
  }
  // `transactionId` is two letters from `transaction`, but they are a word.
  return isNearMiss(documented, actual) && hasWordsOf(documented, actual) === hasWordsOf(actual, documented);
}

function isMisspeltInCode({ doclet: { file, code }, name, slot }: Displaced): boolean {
  if (!isNearMiss(name.text, slot.name) || hasWordsOf(name.text, slot.name)) return false;
  if (name.text.toLowerCase() === slot.name.toLowerCase()) return false;
  const isUsedOutside = (word: string): boolean => file.scan.usesOf(word).length > file.scan.usesOf(word, code).length;
  return isUsedOutside(name.text) && !isUsedOutside(slot.name);
}

function mayStartAPhrase({ doclet, name, tag, slot, slots }: Displaced): boolean {
  // `@param dish name`, for `name`. But in `@param dir directory to list` the next word only spells the name out.
  const last = lastWordOf(slot.name);
  if (NEXT_WORD.exec(doclet.file.text.slice(name.end, tag.end))?.[1] === last) return !areAkin(name.text, last);
  if (abbreviates(name.text, slot.name) && !hasWordsOf(slot.name, name.text)) return false;
  // It is a name after all if the comment's other descriptions start in lower case too.
  const isTheHabit = doclet.comment.tags.some(
    ({ subject, text }) => slots.some((other) => other.name === subject?.text) && /^[a-z]/.test(text),
  );
  return mayBeProse(doclet, tag, name) && !isTheHabit && !OPENS_A_DESCRIPTION.test(tag.text);
}
