// The reasons for which a `@param` name may differ from that of the parameter in its place.
import { functionOf, isCapitalised, isNearMiss } from '../../src/rule/api.js';
import type { Evidence } from '../evidence.js';
import type { Displaced } from './alignment.js';
import { readsArguments } from './arguments.js';
import { areAkin, hasWordsOf } from './names.js';
import { otherOverloadsOf } from './overloads.js';
import { isVariadic, parametersIn } from './signature.js';
import { isRest } from './slot.js';
import { allows } from './types.js';

/** `_`, `arg0`, and what a compiler makes: `_ref2`, `config$1`. */
const NO_REAL_NAME = /^(?:_*|_ref|_[a-z]|arg(?=\d))\d*$|[$_]\d+$|^var_args$|^unused/i;
/** What follows the `Array` of `@param Array<Dish> dishes`. */
const TYPE_ARGUMENTS = /^<.*?> /;

export const REASONS: readonly Evidence<Displaced>[] = [
  {
    text: 'The tag may describe a parameter that is destructured, or that has no real name.',
    example: '/** @param tray */\nfunction bake({ size }) {}',
    holds: ({ name, slot, room, rivals }) =>
      NO_REAL_NAME.test(slot.name) ||
      (rivals < room.length && room.some((other) => other.name === '') && !areAkin(name.text, slot.name)),
  },
  {
    text: 'A rest parameter may have any name, though not a misspelt one.',
    example: '/** @param {...string} herbs */\nfunction season(...args) {}',
    holds: (displaced) => isRest(displaced.slot) && !isMisspelt(displaced),
  },
  {
    text: 'One variadic tag covers several parameters.',
    example: '/** @param {...number} terms */\nfunction add(first, second, third) {}',
    holds: ({ tag, name, room, rivals }) =>
      name.text === 'arguments' ||
      ((isVariadic(tag) || (name.text === 'args' && !allows(tag.type?.text, 'array'))) && rivals < room.length),
  },
  {
    text: 'The word is a type without braces, or a remark such as `[optional]`, and the name follows it.',
    example: '/** @param String dish */\nfunction bake(dish) {}',
    holds: ({ tag, name, slot }) =>
      tag.text.replace(TYPE_ARGUMENTS, '').split(/\s/, 1)[0] === slot.name &&
      (tag.type
        ? tag.head.bracketed && !areAkin(name.text, slot.name)
        : tag.head.bracketed || isCapitalised(name.text)),
  },
  {
    text: 'The function takes more than it lists: it reads `arguments`, or an object with its parameters as keys.',
    example: '/** @param first */\nfunction add(list) {\n  return arguments.length;\n}',
    holds: (displaced: Displaced): boolean => {
      const { doclet, name, slot } = displaced;
      const isAKey = doclet.parameterTags.some(({ subject }) => subject?.text === `${name.text}.${slot.name}`);
      return (
        !isMisspelt(displaced) &&
        (readsArguments(doclet) || (isAKey && doclet.file.scan.usesOf(name.text, doclet.code).length > 0))
      );
    },
  },
  {
    text: 'The name belongs to the function that this one returns.',
    example: '/** @param item */\nconst pushTo = (list) => (item) => list.push(item);',
    holds: ({ doclet: { file, code }, name }) =>
      !functionOf(code!)?.body && file.scan.surroundingsOf(name.text, code).some(({ before }) => !before.endsWith('.')),
  },
  {
    text: 'Another overload has a parameter of that name.',
    example: {
      'a.ts': '/** @param key */\nfunction find(id: number): Row;\n/** By key. */\nfunction find(key: string): Row;',
    },
    holds: ({ doclet, name }) =>
      otherOverloadsOf(doclet).some((other) => parametersIn(other)!.some(({ names }) => names[0]?.text === name.text)),
  },
];

/** Neither `arg` for `...args` nor `point` for `point1` is a slip: it names one of several. */
function isMisspelt({ name, slot }: Displaced): boolean {
  const isOneOfSeveral = isRest(slot) ? hasWordsOf(name.text, slot.name) : slot.name === `${name.text}1`;
  return isNearMiss(name.text, slot.name) && !isOneOfSeveral;
}
