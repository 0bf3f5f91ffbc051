// Signs that a tag describes something that is gone, and that another thing has taken its place.
import { isCapitalised } from '../../src/rule/api.js';
import { wordsOf } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import type { Displaced } from './alignment.js';
import { areAkin, hasWordsOf, isPlaceholder, isPluralOf, lastWordOf, namesACallback, namesAHandle } from './names.js';
import { namesOptions, speaksOf, speaksOfOptions, spellsOut, wordsOnlyIn } from './names.js';
import { hasKeys } from './signature.js';
import { allows, areUnrelated, excludes, familyOfName, familyOfValue, isNamed } from './types.js';

/** A reason to think that the comment, with the code's name in it, would be false or poorer. */
export interface Doubt extends Evidence<Displaced> {
  /** What may have happened instead of a rename. It chooses the advice. */
  readonly kind: 'replaced' | 'poorer' | 'unclear';
  /** Whether it also counts where the two names are only a slip apart. */
  readonly coversSlips?: boolean;
}

const BEFORE_A_COMPLEMENT = / (?:of|for|from|in|to|that|which|with) /;
/** "The string to trim" stays true of a `text`. */
const NAMES_A_TYPE = /^(?:string|text|number|array|list|function|callback|element|item|input)s?$/;
/** "A pure function that …", "Called when …". */
const A_FUNCTION = /^(?:- )?(?:called|invoked|(?:(?:an?|the) (?:\w+ )?)?(?:callback|function))\b/i;
const NUMBERS = /\d+/g;
const BUILT_IN_CLASS = /^(?:Object|Array|Function|String|Number|Boolean)$/;
const STRING_OR_NUMBER = /^(?:string|number)$/i;
const MEMBER_AFTER = /^\??\.([A-Za-z]\w*)/;
/** `each(`, `each?.(`, `each.call(`. */
const CALL_AFTER = /^(?:\?\.)?\(|^\.(?:call|apply|bind)\(/;
const DECLARATION_BEFORE = /\b(?:var|let|const) $|[{,] ?$/;

export const SIGNS_OF_REPLACEMENT: readonly Doubt[] = [
  {
    text: 'The description speaks of the old name, and of the new one only after a word such as "of", if at all.',
    example: '/** @param pool - The pool that sent it. */\nfunction log(connection) {}',
    kind: 'replaced',
    holds: describesTheOldName,
  },
  {
    text: 'Nothing in the tag leads to the new name, and the tag beside it is stale too, or it is a flag.',
    example:
      '/**\n * @param left - What comes first.\n * @param right - What follows.\n */\nfunction turn(angle, axis) {}',
    kind: 'replaced',
    holds: (displaced) =>
      (displaced.rivals > 1 || allows(displaced.tag.type?.text, 'boolean')) && isUnrelated(displaced),
  },
  {
    text: "The tag's type is not the parameter's, going by its type, its default value, its name or its use.",
    example: { 'a.ts': '/** @param {string} source */\nfunction load(file: Uint8Array) {}' },
    kind: 'replaced',
    holds: (displaced) => hasAnotherType(displaced) || isNamedAfterItsClass(displaced),
  },
  {
    text: 'One name is the plural of the other, and the tag describes the number that it had.',
    example: '/** @param tiles - The tiles to draw. */\nfunction draw(tile) {}',
    kind: 'replaced',
    coversSlips: true,
    holds: hasAnotherNumber,
  },
  {
    text: 'One of the two names is that of an object, and the other that of its id or its size.',
    example: '/** @param block - The block to check. */\nfunction check(blockId) {}',
    kind: 'replaced',
    holds: swapsAThingAndItsId,
  },
  {
    text: 'The tag describes a callback, and nothing shows that the parameter is one.',
    example: '/** @param callback */\nfunction save(limits) {}',
    kind: 'replaced',
    holds: (displaced) => describesACallback(displaced) && !mayBeCallable(displaced),
  },
  {
    text: 'Options stand where the tag describes a single value, or the other way round.',
    example: '/** @param size */\nfunction resize(options) {}',
    kind: 'replaced',
    holds: ({ doclet, tag, name, slot }) =>
      !isPlaceholder(slot.name) &&
      ((!isPlaceholder(name.text) && name.text.length > 1) || isNamed(tag.type?.text)) &&
      !hasKeys(doclet, name.text) &&
      (namesOptions(slot.name)
        ? !speaksOfOptions(`${name.text} ${tag.type?.text ?? ''} ${tag.text}`)
        : namesOptions(name.text) && !speaksOfOptions(`${slot.name} ${slot.type ?? ''}`)),
  },
  {
    text: 'The function still has a variable of that name, or reads a key of that name from the parameter.',
    example: '/** @param title */\nfunction show(page) {\n  const title = titleOf(page);\n}',
    kind: 'replaced',
    holds: (displaced) =>
      usesOf(displaced.name.text, displaced).some(
        ({ before, after }) =>
          before.replace('?.', '.').endsWith(`${displaced.slot.name}.`) ||
          (DECLARATION_BEFORE.test(before) &&
            !after.startsWith(':') &&
            !spellsOut(displaced.slot.name, displaced.name.text)),
      ),
  },
];

function usesOf(word: string, { doclet: { file, code } }: Displaced): { before: string; after: string }[] {
  return code ? file.scan.surroundingsOf(word, code) : [];
}

function describesTheOldName({ doclet, tag, name: { text: old }, slot }: Displaced): boolean {
  // A bare `@param amount` is true under any name. One with a type goes by the comment's description.
  const text = tag.text === '' && tag.type ? doclet.comment.description : tag.text;
  if (old.length === 1 && slot.name.length === 1) {
    return old !== 'T' && isInitialIn(tag.text, old) && !isInitialIn(tag.text, slot.name);
  }
  if (spellsOut(slot.name, old) || spellsOut(old, slot.name)) return false;
  if (namesOptions(old) && namesOptions(slot.name) && wordsOf(old).length === 1) return false;
  const isTelling = (word: string): boolean => speaksOf(text, word) && !isPlaceholder(word) && !NAMES_A_TYPE.test(word);
  // "The URI of the resource" has both `uri` and `resource`, and is about the one that comes first.
  const lead = text.split(BEFORE_A_COMPLEMENT, 1)[0]!;
  const hasTheNewName = (part: string): boolean => wordsOnlyIn(slot.name, old).every((word) => speaksOf(part, word));
  const oldWords = wordsOnlyIn(old, slot.name).filter(isTelling);
  return oldWords.length > 0 && !hasTheNewName(oldWords.some((word) => speaksOf(lead, word)) ? lead : text);
}

/** The `h` of "The hue". `T` suits any description. */
function isInitialIn(text: string, letter: string): boolean {
  return (
    letter === 'T' ||
    wordsOf(text).some((word) => word.length > 2 && word !== 'the' && word[0] === letter.toLowerCase())
  );
}

/** Whether the tag says something, by its name and by its description, and none of it is a word of the new name. */
function isUnrelated({ tag, name, slot }: Displaced): boolean {
  if (tag.text === '' || name.text.length === 1 || areAkin(name.text, slot.name)) return false;
  // The 1 of "from 0 to 1" does not lead to `range1`.
  const words = slot.name.replace(NUMBERS, ' ');
  return wordsOnlyIn(words, `${name.text} ${tag.type?.text ?? ''} ${tag.text}`).length === wordsOf(words).length;
}

function hasAnotherType(displaced: Displaced): boolean {
  const { tag, slot } = displaced;
  const type = tag.type?.text;
  if (areUnrelated(type, slot.type) || excludes(type, familyOfValue(slot.initialiser) ?? familyOfName(slot.name))) {
    return true;
  }
  // `oven.fuel`, under `@param {string} ovenId`.
  const readsAnObject = ({ before, after }: { before: string; after: string }): boolean => {
    const member = MEMBER_AFTER.exec(after)?.[1];
    return member !== undefined && !before.endsWith('.') && !(member in String.prototype || member in Number.prototype);
  };
  return STRING_OR_NUMBER.test(type ?? '') && usesOf(slot.name, displaced).some(readsAnObject);
}

/** The type tells how many a tag describes, or else the description does. */
function hasAnotherNumber({ tag, name, slot }: Displaced): boolean {
  const [old, current] = [lastWordOf(name.text), lastWordOf(slot.name)];
  const wasPlural = isPluralOf(old, current);
  if (!wasPlural && !isPluralOf(current, old)) return false;
  const type = tag.type?.text;
  if (allows(type, 'array')) return wasPlural;
  if (!wasPlural && type) return type !== slot.type && (isNamed(type) || excludes(type, 'array'));
  const words = wordsOf(tag.text.toLowerCase());
  return wasPlural ? words.includes(old) : allows(slot.type, 'array') && words.length > 0 && !words.includes(current);
}

/** `@param {Chart} chart`, for `renderer`. */
function isNamedAfterItsClass({ name, tag, slot }: Displaced): boolean {
  const className = tag.type?.text.split(/[.!?]/).at(-1) ?? '';
  return (
    isCapitalised(className) &&
    !BUILT_IN_CLASS.test(className) &&
    className.toLowerCase() === name.text.toLowerCase() &&
    !areAkin(name.text, slot.name) &&
    !hasWordsOf(slot.type ?? '', className)
  );
}

function swapsAThingAndItsId({ tag, name: { text: old }, slot }: Displaced): boolean {
  // `stampText` is still a stamp.
  if (namesAHandle(old) === namesAHandle(slot.name) || lastWordOf(slot.name) === 'text') return false;
  // `event` for `eventName` is often still a string, but `editor` for `editorId` is seldom an id.
  if (namesAHandle(old)) {
    return areUnrelated('string | number', slot.type) || (lastWordOf(old) === 'id' && hasWordsOf(old, slot.name));
  }
  return (
    hasWordsOf(slot.name, old) && !hasWordsOf(tag.text, lastWordOf(slot.name)) && !allows(tag.type?.text, 'string')
  );
}

function describesACallback({ tag: { type, text }, name }: Displaced): boolean {
  return type
    ? allows(type.text, 'function') && excludes(type.text, 'string')
    : namesACallback(name.text) || A_FUNCTION.test(text);
}

function mayBeCallable(displaced: Displaced): boolean {
  const { name, slot, rivals, room } = displaced;
  // Beside a parameter that has no tag, a like name is not enough: `sendFn` may have become `sender, method`.
  if (rivals === room.length && areAkin(name.text, slot.name)) return true;
  if (allows(slot.type, 'function') || namesACallback(slot.name)) return true;
  return usesOf(slot.name, displaced).some(({ before, after }) => !before.endsWith('.') && CALL_AFTER.test(after));
}
