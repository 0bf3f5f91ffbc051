import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Editor, SHOP } from '../support/editor.js';
import { BIN, Sandbox, STALE } from '../support/sandbox.js';

const THREE = Array(3).fill('renamed: sumPrices');

test('it notices an edit on disk, a commit and a checkout, without being told', async () => {
  const box = Sandbox.committed({ ...SHOP, 'README.md': 'Call `sumPrices`.\n' });
  const editor = await Editor.in(box);
  expect(await editor.open('README.md')).toEqual([]);
  box.edit('src/cart.js', /sumPrices/g, 'totalOf');
  await editor.comesToShow('README.md', ['renamed: sumPrices']);
  box.commit();
  await editor.comesToShow('README.md', []);
  box.git('reset', '--quiet', '--soft', 'HEAD^');
  await editor.comesToShow('README.md', ['renamed: sumPrices']);
  box.git('checkout', '--quiet', '--force', '-b', 'other');
  await editor.comesToShow('README.md', []);
});

test('it notices files that come and go, and a repository that is made later', async () => {
  const box = Sandbox.with({ ...SHOP, 'notes.md': '[a](docs/a.md) [b](README.md)' });
  const editor = await Editor.in(box);
  expect(await editor.open('notes.md')).toEqual(['mention: docs/a.md']);
  box.write({ 'docs/a.md': '' });
  await editor.comesToShow('notes.md', []);
  box.git('init', '--quiet');
  box.commit().edit('src/cart.js', /sumPrices/g, 'totalOf');
  await editor.comesToShow('README.md', THREE);
  rmSync(box.path('docs'), { recursive: true });
  await editor.comesToShow('notes.md', ['renamed: docs/a.md']);
});

test('a bad configuration is one message, and mending it is enough', async () => {
  const box = Sandbox.committed({ 'a.js': STALE, 'b.js': STALE });
  const editor = await Editor.in(box);
  expect(await editor.open('a.js')).toHaveLength(1);
  box.write({ '.jsdoclintrc': 'warning: -all' });
  await editor.comesToSay(/\.jsdoclintrc.*Did you mean "warnings"/);
  expect(await editor.open('b.js')).toEqual([]);
  box.write({ '.jsdoclintrc': 'warnings: -all:b.js' });
  await editor.comesToShow('a.js', ['name_mismatch: old']);
  expect([editor.shown('b.js'), editor.messages.length]).toEqual([[], 1]);
});

test('so is a damaged baseline', async () => {
  const box = Sandbox.committed({ 'a.js': STALE });
  box.run('--write-baseline');
  const name = box.git('ls-files', '--others').trim();
  const editor = await Editor.in(box.write({ [name]: '{' }));
  await editor.comesToSay(/baseline/);
  await editor.open('a.js');
  rmSync(box.path(name));
  await editor.comesToShow('a.js', ['name_mismatch: old']);
});

test('a plugin that prints and throws is one message, and the other rules go on', async () => {
  const plugin = `console.log('hello');
    module.exports = { name: 'house', rules: [{ name: 'tone', file({ path }) { console.log(path); throw new Error(path); } }] };`;
  const box = Sandbox.with({
    '.jsdoclintrc': 'plugins: [./house.cjs]',
    'house.cjs': plugin,
    'a.js': STALE,
    'b.js': STALE,
  });
  const editor = await Editor.in(box);
  expect([await editor.open('a.js'), await editor.open('b.js')].flat()).toHaveLength(2);
  await editor.comesToSay(/a\.js: The plugin "house" threw in the rule tone/);
});

test.each([
  ['in a timer', "setTimeout(() => { throw new Error('late'); })"],
  ['in a promise that it drops', "Promise.reject(new Error('late'))"],
])('so is a plugin that throws %s', async (_, code) => {
  const plugin = `module.exports = { name: 'house', rules: [{ name: 'tone', file() { ${code}; } }] };`;
  const editor = await Editor.in(Sandbox.with({ '.jsdoclintrc': 'plugins: [./house.cjs]', 'house.cjs': plugin }));
  await editor.open('a.js', STALE);
  await editor.comesToSay(/threw: late/);
  expect(await editor.type('a.js', 'old', 'fresh')).toEqual([]);
  expect(editor.messages).toHaveLength(1);
});

test("a configuration's own error stays a sentence of its own", async () => {
  const editor = await Editor.in(Sandbox.with({ 'jsdoclint.config.cjs': "throw new Error('no key');" }));
  await editor.comesToSay(/no key\. Nothing in/);
});

test('each folder has its own settings, and folders may come and go', async () => {
  const box = Sandbox.with({
    'one/a.js': STALE,
    'two/a.js': STALE,
    'two/.jsdoclintrc': 'warnings: -all',
    'three/a.js': STALE,
  });
  const editor = await Editor.in(box, { folders: ['one', 'two'] });
  const counts = [await editor.open('one/a.js'), await editor.open('two/a.js'), await editor.open('three/a.js')];
  expect(counts.map(({ length }) => length)).toEqual([1, 0, 0]);
  const [added, removed] = ['three', 'one'].map((name) => [{ name, uri: editor.uriOf(name) }]);
  await editor.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed } });
  await editor.comesToShow('three/a.js', ['name_mismatch: old']);
  await editor.comesToShow('one/a.js', []);
});

test("a rename in a package with settings of its own reaches the repository's pages", async () => {
  const box = Sandbox.committed({
    'README.md': 'Call `sumPrices`.',
    'shop/.jsdoclintrc': 'warnings: -all',
    'shop/cart.js': SHOP['src/cart.js'],
  });
  const editor = await Editor.in(box);
  expect(await editor.open('shop/cart.js', SHOP['src/cart.js'].replace('sumPrices', 'totalOf'))).toEqual([]);
  await editor.comesToShow('README.md', ['renamed: sumPrices']);
});

test('with no folder it checks a file in its own project, by the flags that it was given', async () => {
  const editor = await Editor.in(Sandbox.with({ 'a.js': '/** @flavour x */\nlet a;' }), {
    folders: [],
    flags: ['-w', '+tag', `--clientProcessId=${process.pid}`],
  });
  expect(await editor.open('a.js')).toEqual([expect.stringMatching(/^tag: /)]);
});

test('it ends when it is told to, and when the editor has gone', async () => {
  const [polite, abrupt] = [await Editor.in(Sandbox.with()), await Editor.in(Sandbox.with())];
  const endings = [polite, abrupt].map((each) => once(each.process, 'exit'));
  await polite.connection.sendRequest('shutdown');
  await polite.connection.sendNotification('exit');
  abrupt.process.stdin.end();
  expect((await Promise.all(endings)).map(([code]) => code)).toEqual([0, 1]);
});

test('no other run loads its library', () => {
  const box = Sandbox.with({
    'a.js': '',
    'tell.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
  });
  const loaded = (flag: string) => box.spawn(process.execPath, ['-r', './tell.cjs', BIN, flag], { input: '' }).stderr;
  expect(loaded('--fix')).not.toContain('vscode');
  expect(loaded('--lsp')).toContain('vscode');
});
