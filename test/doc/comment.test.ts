import { expect, test } from 'vitest';
import { fileOf } from '../support/in-memory.js';

const commentOf = (text: string) => fileOf(text).doclets[0]!.comment;
const lines = (...content: string[]) => `/**\n${content.map((line) => ` * ${line}\n`).join('')} */`;

test.each([
  ['on one line', '/** Adds. @param {A} a @returns {B} */', ['param', 'returns']],
  ['without a space', '/**@function one*/', ['function']],
  ['without stars', '/***\n   @function two\n   @private\n**/', ['function', 'private']],
  ['after another tag', lines('@static @method size'), ['static', 'function']],
  ['as a flag in prose', lines('Resets it. @private', 'More.'), ['private']],
  ['after an unclosed brace', lines('@param {A a', '@returns {B}'), ['param', 'returns']],
  ['not in prose', lines('Set by @method draw.', 'More.'), []],
  ['not in an address', lines('Write to me@var.example or see @param/types.'), []],
  ['not in backticks or braces', '/** Use `a @param b` or {@link c @param d}. */', []],
  ['not in a fence', lines('```', '@function demo', '```'), []],
  ['not in indented code', lines('Like so:', '', '    @function demo'), []],
  ['not in a class in an example', lines('@example', 'class A {', '  @readonly b;', '}'), ['example']],
])('a tag is found %s', (_, text, names) => {
  expect(commentOf(text).tags.map(({ name }) => name)).toEqual(names);
});

test.each([
  ['@param {{a: {b: 1}}} options - Text', '{a: {b: 1}}', 'options', '- Text'],
  ['@param {number[]} [sizes=[1, 2]] Text', 'number[]', 'sizes', 'Text'],
  ["@param {'}'} brace", "'}'", 'brace', ''],
  ['@param size {Number} Text', 'Number', 'size', 'Text'],
  ['@param {...T} ...rest', '...T', 'rest', ''],
  ['@variable {private static int} heat Text', 'int', 'heat', 'Text'],
  ['@function module:a/b~C#"d-e"', undefined, 'module:a/b~C#"d-e"', ''],
  ['@var {int} Some.Path.? Text', 'int', undefined, 'Text'],
  ['@var - Text', undefined, undefined, 'Text'],
])('%s is read with exact spans', (written, type, subject, text) => {
  const source = lines(written);
  const [tag] = commentOf(source).tags;
  const cut = (span) => span && source.slice(span.start, span.end);
  expect([cut(tag!.type), cut(tag!.subject), tag!.text]).toEqual([type, subject, text]);
});

test('an unknown tag stays part of the text before it', () => {
  const comment = commentOf(lines('@summary One', '@flavour mint'));
  expect(comment.tags[0]!.text).toBe('One\n@flavour mint');
  expect(comment.unknownTags.map(({ text }) => text)).toEqual(['flavour']);
});
