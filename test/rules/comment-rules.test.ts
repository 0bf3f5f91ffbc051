// The rules that look at one comment and its code.
import { describe, test } from 'vitest';
import { REASONS as CHAINABLE_REASONS } from '../../rules/chainable.js';
import { REASONS as REPEAT_REASONS } from '../../rules/tag-repeated.js';
import { testReasons } from '../support/evidence.js';
import { testerOf } from '../support/in-memory.js';

const inClass = (member: string) => `class A {\n${member}\n}`;

describe('tag_repeated', () => {
  const tester = testerOf('tag_repeated');
  testReasons('tag_repeated', REPEAT_REASONS);
  test.each([
    '/** @see a\n * @see b */',
    '/** @private\n * @class A\n * @constructor\n * @private */',
    '/** @overload\n * @returns {A}\n * @overload\n * @returns {B} */',
    '/** @returns {Object} size\n * @returns {Number} size.x */',
    '/** @returns {Object[]} rows\n * @returns {Number} rows[].id */',
    '/** @param {A} [size] @since 1.1 The size.\n * @since 1.0 */',
    '/** Unlike @private ones.\n * @private */',
  ])('passes %j', (code) => tester.valid(code));
  test('counts aliases as one tag', () =>
    tester.invalid('/** @return {A}\n * @returns {B} */', { findings: [{ line: 2, fix: undefined }] }));
  test('suggests dropping an exact repeat', () =>
    tester.invalid('/**\n * @static\n * @static\n */', { suggested: '/**\n * @static\n */' }));
});

describe('tag_typo', () => {
  const tester = testerOf('tag_typo');
  test.each([
    ['retruns', 'returns'],
    ['params', 'param'],
    ['depricated', 'deprecated'],
  ])('takes @%s for @%s', (typo, tag) => tester.invalid(`/** @${typo} */`, { suggested: `/** @${tag} */` }));
  test.each(['node', 'param-', 'typedefn', 'flavour', 'events'])('takes @%s for a custom tag', (tag) =>
    tester.valid(`/** @${tag} */`),
  );
});

describe('tag_syntax', () => {
  const tester = testerOf('tag_syntax');
  test('points at an unclosed bracket', () =>
    tester.invalid('/** @param {A} [a=1 Text */', { findings: [{ column: 16 }] }));
  test('passes a type over several lines', () => tester.valid('/** @param {{\n *   a: 1\n * }} a */'));
});

describe('name_missing', () => {
  const tester = testerOf('name_missing');
  test('reports a placeholder with no code', () => tester.invalid('/** @var ? */'));
  test.each([
    '/** @function */\nexport default function () {}',
    'f(/** @const */ (a));',
    '/** @event {Cart#emptied} */',
    '/** @function\n * curveTo */',
    '/** @function */\n// export const bake = () => {};',
  ])('passes %j', (code) => tester.valid(code));
});

describe('dup_param', () => {
  const tester = testerOf('dup_param');
  test.each([
    '/** @callback A\n * @param x\n * @callback B\n * @param x */',
    '/** @form load(url)\n * @param url\n * @form load(url, done)\n * @param url\n * @param done */',
    '/** @param [String] first\n * @param [String] second */',
    '/** @param {x} Angle around X\n * @param {y} Angle around Y */',
    '/** @param {A} The first one\n * @param {B} The second one */',
    '/** @param state\n * @param [state] */\nfunction f() { return arguments; }',
  ])('passes %j', (code) => tester.valid(code));
});

describe('subproperty', () => {
  const tester = testerOf('subproperty');
  test.each([
    '/** @param a.b */\nfunction f(a) {}',
    '/** @param any.b */\nfunction f({ b }) {}',
    '/** @param rows\n * @param rows[].id */',
    'interface A {\n/** @param a.b */\nrun: Runner }',
  ])('passes %j', (code) => tester.valid(code, { filename: 'a.ts' }));
  test('suggests the one object', () =>
    tester.invalid('/** @param {Object} a\n * @param b.c */', {
      suggested: '/** @param {Object} a\n * @param a.c */',
    }));
});

describe('chainable', () => {
  const tester = testerOf('chainable');
  const method = (body: string) => inClass(`/** @chainable */\nrun(x) { ${body} }`);
  test.each([
    '',
    'return this.other();',
    'var me = this; if (x) { throw x; } return me;',
    'if (x) { return this; } else { return this; }',
    'x.each(function () { return; }); return this;',
    'switch (x) { default: return this; }',
    'throw new Error();',
    'if (x as Y) { return; } return this;',
    `if (x) return; return ${'!'.repeat(50_000)}this;`,
  ])('passes %#', (body) => tester.valid(method(body), { filename: 'a.ts' }));
  testReasons('chainable', CHAINABLE_REASONS);
  test.each([
    'x();',
    'if (x) return this;',
    'if (x) { return 1; } return this;',
    'return null;',
    'return new Promise(x);',
    'if (x === undefined) return [this.x]; this.x = x;',
  ])('reports %j', (body) => tester.invalid(method(body)));
});

describe('class_mismatch', () => {
  const tester = testerOf('class_mismatch');
  test('only suggests', () =>
    tester.invalid('/** @interface Shop.Bag */\nclass Cart {}', {
      suggested: '/** @interface Shop.Cart */\nclass Cart {}',
    }));
  test.each([
    '/** @class Represents a cart. */\nfunction Cart() {}',
    "/** @class UI.Panel */\nExt.define('UI.Panel', {});",
  ])('passes %j', (code) => tester.valid(code));
});

describe('param_count', () => {
  const tester = testerOf('param_count');
  test('points at the tag too many', () =>
    tester.invalid('/** @param a\n * @param b */\nfunction f(a) {}', { findings: [{ line: 2 }] }));
  test.each(['/** None. */\nfunction f(a) {}', '/** @param a\n * @param b */\nfunction f(...all) {}'])(
    'passes %j',
    (code) => tester.valid(code),
  );
});

describe('req_after_opt', () => {
  test.each(['{A=} a', '{optional A} a', '{A} a (optional)'])('knows that %s is optional', (first) =>
    testerOf('req_after_opt').invalid(`/** @param ${first}\n * @param b */`),
  );
});

test.each([
  '/** @method */\n(Log.prototype.warn = function () {}), (Log.prototype.info = function () {});',
  "define(A, [{ key: 'a', value: 1\n/** @member {number} */\n}, { key: 'b', get: b }]);",
])('name_missing knows that %j has code', (code) => testerOf('name_missing').valid(code));

test('a file may give each outcome its own @returns', () => {
  testerOf('tag_repeated').valid('/** @returns {Row} If it exists.\n * @returns {null} If not. */\n'.repeat(3));
});

test('a chainable method may return null to say that it failed', () => {
  testerOf('chainable').valid(
    'class Grid {\n/** @chainable */\ninvert() { if (this.isFlat) return null; return this; } }',
  );
});

test('a placeholder in quotes may stand twice', () => {
  testerOf('dup_param').valid('/** @param {type} "name"\n * @param {type} "name" */\nfunction template() {}');
});
