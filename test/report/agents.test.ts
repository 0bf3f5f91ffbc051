import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BODY } from '../support/renames.js';
import { BIN, CHECKOUT, Sandbox } from '../support/sandbox.js';

const PAGE = readFileSync(`${CHECKOUT}docs/agents.md`, 'utf8');
const COMMAND = /^```sh\n(.+)\n```$/m;
const FIELD = /^\| `(\w+)`/gm;

test('the command for agents, as printed, fixes what it can and says what is left', () => {
  const box = Sandbox.committed({
    '.gitignore': 'node_modules\n',
    'package.json': '{ "name": "bakery" }',
    'oven.js': `export class Oven { load${BODY} }\nexport function scrubTray() {}\n`,
    'a.md': 'Use `Oven#load`.\n\nWait for `load`.\n\nThen `scrubTray()`.\n',
  }).write({ 'oven.js': `export class Oven { fill${BODY} }\n` });
  mkdirSync(box.path('node_modules/.bin'), { recursive: true });
  symlinkSync(BIN, box.path('node_modules/.bin/jsdoclint'));
  const env = { npm_config_offline: 'true', npm_config_update_notifier: 'false' };
  const run = () => {
    const { status, stdout } = box.spawn('sh', ['-c', COMMAND.exec(PAGE)![1]!], { env });
    return { status, ...JSON.parse(stdout) };
  };

  const first = run();
  expect(first).toMatchObject({
    status: 1,
    findings: [{ file: 'a.md', line: 5, advice: expect.any(String) }],
    leftovers: [{ file: 'a.md', line: 3, old: 'load', new: 'fill', reason: expect.any(String) }],
  });
  expect(first.edits).toEqual([{ file: 'a.md', line: 1, column: 11, old: 'load', new: 'fill' }]);
  const fields = [...PAGE.matchAll(FIELD)].map(([, field]) => field!);
  expect(fields.filter((field) => !(field in first))).toEqual(['failures']);

  box.edit('a.md', 'Then `scrubTray()`.\n', '');
  expect(run()).toMatchObject({ status: 0, findings: [], leftovers: [{ line: 3 }] });
});
