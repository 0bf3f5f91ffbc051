import { expect, test } from 'vitest';
import { Editor, SHOP } from '../support/editor.js';
import { Sandbox, STALE } from '../support/sandbox.js';

const THREE = Array(3).fill('renamed: sumPrices');

test('a finding comes and goes with the typing', async () => {
  const editor = await Editor.in(Sandbox.with({ 'a.js': STALE }));
  expect(await editor.open('a.js')).toEqual(['name_mismatch: old']);
  expect(editor.latest('a.js')[0]).toMatchObject({ source: 'jsdoclint', severity: 2, relatedInformation: [{}] });
  expect(await editor.type('a.js', 'old', 'fresh')).toEqual([]);
});

test('an unsaved rename shows in closed and open files, and goes when the text is thrown away', async () => {
  const editor = await Editor.in(Sandbox.committed(SHOP));
  await editor.open('src/cart.js');
  expect(await editor.type('src/cart.js', 'function sumPrices', 'function totalOf')).toEqual(['renamed: sumPrices']);
  await editor.comesToShow('README.md', THREE);
  expect(await editor.open('README.md')).toEqual(THREE);
  await editor.close('README.md');
  await editor.close('src/cart.js');
  await editor.comesToShow('src/cart.js', []);
  expect(await editor.open('README.md')).toEqual([]);
});

test('a name that is retyped letter by letter, and saved on the way, ends as one rename', async () => {
  const editor = await Editor.in(Sandbox.committed(SHOP));
  await editor.open('README.md');
  await editor.open('src/cart.js');
  const names = ['sumPrices', 'sumPr', 's', '', 't', 'tot', 'totalO', 'totalOf'];
  for (const [at, name] of names.slice(1).entries()) {
    await editor.type('src/cart.js', `function ${names[at]}(`, `function ${name}(`);
    if (at % 2) await editor.save('src/cart.js');
  }
  const messages = () => editor.latest('README.md').map(({ message }) => message.split('.')[0]);
  await expect.poll(messages).toEqual(Array(3).fill('"sumPrices" was renamed to "totalOf"'));
});

test('a leftover is a hint', async () => {
  const editor = await Editor.in(Sandbox.committed({ ...SHOP, 'notes.md': 'Previously, `sumPrices` was slow.\n' }));
  await editor.open('src/cart.js', SHOP['src/cart.js'].replaceAll('sumPrices', 'totalOf'));
  await editor.comesToShow('notes.md', ['hint: sumPrices']);
});

test.each([
  ['an open brace', 'export function sumPrices', 'if (busy) {\nexport function sumPrices'],
  ['an open template', 'return prices', 'return `prices'],
  ['an open comment', 'export class', '/* export class'],
  ['a stray closing brace', '  /** Puts', '}  /** Puts'],
  ['half a keyword', 'export class', 'export cla'],
])('%s takes no name away', async (_, from, to) => {
  const editor = await Editor.in(Sandbox.committed({ ...SHOP, 'src/cart.js': SHOP['src/cart.js'] + STALE }));
  await editor.open('README.md');
  await editor.open('src/cart.js');
  expect(await editor.type('src/cart.js', from, to)).toEqual(['name_mismatch: old']);
  expect(await editor.type('README.md', '# Shop', '# Shop ')).toEqual([]);
});

test('nor does a closed file that was saved half typed', async () => {
  const box = Sandbox.committed(SHOP).edit('src/cart.js', /^/, 'function start() {\n');
  expect(await (await Editor.in(box)).open('README.md')).toEqual([]);
});

test('a deletion is believed at once', async () => {
  const editor = await Editor.in(Sandbox.committed(SHOP));
  await editor.open('src/cart.js', 'export class Cart {\n  addLine(line) {}\n}\n');
  await editor.comesToShow('README.md', THREE);
});

test('columns count UTF-16 units, whatever the line ends and the path', async () => {
  const name = 'my docs/größe #1 100%.md';
  const box = Sandbox.committed({ ...SHOP, [name]: '\ufeff# Hi\r\n\r\n😀 é `sumPrices`\r\n' });
  const editor = await Editor.in(box.edit('src/cart.js', /sumPrices/g, 'totalOf'));
  await editor.comesToShow(name, ['renamed: sumPrices']);
  expect(editor.latest(name)[0]!.range.start).toEqual({ line: 2, character: 6 });
  expect(await editor.open(name, '\ufeff`sumPrices`')).toEqual(['renamed: sumPrices']);
});

test('the baseline, "ignore", git and the signs of generated code are heeded', async () => {
  const box = Sandbox.committed({ 'a.js': STALE, '.jsdoclintrc': 'ignore: [b.js]', '.gitignore': 'out' });
  box.run('--write-baseline');
  box.write({
    'b.js': STALE,
    'out/c.js': STALE,
    'node_modules/d.js': STALE,
    'e.js': `// @generated\n${STALE}`,
    'f.js': STALE,
  });
  const editor = await Editor.in(box);
  for (const name of ['a.js', 'b.js', 'out/c.js', 'node_modules/d.js', 'e.js']) {
    expect(await editor.open(name)).toEqual([]);
  }
  expect(await editor.open('f.js')).toHaveLength(1);
  expect(await editor.type('e.js', '// @generated', '')).toHaveLength(1);
});

test('an untitled buffer is checked against the project, and no file sees it', async () => {
  const editor = await Editor.in(Sandbox.committed(SHOP).edit('src/cart.js', /sumPrices/g, 'totalOf'));
  expect(await editor.open('untitled:1', `${STALE}function sumPrices() {}`, 'javascript')).toEqual([
    'name_mismatch: old',
  ]);
  expect(await editor.open('untitled:2', 'See `Cart#addLin`.', 'markdown')).toEqual(['mention: addLin']);
  expect(await editor.open('README.md')).toEqual(THREE);
});
