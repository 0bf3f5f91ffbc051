// Signs that a tag describes something that is gone, and that another thing has taken its place.
import { functionOf, memoised, type Doclet, type SourceFile } from '../../src/rule/api.js';
import { appendTo, wordsOf } from '../../src/rule/internal.js';
import type { Displaced } from './alignment.js';
import type { Doubt } from './doubt.js';
import {
  areAkin,
  isPlaceholder,
  namesACallback,
  namesAFlag,
  namesOptions,
  speaksOf,
  speaksOfOptions,
  wordsOnlyIn,
} from './names.js';
import { isUnrelated, SIGNS_OF_THE_OLD_MEANING } from './old-meaning.js';
import { SIGNS_OF_ANOTHER_TYPE } from './other-type.js';
import { hasKeys } from './signature.js';
import { allows, areUnrelated, excludes, familyOfValue, isNamed } from './types.js';

const DESCRIBES_A_CALLBACK = /^(?:- )?(?:called|invoked|(?:(?:an?|the) (?:\w+ )?)?(?:callback|function))\b/i;
const DESCRIBES_A_FLAG = /^(?:- )?(?:whether|if (?:set to )?`?true|`?true`? (?:if|to))\b/i;
const CONTEXT = /^(?:ctx|context)$/;
const MOST_TWINS = 16;
/** `each(`, `each?.(`, `each.call(`. */
const IS_CALLED = /^(?:\?\.)?\(|^\.(?:call|apply|bind)\(/;
/** `if (first` or `!first`, and `first ? a : b` or `first && a`. */
const BEFORE_A_TEST = /(?:\bif ?\(|!)$/;
const AFTER_A_TEST = /^ (?:\? |&&)/;

export const SIGNS_OF_REPLACEMENT: readonly Doubt[] = [
  ...SIGNS_OF_THE_OLD_MEANING,
  ...SIGNS_OF_ANOTHER_TYPE,
  {
    text: 'The tag describes a callback, and nothing shows that the parameter is one.',
    example: '/** @param callback */\nfunction save(limits) {}',
    holds: (displaced) => describesACallback(displaced) && !mayBeCallable(displaced),
  },
  {
    text: 'The tag describes a callback, and the parameter is a function that is named for some other job.',
    example: '/** @param done - Called at the end. */\nfunction load(urlModifier) {\n  fetch(urlModifier(url));\n}',
    holds: ({ tag, name, slot }) =>
      namesACallback(name.text) &&
      !namesACallback(slot.name) &&
      tag.text !== '' &&
      !areAkin(name.text, slot.name) &&
      !speaksOf(tag.text, slot.name),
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
    text: 'The description of a flag has no word of the new name, which may mean the opposite.',
    example: '/** @param {boolean} sticky - If it holds for all later calls. */\nfunction route(once) {}',
    holds: (displaced) =>
      [displaced.tag.type?.text, displaced.slot.type].some((type) => allows(type, 'boolean')) && isUnrelated(displaced),
  },
  {
    text: "The function only tests the parameter, as it would a flag, and the tag's type is none.",
    example: '/** @param {string} firstUrl */\nfunction load(first) {\n  if (first) reset();\n}',
    holds: (displaced) => excludes(displaced.tag.type?.text, 'boolean') && isOnlyTested(displaced),
  },
  {
    text: 'Options stand where the tag describes a single value, which may have moved into them.',
    example: '/** @param size */\nfunction resize(options) {}',
    holds: becameOptions,
  },
  {
    text: 'A context stands where the tag describes something that may now be taken from it.',
    example: '/** @param body */\nfunction repeat(ctx) {}',
    holds: ({ name, slot }) => CONTEXT.test(slot.name) && !areAkin(name.text, 'context') && name.text.length > 1,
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

function isOnlyTested({ doclet: { file, code }, slot }: Displaced): boolean {
  // The first use is the parameter itself.
  const uses = code ? file.scan.surroundingsOf(slot.name, code).slice(1) : [];
  return (
    uses.length > 0 &&
    uses.every(({ before, after }) => (BEFORE_A_TEST.test(before) && after.startsWith(')')) || AFTER_A_TEST.test(after))
  );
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
  const saysWhatItIs = isNamed(tag.type?.text) || (!isPlaceholder(name.text) && name.text.length > 1);
  return namesOptions(slot.name) && !wereOptions && saysWhatItIs;
}

function ceasedToBeOptions({ doclet, name, slot }: Displaced): boolean {
  const mayBeOptions = speaksOfOptions(`${slot.name} ${slot.type ?? ''}`) || isPlaceholder(slot.name);
  return namesOptions(name.text) && !isPlaceholder(name.text) && !mayBeOptions && !hasKeys(doclet, name.text);
}
