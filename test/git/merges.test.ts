import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, Sandbox, STALE } from '../support/sandbox.js';

const CART = 'export class Cart {\n  add(sku) { return this.items.push(sku); }\n}\n';
const MENTION = "import { Cart } from './cart.js';\n/** See {@link Cart#add}. */\nexport function use() {}\n";

/** Commits files on a new branch off main, and goes back to main. */
function branch(box: Sandbox, name: string, files: Record<string, string>) {
  box.git('checkout', '--quiet', '-b', name);
  box.write(files).commit().git('checkout', '--quiet', 'main');
}

/** `other` has a stale comment, and conflicts with main in c.js. */
function diverged() {
  const box = Sandbox.committed({ 'c.js': 'let c = 1;\n' });
  branch(box, 'other', { 'c.js': 'let c = 2;\n', 'theirs.js': STALE });
  return box.write({ 'c.js': 'let c = 3;\n' }).commit();
}

test.each([
  ['merge', 'other'],
  ['cherry-pick', 'other'],
  ['rebase', 'main', 'other'],
])('during a %s, only the resolution is reported and fixed', (...command) => {
  const box = diverged();
  expect(box.spawn('git', command).status).toBe(1);
  box.write({ 'c.js': STALE }).stage();
  expect(box.findings('--staged')).toEqual(['c.js:1 name_mismatch']);
  expect(box.run('--staged', '--fix').status).toBe(0);
  expect(box.git('show', ':theirs.js')).toBe(STALE);
});

test('a revert is not blamed for what it brings back', () => {
  const box = Sandbox.committed({ 'a.js': STALE }).write({ 'a.js': '' }).commit();
  box.git('revert', '--no-commit', 'HEAD');
  expect(box.findings('--staged')).toEqual([]);
});

test('an octopus merge is compared with every parent, in a linked worktree too', () => {
  const box = Sandbox.committed({ '.gitignore': 'linked' });
  for (const name of ['one', 'two', 'ours']) branch(box, name, { [`${name}.js`]: `// ${name}\n${STALE}` });
  box.git('worktree', 'add', '--quiet', 'linked', 'ours');
  const linked = box.in('linked');
  linked.git('merge', '--no-commit', 'one', 'two');
  expect(linked.write({ 'new.js': STALE }).stage().findings('--staged')).toEqual(['new.js:1 name_mismatch']);
});

test.each([
  ['renamer', 'writer'],
  ['writer', 'renamer'],
])("on the %s's branch, merging the %s makes the new mention follow the rename", (ours, theirs) => {
  const box = Sandbox.committed({ 'cart.js': CART, 'old.js': `// Left behind.\n${MENTION}` });
  branch(box, 'renamer', { 'cart.js': CART.replace('add', 'put') });
  branch(box, 'writer', { 'new.js': MENTION });
  box.git('checkout', '--quiet', ours);
  box.git('merge', '--no-commit', theirs);
  expect(box.findings('--staged')).toEqual(['new.js:2 renamed']);
});

test('a pre-merge-commit hook, which has no MERGE_HEAD yet, lets the other branch in', () => {
  const box = Sandbox.committed({ 'a.js': '' });
  branch(box, 'other', { 'theirs.js': STALE });
  box.write({ '.git/hooks/pre-merge-commit': `#!/bin/sh\nexec node '${BIN}' --staged\n` });
  chmodSync(box.path('.git/hooks/pre-merge-commit'), 0o755);
  expect(box.spawn('git', ['merge', '--no-ff', '--no-edit', 'other']).status).toBe(0);
});

test('--since does not count what a merge of that branch brings', () => {
  const box = diverged();
  box.spawn('git', ['merge', 'other']);
  expect(box.write({ 'c.js': '' }).findings('--since', 'other')).toEqual([]);
});
