// Signs that the comment has the better name, so that it is the code that should change.
import { functionOf, isNearMiss, type Doclet } from '../../src/rule/api.js';
import { abbreviates, declarationNamedAt, literalPattern, wordsOf } from '../../src/rule/internal.js';
import type { Displaced } from './alignment.js';
import type { Doubt } from './doubt.js';
import { hasWordsOf, isOneMeaningOf, isPlaceholder, isPluralOf, speaksOf, wordsOnlyIn } from './names.js';
import { allows } from './types.js';

/** Short, and yet whole words of the trade. */
const SHORT_WORDS = new Set('id fn to by at on db ms'.split(' '));
const USUAL_ABBREVIATIONS = new Set(
  'cfg config opts ctx err msg args params req res info func src dest dir env max min'.split(' '),
);
const SNAKE_CASE = /[a-z]_[a-z]/;
const MOST_NAMESAKES = 64;

export const SIGNS_OF_A_BETTER_NAME: readonly Doubt[] = [
  {
    text: "The code's name is a letter or two.",
    example: '/** @param colour */\nfunction paint(x) {}',
    holds: ({ name, slot }) => isTerse(slot.name) && !isTerse(name.text),
  },
  {
    text: "The code's name is the documented one cut short, and no usual abbreviation such as `opts`.",
    example: '/** @param property */\nfunction style(prop) {}',
    holds: ({ name, slot }) =>
      abbreviates(slot.name, name.text) &&
      !hasWordsOf(name.text, slot.name) &&
      !USUAL_ABBREVIATIONS.has(slot.name) &&
      !SHORT_WORDS.has(slot.name),
  },
  {
    text: "The code's name is the documented one with a number, as a bundler makes it.",
    example: '/** @param logger */\nfunction attach(logger2) {}',
    coversSlips: true,
    holds: ({ name, slot, slots }) =>
      slot.name === `${name.text}2` && !slots.some((other) => other.name === `${name.text}1`),
  },
  {
    text: "The code's name says nothing of what it holds.",
    example: '/** @param column */\nfunction sum(value) {}',
    holds: ({ name, slot }) =>
      isPlaceholder(slot.name) && !isPlaceholder(name.text) && !isTerse(name.text) && !hasWordsOf(name.text, slot.name),
  },
  {
    text: "The code's name has an underscore, and the function is not private.",
    example: '/** @param volume */\nfunction pour(_litres) {}',
    holds: ({ doclet, name, slot }) => hasUnderscore(slot.name) && !hasUnderscore(name.text) && !isPrivate(doclet),
  },
  {
    text: "The code's name covers two ways to call it, and the tag describes one.",
    example: '/** @param target */\nfunction listen(targetOrHandler) {}',
    holds: ({ name, slot }) => isOneMeaningOf(name.text, slot.name),
  },
  {
    text: "The slip is the code's: outside this function, the file spells the name as the comment does.",
    example: '/** @param maxRetries */\nfunction connect(maxRetires) {}\nconnect(settings.maxRetries);',
    coversSlips: true,
    holds: isMisspeltInCode,
  },
  {
    text: "The slip is the code's: it has swapped two letters of a word that the description has too.",
    example: '/** @param language - The language to use. */\nfunction greet(lanugage) {}',
    coversSlips: true,
    holds: ({ tag, name, slot }) =>
      isNearMiss(name.text, slot.name) &&
      [...name.text].sort().join() === [...slot.name].sort().join() &&
      wordsOnlyIn(name.text, slot.name).some((word) => speaksOf(tag.text, word)),
  },
  {
    text: "The tag describes a list, and the code's name is the singular.",
    example: '/** @param {number[]} offsets */\nfunction shift(offset) {}',
    coversSlips: true,
    holds: ({ tag, name, slot }) => isPluralOf(name.text, slot.name) && allows(tag.type?.text, 'array'),
  },
];

export const SIGNS_OF_A_PUBLIC_NAME: readonly Doubt[] = [
  {
    text: 'The comment declares a public method by name, so its signature is the published one.',
    example: '/**\n * @method plate\n * @param meal\n * @public\n */\nfunction plate(subject) {}',
    holds: ({ doclet, name, slot }) =>
      doclet.documentedName !== undefined && doclet.comment.has('public') && !abbreviates(name.text, slot.name),
  },
  {
    text: 'An example in the comment defines the function with the documented name.',
    example: '/**\n * Override it: `plate(meal) { … }`\n * @param meal\n */\nfunction plate(subject) {}',
    holds: showsTheSignature,
  },
  {
    text: 'The comment stands on a bare signature, and the implementation has the documented name.',
    example: {
      'a.ts':
        'interface Shelf {\n  /** @param jars */\n  fill(items: Jar[]): void;\n}\nconst shelf = { fill(jars) {} };',
    },
    coversSlips: true,
    holds: isImplementedWith,
  },
];

function isTerse(name: string): boolean {
  const letters = wordsOf(name).join('');
  return letters.length > 0 && letters.length <= 2 && !SHORT_WORDS.has(letters);
}

function isMisspeltInCode({ doclet: { file, code }, name, slot }: Displaced): boolean {
  if (!isNearMiss(name.text, slot.name) || hasWordsOf(name.text, slot.name)) return false;
  if (name.text.toLowerCase() === slot.name.toLowerCase()) return false;
  const isUsedOutside = (word: string): boolean => file.scan.usesOf(word).length > file.scan.usesOf(word, code).length;
  return isUsedOutside(name.text) && !isUsedOutside(slot.name);
}

function hasUnderscore(name: string): boolean {
  return name.startsWith('_') || name.endsWith('_') || SNAKE_CASE.test(name);
}

function isPrivate({ visibility, name }: Doclet): boolean {
  return visibility === 'private' || (name?.startsWith('_') ?? false);
}

function showsTheSignature({ doclet, name }: Displaced): boolean {
  if (doclet.name === undefined || !doclet.comment.content.text.includes(doclet.name)) return false;
  const [method, parameter] = [doclet.name, name.text].map(literalPattern);
  const head = `\\b${method}(?:\\s?[:=]\\s?(?:async )?(?:function ?)?)?`;
  return new RegExp(`${head}\\((?:[^()]{0,200}, ?)?${parameter}\\b[^()]{0,200}\\) ?(?:\\{|=>)`).test(
    doclet.comment.content.text,
  );
}

function isImplementedWith({ doclet: { file, code, name: method }, name }: Displaced): boolean {
  if (code?.parent.kind !== 'type' || method === undefined) return false;
  return file.scan
    .usesOf(method)
    .slice(0, MOST_NAMESAKES)
    .some((at) => {
      const other = declarationNamedAt(file.scan, at);
      const implementation = other && functionOf(other);
      return (
        implementation?.body && implementation.parameters.declarations.some(({ names }) => names[0]?.text === name.text)
      );
    });
}
