import { describe, expect, test } from 'vitest';
import { BODY } from '../support/renames.js';
import { Sandbox } from '../support/sandbox.js';

const oven = (name: string) => ({ 'oven.js': `export class Oven { ${name}${BODY} }\n` });
const renamed = (page = 'Wait for `load`.\n', more = {}) =>
  Sandbox.committed({ ...oven('load'), 'a.md': page, ...more })
    .write(oven('fill'))
    .stage();

describe('a leftover', () => {
  test('is listed under its rename, fails nothing, and is no clean bill', () => {
    expect(renamed().run('--staged')).toMatchObject({
      status: 0,
      stdout: 'Leftovers of load → fill\n  a.md:1  Wait for `load`.\n\nFound 1 leftover to check by hand\n',
    });
  });

  test('beyond the first few needs a flag', () => {
    const box = renamed('Wait for `load`.\n\n'.repeat(8));
    expect(box.run('--staged').stdout).toContain('3 more lines');
    expect(box.run('--staged', '--all-leftovers').stdout.match(/a\.md:/g)).toHaveLength(8);
  });

  test('fails the run on request', () => {
    expect(renamed().run('--staged', '--fail-on-leftovers').status).toBe(1);
    expect(renamed(undefined, { '.jsdoclintrc': '{ "failOnLeftovers": true }' }).run('--staged').status).toBe(1);
  });

  test('is quieted by a comment, and by the baseline', () => {
    expect(renamed('<!-- jsdoclint-disable renamed -->\nWait for `load`.\n').run('--staged').stdout).toBe('');
    const box = renamed();
    box.run('--staged', '--write-baseline');
    expect(box.run('--staged', '--fail-on-leftovers')).toMatchObject({ status: 0, stdout: '' });
  });

  test('is left by --fix-suggestions', () => {
    const box = renamed();
    box.run('--staged', '--fix-suggestions');
    expect(box.read('a.md')).toBe('Wait for `load`.\n');
  });

  test.for([
    ['github', '::notice file=a.md'],
    ['sarif', '"level": "note"'],
    ['gitlab', '"severity": "info"'],
    ['checkstyle', 'severity="info"'],
    ['junit', '<skipped '],
    ['unix', 'a.md:1:11: note: '],
  ])('has the lowest level of %s', ([format, level]) => {
    expect(renamed().run('--staged', '-f', format!).stdout).toContain(level);
  });

  test('is explained by --inspect', () => {
    expect(JSON.parse(renamed().run('--staged', '--inspect', 'a.md:1', '-f', 'json').stdout).occurrences).toMatchObject(
      [{ rename: { old: 'load', new: 'fill', proof: 'declaration' }, binding: { to: 'unknown' }, verdict: 'leftover' }],
    );
  });
});

test('JSON has what a script needs to finish the job', () => {
  expect(
    JSON.parse(renamed('Use `Oven#load`.\n\nWait for `load`.\n').run('--staged', '--fix', '-f', 'json').stdout),
  ).toMatchObject({
    findings: [],
    leftovers: [{ file: 'a.md', line: 3, column: 11, old: 'load', new: 'fill', reason: expect.any(String) }],
    renames: [{ kind: 'declaration', old: 'load', new: 'fill', proof: 'declaration', file: 'oven.js' }],
    edits: [{ file: 'a.md', line: 1, column: 11, old: 'load', new: 'fill' }],
  });
});

test('a moved image is followed, staged or not', () => {
  const box = Sandbox.committed({ 'a/logo.png': Uint8Array.of(0, 1, 2), 'README.md': '![Logo](a/logo.png)' });
  box.spawn('mv', ['a', 'img']);
  box.run('--since', 'HEAD', '--fix');
  expect(box.read('README.md')).toBe('![Logo](img/logo.png)');
});

test('a heading is not rewritten while an ignored page links to it', () => {
  const box = renamed('## Oven.load\n', { 'frozen.md': '[a](a.md#ovenload)' });
  expect(box.run('--staged', '--fix', '--ignore', 'frozen.md').status).toBe(1);
  expect([box.read('a.md'), box.read('frozen.md')]).toEqual(['## Oven.load\n', '[a](a.md#ovenload)']);
});

test('--history follows a path, a script, a heading and an environment variable', () => {
  const version = ([folder, script, heading, variable]: string[]) => ({
    [`${folder}/mix.js`]: `export const mix = () => stir(process.env.${variable});\n\n${'stir(glaze);\n'.repeat(20)}`,
    'package.json': `{ "scripts": { "${script}": "node a.js" } }`,
    'a.md': `## ${heading}\n\nStir it.\n`,
  });
  const page = ([folder, script, heading, variable]: string[]) =>
    `[a](${folder}/mix.js) \`npm run ${script}\` [b](a.md#${heading}) \`${variable}\``;
  const [was, is] = [
    ['tools', 'perf', 'mixing', 'KILN_MAX'],
    ['scripts', 'speed', 'stirring', 'KILN_LIMIT'],
  ];
  const box = Sandbox.committed({ ...version(was), 'CONTRIBUTING.md': page(was) });
  box.git('mv', 'tools', 'scripts');
  box.commit().write(version(is)).commit().run('--history', '--fix');
  expect(box.read('CONTRIBUTING.md')).toBe(page(is));
});
