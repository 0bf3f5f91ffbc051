import { existsSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BIN, FIXED, Sandbox, STALE } from '../support/sandbox.js';

const OLD = '/** @function older */\nfunction legacy() {}\n';
const staged = (box: Sandbox, name: string) => box.git('show', `:${name}`);

describe('--staged', () => {
  test('lints the index, not the working tree, and only what is new there', () => {
    const box = Sandbox.committed({ 'a.js': OLD, 'b.js': OLD, 'c.js': '' });
    box
      .write({ 'a.js': STALE + OLD })
      .stage()
      .write({ 'a.js': FIXED, 'c.js': STALE, 'untracked.js': STALE });
    expect(box.findings('--staged')).toEqual(['a.js:1 name_mismatch']);
  });

  test('works before the first commit, on awkward names', () => {
    const box = Sandbox.with({ '-a b.js': STALE, ':é*.js': STALE });
    box.git('init', '--quiet');
    expect(box.stage().run('--staged', '--fix').status).toBe(0);
    expect([box.git('show', ':./-a b.js'), box.read(':é*.js'), box.git('diff')]).toEqual([FIXED, FIXED, '']);
  });

  test('passes when nothing is staged, or a file is only moved or deleted', () => {
    const box = Sandbox.committed({ 'a.js': OLD, 'b.js': STALE });
    expect(box.run('--staged').status).toBe(0);
    box.git('mv', 'a.js', 'moved.js');
    box.git('rm', 'b.js');
    expect(box.findings('--staged')).toEqual([]);
  });

  test('reports what the change breaks in a file that it did not touch', () => {
    const box = Sandbox.committed({
      'a.js': 'class Base { show() {} }\nclass Panel extends Base {}',
      'b.js': '/** {@link Panel#show}\n{@link Panel#never} */',
    });
    expect(box.edit('a.js', ' extends Base', '').stage().findings('--staged')).toEqual(['b.js:1 link']);
  });

  test('covers the project from a subfolder, and only the paths that are named', () => {
    const box = Sandbox.committed({ 'app/package.json': '{}', 'app/src/keep.md': '' })
      .write({ 'app/a.js': STALE, 'app/src/b.js': STALE, 'other.js': STALE })
      .stage();
    expect(box.in('app/src').findings('--staged')).toEqual(['../a.js:1 name_mismatch', 'b.js:1 name_mismatch']);
    box.in('app/src').run('--staged', '--fix', '.');
    expect([staged(box, 'app/a.js'), staged(box, 'app/src/b.js')]).toEqual([STALE, FIXED]);
  });

  test('fixes a partly staged file without staging or losing the unstaged work', () => {
    const box = Sandbox.committed({ 'a.js': '' })
      .write({ 'a.js': STALE })
      .stage()
      .write({ 'a.js': `before();\n${STALE}${OLD}` });
    expect(box.run('--staged', '--fix').status).toBe(0);
    expect([staged(box, 'a.js'), box.read('a.js')]).toEqual([FIXED, `before();\n${FIXED}${OLD}`]);
  });

  test('leaves an unstaged edit of the same line, and an unstaged deletion', () => {
    const edited = STALE.replace('old', 'old Mine.');
    const box = Sandbox.committed({ 'a.js': '' })
      .write({ 'a.js': STALE, 'b.js': STALE })
      .stage()
      .write({ 'a.js': edited });
    rmSync(box.path('b.js'));
    box.run('--staged', '--fix');
    expect([staged(box, 'a.js'), box.read('a.js'), staged(box, 'b.js'), existsSync(box.path('b.js'))]).toEqual([
      FIXED,
      edited,
      FIXED,
      false,
    ]);
  });

  test.each(['--assume-unchanged', '--skip-worktree'])(
    'does not stage work that is hidden by %s, then or later',
    (flag) => {
      const box = Sandbox.committed({ 'a.js': '' }).write({ 'a.js': STALE }).stage();
      box.git('update-index', flag, 'a.js');
      box.write({ 'a.js': `${STALE}secret();\n` }).run('--staged', '--fix');
      box.git('commit', '--all', '--message', 'All');
      expect(box.git('show', 'HEAD:a.js')).toBe(FIXED);
    },
  );

  test('keeps converted line ends on each side', () => {
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    const box = Sandbox.committed({ '.gitattributes': '*.js text eol=crlf' })
      .write({ 'a.js': crlf(STALE), 'b.js': crlf(STALE) })
      .stage();
    box.write({ 'b.js': crlf(`${STALE}more();\n`) }).run('--staged', '--fix');
    expect([staged(box, 'a.js'), box.read('a.js'), staged(box, 'b.js'), box.read('b.js')]).toEqual([
      FIXED,
      crlf(FIXED),
      FIXED,
      crlf(`${FIXED}more();\n`),
    ]);
  });

  test('says so outside a repository', () => {
    expect(Sandbox.with().run('--staged')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('needs a git repository'),
    });
  });
});

describe('--since', () => {
  test('compares with the merge base, and includes the working tree', () => {
    const box = Sandbox.committed({ 'a.js': OLD, 'b.js': '' });
    box.git('branch', 'topic');
    box.write({ 'a.js': '' }).commit().git('checkout', '--quiet', 'topic');
    box.write({ 'c.js': STALE }).commit().write({ 'b.js': STALE, 'new.js': STALE });
    expect(box.findings('--since', 'main')).toEqual([
      'b.js:1 name_mismatch',
      'c.js:1 name_mismatch',
      'new.js:1 name_mismatch',
    ]);
    box.run('--since', 'main', '--fix');
    expect([box.read('a.js'), box.read('b.js'), box.git('diff', '--cached')]).toEqual([OLD, FIXED, '']);
  });

  test('says what to do about an unknown ref and a shallow clone', () => {
    const box = Sandbox.committed({ 'a.js': '' }).write({ 'a.js': ';' }).commit();
    expect(box.run('--since', 'origin/nope')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git fetch origin +nope:refs/remotes/origin/nope'),
    });
    box.git('clone', '--quiet', '--depth=1', `file://${box.folder}`, 'shallow');
    expect(box.in('shallow').run('--since', 'HEAD~1')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git fetch --unshallow'),
    });
  });
});

test('a moved page that a fix changes is not also said to be deleted', () => {
  const box = Sandbox.committed({ 'cart.js': 'export function sumAll() {}\n', 'a.md': 'Use `sumAll`.\n' });
  box.git('rm', '--quiet', 'a.md');
  box.write({ 'b.md': 'Use `sumAll`.\n' }).edit('cart.js', 'sumAll', 'totalOf');
  const { stdout } = box.spawn(process.execPath, [BIN, '--since=HEAD', '--fix', '--format=json']);
  const files = JSON.parse(stdout).renames.filter(({ kind }: { kind: string }) => kind === 'file');
  expect(files).toMatchObject([{ old: 'a.md', new: 'b.md' }]);
});
