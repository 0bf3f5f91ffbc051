import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, watch } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BIN, FIXED, Sandbox, STALE } from '../support/sandbox.js';

const SAVED: [string, (text: string) => Buffer][] = [
  ['a mark and CRLF', (text) => Buffer.from(`\ufeff// 🔥\n${text}`.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(`// one\n${text}`.replaceAll('\n', '\r'))],
  ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['a code page', (text) => Buffer.from(`// Café ©\n${text}`, 'latin1')],
  ['no final line break', (text) => Buffer.from(text.trimEnd())],
];

describe.each(SAVED)('a file with %s', (_, save) => {
  test('keeps every other byte', () => {
    const box = Sandbox.with({ 'a.js': save(STALE) });
    expect(box.run('--fix')).toMatchObject({ status: 0, stdout: expect.stringContaining('Fixed 1 problem') });
    expect(box.bytes('a.js')).toEqual(save(FIXED));
  });

  test('gets a diff that git applies, and is not written', () => {
    const box = Sandbox.committed({ 'sub/é "a".js': save(STALE), 'sub/b c.js': STALE }).in('sub');
    const { status, output } = box.run('--fix-dry-run');
    expect([status, box.read('b c.js')]).toEqual([1, STALE]);
    expect(box.spawn('git', ['apply'], { input: output }).status).toBe(0);
    expect([box.bytes('é "a".js'), box.read('b c.js')]).toEqual([save(FIXED), FIXED]);
  });
});

test('a diff of thousands of fixes applies too', () => {
  const box = Sandbox.committed({ 'a.js': STALE.repeat(3000) });
  box.spawn('git', ['apply'], { input: box.run('--fix-dry-run').output });
  expect(box.read('a.js')).toBe(FIXED.repeat(3000));
});

test('--fix leaves suggestions, and --fix-suggestions takes both', () => {
  const box = Sandbox.with({ 'a.js': '/** @retruns */\n', 'b.js': STALE });
  expect(box.findings('--fix', 'a.js')).toEqual(['a.js:1 tag_typo']);
  expect(box.findings('--fix-suggestions')).toEqual([]);
  expect([box.read('a.js'), box.read('b.js')]).toEqual(['/** @returns */\n', FIXED]);
});

describe('links follow a fixed name', () => {
  const cart = (name: string) =>
    `function Cart() {}\n/** @method Cart#drop */\nCart.prototype.${name} = function () {};`;

  test('only in the files being linted', () => {
    const box = Sandbox.with({
      'a.js': cart('remove'),
      'b.js': '/** {@link Cart#drop} */',
      'c.js': '/** {@link Cart#drop} */',
    });
    box.run('--fix', 'a.js', 'b.js');
    expect([box.read('b.js'), box.read('c.js')]).toEqual(['/** {@link Cart#remove} */', '/** {@link Cart#drop} */']);
  });

  test('unless the encoding may not hold it', () => {
    const legacy = Buffer.from('/** © {@link Cart#drop} */', 'latin1');
    const box = Sandbox.with({ 'a.js': cart('削除'), 'b.js': legacy });
    expect(box.run('--fix').stderr).toContain('b.js: "削除" was not written');
    expect(box.bytes('b.js')).toEqual(legacy);
  });
});

describe('writing', () => {
  test('keeps the mode and the link, and leaves no other file', () => {
    const box = Sandbox.with({ 'real.js': STALE });
    chmodSync(box.path('real.js'), 0o751);
    symlinkSync('real.js', box.path('link.js'));
    box.run('--fix', 'link.js');
    expect([
      box.read('real.js'),
      statSync(box.path('real.js')).mode & 0o777,
      lstatSync(box.path('link.js')).isSymbolicLink(),
    ]).toEqual([FIXED, 0o751, true]);
    expect(readdirSync(box.folder).sort()).toEqual(['link.js', 'real.js']);
  });

  test('does not go through a link that leads out of the project, unless it is named', () => {
    const box = Sandbox.with({ 'app/package.json': '{}', 'away/a.js': STALE });
    symlinkSync('../away', box.path('app/lib'));
    expect(box.in('app').run('--fix')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('lib/a.js: it was not fixed'),
    });
    expect(box.read('away/a.js')).toBe(STALE);
    box.in('app').run('--fix', 'lib/a.js');
    expect(box.read('away/a.js')).toBe(FIXED);
  });

  test('refuses a read-only file, still reports it, and fixes the others', () => {
    const box = Sandbox.with({ 'a.js': STALE, 'b.js': STALE });
    chmodSync(box.path('a.js'), 0o444);
    expect(box.run('--fix')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a.js: it cannot be written: it is read-only'),
      stdout: expect.stringContaining('a.js:1'),
    });
    expect([box.read('a.js'), box.read('b.js')]).toEqual([STALE, FIXED]);
  });

  test('leaves the old file, and no other, when space runs out', () => {
    const text = STALE + '// padding\n'.repeat(2000);
    const box = Sandbox.with({ 'a.js': text });
    const result = box.spawn('sh', ['-c', 'ulimit -f 4; exec "$0" "$1" --fix', process.execPath, BIN]);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('a.js: it cannot be written') });
    expect([box.read('a.js'), readdirSync(box.folder)]).toEqual([text, ['a.js']]);
  });

  test('does not overwrite an edit that was made after reading', () => {
    const editor =
      "module.exports = { rules: [{ name: 'edit', file() { require('fs').writeFileSync('a.js', 'newer();'); } }] };";
    const box = Sandbox.with({ 'a.js': STALE, 'p.cjs': editor });
    expect(box.run('--fix', '--plugin', './p.cjs', 'a.js')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('changed while it was being checked'),
    });
    expect([box.read('a.js'), readdirSync(box.folder).sort()]).toEqual(['newer();', ['a.js', 'p.cjs']]);
  });

  test('leaves each file wholly old or wholly new when it is killed', async () => {
    const padding = '// padding\n'.repeat(5000);
    const names = Array.from({ length: 100 }, (_, index) => `${index}.js`);
    const box = Sandbox.with(Object.fromEntries(names.map((name) => [name, STALE + padding])));
    const watcher = watch(box.folder, () => child.kill('SIGKILL'));
    const child = spawn(process.execPath, [BIN, '--fix'], { cwd: box.folder, stdio: 'ignore' });
    await once(child, 'exit');
    watcher.close();
    expect(names.filter((name) => ![STALE + padding, FIXED + padding].includes(box.read(name)))).toEqual([]);
  });
});
