// The reasons for which a `@param` name may differ from that of the parameter in its place.
import { functionOf, isCapitalised, isNearMiss } from '../../src/rule/api.js';
import { usesIn } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { hasBlankLineAfter } from '../naming/spacing.js';
import type { Displaced, Stray } from './alignment.js';
import { readsArguments } from './arguments.js';
import { areAkin, hasWordsOf, isNumberedByACompiler, isPluralOf, namesOptions } from './names.js';
import { overloadsOf } from './overloads.js';
import { isVariadic, mayBeBracketedType } from './signature.js';
import { isRest } from './slot.js';
import { allows } from './types.js';

const NO_REAL_NAME = /^_+\d*$|^_(?:ref|[a-z])\d*$|^var_args$|^unused/i;
const NUMBERED_ARGUMENT = /^(?:arg|param)\d+$/;
const NUMBERED = /^(\D+)\d+$/;

/** It excuses all the tags, whether or not one of them was paired with the options. */
export const LISTS_KEYS_OF_OPTIONS: Evidence<Stray> = {
  text: 'Many more tags than parameters stand above options that have no tag, so they list its keys.',
  example:
    '/**\n * @param url\n * @param body\n * @param timeout\n * @param retryOptions\n */\nfunction send(options) {\n  go(options);\n}',
  holds: ({ room, rivals }) => rivals > room.length + 2 && room.some(({ name }) => namesOptions(name)),
};

export const REASONS: readonly Evidence<Displaced>[] = [
  {
    text: 'A destructured parameter may have any name.',
    example: '/** @param tray */\nfunction bake({ size }) {}',
    holds: ({ slot }) => slot.name === '',
  },
  {
    text: 'The tag may describe a destructured parameter further on.',
    example: '/** @param options */\nfunction bake(dish, { heat }) {}',
    holds: ({ name, slot, room, rivals }) =>
      rivals < room.length && room.some((other) => other.name === '') && !areAkin(name.text, slot.name),
  },
  LISTS_KEYS_OF_OPTIONS,
  {
    text: 'A rest parameter may have any name, though not a misspelt one.',
    example: '/** @param {...string} herbs */\nfunction season(...args) {}',
    holds: (displaced) => isRest(displaced.slot) && !isMisspelt(displaced),
  },
  {
    text: 'One variadic tag covers several parameters.',
    example: '/** @param {...number} terms */\nfunction add(first, second, third) {}',
    holds: ({ tag, name, room, rivals }) =>
      (isVariadic(tag) || (name.text === 'args' && !allows(tag.type?.text, 'array'))) && rivals < room.length,
  },
  {
    text: 'A tag in the plural covers numbered parameters.',
    example: '/** @param steps */\nfunction pipe(step1, step2, step3) {}',
    holds: ({ name, slot }) => isPluralOf(name.text, NUMBERED.exec(slot.name)?.[1] ?? name.text),
  },
  {
    text: 'The parameter has no real name.',
    example: '/** @param event */\nfunction ignore(_) {}',
    holds: ({ slot }) => NO_REAL_NAME.test(slot.name),
  },
  {
    text: 'The parameter is only numbered, and the function gives it the documented name.',
    example: '/** @param colour */\nfunction paint(arg0) {\n  const colour = parse(arg0);\n}',
    holds: ({ doclet: { file, code }, name, slot }) =>
      NUMBERED_ARGUMENT.test(slot.name) &&
      usesIn(file.scan, name.text, code).some((use) => use.isGivenAValue && !use.isMember),
  },
  {
    text: "A setter's tag may give the name of its property.",
    example: 'class Dial {\n  /** @param heat */\n  set heat(value) {}\n}',
    holds: ({ doclet, name }) => doclet.code!.kind === 'accessor' && doclet.codeName?.text === name.text,
  },
  {
    text: 'A compiler has numbered the parameter.',
    example: '/** @param config */\nfunction load(config$1) {}',
    holds: ({ name, slot }) => isNumberedByACompiler(slot.name, name.text),
  },
  {
    text: 'The word is a type without braces, and the name follows it.',
    example: '/** @param String dish */\nfunction bake(dish) {}',
    holds: ({ tag, name, slot }) => !tag.type && isCapitalised(name.text) && tag.text.split(/\s/, 1)[0] === slot.name,
  },
  {
    text: 'The word starts a generic type without braces.',
    example: '/** @param Array<Dish> dishes */\nfunction bake(dishes) {}',
    holds: ({ doclet, tag, name }) => !tag.type && doclet.file.text[name.end] === '<',
  },
  {
    text: 'The word is a remark in square brackets, and the name follows it.',
    example: '/** @param {string} [optional] dish */\nfunction bake(dish) {}',
    holds: ({ tag, name, slot }) =>
      tag.head.bracketed && (!tag.type || !areAkin(name.text, slot.name)) && tag.text.split(/\s/, 1)[0] === slot.name,
  },
  {
    text: 'The word is a type in square brackets.',
    example: '/** @param [object] what to bake */\nfunction bake(dish) {}',
    holds: ({ doclet, tag }) => mayBeBracketedType(doclet, tag),
  },
  {
    text: 'The tag describes `arguments` as a whole.',
    example: '/** @param arguments */\nfunction bake(dish) {}',
    holds: ({ name }) => name.text === 'arguments',
  },
  {
    text: 'The function reads `arguments`, so it takes more than it lists.',
    example: '/** @param first */\nfunction add(list) {\n  return arguments.length;\n}',
    holds: (displaced) => !isMisspelt(displaced) && readsArguments(displaced.doclet),
  },
  {
    text: 'The function also takes its parameters as one object, which the comment describes.',
    example:
      '/**\n * @param options\n * @param options.x\n */\nfunction move(x, y) {\n  const options = isObject(x) ? x : { x, y };\n}',
    holds: ({ doclet, name, slot }) =>
      doclet.parameterTags.some(({ subject }) => subject?.text === `${name.text}.${slot.name}`) &&
      doclet.file.scan.usesOf(name.text, doclet.code).length > 0,
  },
  {
    text: 'The name belongs to the function that this one returns.',
    example: '/** @param item */\nconst pushTo = (list) => (item) => list.push(item);',
    holds: ({ doclet: { file, code }, name }) =>
      !functionOf(code!)?.body && file.scan.surroundingsOf(name.text, code).some(({ before }) => !before.endsWith('.')),
  },
  {
    text: 'A blank line follows the comment, which shows the name in a call of another function and never names this one.',
    example: '/**\n * Use it as `bake(dish)`.\n * @param dish\n */\n\nfunction prepare(tray) {}',
    holds: ({ doclet, name }) =>
      hasBlankLineAfter(doclet) &&
      [`(${name.text})`, `(${name.text},`].some((call) => doclet.comment.content.text.includes(call)) &&
      !doclet.codeNames.some(({ text }) => doclet.comment.content.text.includes(text)),
  },
  {
    text: 'Another overload has a parameter of that name.',
    example: {
      'a.ts': '/** @param key */\nfunction find(id: number): Row;\n/** By key. */\nfunction find(key: string): Row;',
    },
    holds: ({ doclet, name }) =>
      overloadsOf(doclet).some((parameters) => parameters.some(({ names }) => names[0]?.text === name.text)),
  },
];

/** Neither `arg` for `...args` nor `point` for `point1` is a slip: it names one of several. */
function isMisspelt({ name, slot }: Displaced): boolean {
  const isOneOfSeveral = isRest(slot) ? hasWordsOf(name.text, slot.name) : slot.name === `${name.text}1`;
  return isNearMiss(name.text, slot.name) && !isOneOfSeveral;
}
