import { expect, test } from 'vitest';
import { Editor, SHOP } from '../support/editor.js';
import { Sandbox } from '../support/sandbox.js';

const CART = 'src/cart.js';
const titlesOf = (actions: { title: string }[]) => actions.map(({ title }) => title);
const rename = (editor: Editor, from: string, to: string) => editor.type(CART, `function ${from}(`, `function ${to}(`);

/** `sumPrices` has become `totalOf`, and the docs have followed. */
async function renamedOnce(more = {}) {
  const editor = await Editor.in(Sandbox.committed({ ...SHOP, ...more }));
  await editor.open(CART);
  await rename(editor, 'sumPrices', 'totalOf');
  const [update] = await editor.actions(CART, 'totalOf');
  await editor.apply(update!.edit!);
  return editor;
}

test('the docs follow a second rename, a third, and the way back', async () => {
  const editor = await renamedOnce();
  const names = ['totalOf', 'grandTotal', 'sum', 'sumPrices'];
  for (const [at, name] of names.slice(1).entries()) {
    expect(await rename(editor, names[at]!, name)).toEqual([`renamed: ${names[at]}`]);
    await editor.comesToShow('README.md', Array(3).fill(`renamed: ${names[at]}`));
    await editor.act(CART, `function ${name}`, `Update 4 mentions of \`${names[at]}\``);
    expect(editor.text('README.md')).toBe(SHOP['README.md'].replaceAll('sumPrices', name));
    await editor.comesToShow('README.md', []);
  }
});

test('so do saved and closed pages, while the name is retyped letter by letter', async () => {
  const editor = await renamedOnce();
  await editor.save('README.md');
  await editor.save(CART);
  await editor.close('README.md');
  const names = ['totalOf', 'total', 't', '', 'g', 'grand', 'grandTotal'];
  for (const [at, name] of names.slice(1).entries()) await rename(editor, names[at]!, name);
  await editor.act(CART, 'grandTotal', 'Update 4 mentions of `totalOf`');
  expect(editor.text('README.md')).toBe(SHOP['README.md'].replaceAll('sumPrices', 'grandTotal'));
});

test('the first rename may be older than the server', async () => {
  const box = Sandbox.committed(SHOP).edit(CART, /sumPrices/g, 'totalOf');
  box.run('--since', 'HEAD', '--fix');
  const editor = await Editor.in(box);
  await editor.open(CART);
  await rename(editor, 'totalOf', 'grandTotal');
  await editor.act('README.md', 'totalOf', 'Apply all safe jsdoclint fixes', ['source.fixAll']);
  expect(editor.text('README.md')).toBe(SHOP['README.md'].replaceAll('sumPrices', 'grandTotal'));
});

test('a heading and the links to it go together again', async () => {
  const pages = { 'api.md': '## `sumPrices`\n\nIt adds.\n', 'toc.md': '[The sum](api.md#sumprices)\n' };
  const editor = await renamedOnce(pages);
  await rename(editor, 'totalOf', 'grandTotal');
  await editor.apply((await editor.actions(CART, 'grandTotal'))[0]!.edit!);
  expect([editor.text('api.md'), editor.text('toc.md')]).toEqual([
    '## `grandTotal`\n\nIt adds.\n',
    '[The sum](api.md#grandtotal)\n',
  ]);
});

test('links follow a heading that is retitled twice', async () => {
  const editor = await Editor.in(Sandbox.committed({ 'a.md': '## Firing\n\nHeat it.\n', 'b.md': '[x](a.md#firing)' }));
  await editor.open('a.md', '## Baking\n\nHeat it.\n');
  await editor.act('a.md', 'Baking', 'Update 1 mention of `Firing`');
  await editor.type('a.md', 'Baking', 'Slow roasting');
  await editor.act('a.md', 'Slow', 'Update 1 mention of `Baking`');
  expect(editor.text('b.md')).toBe('[x](a.md#slow-roasting)');
});

test('a name that the typing only passed through is not followed', async () => {
  const editor = await Editor.in(Sandbox.committed(SHOP).write({ 'notes.md': 'Their `totalOf()` is slow.' }));
  await editor.open('notes.md');
  await editor.open(CART);
  await rename(editor, 'sumPrices', 'totalOf');
  await rename(editor, 'totalOf', 'totalOfAll');
  expect(titlesOf(await editor.actions(CART, 'totalOfAll'))).toEqual(['Update 4 mentions of `sumPrices`']);
});

test('nor is a page that had the word before the code did', async () => {
  const editor = await renamedOnce({ 'notes.md': 'Their `totalOf()` is slow.' });
  await rename(editor, 'totalOf', 'grandTotal');
  expect(titlesOf(await editor.actions(CART, 'grandTotal'))).toEqual(['Update 4 mentions of `totalOf`']);
});

test('nor a name that something else has been given since', async () => {
  const editor = await renamedOnce({ 'src/tax.js': 'export function addTax(net) { return net * 1.2; }' });
  await rename(editor, 'totalOf', 'grandTotal');
  await editor.open('src/tax.js', 'export function totalOf(net) { return net * 1.2; }');
  expect(await editor.actions(CART, 'grandTotal')).toEqual([]);
});

test('a commit ends it', async () => {
  const editor = await renamedOnce({ 'notes.md': 'Call `sumPrices`.' });
  await rename(editor, 'totalOf', 'grandTotal');
  for (const name of [CART, 'README.md', 'notes.md']) await editor.save(name);
  await editor.comesToShow('notes.md', ['renamed: totalOf']);
  editor.box.commit();
  await editor.type('notes.md', 'Call', 'Use');
  await editor.comesToShow('notes.md', []);
});
