import { renameSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';

const BODY = '(dough) { return this.oven.heat(dough, 220) ?? dough.raw; }';
const loaf = (name: string) => ({ 'loaf.js': `export function ${name}${BODY}\n` });

function historyOf(box: Sandbox) {
  const { findings } = JSON.parse(box.run('--history', '--format', 'json').stdout);
  return findings.map(({ rule, message, fix }) => `${rule}: ${message.replace(/ in \w{7}, \w+ \d{4}/, '')} ${fix}`);
}

test('a name is followed through several commits, and the finding names the one that took it away', () => {
  const box = Sandbox.committed({
    ...loaf('heatLoaf'),
    'README.md': 'Call `heatLoaf`, then `setTimeout` or `myHelper`.',
  });
  box.write(loaf('bakeLoaf')).stage().git('commit', '--quiet', '--message', 'Rename', '--date', '2021-03-14T12:00');
  const commit = box.git('rev-parse', 'HEAD').slice(0, 7);
  box.write(loaf('makeBread')).commit();
  expect(box.run('--history').stdout).toContain(`"heatLoaf" was renamed to "makeBread" in ${commit}, March 2021.`);
  expect(box.run('--history', '--fix').status).toBe(0);
  expect(box.read('README.md')).toBe('Call `makeBread`, then `setTimeout` or `myHelper`.');
});

test('a member that its class lacks is followed though other code has the word, and is reported once', () => {
  const oven = (name: string) => ({ 'oven.js': `export class Oven {\n  ${name}${BODY}\n}\nimage.load();\n` });
  const box = Sandbox.committed({
    ...oven('load'),
    'use.js': '/** See {@link Oven#load}. */\nexport function use() {}',
  });
  expect(historyOf(box.write(oven('fill')).commit())).toEqual(['renamed: "load" was renamed to "fill". safe']);
});

test('a word that was written after the name had gone is only a leftover', () => {
  const box = Sandbox.committed(loaf('heatLoaf')).write(loaf('bakeLoaf')).commit();
  box.write({ 'README.md': 'Send the heatLoaf command.\n\nCall `heatLoaf`.' });
  expect(JSON.parse(box.run('--history', '-f', 'json').stdout)).toMatchObject({
    findings: [],
    leftovers: [{ line: 1 }, { line: 3 }],
  });
});

test('a name whose successor was deleted counts as deleted', () => {
  const box = Sandbox.committed({
    ...loaf('heatLoaf'),
    'use.js': '/** See {@link heatLoaf}. */\nexport function use() {}',
  });
  box.write(loaf('bakeLoaf')).commit().write({ 'loaf.js': 'export {};' }).commit();
  expect(historyOf(box)).toEqual(['renamed: "heatLoaf" was deleted from loaf.js. undefined']);
});

test('a deleted class is reported in backticks, and not in prose, where it may name an idea', () => {
  const box = Sandbox.committed({ ...loaf('OvenKit'), 'README.md': 'It is built on OvenKit.\n\nMake an `OvenKit`.' });
  expect(box.write({ 'loaf.js': 'export {};' }).commit().findings('--history')).toEqual(['README.md:3 renamed']);
});

test('a deprecated alias that was dropped leads to what it stood for', () => {
  const alias = `${loaf('bakeLoaf')['loaf.js']}/** @deprecated */\nexport const heatLoaf = bakeLoaf;\n`;
  const box = Sandbox.committed({ 'loaf.js': alias, 'README.md': 'Call `heatLoaf`.' });
  expect(historyOf(box.write(loaf('bakeLoaf')).commit())).toEqual([
    'renamed: "heatLoaf" seems to have been renamed to "bakeLoaf". suggestion',
  ]);
});

test('a file is followed to where it is today, in a project that is a folder of the repository', () => {
  const use = (name: string) => `/** @type {typeof import('./${name}.js')} */\nlet a;`;
  const box = Sandbox.committed({ 'shop/package.json': '{}', 'shop/use.js': use('loaf') });
  const shop = box.in('shop').write(loaf('bakeLoaf')).commit();
  renameSync(shop.path('loaf.js'), shop.path('bread.js'));
  shop.commit().run('--history', '--fix');
  expect(shop.read('use.js')).toBe(use('bread'));
});

test('a shallow clone says how far back it could see', () => {
  const origin = Sandbox.committed(loaf('heatLoaf')).write(loaf('bakeLoaf')).commit();
  const clone = Sandbox.with();
  clone.git('clone', '--quiet', '--depth=1', pathToFileURL(origin.folder).href, '.');
  expect(clone.run('--history')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/shallow, so --history saw only 1 commit, back to \d{4}-\d\d-\d\d\./),
  });
});

test('without a repository it is an error', () => {
  expect(Sandbox.with(loaf('bakeLoaf')).run('--history')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a git repository'),
  });
});

test('a heading is rewritten together with the link to its anchor', () => {
  const page = (name: string) => `See [${name}](#${name.toLowerCase()}).\n\n## ${name}\n`;
  const box = Sandbox.committed({ ...loaf('heatLoaf'), 'README.md': page('heatLoaf') });
  box.write(loaf('bakeLoaf')).commit().run('--history', '--fix');
  expect(box.read('README.md')).toBe(page('bakeLoaf'));
});
