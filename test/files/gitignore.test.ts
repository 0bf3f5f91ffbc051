import { expect, test } from 'vitest';
import { Tree } from '../../src/files/tree.js';
import { ignoredBelow } from '../../src/git/checkout.js';
import { seeded, seeds } from '../support/random.js';
import { BIN, Sandbox, STALE } from '../support/sandbox.js';

const FOLDERS = ['', 'a/', 'b/', 'a/a/', 'a/b/', 'b/a/', 'a/b/a/', 'é x/'];
const FILES = FOLDERS.flatMap((folder) => ['x.js', 'y.js', '#z.js'].map((name) => folder + name));
const PATTERNS = 'a|b/|/a|/b/|a/b|a/*|a/**|**/a/|a/**/x.js|*.js|x.js|/y.js|[xy].js|?.js  |*|*/|\\#z.js|é x|X.js'.split(
  '|',
);

test.each(seeds(30))('asking git and reading its ignore files both list what git lists (seed %i)', (seed) => {
  const { pick, some, below } = seeded(seed);
  const rules = () => some(3, () => (below(3) === 0 ? '!' : '') + pick(PATTERNS)).join(pick(['\n', '\r\n']));
  const box = Sandbox.with(Object.fromEntries(FILES.map((name) => [name, ''])));
  box.git('init', '--quiet');
  box.git('config', 'core.ignoreCase', 'false');
  for (const name of ['.git/info/exclude', '.gitignore', 'a/.gitignore', 'a/b/.gitignore']) {
    box.write({ [name]: rules() });
  }

  const listed = box.git('ls-files', '-z', '--others', '--exclude-standard').split('\0');
  const byGit = listed.filter((name) => name.endsWith('.js')).sort();
  expect(new Tree(box.folder).paths().sort()).toEqual(byGit);
  expect(new Tree(box.folder, [], { askGit: ignoredBelow }).paths().sort()).toEqual(byGit);
});

test('a tracked file is never ignored, and a global ignore file counts', () => {
  const box = Sandbox.committed({ 'lib/kept.js': STALE }).write({
    '.gitignore': 'lib\n',
    '.git/global': 'scratch/\n',
    'lib/built.js': STALE,
    'scratch/a.js': STALE,
  });
  box.git('config', 'core.excludesFile', box.path('.git/global'));
  expect(box.findings()).toEqual(['lib/kept.js:1 name_mismatch']);
  expect(box.findings('scratch', 'lib')).toHaveLength(3);
});

test("a linked worktree has its repository's info/exclude, with git and without", () => {
  const box = Sandbox.committed({ 'a.js': '' }).write({ '.git/info/exclude': 'mine.js' });
  box.git('worktree', 'add', '--quiet', 'linked');
  const { folder } = box.in('linked').write({ 'mine.js': '' });
  expect([new Tree(folder).paths(), new Tree(folder, [], { askGit: ignoredBelow }).paths()]).toEqual([
    ['a.js'],
    ['a.js'],
  ]);
});

test('a folder that holds several repositories is checked with the rules of each', () => {
  const box = Sandbox.with({ 'one/.gitignore': 'b.js', 'one/a.js': STALE, 'one/b.js': STALE });
  box.in('one').git('init', '--quiet');
  expect(box.findings()).toEqual(['one/a.js:1 name_mismatch']);
});

test('one file starts no git, and a folder starts no program that the repository names', () => {
  const box = Sandbox.committed({ 'a.js': STALE });
  box.git('config', 'core.fsmonitor', 'touch monitored');
  const traceOf = (path: string) => box.spawn(process.execPath, [BIN, path], { env: { GIT_TRACE: box.path('trace') } });
  expect([traceOf('a.js').status, box.has('trace')]).toEqual([1, false]);
  expect([traceOf('.').status, box.has('trace'), box.has('monitored')]).toEqual([1, true, false]);
});
