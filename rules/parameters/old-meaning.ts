// Signs that the words of a comment fit the old name, and would not fit the new one.
import { wordsOf } from '../../src/rule/internal.js';
import { isInAnotherScript } from '../words-in-text.js';
import type { Displaced } from './alignment.js';
import type { Doubt } from './doubt.js';
import {
  areAkin,
  hasWordsOf,
  isPlaceholder,
  lastWordOf,
  namesAHandle,
  namesOptions,
  speaksOf,
  spellsOut,
  wordsOnlyIn,
} from './names.js';
import { allows } from './types.js';

/** `timeoutMs` is still a timeout, and `colourValue` a colour. */
const ONLY_THE_FORM =
  /^(?:ms|millis|seconds|secs?|px|bytes|value|text|string|str|obj|object|instance|fn|func|data|input|arg)$/;
/** The `h` of "The hue". */
const FIRST_INITIAL = /^(?:- )?(?:(?:the|an?) )?([a-z])/i;
const NUMBERS = /\d+/g;
const BEFORE_A_COMPLEMENT = / (?:of|for|from|in|to|that|which|with) /;
/** "The string to trim" stays true of a `text`. */
const NAMES_A_TYPE = /^(?:string|text|number|array|list|function|callback|element|item|input)s?$/;

export const SIGNS_OF_THE_OLD_MEANING: readonly Doubt[] = [
  {
    text: 'The description speaks of the old name, and of the new one only after a word such as "of", if at all.',
    example: '/** @param pool - The pool that sent it. */\nfunction log(connection) {}',
    holds: (displaced) => describesTheOldName(displaced.tag.text, displaced),
  },
  {
    text: "The tag has no description, and the comment's speaks of the old name and not of the new one.",
    example: '/**\n * Checks that the amount is positive.\n * @param amount\n */\nfunction check(nonce) {}',
    holds: (displaced) =>
      displaced.tag.text === '' && describesTheOldName(displaced.doclet.comment.description, displaced),
  },
  {
    text: 'The name has gained a last word, which says what it holds, and the description speaks of the old thing.',
    example: '/** @param block - The block to check. */\nfunction check(blockNumber) {}',
    holds: hasGainedALastWord,
  },
  {
    text: 'The name has lost its last word, which said what it held, and the description speaks of that.',
    example: '/** @param buttonId - The button id. */\nfunction press(button) {}',
    holds: hasLostItsLastWord,
  },
  {
    text: 'The old name is the initial of what the tag describes, and the new one is another letter.',
    example: '/** @param h - The hue. */\nfunction mix(p) {}',
    holds: ({ tag, name, slot }) =>
      slot.name.length === 1 && FIRST_INITIAL.exec(tag.text)?.[1]!.toLowerCase() === name.text,
  },
  {
    text: 'The description is not in Latin script, so it cannot be held against the new name, and the names are not alike.',
    example: '/** @param steps - 分段的数量 */\nfunction draw(style) {}',
    holds: ({ tag, name, slot }) => isInAnotherScript(tag.text) && !areAkin(name.text, slot.name),
  },
  {
    text: 'The tag beside it is stale too, and nothing in this one leads to the new name.',
    example:
      '/**\n * @param left - What comes first.\n * @param right - What follows.\n */\nfunction turn(angle, axis) {}',
    holds: (displaced) => displaced.rivals > 1 && isUnrelated(displaced),
  },
];

function describesTheOldName(text: string, { name: { text: old }, slot }: Displaced): boolean {
  if (spellsOut(slot.name, old) || spellsOut(old, slot.name)) return false;
  if (namesOptions(old) && namesOptions(slot.name) && wordsOf(old).length === 1) return false;
  const isTelling = (word: string): boolean => speaksOf(text, word) && !isPlaceholder(word) && !NAMES_A_TYPE.test(word);
  // "The URI of the resource" has both `uri` and `resource`, and is about the one that comes first.
  const lead = text.split(BEFORE_A_COMPLEMENT, 1)[0]!;
  const hasTheNewName = (part: string): boolean => wordsOnlyIn(slot.name, old).every((word) => speaksOf(part, word));
  const oldWords = wordsOnlyIn(old, slot.name).filter(isTelling);
  return oldWords.length > 0 && !hasTheNewName(oldWords.some((word) => speaksOf(lead, word)) ? lead : text);
}

/** Whether the tag says something, by its name and by its description, and none of it is a word of the new name. */
export function isUnrelated({ tag, name, slot }: Displaced): boolean {
  if (tag.text === '' || name.text.length === 1 || areAkin(name.text, slot.name)) return false;
  // The 1 of "from 0 to 1" does not lead to `range1`.
  const words = slot.name.replace(NUMBERS, ' ');
  return wordsOnlyIn(words, `${name.text} ${tag.type?.text ?? ''} ${tag.text}`).length === wordsOf(words).length;
}

function hasGainedALastWord({ tag, name, slot }: Displaced): boolean {
  const [old = '', last = ''] = [name.text, slot.name].map((each) =>
    wordsOf(each).findLast(({ length }) => length > 1),
  );
  return (
    hasWordsOf(slot.name, name.text) &&
    !hasWordsOf(name.text, last) &&
    !ONLY_THE_FORM.test(last) &&
    speaksOf(tag.text, old) &&
    !hasWordsOf(tag.text, last)
  );
}

function hasLostItsLastWord({ tag, name, slot }: Displaced): boolean {
  const last = lastWordOf(name.text);
  if (!hasWordsOf(name.text, slot.name) || hasWordsOf(slot.name, last) || !hasWordsOf(tag.text, last)) return false;
  // An id or a name stays one if the parameter is a string, or is named as another such handle.
  if (namesAHandle(name.text)) return !namesAHandle(slot.name) && !allows(slot.type, 'string');
  return !ONLY_THE_FORM.test(last) && !NAMES_A_TYPE.test(last);
}
