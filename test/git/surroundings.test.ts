// What git is set up to do, and where a project stands in its repository, change no result.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { BIN, CHECKOUT, Sandbox, STALE } from '../support/sandbox.js';

const code = (name: string) =>
  `export function ${name}(items) {\n  return items.reduce((sum, it) => sum + it, 0);\n}\n`;
const shop = (folder = '') => ({
  [`${folder}package.json`]: '{ "name": "shop" }',
  [`${folder}cart.js`]: code('sumPrices'),
  [`${folder}README.md`]: 'Call `sumPrices()`.\n',
});

test("attributes and the user's settings hide no rename", () => {
  const box = Sandbox.committed({ ...shop(), '.gitattributes': '*.js -diff\n' });
  const settings = {
    'diff.renameLimit': '1',
    'diff.renames': 'copies',
    'diff.noprefix': 'true',
    'color.ui': 'always',
    'i18n.logOutputEncoding': 'UTF-16',
  };
  box.write({ 'cart.js': code('totalOf') }).stage();
  for (const [key, value] of Object.entries(settings)) box.git('config', key, value);
  expect(box.findings('--staged')).toEqual(['README.md:1 renamed']);
  box.git('commit', '--quiet', '--message', 'Rename');
  expect(box.findings('--history')).toEqual(['README.md:1 renamed']);
});

test.each(['a "b".md', 'é\n.md', ':(top)*.md', '-x.md'])('a page named %j is fixed and staged', (name) => {
  const box = Sandbox.committed({ ...shop(), [name]: 'Call `sumPrices()`.\n' });
  box
    .write({ 'cart.js': code('totalOf') })
    .stage()
    .run('--staged', '--fix');
  expect([box.read(name), box.git('diff', '--name-only')]).toEqual(['Call `totalOf()`.\n', '']);
});

test.runIf(process.platform === 'linux').each([['--staged'], ['--since', 'HEAD'], ['--rename', 'sumPrices=totalOf']])(
  'a name that is not UTF-8 is fixed by %s',
  (...flags) => {
    const box = Sandbox.committed(shop());
    const path = Buffer.from(box.path('caf\xe9.md'), 'latin1');
    writeFileSync(path, 'Call `sumPrices()`.\n');
    box
      .commit()
      .write({ 'cart.js': code('totalOf') })
      .stage();
    expect([box.run(...flags, '--fix').status, readFileSync(path, 'utf8')]).toEqual([0, 'Call `totalOf()`.\n']);
    expect(box.git('ls-files').trim().split('\n')).toHaveLength(4);
  },
);

test('--staged says so if nothing is staged', () => {
  expect(Sandbox.committed(shop()).run('--staged')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('Nothing is staged'),
  });
});

test('a project that moves as a whole brings no finding along, and its renames are followed', () => {
  const box = Sandbox.committed({ ...shop('app/'), 'app/old.js': STALE });
  box.git('mv', 'app', 'web');
  box.write({ 'web/cart.js': code('totalOf') }).stage();
  expect(box.in('web').findings('--staged')).toEqual(['README.md:1 renamed']);
});

test('--history looks behind a move of the project', () => {
  const box = Sandbox.committed(shop('app/'))
    .write({ 'app/cart.js': code('totalOf') })
    .commit();
  box.git('mv', 'app', 'web');
  expect(box.commit().in('web').findings('--history')).toEqual(['README.md:1 renamed']);
});

test("a rename's edits are written together or not at all", () => {
  const box = Sandbox.committed({ ...shop(), 'guide.md': 'Call `sumPrices()`.\n' });
  box.write({ 'cart.js': code('totalOf'), 'other.js': STALE }).stage();
  chmodSync(box.path('guide.md'), 0o444);
  expect(box.run('--staged', '--fix').status).toBe(2);
  expect(box.git('grep', '--cached', '-lE', 'totalOf|@function fresh')).toBe('cart.js\nother.js\n');
  expect(box.git('diff', '--name-only')).toBe('');
});

function cloneOf(origin: Sandbox, ...flags: string[]) {
  const clone = Sandbox.with();
  clone.git('clone', '--quiet', ...flags, `file://${origin.folder}`, '.');
  return clone;
}

test('in a clone of one commit, the advice of --since works when it is followed', () => {
  const origin = Sandbox.committed({ 'a.js': '' });
  origin.git('checkout', '--quiet', '-b', 'topic');
  origin.write({ 'b.js': STALE }).commit().write({ 'c.js': '' }).commit();
  const clone = cloneOf(origin, '--depth=1', '--branch=topic');
  clone.git(.../"git (fetch [^"]*)"/.exec(clone.run('--since', 'origin/main').stderr)![1]!.split(' '));
  expect(clone.findings('--since', 'origin/main')).toEqual(['b.js:1 name_mismatch']);
});

test('a merge base that a shallow clone may have got wrong is refused', () => {
  const origin = Sandbox.committed({ 'a.js': '' });
  origin.git('branch', 'side');
  origin.write({ 'old.js': STALE }).commit().git('branch', 'topic');
  for (const text of ['1', '2', '3', '4']) origin.write({ 'a.js': text }).commit();
  for (const branch of ['side', 'topic']) {
    origin.git('checkout', '--quiet', branch);
    origin.write({ [`${branch}.js`]: '' }).commit();
  }
  origin.git('checkout', '--quiet', 'main');
  origin.git('merge', '--quiet', '--no-edit', 'side');
  const clone = cloneOf(origin, '--depth=3', '--no-single-branch', '--branch=topic');
  expect(clone.run('--since', 'origin/main')).toMatchObject({ status: 2, stderr: expect.stringContaining('shallow') });
});

test("the manual's GitLab job does not blame a request for what its target gained", () => {
  const manual = readFileSync(`${CHECKOUT}docs/ci.md`, 'utf8');
  const { script } = (load(/## GitLab\s+```yaml([^]*?)```/.exec(manual)![1]!) as never)['jsdoclint'];
  const box = Sandbox.committed({ 'a.js': '' });
  const fork = box.git('rev-parse', 'HEAD').trim();
  const target = box.write({ 'theirs.js': STALE }).commit().git('rev-parse', 'HEAD').trim();
  box.write({ 'mine.js': STALE }).commit();
  const tools = `npm() { :; }; npx() { shift; node '${BIN}' "$@"; }`;
  const env = { CI_MERGE_REQUEST_DIFF_BASE_SHA: fork, CI_MERGE_REQUEST_TARGET_BRANCH_SHA: target };
  box.spawn('sh', ['-c', [tools, ...script].join('\n')], { env });
  expect(JSON.parse(box.read('quality.json')).map(({ location }) => location.path)).toEqual(['mine.js']);
});
