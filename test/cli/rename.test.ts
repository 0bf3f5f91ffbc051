import { expect, test } from 'vitest';
import { BODY } from '../support/renames.js';
import { Sandbox } from '../support/sandbox.js';

const CODE = `export function bakeLoaf${BODY}\nexport function coolLoaf() {}\nexport class Oven { stack() {} }\n`;

test.for([
  [['heatLoaf=bakeLoaf'], 'Call `heatLoaf`.', 'Call `bakeLoaf`.'],
  [['Oven#load=stack'], '`Oven#load`, and `new Image().load()`', '`Oven#stack`, and `new Image().load()`'],
  [['lib/stove.js=src/oven.js'], '[Code](lib/stove.js)', '[Code](src/oven.js)'],
  [
    ['bakeLoaf=coolLoaf', 'coolLoaf=bakeLoaf'],
    "`bakeLoaf`\n\n```js\nimport { bakeLoaf } from './src/oven.js';\n```",
    "`coolLoaf`\n\n```js\nimport { coolLoaf } from './src/oven.js';\n```",
  ],
  [['b.md=c.md', 'c.md=b.md'], '[b](b.md) [c](c.md)', '[b](c.md) [c](b.md)'],
  [['lib=src'], '[Code](lib/oven.js)', '[Code](src/oven.js)'],
  [['bakeLoaf=coolLoaf', 'coolLoaf=bakeLoaf'], '`bakeLoaf`, then\n\n`coolLoaf`', '`coolLoaf`, then\n\n`bakeLoaf`'],
] as const)('--rename %j needs no git', ([statements, before, after]) => {
  const box = Sandbox.with({ 'src/oven.js': CODE, 'b.md': '', 'c.md': '', 'a.md': before });
  const flags = statements.flatMap((each) => ['--rename', each]);
  expect(box.run(...flags, '--fix-dry-run').stdout).toContain(`+${after.split('\n')[0]}`);
  expect([box.read('a.md'), box.run(...flags, '--fix').status, box.read('a.md')]).toEqual([before, 0, after]);
});

test('a new name that the code lacks is refused, with the nearest', () => {
  const box = Sandbox.with({ 'a.js': CODE, 'a.md': '`heatLoaf`, `chillLoaf`' });
  const { status, stderr } = box.run('--rename', 'chillLoaf=coolLoaf', '--rename', 'heatLoaf=bakeLaof', '--fix');
  expect([status, stderr, box.read('a.md')]).toEqual([
    2,
    expect.stringContaining('"bakeLoaf"'),
    '`heatLoaf`, `chillLoaf`',
  ]);
  expect(box.run('--rename', 'Tray#load=stack').status).toBe(2);
  expect(box.run('--rename', 'heatLoaf').stderr).toContain('OLD=NEW');
});

test('a likely successor comes with the command that states it, and that command works', () => {
  const box = Sandbox.committed({
    'a.js': `${CODE}export const heatTray = 5;`,
    'b.js': 'run(heatTray);',
    'a.md': 'See `heatTray`.',
  });
  box.write({ 'a.js': CODE, 'b.js': 'run(coolLoaf);' });
  box.run(.../jsdoclint (--rename .*)/.exec(box.run('--since', 'HEAD').stderr)![1]!.split(' '));
  expect(box.read('a.md')).toBe('See `coolLoaf`.');
});

test('--review needs a terminal', () => {
  expect(Sandbox.with({ 'a.js': '' }).run('--review')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('terminal'),
  });
});
