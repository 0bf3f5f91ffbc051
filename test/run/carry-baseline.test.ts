import { expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';

const BASELINE = '.jsdoclint-baseline.json';
const BAKE = '/** @param {string} food The dish. */\nexport function bake(dish) {\n  return oven.heat(dish);\n}\n';
const REST = 'export const oven = { heat() {} };\nexport const timer = { ring() {} };\n';

function adopted() {
  const box = Sandbox.committed({ 'a.js': BAKE + REST, 'other.js': 'export const other = 1;\n' });
  box.run('--write-baseline');
  return box.commit();
}

test.each([
  ['a file is renamed', (box: Sandbox) => box.git('mv', 'a.js', 'b.js')],
  ['a function is renamed', (box: Sandbox) => box.edit('a.js', 'bake', 'roast')],
  ['a function is moved', (box: Sandbox) => box.write({ 'a.js': REST }).edit('other.js', /$/, BAKE)],
])('when %s, the hook and the next plain run agree', (_, change) => {
  const box = adopted();
  change(box);
  expect(box.stage().run('--staged')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Run "jsdoclint --staged --fix" to update it.'),
  });
  expect(box.run('--staged', '--fix').status).toBe(0);
  expect([box.git('diff'), box.findings(), box.findings('--staged')]).toEqual(['', [], []]);
  expect(JSON.parse(box.read(BASELINE)).findings).toMatchObject([{ text: 'food', count: 1 }]);
});

test('an unstaged edit of the baseline is neither staged nor lost, and a dry run writes nothing', () => {
  const box = adopted();
  box.git('mv', 'a.js', 'b.js');
  box.edit(BASELINE, '[', '[{"file":"draft.js","rule":"link","on":"","text":"x","count":1},');
  box.run('--staged', '--fix-dry-run');
  expect(box.read(BASELINE)).not.toContain('b.js');
  box.run('--staged', '--fix');
  const filesIn = (text: string) => JSON.parse(text).findings.map(({ file }) => file);
  expect([filesIn(box.read(BASELINE)), filesIn(box.git('show', `:${BASELINE}`))]).toEqual([
    ['b.js', 'draft.js'],
    ['b.js'],
  ]);
});

test('the entries of a rule that is off follow their file, also with --since', () => {
  const box = adopted();
  box.git('mv', 'a.js', 'b.js');
  box.commit().run('--since', 'HEAD~1', '--fix', '--warnings=-param_mismatch');
  expect(box.findings()).toEqual([]);
});

test('a copy of an accepted finding is new, in its own file too', () => {
  const box = adopted()
    .write({ 'copy.js': BAKE, 'a.js': BAKE + BAKE + REST })
    .stage();
  expect(box.findings('--staged')).toEqual(['a.js:5 param_mismatch', 'copy.js:1 param_mismatch']);
  expect(box.findings()).toEqual(box.findings('--staged'));
});
