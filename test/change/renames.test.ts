import { renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';

const BODY = '{ this.items = this.items.filter((each) => each.sku !== sku); this.total = sum(this.items); }';
const cart = (name: string, method: string) =>
  `/** A cart. */\nexport class ${name} {\n  /** Takes it out. */\n  ${method}(sku) ${BODY}\n  clear() {}\n}\n`;
const reported = (box: Sandbox) => JSON.parse(box.run('--since', 'HEAD', '--format', 'json').stdout).findings;

test('every mention of a renamed class and method follows, anywhere, and a namesake is left alone', () => {
  const mentions = (name: string, method: string) => `/**
 * {@link ${name}} {@link ${name}#${method} label} {@link ${name}#clear} {@link Till#drop} Cart and drop in prose.
 * @see ${name}.${method}
 * @inheritdoc ${name}#${method}
 * @extends ${name}
 * @mixins ${name}
 * @memberof ${name}
 * @fires ${name}#clear
 * @param {Array<${name}>|{Cart: 'Cart'}} carts
 */
function use(carts) {}
class Till { drop() {} }
class Trolley extends ${name} {}
/** {@link Trolley#${method}} */`;
  const box = Sandbox.committed({ 'cart.js': cart('Cart', 'drop'), 'far/use.js': mentions('Cart', 'drop') });
  box
    .write({ 'cart.js': cart('Basket', 'remove') })
    .edit('far/use.js', 'Trolley extends Cart', 'Trolley extends Basket');
  expect(reported(box)[0]).toMatchObject({ rule: 'renamed', message: '"Cart" was renamed to "Basket".', fix: 'safe' });
  expect(box.run('--since', 'HEAD', '--fix').status).toBe(0);
  expect(box.read('far/use.js')).toBe(mentions('Basket', 'remove'));
});

test('with --staged, a fix in an untouched file is staged too', () => {
  const box = Sandbox.committed({
    'cart.js': cart('Cart', 'drop'),
    'use.js': "import { Cart } from './cart.js';\n/** {@link Cart.drop} */\n",
  });
  box
    .write({ 'cart.js': cart('Cart', 'remove') })
    .stage()
    .run('--staged', '--fix');
  expect([box.git('show', ':use.js').includes('{@link Cart.remove}'), box.git('diff')]).toEqual([true, '']);
});

test("another module's class of the same name is left alone", () => {
  const use = (from: string) => `import { Cart } from './${from}.js';\n/** {@link Cart#drop} */\n`;
  const box = Sandbox.committed({
    'a.js': cart('Cart', 'drop'),
    'b.js': cart('Cart', 'drop'),
    'use-a.js': use('a'),
    'use-b.js': use('b'),
  });
  expect(box.write({ 'a.js': cart('Cart', 'remove') }).findings('--since', 'HEAD')).toEqual(['use-a.js:2 renamed']);
});

test('documented names and their qualifiers follow a rename in the code alone', () => {
  const shop = (documented: string, method: string, name: string, inCode: string) =>
    `/** @class Shop.${documented} */\nShop.${name} = function () {};\n/** @method Shop.${documented}#${method}\n * @returns {Shop.${documented}} */\nShop.${name}.prototype.${inCode} = function (sku) ${BODY};\n/** {@link Shop.${documented}#${method}} */`;
  const box = Sandbox.committed({ 'a.js': shop('Cart', 'drop', 'Cart', 'drop') }).write({
    'a.js': shop('Cart', 'drop', 'Basket', 'remove'),
  });
  expect(box.run('--since', 'HEAD', '--fix').status).toBe(0);
  expect(box.read('a.js')).toBe(shop('Basket', 'remove', 'Basket', 'remove'));
});

test('a class is followed into its renamed, untracked file', () => {
  const box = Sandbox.committed({ 'cart.js': cart('Cart', 'drop'), 'use.js': '/** @type {Cart} */' });
  renameSync(box.path('cart.js'), box.path('basket.js'));
  box.write({ 'basket.js': cart('Basket', 'drop') }).run('--since', 'HEAD', '--fix');
  expect(box.read('use.js')).toBe('/** @type {Basket} */');
});

test('a function is followed, and so is a parameter that position alone would leave in doubt', () => {
  const code = (tag: string, name: string, parameter: string) =>
    `/** Heats {@link ${tag}}.\n * @param ${tag} */\nexport function ${name}(dish, ${parameter}) { return heat(dish, ${parameter}, 180); }\n`;
  const box = Sandbox.committed({ 'a.js': code('fan', 'bake', 'fan'), 'b.js': '/** @see bake */' }).write({
    'a.js': code('fan', 'roast', 'blower'),
  });
  box.run('--since', 'HEAD', '--fix');
  expect([box.read('a.js'), box.read('b.js')]).toEqual([code('blower', 'roast', 'blower'), '/** @see roast */']);
});

test('an imported type and a Markdown link follow', () => {
  const use = (name: string) =>
    `/** [A cart](${name}#clear)\n * @param {import('./cart.js').${name}|import('kit').Cart} cart */`;
  const box = Sandbox.committed({ 'cart.js': cart('Cart', 'drop'), 'use.js': use('Cart') });
  box.write({ 'cart.js': cart('Basket', 'drop') }).run('--since', 'HEAD', '--fix');
  expect(box.read('use.js')).toBe(use('Basket'));
});

test('mentions follow in a changed file that comes before the stale comment of their class', () => {
  const use = (type: string, code: string) =>
    `/** @type {Shop.${type}} */\nvar a = new ${code}();\n/** @type {Shop.${type}} */\nvar b;`;
  const declare = (name: string) => `/** @class Cart\n * @memberof Shop */\nvar ${name} = function (sku) ${BODY};`;
  const box = Sandbox.committed({ 'a.js': use('Cart', 'Cart'), 'cart.js': declare('Cart') });
  box.write({ 'a.js': use('Cart', 'Basket'), 'cart.js': declare('Basket') });
  expect(box.findings('--since', 'HEAD')).toEqual(['a.js:1 renamed', 'a.js:3 renamed', 'cart.js:1 renamed']);
});

test('an unsure pairing is a suggestion, and a deletion has no fix', () => {
  const box = Sandbox.committed({
    'cart.js': cart('Cart', 'drop'),
    'use.js': '/** {@link Cart#drop}\n{@link Cart#clear} */',
  });
  box.write({
    'cart.js':
      '/** A cart. */\nexport class Cart {\n  /** Puts it out of reach. */\n  lock(sku) { this.locked = this.items.find((one) => one.sku); }\n}\n',
  });
  expect(reported(box).map(({ fix, message }) => [fix, message])).toEqual([
    ['suggestion', '"drop" seems to have been renamed to "lock".'],
    [undefined, '"clear" was deleted from cart.js.'],
  ]);
});

test('a name that still resolves is not followed', () => {
  const box = Sandbox.committed({
    'a.js': `class Base { drop() {} }\nclass Cart extends Base { drop(sku) ${BODY} }`,
    'b.js': '/** {@link Cart#drop} */',
  });
  expect(box.edit('a.js', 'drop(sku)', 'remove(sku)').findings('--since', 'HEAD')).toEqual([]);
});

test('a local that an index still publishes under the old name is only a suggestion', () => {
  const code = (name: string) =>
    `/** @class Shop.Cart */\nvar ${name} = function (sku) ${BODY};\nmodule.exports = ${name};`;
  const box = Sandbox.committed({
    'cart.js': code('Cart'),
    'index.js': "/** {@link Shop.Cart} */\nmodule.exports = { Cart: require('./cart') };",
  });
  expect(reported(box.write({ 'cart.js': code('Basket') })).map(({ fix }) => fix)).toEqual([
    'suggestion',
    'suggestion',
  ]);
});

test('an old finding does not become new when its declaration is renamed', () => {
  const code = (name: string) => `/** @since 1\n * @since 2 */\nfunction ${name}(sku) ${BODY}`;
  expect(
    Sandbox.committed({ 'a.js': code('drop') })
      .write({ 'a.js': code('remove') })
      .findings('--since', 'HEAD'),
  ).toEqual([]);
});

/** What `--since HEAD --fix` makes of `use.js` after `cart.js`, and any code in `use.js`, has been edited. */
function followed(files: Record<string, string>, from: RegExp, to: string) {
  const box = Sandbox.committed(files).edit('cart.js', from, to);
  box
    .write({ 'use.js': files['use.js']!.replace(/^[^/].*/gm, (code) => code.replace(from, to)) })
    .run('--since', 'HEAD', '--fix');
  return box.read('use.js');
}

test.each([
  '/** @template Cart */\nclass Box {\n/** @param {Cart} x */\nput(x) {} }',
  "/** @import {Cart} from 'kit' */\n/** @type {Cart} */\nlet a;",
])("a name that is not the class's is left alone: %j", (use) => {
  const box = Sandbox.committed({
    'cart.js': cart('Cart', 'drop'),
    'use.js': use,
    'use.ts': '/** Of {@link Cart}. */\nclass Box<Cart> {}',
  });
  expect(box.edit('cart.js', 'Cart', 'Basket').findings('--since', 'HEAD')).toEqual([]);
});

test.each([
  "/** @import {Other, Cart} from './cart.js' */\n/** @type {Cart} */\nlet a;",
  "import { Cart } from './cart.js';\n/** {@link Cart} {@link Cart#drop} */",
  "const { Cart } = require('./cart.js');\n/** @type Cart */",
])('an import tells which of two classes is meant: %j', (use) => {
  expect(
    followed({ 'cart.js': cart('Cart', 'drop'), 'other.js': cart('Cart', 'drop'), 'use.js': use }, /Cart/g, 'Basket'),
  ).toBe(use.replaceAll('Cart', 'Basket'));
});

test.each([
  ['a type', '/** @typedef {Object} Item\n * @property {string} sku */', '/** @type {Item[]} */', /Item/g, 'Line'],
  [
    'an event',
    '/** @class Door */\n/** It opened.\n * @event Door#opened */',
    '/** @fires Door#opened */',
    /opened$|opened(?= \*)/g,
    'started',
  ],
  [
    "a config's getter",
    "Ext.define('A', { config: { title: '' } });",
    '/** {@link A#getTitle} {@link A#title} */',
    /itle/g,
    'ip',
  ],
  [
    'a method and its override',
    `class A { drop() ${BODY} }\nclass B extends A { drop() ${BODY} }`,
    '/** {@link B#drop} */',
    /drop/g,
    'remove',
  ],
])('%s is followed', (_, declared, use, from, to) => {
  expect(followed({ 'cart.js': declared, 'use.js': use }, from, to)).toBe(use.replace(from, to));
});

test.each([
  [
    'two that are reordered',
    'class A { start() {} stop() {} }',
    'class A { doStop() {} doStart() {} }',
    'A#start',
    'doStart',
  ],
  ['a name that a member would shadow', `function old() ${BODY}`, `function run() ${BODY}`, 'old', 'run'],
])('%s gives only a suggestion', (_, before, after, target, actual) => {
  const box = Sandbox.committed({
    'a.js': before,
    'use.js': `class K {\nrun() {}\n/** {@link ${target}} */\nm() {} }`,
  });
  expect(reported(box.write({ 'a.js': after }))).toMatchObject([{ actual, fix: 'suggestion' }]);
});
