import { expect, test } from 'vitest';
import { Editor, SHOP } from '../support/editor.js';
import { Sandbox } from '../support/sandbox.js';

const FILES = {
  ...SHOP,
  'src/bill.js':
    '// Ask `Cart#addLine` first.\nexport class Bill {\n  total() {}\n}\nexport class Tab {\n  total() {}\n}\n',
  'notes.md': 'Use `addLine()`, not `other.addLine()`. `Bill#total` is not `Tab#total`, and `total()` is either.\n',
};

test.each([
  ['README.md', 'sumPrices` for', ['src/cart.js:5 sumPrices']],
  ['README.md', 'Cart, sum', ['src/cart.js:9 Cart']],
  ['README.md', 'addLine', ['src/cart.js:11 addLine']],
  ['README.md', "shop';", ['src/cart.js:1 ']],
  ['README.md', 'cart = new', []],
  ['src/cart.js', 'sumPrices}', ['src/cart.js:5 sumPrices']],
  ['src/cart.js', 'lines.push', []],
  ['notes.md', 'addLine()`, not', ['src/cart.js:11 addLine']],
  ['notes.md', 'addLine()`. ', []],
  ['notes.md', 'total`, and', ['src/bill.js:6 total']],
  ['notes.md', 'total()', []],
])('the definition in %s at %j', async (name, at, expected) => {
  const editor = await Editor.in(Sandbox.with(FILES));
  await editor.open(name);
  expect(await editor.places('definition', name, at)).toEqual(expected);
});

test('a hover shows the declaration as it is in an unsaved text', async () => {
  const editor = await Editor.in(Sandbox.with(FILES));
  await editor.open('src/cart.js', FILES['src/cart.js'].replace('Adds up', 'Sums'));
  expect(await editor.ask('hover', 'README.md', 'sumPrices')).toMatchObject({
    contents: { value: '```javascript\n// src/cart.js\nexport function sumPrices(prices)\n```\n\nSums the prices.' },
  });
  expect(await editor.ask('hover', 'README.md', 'Call')).toBeNull();
});

test('the references of a declaration are its own mentions, in closed files too', async () => {
  const editor = await Editor.in(Sandbox.with(FILES));
  const references = (name: string, at: string, includeDeclaration = false) =>
    editor.places('references', name, at, { context: { includeDeclaration } });
  expect(await references('src/cart.js', 'addLine')).toEqual([
    'README.md:8 addLine',
    'notes.md:1 addLine',
    'src/bill.js:1 addLine',
  ]);
  expect(await references('src/bill.js', 'total', true)).toEqual(['src/bill.js:3 total', 'notes.md:1 total']);
  expect(await references('README.md', 'sumPrices')).toHaveLength(4);
});

test('after a rename, they include the stale mentions and the leftovers', async () => {
  const editor = await Editor.in(Sandbox.committed({ ...SHOP, 'notes.md': 'Previously, `sumPrices` was slow.\n' }));
  await editor.open('src/cart.js', SHOP['src/cart.js'].replaceAll('sumPrices', 'totalOf').replace('Cart', 'Basket'));
  expect(await editor.places('references', 'src/cart.js', 'totalOf', { context: {} })).toEqual([
    'src/cart.js:10 totalOf',
    'README.md:3 sumPrices',
    'README.md:6 sumPrices',
    'README.md:8 sumPrices',
    'notes.md:1 sumPrices',
  ]);
});
