// Signs that a tag describes something that is gone, and that another thing has taken its place.
import { functionOf, isCapitalised, memoised, type Doclet, type SourceFile } from '../../src/rule/api.js';
import { wordsOf } from '../../src/source/identifier.js';
import { appendTo } from '../../src/source/multimap.js';
import type { Displaced } from './alignment.js';
import type { Doubt } from './doubt.js';
import {
  areAkin,
  hasWordsOf,
  isPlaceholder,
  isPluralOf,
  namesACallback,
  namesAFlag,
  namesAHandle,
  namesOptions,
  speaksOf,
  speaksOfOptions,
  spellsOut,
  wordsOnlyIn,
} from './names.js';
import { hasKeys } from './signature.js';
import { allows, areUnrelated, contradict, excludes, familyOfName, familyOfValue, isNamed } from './types.js';

const DESCRIBES_A_CALLBACK = /^(?:- )?(?:called|invoked|(?:an? |the )?(?:callback|function))\b/i;
const DESCRIBES_A_FLAG = /^(?:- )?(?:whether|if (?:set to )?`?true|`?true`? (?:if|to))\b/i;
const MOST_TWINS = 16;
const PLURAL = /[^siua]s$/;
/** `each(`, `each?.(`, `each.call(`. */
const IS_CALLED = /^(?:\?\.)?\(|^\.(?:call|apply|bind)\(/;
/** "The string to trim" stays true of a `text`. */
const NAMES_A_TYPE = /^(?:string|text|number|array|list|function|callback|element|item|input)s?$/;
const BUILT_IN_CLASS = /^(?:Object|Array|Function|String|Number|Boolean)$/;

export const SIGNS_OF_REPLACEMENT: readonly Doubt[] = [
  {
    text: 'The description speaks of the old name, and not of the new one.',
    example: '/** @param pool - The pool that sent it. */\nfunction log(connection) {}',
    holds: describesTheOldName,
  },
  {
    text: "The tag's type has no value in common with the code's.",
    example: { 'a.ts': '/** @param {string} path */\nfunction load(paths: string[]) {}' },
    coversSlips: true,
    holds: ({ tag, slot }) => contradict(tag.type?.text, slot.type),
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
    holds: ({ tag, name, slot }) =>
      isPluralOf(name.text, slot.name) && wordsOf(tag.text).includes(wordsOf(name.text).at(-1)!),
  },
  {
    text: 'The description speaks of one, and the code now takes a list.',
    example: { 'a.ts': '/** @param tile - The tile to draw. */\nfunction draw(tiles: Tile[]) {}' },
    coversSlips: true,
    holds: ({ tag, name, slot }) =>
      isPluralOf(slot.name, name.text) &&
      !tag.type &&
      allows(slot.type, 'array') &&
      wordsOf(tag.text).includes(wordsOf(name.text).at(-1)!),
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
    text: 'The tag describes an id or a name, and the parameter is a whole object that is named after its type.',
    example: { 'a.ts': '/** @param ownerId */\nfunction greet(member: Member) {}' },
    holds: ({ name, slot }) =>
      namesAHandle(name.text) &&
      !namesAHandle(slot.name) &&
      hasWordsOf(slot.type ?? '', slot.name) &&
      areUnrelated('string | number', slot.type),
  },
  {
    text: 'The tag is named after its class, and the parameter is not.',
    example: '/** @param {Chart} chart */\nfunction draw(renderer) {}',
    holds: isNamedAfterItsClass,
  },
  {
    text: 'The tag describes a callback, and nothing shows that the parameter is one.',
    example: '/** @param callback */\nfunction save(limits) {}',
    holds: (displaced) => describesACallback(displaced) && !mayBeCallable(displaced),
  },
  {
    text: 'The tag describes a flag, and the parameter is none.',
    example: '/** @param quiet - Whether to hold back the log. */\nfunction run(level = 2) {}',
    holds: ({ tag, slot }) =>
      DESCRIBES_A_FLAG.test(tag.text) &&
      (areUnrelated('boolean', slot.type) || (familyOfValue(slot.initialiser) ?? 'boolean') !== 'boolean'),
  },
  {
    text: 'The old name is that of a flag, and nothing shows that the parameter is one.',
    example: '/** @param skipLayout */\nfunction move(centre) {}',
    holds: ({ tag, name, slot }) =>
      namesAFlag(name.text) &&
      !namesAFlag(slot.name) &&
      wordsOnlyIn(slot.name, `${name.text} ${tag.text}`).length === wordsOf(slot.name).length &&
      !allows(slot.type, 'boolean') &&
      familyOfValue(slot.initialiser) !== 'boolean',
  },
  {
    text: 'Options stand where the tag describes a single value, which may have moved into them.',
    example: '/** @param size */\nfunction resize(options) {}',
    holds: becameOptions,
  },
  {
    text: 'A single value stands where the tag describes options.',
    example: '/** @param options */\nfunction explain(verbosity) {}',
    holds: ceasedToBeOptions,
  },
  {
    text: 'The function still has a variable of that name.',
    example: '/** @param title */\nfunction show(page) {\n  const title = titleOf(page);\n}',
    holds: (displaced) => usesOf(displaced).some(isVariable) && !isItsOwnName(displaced),
  },
  {
    text: 'The function reads a key of that name from the parameter.',
    example: '/** @param title */\nfunction show(page) {\n  print(page.title);\n}',
    holds: (displaced) =>
      usesOf(displaced).some(({ before }) => before.replace(/\?\.$/, '.').endsWith(`${displaced.slot.name}.`)),
  },
  {
    text: 'The comment is a copy of one above a function that does have that parameter.',
    example:
      '/** Sets the heat.\n * @param degrees */\nfunction setHeat(degrees) {}\n' +
      '/** Sets the heat.\n * @param degrees */\nfunction setTimer(minutes) {}',
    holds: (displaced) => !areAkin(displaced.name.text, displaced.slot.name) && isCopied(displaced),
  },
];

function describesTheOldName({ tag, name: { text: old }, slot }: Displaced): boolean {
  if (spellsOut(slot.name, old) || spellsOut(old, slot.name)) return false;
  if (namesOptions(old) && namesOptions(slot.name) && wordsOf(old).length === 1) return false;
  const isTelling = (word: string): boolean => speaksOf(tag, word) && !isPlaceholder(word) && !NAMES_A_TYPE.test(word);
  return (
    wordsOnlyIn(old, slot.name).some(isTelling) && !wordsOnlyIn(slot.name, old).every((word) => speaksOf(tag, word))
  );
}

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

function describesACallback({ tag, name }: Displaced): boolean {
  if (tag.type) return allows(tag.type.text, 'function') && excludes(tag.type.text, 'string');
  return namesACallback(name.text) || DESCRIBES_A_CALLBACK.test(tag.text);
}

function mayBeCallable({ doclet, name, slot }: Displaced): boolean {
  if (allows(slot.type, 'function') || namesACallback(slot.name) || areAkin(name.text, slot.name)) return true;
  if (familyOfValue(slot.initialiser) === 'function') return true;
  return doclet.file.scan.surroundingsOf(slot.name, doclet.code).some(({ after }) => IS_CALLED.test(after));
}

function usesOf({ doclet: { file, code }, name }: Displaced): { before: string; after: string }[] {
  return code ? file.scan.surroundingsOf(name.text, code) : [];
}

/** Neither a member, `a.title`, nor a key, `title: 1`, nor a string. */
function isVariable({ before, after }: { before: string; after: string }): boolean {
  return /[\s{,(]$/.test(before) && !/^\s*:|^['"]/.test(after);
}

function isItsOwnName({ doclet, name }: Displaced): boolean {
  return doclet.codeNames.some(({ text }) => text === name.text);
}

const docletsByDescription = memoised(({ doclets }: SourceFile) => {
  const byDescription = new Map<string, Doclet[]>();
  for (const doclet of doclets) appendTo(byDescription, doclet.comment.description, doclet);
  byDescription.delete('');
  return byDescription;
});

function isCopied({ doclet, name }: Displaced): boolean {
  const twins = docletsByDescription(doclet.file).get(doclet.comment.description) ?? [];
  return twins.slice(0, MOST_TWINS).some(({ code, name: other }) => {
    const parameters = (other !== doclet.name && code && functionOf(code)?.parameters.declarations) || [];
    return parameters.some(({ names }) => names[0]?.text === name.text);
  });
}

function becameOptions({ doclet, tag, name, slot }: Displaced): boolean {
  const wereOptions = speaksOfOptions(`${name.text} ${tag.type?.text ?? ''} ${tag.text}`) || hasKeys(doclet, name.text);
  return namesOptions(slot.name) && !wereOptions && !isPlaceholder(name.text) && name.text.length > 1;
}

function ceasedToBeOptions({ doclet, name, slot }: Displaced): boolean {
  const mayBeOptions = speaksOfOptions(`${slot.name} ${slot.type ?? ''}`) || isPlaceholder(slot.name);
  return namesOptions(name.text) && !isPlaceholder(name.text) && !mayBeOptions && !hasKeys(doclet, name.text);
}
