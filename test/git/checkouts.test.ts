import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BIN, FIXED, Sandbox, STALE } from '../support/sandbox.js';

const BASELINE = '.jsdoclint-baseline.json';
const CART = 'export class Cart {\n  add(sku) { return this.items.push(sku); }\n}\n';
const MENTION = "import { Cart } from '../a/cart.js';\n/** See {@link Cart#add}. */\nexport function use() {}\n";
const rename = (box: Sandbox) => box.edit('a/cart.js', 'add', 'put');

describe('a sparse checkout', () => {
  const project = () => Sandbox.committed({ 'a/cart.js': CART, 'b/use.js': MENTION, 'b/old.js': STALE });

  test.each(['--sparse-index', '--no-sparse-index'])('with %s takes a staged fix outside the cone', (flag) => {
    const box = project();
    box.git('sparse-checkout', 'set', flag, 'a');
    expect(rename(box).stage().run('--staged', '--fix').status).toBe(0);
    expect(box.git('status', '--short')).toBe('M  a/cart.js\nM  b/use.js\n');
    expect([box.git('show', ':b/use.js'), existsSync(box.path('b'))]).toEqual([MENTION.replace('#add', '#put'), false]);
  });

  test('is whole for --since, which says what it cannot fix', () => {
    const box = project();
    box.git('sparse-checkout', 'set', 'a');
    expect(rename(box).run('--since', 'HEAD', '--fix')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('b/use.js: it was not fixed, because it is outside the sparse checkout'),
    });
  });

  test.each(['--prune-baseline', '--write-baseline'])('keeps the entries of absent files under %s', (flag) => {
    const box = project();
    box.run('--write-baseline');
    box.commit().git('sparse-checkout', 'set', 'a');
    expect(box.run(flag).status).toBe(0);
    expect(box.read(BASELINE)).toContain('b/old.js');
  });

  test('of a partial clone downloads nothing for a commit', () => {
    const origin = project();
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const box = Sandbox.with();
    box.git('clone', '--quiet', '--filter=blob:none', '--sparse', `file://${origin.folder}`, '.');
    box.git('sparse-checkout', 'set', 'a');
    const missing = () => box.git('rev-list', '--objects', '--missing=print', 'HEAD').match(/^\?/gm);
    expect(rename(box).stage().findings('--staged')).toEqual([]);
    expect(missing()).toHaveLength(2);
  });
});

describe('a submodule', () => {
  function project() {
    const library = Sandbox.committed({ 'use.js': MENTION + STALE });
    const box = Sandbox.committed({ 'a/cart.js': CART, '.jsdoclintrc': '' });
    box.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', library.folder, 'lib');
    return box.commit();
  }

  test.each([[['.']], [['--since', 'HEAD', '--include-generated']]])('is not written into by --fix %j', (words) => {
    const box = rename(project());
    box.run('--fix', ...words);
    expect(box.in('lib').git('status', '--short')).toBe('');
  });

  test('is checked when it is named, and by a hook of its own', () => {
    const box = project();
    expect(box.findings('lib')).toEqual(['lib/use.js:4 name_mismatch']);
    expect(box.in('lib').write({ 'new.js': STALE }).stage().findings('--staged')).toEqual(['new.js:1 name_mismatch']);
  });

  test('keeps its baseline entries while it is not checked out', () => {
    const box = project();
    box.run('--write-baseline', '--include-generated');
    box.git('submodule', 'deinit', 'lib');
    box.run('--prune-baseline');
    expect(box.read(BASELINE)).toContain('lib/use.js');
  });
});

test('a file that is only intended to be added is no part of the commit', () => {
  const box = Sandbox.committed({ 'keep.txt': '' }).write({ 'b/use.js': MENTION }).stage();
  box.write({ 'a/cart.js': CART + STALE }).git('add', '--intent-to-add', 'a/cart.js');
  expect(box.findings('--staged')).toEqual([]);
  expect(box.findings('--since', 'HEAD')).toEqual(['a/cart.js:4 name_mismatch']);
});

test('--since is not misled by a file that left the index, a deleted one, or a broken link', () => {
  const box = Sandbox.committed({ 'kept.js': STALE, 'a/cart.js': CART, 'gone.js': '' });
  box.git('rm', '--quiet', '--cached', 'kept.js');
  rmSync(box.path('gone.js'));
  symlinkSync('nowhere.js', box.path('link.js'));
  expect(rename(box).findings('--since', 'HEAD')).toEqual([]);
});

test('an old finding in a page that was edited or moved is not new', () => {
  const page = "```js\nimport { Trolley } from './a/cart.js';\n```\n";
  const box = Sandbox.committed({ 'a/cart.js': CART, 'one.md': page, 'two.md': `# Two\n${page}` });
  expect(box.findings()).toHaveLength(2);
  rmSync(box.path('two.md'));
  box.write({ 'one.md': `More.\n\n${page}`, 'three.md': `# Two\n${page}` });
  expect(box.findings('--since', 'HEAD')).toEqual([]);
});

test('a repository with SHA-256 ids is fixed like any other', () => {
  const box = Sandbox.with({ 'a.js': STALE });
  box.git('init', '--quiet', '--object-format=sha256');
  box.stage().run('--staged', '--fix');
  expect([box.git('show', ':a.js'), box.git('diff-files')]).toEqual([FIXED, '']);
});

test('without git, a plain run still honours .gitignore, and --staged says what is missing', () => {
  const box = Sandbox.committed({ '.gitignore': 'out/', 'a.js': STALE, 'out/b.js': STALE });
  const run = (...words: string[]) => box.spawn(process.execPath, [BIN, ...words], { env: { PATH: '' } });
  expect(run('-f', 'unix').stdout).toMatch(/^a\.js.*\n$/);
  expect(run('--staged')).toMatchObject({ status: 2, stderr: expect.stringContaining('git cannot be run') });
});
