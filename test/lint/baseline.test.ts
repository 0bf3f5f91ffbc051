import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FIXED, Sandbox, STALE } from '../support/sandbox.js';

const BASELINE = '.jsdoclint-baseline.json';

function adopted() {
  const box = Sandbox.with({ 'package.json': '{}', 'src/b.js': STALE + STALE, 'src/a.js': STALE });
  expect(box.run('--write-baseline').status).toBe(0);
  return box;
}

const VERSION_1 = `{
  "version": 1,
  "findings": [
    {"file":"src/a.js","rule":"name_mismatch","on":"fresh","text":"old","count":1},
    {"file":"src/b.js","rule":"name_mismatch","on":"fresh","text":"old","count":2}
  ]
}
`;

test('the baseline is versioned and sorted, with a line for each entry', () => {
  expect(adopted().read(BASELINE)).toBe(VERSION_1);
});

test('a version 1 baseline is picked up from a subfolder, and survives moved lines', () => {
  const box = Sandbox.with({ 'package.json': '{}', [BASELINE]: VERSION_1, 'src/a.js': `\n\nvar x;\n${STALE}` });
  expect(box.in('src').run()).toMatchObject({ status: 0, stdout: expect.stringContaining('1 more in the baseline') });
  expect(box.findings('--no-baseline')).toEqual(['src/a.js:4 name_mismatch']);
});

test('a new finding fails, even if it looks like an old one', () => {
  expect(
    adopted()
      .write({ 'src/a.js': STALE + STALE })
      .findings(),
  ).toEqual(['src/a.js:3 name_mismatch']);
});

test('pruning drops what is mended or deleted, and accepts nothing new', () => {
  const box = adopted().write({ 'src/b.js': STALE + FIXED, 'src/c.js': STALE });
  rmSync(box.path('src/a.js'));
  expect(box.run('--prune-baseline').status).toBe(1);
  expect(JSON.parse(box.read(BASELINE)).findings).toMatchObject([{ file: 'src/b.js', count: 1 }]);
});

test.each(['--write-baseline', '--prune-baseline'])('%s leaves the entries of other files and rules alone', (flag) => {
  const box = adopted().write({ 'src/a.js': FIXED, 'src/b.js': FIXED });
  box.run(flag, '--warnings=-name_mismatch');
  box.run(flag, 'src/a.js');
  expect(JSON.parse(box.read(BASELINE)).findings).toMatchObject([{ file: 'src/b.js', count: 2 }]);
});

test.each([
  ['{', 'is damaged'],
  ['<<<<<<< ours\n{}', 'merge conflict'],
  ['{"version":1,"findings":[{"file":"a"}]}', 'entry 1'],
  ['{"version":2}', 'needs a newer jsdoclint'],
])('the baseline %j is refused, and not overwritten', (text, cause) => {
  const box = Sandbox.with({ [BASELINE]: text, 'a.js': STALE });
  expect(box.run('--write-baseline')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(box.read(BASELINE)).toBe(text);
});
