import { chmodSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { Sandbox, BIN } from '../support/sandbox.js';

const CODE = 'export function sumPrices(prices) { return prices.length; }\n';
const MENTION = 'Call `sumPrices`.\n';
const renamed = (box: Sandbox) => box.edit('cart.js', 'sumPrices', 'totalOf').stage();

/** The git commands of a run. */
function traced(box: Sandbox, ...words: string[]) {
  box
    .write({ '.git/trace': '' })
    .spawn(process.execPath, [BIN, ...words], { env: { GIT_TRACE: box.path('.git/trace') } });
  return Array.from(box.read('.git/trace').matchAll(/built-in: git (\S+)/g), ([, command]) => command);
}

test.each([['--staged'], ['--since=HEAD']])('%s finds what a search of the bytes would miss', (flag) => {
  const box = Sandbox.committed({ 'cart.js': CODE });
  box.git('config', 'filter.turn.clean', 'tr a-zA-Z n-za-mN-ZA-M');
  box.git('config', 'filter.turn.smudge', 'tr a-zA-Z n-za-mN-ZA-M');
  box.write({
    '.gitattributes': 'secret.md filter=turn\nmarked.md binary\n',
    'secret.md': MENTION,
    'marked.md': MENTION,
    'wide.md': Buffer.from(`\ufeff${MENTION}`, 'utf16le'),
    'LOUD.MD': MENTION,
  });
  const files = ['LOUD.MD', 'marked.md', 'secret.md', 'wide.md'];
  expect(renamed(box.commit()).findings(flag)).toEqual(files.map((file) => `${file}:1 renamed`));
});

test("the user's settings for grep change nothing", () => {
  const box = Sandbox.committed({ 'cart.js': CODE, 'a.md': MENTION });
  for (const setting of [
    'grep.patternType=fixed',
    'color.ui=always',
    'submodule.recurse=true',
    'grep.lineNumber=true',
  ]) {
    box.git('config', ...setting.split('='));
  }
  expect(renamed(box).findings('--staged')).toEqual(['a.md:1 renamed']);
});

test('--staged searches the index, and --since the working tree with its new files', () => {
  const box = renamed(Sandbox.committed({ 'cart.js': CODE, 'a.md': MENTION, 'b.md': '' }));
  box.write({ 'a.md': '', 'b.md': MENTION, 'c.md': MENTION });
  expect(box.findings('--staged')).toEqual(['a.md:1 renamed']);
  expect(box.findings('--since', 'HEAD')).toEqual(['b.md:1 renamed', 'c.md:1 renamed']);
});

test.skipIf(process.platform === 'win32').each(['-P', 'grep'])(
  'a git that refuses %s costs time, and no finding',
  (word) => {
    const box = renamed(
      Sandbox.committed({ 'cart.js': CODE, 'a.md': MENTION, 'wide.md': Buffer.from(MENTION, 'utf16le') }),
    );
    const real = box.spawn('sh', ['-c', 'command -v git']).stdout.trim();
    box.write({ '.git/shim/git': `#!/bin/sh\ncase " $* " in *" ${word} "*) exit 128;; esac\nexec "${real}" "$@"\n` });
    chmodSync(box.path('.git/shim/git'), 0o755);
    const env = { PATH: box.path('.git/shim') + delimiter + process.env['PATH'] };
    const { stdout } = box.spawn(process.execPath, [BIN, '--staged', '--format=unix'], { env });
    expect(stdout.match(/^\w+\.md/gm)).toEqual(['a.md', 'wide.md']);
  },
);

test('a commit that takes no name away neither searches nor lists the index', () => {
  const box = Sandbox.committed({ 'cart.js': CODE, 'a.md': MENTION });
  box.edit('cart.js', 'return', 'this.last = prices; return').stage();
  expect(traced(box, '--staged').filter((command) => command === 'grep' || command === 'ls-files')).toEqual([]);
});

test('a fix starts as many gits for twenty files as for two', () => {
  const commandsFor = (count: number) => {
    const pages = Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.md`, MENTION]));
    return traced(renamed(Sandbox.committed({ 'cart.js': CODE, ...pages })), '--staged', '--fix');
  };
  expect(commandsFor(20)).toEqual(commandsFor(2));
  expect(commandsFor(2)).toContain('update-index');
});

test.each([['--staged'], ['--since=HEAD']])("%s finds a heading's links in files of any kind", (flag) => {
  const links = {
    'a.md': '## `sumPrices`\n',
    'b.md': '[Sum](a#sumprices)\n',
    'c.js': '// See a.md#sumprices\n',
  };
  const box = renamed(Sandbox.committed({ 'cart.js': CODE, ...links }));
  box.findings(flag, '--fix');
  expect(Object.keys(links).filter((path) => /sumprices/i.test(box.read(path)))).toEqual([]);
  for (const name of ['nav.json', 'nav.yml']) {
    const held = renamed(Sandbox.committed({ 'cart.js': CODE, ...links, [name]: '["/elsewhere#the-sumprices"]\n' }));
    held.findings(flag, '--fix');
    expect(held.read('a.md')).toBe(links['a.md']);
  }
});
