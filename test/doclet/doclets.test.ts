import { expect, test } from 'vitest';
import { inspectProject } from '../support/in-memory.js';

const last = (text: string, others = {}) => inspectProject({ 'a.js': text, ...others }).at(-1)!;

test.each([
  ['@memberof', '/** @memberof Shop.Cart# */\nfunction add() {}', 'Shop.Cart'],
  ['@for', '/** @method add\n * @for Cart */', 'Cart'],
  ['a qualified name', '/** @method Shop.Cart#add */', 'Shop.Cart'],
  ['a qualified placeholder', '/** @function Shop.Cart.? */\nfunction add() {}', 'Shop.Cart'],
  ['@scope', '/** @scope shop */\n/** @function {public} ? */\nfunction add() {}', 'shop'],
  ['@lends', 'mix(Other, /** @lends Cart.prototype */ {\n/** Adds. */\nadd: function () {} });', 'Cart'],
  ['a prototype', '/** Adds. */\nShop.Cart.prototype.add = function () {};', 'Shop.Cart'],
  ['a name for a prototype', 'var p = Cart.prototype;\n/** Adds. */\np.add = function () {};', 'Cart'],
  ['this in a constructor', 'function Cart() {\n/** Adds. */\nthis.add = function () {}; }', 'Cart'],
  ['the class above in JSDuck', '/** @class Cart\n * @singleton */\n/** Adds. */\nOther.add = function () {};', 'Cart'],
  ['an Ext.define with no comment', "Ext.define('Cart', {\n/** Adds. */\nadd: function () {} });", 'Cart'],
  ['nothing', '/** Adds. */\nfunction add() {}', null],
])('the owner comes from %s', (_, text, owner) => {
  expect(last(text)).toMatchObject({ kind: 'method', name: 'add', owner });
});

test('kind, parameters, static and chainable are detected from code', () => {
  expect(last('class A {\n/** Runs. */\nstatic run(a, { b }) { var me = this; return me; } }')).toMatchObject({
    kind: 'method',
    parameters: ['a', '{…}'],
    static: true,
    chainable: true,
  });
});

test.each(['@license MIT', '@fileOverview All about it.'])('a comment with %s documents no code', (tag) => {
  expect(last(`/** ${tag} */\nfunction f() {}`)).toMatchObject({ kind: 'note', code: null });
});

const BASE = {
  'base.js':
    "Ext.define('Base', {\n/** Shows it.\n * @param how\n * @returns {Boolean}\n * @throws {Error} */\nshow: function (how) {},\n/** @cfg {String} title The title. */\ntitle: '' });",
};

test.each(['@inheritdoc', '@inheritdesc', '@inheritdoc Base#show', '@inheritdoc Base'])(
  '%s fills what is empty',
  (tag) => {
    expect(last(`Ext.define('A', { extend: 'Base',\n/** ${tag} */\nshow: function () {} });`, BASE)).toMatchObject({
      description: 'Shows it.',
      parameters: ['how'],
      returns: '{Boolean}',
      inherited: { description: 'Base#show', parameters: 'Base#show', returns: 'Base#show', throws: 'Base#show' },
    });
  },
);

test("a property becomes a config if its parent's is one, and keeps its own words", () => {
  expect(last("Ext.define('A', { extend: 'Base',\n/** Mine.\n * @inheritdoc */\ntitle: 'A' });", BASE)).toMatchObject({
    kind: 'cfg',
    description: 'Mine.',
  });
});

test('a cycle of @inheritdoc ends', () => {
  expect(last('class A {\n/** @inheritdoc A#b */\na() {}\n/** @inheritdoc A#a */\nb() {} }')).toMatchObject({
    description: '',
    findings: [],
  });
});
