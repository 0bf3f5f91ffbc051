import { describe, expect, test } from 'vitest';
import type { CodeAction, WorkspaceEdit } from 'vscode-languageserver';
import { Editor, SHOP } from '../support/editor.js';
import { FIXED, Sandbox, STALE } from '../support/sandbox.js';

const RENAMED = SHOP['src/cart.js'].replace('sumPrices', 'totalOf');
const UPDATE = 'Update 4 mentions of `sumPrices`';
const titlesOf = (actions: { title: string }[]) => actions.map(({ title }) => title);

describe('updating the mentions', () => {
  test.each([
    ['the declaration', 'src/cart.js', 'totalOf'],
    ['the start of its line', 'src/cart.js', 'export function'],
    ['a mention', 'README.md', 'sumPrices'],
  ])('is offered on %s, reaches all files, and writes none', async (_, name, at) => {
    const box = Sandbox.committed({ ...SHOP, 'CHANGELOG.md': 'Added `sumPrices`.' });
    const editor = await Editor.in(box);
    await editor.open('src/cart.js', RENAMED);
    await editor.act(name, at, UPDATE);
    expect(editor.text('README.md')).toBe(SHOP['README.md'].replaceAll('sumPrices', 'totalOf'));
    expect(editor.text('src/cart.js')).not.toContain('sumPrices');
    expect(editor.text('CHANGELOG.md')).toContain('sumPrices');
    await editor.comesToShow('README.md', []);
    expect(box.git('status', '--porcelain')).toBe('');
  });

  test("takes a comment's own tags along, and leaves another rename alone", async () => {
    const code =
      '/**\n * @function fireBatch\n */\nexport function fireBatch(a) { return a + 1; }\nexport class BigOven { load() {} }\n';
    const editor = await Editor.in(Sandbox.committed({ 'a.js': code, 'a.md': '`fireBatch` and `BigOven`' }));
    await editor.open('a.js', code.replace('fireBatch(', 'bakeBatch(').replace('BigOven', 'BigKiln'));
    await editor.act('a.js', 'fireBatch', 'Update 2 mentions of `fireBatch`');
    expect([editor.text('a.js').includes('fireBatch'), editor.text('a.md')]).toEqual([
      false,
      '`bakeBatch` and `BigOven`',
    ]);
  });

  test('follows a heading that is being retyped', async () => {
    const editor = await Editor.in(
      Sandbox.committed({ 'a.md': '## Firing\n\nHeat it slowly.\n', 'b.md': '[x](a.md#firing)' }),
    );
    await editor.open('a.md', '## Baking\n\nHeat it slowly.\n');
    await editor.act('a.md', 'Baking', 'Update 1 mention of `Firing`');
    expect(editor.text('b.md')).toBe('[x](a.md#baking)');
  });

  test('is worked out from what a closed file holds now', async () => {
    const box = Sandbox.committed(SHOP);
    const editor = await Editor.in(box);
    await editor.open('src/cart.js', RENAMED);
    await editor.actions('src/cart.js', 'totalOf');
    box.edit('README.md', /^/, 'One more line.\n\n');
    await editor.act('src/cart.js', 'totalOf', UPDATE);
    expect(editor.text('README.md')).toBe(box.read('README.md').replaceAll('sumPrices', 'totalOf'));
  });

  test('names the versions of open files for an editor that can check them', async () => {
    const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
    const editor = await Editor.in(Sandbox.committed(SHOP), { capabilities });
    await editor.open('src/cart.js', RENAMED);
    const [{ edit }] = await editor.actions('src/cart.js', 'totalOf');
    expect(edit!.documentChanges).toMatchObject([
      { textDocument: { version: null } },
      { textDocument: { version: 1 } },
    ]);
  });

  test('leaves a closed file in a code page alone', async () => {
    const editor = await Editor.in(
      Sandbox.committed({ ...SHOP, 'old.md': Buffer.from('größe `sumPrices`', 'latin1') }),
    );
    await editor.open('src/cart.js', RENAMED);
    expect(titlesOf(await editor.actions('src/cart.js', 'totalOf'))).toEqual([UPDATE]);
  });

  test("of a rename that is only likely takes the user's word, and is no safe fix", async () => {
    const box = Sandbox.committed({
      'a.js': 'export function fireBatch(a) { return a + 1; }',
      'a.md': 'Call `fireBatch`.',
    });
    const editor = await Editor.in(box);
    await editor.open('a.js', 'export function fireBatches(list, heat) { for (const each of list) each.warm(heat); }');
    const actions = await editor.actions('a.js', 'fireBatches');
    expect(actions).toMatchObject([{ title: expect.stringMatching(/^Take `fireBatches` for/), isPreferred: false }]);
    expect(await editor.actions('a.md', 'Call', ['source.fixAll'])).toEqual([]);
  });
});

test("one page's leftovers can be changed together, on the user's word alone", async () => {
  const notes = 'Previously, `sumPrices` was slow.\n\nPreviously, `sumPrices` was wrong.\n';
  const editor = await Editor.in(Sandbox.committed({ ...SHOP, 'a.md': notes, 'b.md': notes }));
  const title = 'Change 2 leftovers of `sumPrices` in this file';
  await editor.open('src/cart.js', RENAMED);
  await editor.open('a.md');
  const diagnostics = editor.latest('a.md');
  const actions = await editor.ask<CodeAction[]>('codeAction', 'a.md', 'sumPrices', { context: { diagnostics } });
  expect(actions.filter((each) => each.title === title)).toMatchObject([{ isPreferred: false }]);
  await editor.act('a.md', 'sumPrices', title);
  expect([editor.text('a.md'), editor.text('b.md')]).toEqual([notes.replaceAll('sumPrices', 'totalOf'), notes]);
});

test('a fix is preferred, and a suggestion is not', async () => {
  const editor = await Editor.in(Sandbox.with({ ...SHOP, 'a.js': STALE, 'a.md': 'See `Cart#addLin`.' }));
  await editor.open('a.js');
  expect((await editor.actions('a.md', 'addLin'))[0]).toMatchObject({
    title: 'Change `addLin` to `addLine`',
    isPreferred: false,
  });
  expect((await editor.actions('a.js', 'old'))[0]).toMatchObject({
    isPreferred: true,
    diagnostics: [{ code: 'name_mismatch' }],
  });
  await editor.act('a.js', 'old', 'Change `old` to `fresh`');
  expect(editor.text('a.js')).toBe(FIXED);
});

test('fixing all does what --fix does', async () => {
  const text =
    '/**\r\n * @function old\r\n * @param {number} widht\r\n */\r\nfunction fresh(width) {}\r\n/** `Cart#addLin` */\r\nlet a;\r\n';
  const box = Sandbox.with({ ...SHOP, 'a.js': text });
  const editor = await Editor.in(box);
  await editor.open('a.js');
  await editor.act('a.js', 'let', 'Apply all safe jsdoclint fixes', ['source.fixAll.jsdoclint']);
  box.run('--fix');
  expect(editor.text('a.js')).toBe(box.read('a.js'));
  expect(editor.text('a.js')).toBe(text.replace('old', 'fresh').replace('widht', 'width'));
});

test('an edit lands in the right place while code above it is half typed', async () => {
  const editor = await Editor.in(Sandbox.with({ 'a.js': `let a;\n${STALE}` }));
  await editor.open('a.js');
  await editor.type('a.js', 'let a;', 'if (a) {\n\n');
  await editor.act('a.js', 'old', 'Change `old` to `fresh`');
  expect(editor.text('a.js')).toBe(`if (a) {\n\n\n${FIXED}`);
});

test.each([
  [
    'a.js',
    'class A {\r\n  /** `Cart#addLin` */\r\n  b() {}\r\n}',
    'class A {\r\n  // %\r\n  /** `Cart#addLin` */\r\n  b() {}\r\n}',
  ],
  ['a.js', 'f(/** `Cart#addLin` */ 1);', 'f(/* % */ /** `Cart#addLin` */ 1);'],
  ['a.md', 'One\n`Cart#addLin`', '<!-- % -->\nOne\n`Cart#addLin`'],
  ['a.md', '> 1. `Cart#addLin`', '> 1. <!-- % -->\n>    `Cart#addLin`'],
  ['a.md', '- [x] `Cart#addLin`', '- [x] <!-- % --> `Cart#addLin`'],
  ['a.md', '| a |\n| - |\n| `Cart#addLin` |', '<!-- % -->\n| a |\n| - |\n| `Cart#addLin` |'],
  ['a.mdx', '## `Cart#addLin`', '{/* % */}\n## `Cart#addLin`'],
])('a suppression is written into %s where it holds: %j', async (name, text, expected) => {
  const editor = await Editor.in(Sandbox.with({ ...SHOP, [name]: text }));
  expect(await editor.open(name)).toHaveLength(1);
  await editor.act(name, 'addLin', 'Suppress `mention` here');
  expect(editor.text(name)).toBe(expected.replace('%', 'jsdoclint-disable-next mention'));
  await editor.comesToShow(name, []);
});

describe('moving', () => {
  const FILES = {
    'README.md': '[Guide](docs/guide.md#use) ![Logo](docs/logo.png) [Code](src/cart.js)\n',
    'docs/guide.md': "## Use\n\n[Back](../README.md)\n\n```js\nimport { Cart } from '../src/cart.js';\n```\n",
    'docs/logo.png': '',
    'src/cart.js': 'export class Cart {}\n',
    'src/pay.js':
      "import { Cart } from './cart.js';\n/** @type {import('./cart.js').Cart} */\nlet a; // See src/cart.js.\n",
  };

  async function moved(box: Sandbox, from: string, to: string) {
    const editor = await Editor.in(box);
    const files = [{ oldUri: editor.uriOf(from), newUri: editor.uriOf(to) }];
    await editor.apply(
      (await editor.connection.sendRequest<WorkspaceEdit>('workspace/willRenameFiles', { files })) ?? {},
    );
    return editor;
  }

  test('a source file mends the docs, and leaves its imports to TypeScript', async () => {
    const editor = await moved(Sandbox.committed(FILES), 'src/cart.js', 'src/shop/basket.js');
    for (const name of ['README.md', 'docs/guide.md', 'src/pay.js']) {
      expect(editor.text(name)).toBe(FILES[name].replace('src/cart.js', 'src/shop/basket.js'));
    }
  });

  test('a folder mends the links into it and out of it, with or without git', async () => {
    const editor = await moved(Sandbox.with(FILES), 'docs', 'site/manual');
    expect(editor.text('README.md')).toBe(FILES['README.md'].replaceAll('docs/', 'site/manual/'));
    expect(editor.text('docs/guide.md')).toBe(FILES['docs/guide.md'].replaceAll('../', '../../'));
  });

  test('a page to a name with a space keeps its links whole', async () => {
    const editor = await moved(Sandbox.committed(FILES), 'docs/guide.md', 'docs/user guide.md');
    expect(editor.text('README.md')).toContain('(docs/user%20guide.md#use)');
  });
});
