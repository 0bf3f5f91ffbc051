// Signs that a tag describes a value of another type than the parameter has.
import { isCapitalised } from '../../src/rule/api.js';
import { wordsOf } from '../../src/rule/internal.js';
import type { Displaced } from './alignment.js';
import type { Doubt } from './doubt.js';
import { areAkin, hasWordsOf, isPluralOf, lastWordOf, namesAHandle, namesAQuantity, namesAText } from './names.js';
import {
  allows,
  areUnrelated,
  contradict,
  excludes,
  familyOfName,
  familyOfValue,
  isNamed,
  type Family,
} from './types.js';

const PLURAL = /[^siua]s$/;
/** "The JSON string to parse", "The name of the field". */
const FAMILY_IN_PROSE: readonly [RegExp, Family][] = [
  [/^(?:- )?(?:the|an?) (?:(?:\w+ )?string|name of)\b/i, 'string'],
  [/^(?:- )?(?:the|an?) (?:\w+ )?number\b/i, 'number'],
  [/^(?:- )?(?:the|an?) (?:\w+ )?array\b/i, 'array'],
];
const STRING_OR_NUMBER = /^(?:string|number)$/i;
const MEMBER_AFTER = /^\??\.([A-Za-z]\w*)/;
const BUILT_IN_CLASS = /^(?:Object|Array|Function|String|Number|Boolean)$/;

export const SIGNS_OF_ANOTHER_TYPE: readonly Doubt[] = [
  {
    text: "The tag's type has no value in common with the code's.",
    example: { 'a.ts': '/** @param {string} path */\nfunction load(paths: string[]) {}' },
    coversSlips: true,
    holds: ({ tag, slot }) => contradict(tag.type?.text, slot.type),
  },
  {
    text: "The description calls it a string, a name, a number or an array, and the code's type is none.",
    example: { 'a.ts': '/** @param data - The JSON string to parse. */\nfunction load(from: { folder: string }) {}' },
    holds: ({ tag, slot }) => excludes(slot.type, FAMILY_IN_PROSE.find(([words]) => words.test(tag.text))?.[1]),
  },
  {
    text: "Neither the name nor the type is like the code's.",
    example: { 'a.ts': '/** @param {Array<Route>} routes */\nfunction enter(state: Transition) {}' },
    holds: ({ tag, name, slot }) => !areAkin(name.text, slot.name) && areUnrelated(tag.type?.text, slot.type),
  },
  {
    text: 'The names are alike, but the tag and the code give different classes.',
    example: { 'a.ts': '/** @param {HTMLElement} element */\nfunction fit(liveElement: Surface) {}' },
    holds: ({ tag, name, slot }) =>
      areAkin(name.text, slot.name) &&
      isNamed(tag.type?.text) &&
      isNamed(slot.type) &&
      areUnrelated(tag.type?.text, slot.type),
  },
  {
    text: 'The description speaks of several, and the name is now the singular.',
    example: '/** @param tiles - The tiles to draw. */\nfunction draw(tile) {}',
    coversSlips: true,
    holds: ({ tag, name, slot }) => endsInThePluralOf(name.text, slot.name) && hasItsLastWord(tag.text, name.text),
  },
  {
    text: 'The description speaks of one, and the code now takes a list.',
    example: { 'a.ts': '/** @param tile - The tile to draw. */\nfunction draw(tiles: Tile[]) {}' },
    coversSlips: true,
    holds: ({ tag, name, slot }) =>
      endsInThePluralOf(slot.name, name.text) &&
      !tag.type &&
      allows(slot.type, 'array') &&
      (hasItsLastWord(tag.text, name.text) || (tag.text !== '' && !hasItsLastWord(tag.text, slot.name))),
  },
  {
    text: "The tag's type is one instance of a class, and the name is now the plural.",
    example: '/** @param {Shape} shape */\nfunction copy(shapes) {}',
    coversSlips: true,
    holds: ({ tag, name, slot }) =>
      isPluralOf(slot.name, name.text) &&
      isNamed(tag.type?.text) &&
      !allows(tag.type?.text, 'array') &&
      tag.type!.text !== slot.type,
  },
  {
    text: "The code takes a function, and the tag's type is none.",
    example: { 'a.ts': '/** @param {Token} token */\nfunction login(getToken: () => Token) {}' },
    holds: ({ tag, slot }) =>
      slot.code?.annotation?.value.kind === 'function' && areUnrelated(tag.type?.text, 'Function'),
  },
  {
    text: "The default value is not of the tag's type.",
    example: '/** @param {string} mode */\nfunction open(depth = 3) {}',
    coversSlips: true,
    holds: ({ tag, slot }) => excludes(tag.type?.text, familyOfValue(slot.initialiser)),
  },
  {
    text: "The tag's type does not suit the new name.",
    example: '/** @param {number} timeout */\nfunction wait(callback) {}',
    holds: ({ tag, slot }) => excludes(tag.type?.text, familyOfName(slot.name)),
  },
  {
    text: "The tag's type is a string or a number, and the function reads a member that neither has.",
    example: '/** @param {string} ovenId */\nfunction light(ovenSetup) {\n  return ovenSetup.fuel;\n}',
    holds: (displaced) => STRING_OR_NUMBER.test(displaced.tag.type?.text ?? '') && isUsedAsAnObject(displaced),
  },
  {
    text: 'The tag describes one string, and the new name is a plural.',
    example: '/** @param {string} address */\nfunction report(errors) {}',
    holds: ({ tag, name, slot }) =>
      /^string$/i.test(tag.type?.text ?? '') &&
      PLURAL.test(slot.name) &&
      !PLURAL.test(name.text) &&
      !slot.type &&
      !areAkin(name.text, slot.name),
  },
  {
    text: 'The tag describes an id, a name, a text or a quantity, and the parameter is a whole object that is named after its type.',
    example: { 'a.ts': '/** @param ownerId */\nfunction greet(member: Member) {}' },
    holds: ({ name, slot }) =>
      [namesAHandle, namesAText, namesAQuantity].some((names) => names(name.text) && !names(slot.name)) &&
      hasWordsOf(slot.type ?? '', slot.name) &&
      areUnrelated('string | number', slot.type),
  },
  {
    text: 'The tag is named after its class, and the parameter is not.',
    example: '/** @param {Chart} chart */\nfunction draw(renderer) {}',
    holds: isNamedAfterItsClass,
  },
];

function isNamedAfterItsClass({ name, tag, slot }: Displaced): boolean {
  const className = tag.type?.text.split(/[.!?]/).at(-1) ?? '';
  if (
    !isCapitalised(className) ||
    BUILT_IN_CLASS.test(className) ||
    className.toLowerCase() !== name.text.toLowerCase()
  ) {
    return false;
  }
  if (namesAHandle(slot.name) && !namesAHandle(name.text)) return true;
  return !areAkin(name.text, slot.name) && !areAkin(className, slot.name) && !hasWordsOf(slot.type ?? '', className);
}

function isUsedAsAnObject({ doclet: { file, code }, slot }: Displaced): boolean {
  return (code ? file.scan.surroundingsOf(slot.name, code) : []).some(({ before, after }) => {
    const member = MEMBER_AFTER.exec(after)?.[1];
    return member !== undefined && !before.endsWith('.') && !(member in String.prototype || member in Number.prototype);
  });
}

/** `tileIds` and `id`. */
function endsInThePluralOf(plural: string, singular: string): boolean {
  return isPluralOf(lastWordOf(plural), lastWordOf(singular));
}

/** "IDs" is one word, though a name with those capitals would be two. */
function hasItsLastWord(description: string, name: string): boolean {
  return wordsOf(`${description} ${description.toLowerCase()}`).includes(lastWordOf(name));
}
