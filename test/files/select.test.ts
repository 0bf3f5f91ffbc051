import { chmodSync, symlinkSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, Sandbox, STALE } from '../support/sandbox.js';

const staleFiles = (...names: string[]) => Object.fromEntries(names.map((name) => [name, STALE]));
const filesIn = (box: Sandbox, ...words: string[]) => box.findings(...words).map((finding) => finding.split(':')[0]);

test('a folder gives every kind of source file, and no dependency or minified one', () => {
  const sources = ['a.cjs', 'a.cts', 'a.js', 'a.jsx', 'a.mjs', 'a.mts', 'a.ts', 'a.tsx'];
  expect(filesIn(Sandbox.with(staleFiles(...sources, 'a.min.js', 'a.md', 'node_modules/b/c.js')))).toEqual(sources);
});

test('.gitignore files hold from above and below, unless the ignored thing is named', () => {
  const box = Sandbox.committed({
    '.gitignore': '\ufeffdist/\r\n*.gen.js\r\n',
    'src/.gitignore': '!kept.gen.js',
    ...staleFiles('dist/a.js', 'src/a.gen.js', 'src/kept.gen.js'),
  });
  expect(filesIn(box)).toEqual(['src/kept.gen.js']);
  expect(filesIn(box.in('src'))).toEqual(['kept.gen.js']);
  expect(filesIn(box, 'dist', 'src/a.gen.js')).toEqual(['dist/a.js', 'src/a.gen.js']);
});

test('globs match, a name that looks like one is a name, and no file counts twice', () => {
  const box = Sandbox.with(staleFiles('src/a.ts', 'src/deep/b.ts', 'src/c.js', '[id].js', '-dash.js'));
  expect(filesIn(box, 'src/**/*.ts', 'src/a.ts', '[id].js', '--', '-dash.js')).toEqual([
    '-dash.js',
    '[id].js',
    'src/a.ts',
    'src/deep/b.ts',
  ]);
});

test('a hook may pass only ignored and foreign files', () => {
  const box = Sandbox.with({ '.jsdoclintrc': 'ignore: [./gen/**]', ...staleFiles('gen/a.js', 'b.js', 'NOTES.md') });
  expect(box.run('gen/a.js', 'NOTES.md', 'b.js', '--ignore', 'b.*').status).toBe(0);
});

test('a link may lead into an ignored file', () => {
  const box = Sandbox.with({
    '.jsdoclintrc': 'ignore: gen',
    'gen/a.js': 'function Api() {}\nApi.get = 1;',
    'b.js': '/** {@link Api.get}\n{@link Api.gone} */',
  });
  expect(box.findings()).toEqual(['b.js:2 link']);
});

test.each([
  ['nope.js', 'nope.js: it cannot be read: there is no such file'],
  ['*.tsx', 'no source or Markdown file matches'],
  ['empty', 'no source or Markdown file in this folder'],
  ['deep.js', 'deep.js: its brackets nest more than 1000 deep'],
  ['tags.js', 'tags.js: one of its comments has more than 10000 tags'],
  ['huge.js', 'huge.js: it is larger than 32 MiB'],
  ['loop.js', 'loop of symbolic links'],
])('%s is exit 2, and the other files are still checked', (name, cause) => {
  const box = Sandbox.with({
    'a.js': STALE,
    'empty/x.txt': '',
    'tags.js': `/** ${'@see a '.repeat(10_001)}*/`,
    'deep.js': '['.repeat(5000),
    'huge.js': ' '.repeat(5000),
  });
  truncateSync(box.path('huge.js'), 33 * 2 ** 20);
  symlinkSync('loop.js', box.path('loop.js'));
  expect(box.run(name, 'a.js')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
    stdout: expect.stringContaining('a.js:1'),
  });
});

test('loops of links, broken links and binary files are passed over', () => {
  const box = Sandbox.with({ 'src/a.js': STALE, 'video.ts': Buffer.from([0x47, 0, 1, 2, 0xff, 0]) });
  for (const [target, link] of [
    ['..', 'src/up'],
    ['self.js', 'self.js'],
    ['gone.js', 'broken.js'],
    ['src', 'again'],
  ]) {
    symlinkSync(target!, box.path(link!));
  }
  expect(filesIn(box)).toEqual(['src/a.js']);
});

test('an unreadable file is named', () => {
  const box = Sandbox.with(staleFiles('a.js', 'secret.js'));
  chmodSync(box.folder, 0o755);
  chmodSync(box.path('secret.js'), 0);
  // Root reads anything, so the process gives that up once it has loaded the program.
  const script = `const { main } = require(${JSON.stringify(BIN.replace('bin/jsdoclint.js', 'dist/cli.cjs'))});
    if (process.getuid() === 0) process.setuid(65534);
    main([]).then((code) => (process.exitCode = code));`;
  expect(box.spawn(process.execPath, ['-e', script])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('secret.js: it cannot be read: permission is denied'),
  });
});
