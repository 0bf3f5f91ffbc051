// Whether `--fix` may give a tag the name of what stands in its place.
import { isCapitalised, isNearMiss } from '../../src/rule/api.js';
import { abbreviates } from '../../src/rule/internal.js';
import { firstThatHolds } from '../evidence.js';
import { mayBeProse } from '../naming/prose.js';
import type { Displaced } from './alignment.js';
import { SIGNS_OF_A_BETTER_NAME, SIGNS_OF_A_PUBLIC_NAME } from './better-name.js';
import type { Doubt } from './doubt.js';
import { hasWordsOf, isOneMeaningOf, lastWordOf } from './names.js';
import { SIGNS_OF_REPLACEMENT } from './replacement.js';

/** What became of the thing that a stale tag describes. */
export type Fate = 'renamed' | 'replaced' | 'named worse' | 'unclear';

// A description may start with these, but a phrase seldom has them as its second word.
const OPENS_A_DESCRIPTION = /^(?:the|an?|how|what|when|where|whether|if|true|false|optional|number|name)\b/;
const NEXT_WORD = /^ +([a-z]+)/;
/** The rest of `@param Progress Event.`, in which each word has a capital. */
const REST_OF_A_TITLE = /^[A-Z][a-z]+(?: [A-Z][a-z]+){0,3}\.?$/;

/** Doubts about which slot a tag is for. */
export const SIGNS_OF_AMBIGUITY: readonly Doubt[] = [
  {
    text: 'More than one parameter could be meant.',
    example: '/** @param fan */\nfunction bake(dish, blower) {}',
    coversSlips: true,
    holds: ({ isOnlyChoice }) => !isOnlyChoice,
  },
  {
    text: 'The word may be the start of a description that has no name before it.',
    example: '/** @param {Object} progress event. */\nfunction show(update) {}',
    holds: mayStartAPhrase,
  },
  {
    text: 'The name and the first word of the description read as one phrase, which ends in the new name.',
    example: '/** @param {String} dish name */\nfunction serve(name) {}',
    holds: ({ doclet, tag, name, slot }) =>
      NEXT_WORD.exec(doclet.file.text.slice(name.end, tag.end))?.[1] === lastWordOf(slot.name) &&
      !hasWordsOf(name.text, lastWordOf(slot.name)) &&
      !abbreviates(name.text, lastWordOf(slot.name)),
  },
  {
    text: "The braces hold the parameter's name, so the name and the type may be swapped.",
    example: '/** @param {oven} GasOven */\nfunction light(oven) {}',
    holds: ({ tag, name, slot }) => tag.type?.text.trim() === slot.name && isCapitalised(name.text),
  },
  {
    text: 'The tag covers two ways to call it, and the parameter is one of them.',
    example: '/** @param sizeOrCount */\nfunction cut(size) {}',
    holds: ({ name, slot }) => isOneMeaningOf(slot.name, name.text),
  },
  {
    text: 'The parameter is `self`, which a comment that leaves some out is likely to skip.',
    example: '/**\n * @param limit\n * @param each\n */\nfunction visit(self, each, depth) {}',
    holds: ({ doclet, slot, slots }) => slot.name === 'self' && doclet.parameterTags.length < slots.length,
  },
];

const DOUBTS = [
  ['named worse', SIGNS_OF_A_BETTER_NAME],
  ['replaced', SIGNS_OF_REPLACEMENT],
  ['unclear', SIGNS_OF_AMBIGUITY],
  ['named worse', SIGNS_OF_A_PUBLIC_NAME],
] as const;

/** Tells a plain rename, which is safe to follow, from all else. */
export function fateOf(displaced: Displaced): { fate: Fate; doubt?: string } {
  const isSlip = isASlipFor(displaced.name.text, displaced.slot.name);
  const doubts = DOUBTS.flatMap(([, signs]) => signs).filter(({ coversSlips }) => !isSlip || coversSlips);
  const doubt = firstThatHolds(doubts, displaced);
  return doubt
    ? { fate: DOUBTS.find(([, signs]) => signs.includes(doubt))![0], doubt: doubt.text }
    : { fate: 'renamed' };
}

function isASlipFor(documented: string, actual: string): boolean {
  // `code` and `node` are two words.
  if (documented.length === actual.length && documented.slice(1) === actual.slice(1)) {
    return documented.toLowerCase() === actual.toLowerCase();
  }
  // `transactionId` is two letters from `transaction`, but they are a word.
  return isNearMiss(documented, actual) && hasWordsOf(documented, actual) === hasWordsOf(actual, documented);
}

/** It is a name after all if the comment's other descriptions start in lower case too. */
function mayStartAPhrase({ doclet, name, tag, slot, slots }: Displaced): boolean {
  if (abbreviates(name.text, slot.name) && !hasWordsOf(slot.name, name.text)) return false;
  const isTitle = isCapitalised(name.text) && REST_OF_A_TITLE.test(tag.text);
  if (!mayBeProse(doclet, tag, name) && !isTitle) return false;
  const isTheHabit = doclet.comment.tags.some(
    ({ subject, text }) => slots.some((other) => other.name === subject?.text) && /^[a-z]/.test(text),
  );
  return !isTheHabit && !OPENS_A_DESCRIPTION.test(tag.text);
}
