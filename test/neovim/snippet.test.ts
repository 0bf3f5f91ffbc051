// The manual's snippet, as it is printed, in the real Neovim.
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SHOP } from '../support/editor.js';
import { CHECKOUT, Sandbox } from '../support/sandbox.js';
import { NEOVIM } from '../tools/programs.js';

const SNIPPET = /^```lua\n([^]*?)^```$/m.exec(readFileSync(`${CHECKOUT}docs/editors.md`, 'utf8'))![1]!;

/** Links this checkout in, as `npm install ../jsdoclint` does. */
function installedIn(box: Sandbox) {
  mkdirSync(box.path('node_modules'));
  symlinkSync(CHECKOUT, box.path('node_modules/jsdoclint'));
  return box;
}

const shop = () => installedIn(Sandbox.committed({ ...SHOP, '.gitignore': 'node_modules' }));

/** What one of the jobs in user.lua saw. */
function inNeovim(box: Sandbox, job: string): unknown {
  if (!existsSync(NEOVIM)) throw new Error('Neovim is missing. .ci/tools installs it.');
  const home = Sandbox.with({ 'init.lua': SNIPPET });
  const env = Object.fromEntries(['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, home.folder]));
  const words = ['--headless', '-u', home.path('init.lua'), '-l', `${CHECKOUT}test/neovim/user.lua`, job];
  const { status, stdout, stderr } = box.spawn(NEOVIM, words, { env });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test('a rename in an unsaved buffer shows in the README, and one action mends it', () => {
  const box = shop();
  expect(inNeovim(box, 'rename')).toEqual({
    diagnostics: ['README.md:3 renamed', 'README.md:6 renamed', 'README.md:8 renamed', 'src/cart.js:10 renamed'],
    action: 'Update 4 mentions of `sumPrices`',
  });
  for (const name of ['README.md', 'src/cart.js'] as const) {
    expect(box.read(name)).toBe(SHOP[name].replaceAll('sumPrices', 'totalOf'));
  }
});

test('a name in the README leads to its definition', () => {
  expect(inNeovim(shop(), 'definition')).toBe('src/cart.js:11');
});

test('a hover in the README shows the description', () => {
  expect(inNeovim(shop(), 'hover')).toContain('Adds up the prices.');
});

test("a function's references are its mentions", () => {
  expect(inNeovim(shop(), 'references')).toEqual([
    'README.md:3',
    'README.md:6',
    'README.md:8',
    'src/cart.js:10',
    'src/cart.js:5',
  ]);
});

test('one server starts where jsdoclint is installed, and none elsewhere', () => {
  const box = Sandbox.with({ 'bare/a.js': '', 'shop/package.json': '{}', 'shop/packages/a/b.mdx': '' });
  installedIn(box.in('shop'));
  expect(inNeovim(box, 'roots')).toEqual([{ root: box.path('shop'), buffers: 2 }]);
});
