import { describe, expect, onTestFinished, test, vi } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { FLAGS } from '../../src/cli/flags.js';
import { wantsColour, withProgress } from '../../src/cli/terminal.js';
import { BIN, FIXED, Sandbox, STALE } from '../support/sandbox.js';

const twoFindings = () => Sandbox.with({ 'a.js': STALE + STALE });

test.each([
  [[], 1],
  [['--max-warnings', '1'], 1],
  [['--max-warnings', '2'], 0],
  [['--exit-zero'], 0],
  [['--exit-zero', 'nope.js'], 2],
  [['--warnings', '-name_mismatch'], 0],
  [['--fix', 'a.js'], 0],
  [['-f', 'unix', '-f', 'json'], 1],
])('%j exits with %i', (words, status) => expect(twoFindings().run(...words).status).toBe(status));

test.each([
  [['--fxi'], 'Did you mean "--fix"?'],
  [['--format', 'jsno'], 'Did you mean "json"?'],
  [['--dialect=x'], 'must be one of auto, jsdoc'],
  [['--max-warnings', 'many'], 'whole number'],
  [['--since'], '--since needs a value'],
  [['--since='], '--since needs a value'],
  [['-o', 'a.js'], 'would overwrite'],
  [['-w', '-all:*.js'], 'not a glob'],
  [['--staged', '--since', 'main'], 'cannot be used with'],
  [['--warnings=+name_mismach'], 'Did you mean "name_mismatch"?'],
  [['--config', 'nope'], 'no such configuration file'],
  [['--stdin', 'a.js'], 'takes no files'],
])('%j is a usage error', (words, cause) => {
  expect(twoFindings().run(...words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('--help has every flag and examples, and --version the version', () => {
  const { stdout } = twoFindings().run('--help');
  for (const flag of [...Object.keys(FLAGS).map((name) => `--${name}`), 'Examples:']) expect(stdout).toContain(flag);
  expect(twoFindings().run('--version').stdout).toBe(`${manifest.version}\n`);
});

test('--list-rules shows which rules are on', () => {
  const { stdout } = twoFindings().run('--list-rules', '-w', '+tag,-link');
  expect(stdout).toMatch(/^tag +on /m);
  expect(stdout).toMatch(/^link +off /m);
});

test('--dialect changes how a tag is read', () => {
  const box = Sandbox.with({ 'a.js': '/** @property {Number} width */\nvar size = 1;' });
  expect([box.findings(), box.findings('--dialect', 'yuidoc')]).toEqual([[], ['a.js:1 name_mismatch']]);
});

test('--output-file takes the report, and the count goes to standard error', () => {
  const box = twoFindings();
  expect(box.run('-f', 'json', '--output-file', 'out/r.json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Found 2 problems'),
  });
  expect(JSON.parse(box.read('out/r.json')).findings).toHaveLength(2);
});

describe('a report of renames', () => {
  const renamed = () =>
    Sandbox.committed({
      'a.js': 'export function sumPrices(prices) {\n  return prices.reduce((sum, price) => sum + price, 0);\n}\n',
      'README.md': 'Call `sumPrices`.\n',
    })
      .edit('a.js', 'sumPrices', 'totalOf')
      .stage();

  test.each(['--staged', '--since HEAD'])('with %s names the command that follows them', (flags) => {
    const box = renamed();
    const [, command = ''] = /run "jsdoclint (.*)"/.exec(box.run(...flags.split(' ')).stderr) ?? [];
    expect(command).toBe(`${flags} --fix`);
    expect(box.run(...command.split(' '))).toMatchObject({ status: 0, stderr: '' });
    expect(box.read('README.md')).toBe('Call `totalOf`.\n');
  });

  test('for a machine comes with no advice', () => {
    expect(renamed().run('--staged', '-f', 'json')).toMatchObject({ status: 1, stderr: '' });
  });
});

describe('--stdin', () => {
  test('stands in for a file of the project', () => {
    const box = Sandbox.with({ 'src/a.ts': STALE, 'src/b.ts': 'export class B {}' });
    const { stdout } = box.pipe(
      "import { B } from './b';\n/** {@link B.gone} */",
      '--stdin',
      '--stdin-filename',
      'src/a.ts',
      '-f',
      'unix',
    );
    expect(stdout).toMatch(/^src\/a.ts:2:12: .*\[link\]\n$/);
  });

  test('with --fix prints the text, fixed or not, and writes nothing', () => {
    const box = Sandbox.with({ 'a.js': STALE });
    expect(box.pipe(STALE, '--stdin', '--stdin-filename', 'a.js', '--fix')).toMatchObject({ status: 0, stdout: FIXED });
    expect(box.pipe(STALE, '--stdin', '--stdin-filename', 'a.md', '--fix').stdout).toBe(STALE);
    expect(box.read('a.js')).toBe(STALE);
  });
});

describe('--inspect', () => {
  const box = () =>
    Sandbox.with({ 'a.js': `${STALE}/** @name clear */\nfunction bagClear(all) {}\nBag.clear = bagClear;` });

  test('says why a comment was reported, or why not', () => {
    const { stdout, status } = box().run('--inspect', 'a.js');
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /reported +name_mismatch: @function says "old"[^]*silent +name_mismatch: The code .*published/,
    );
  });

  test('says so when a page has no finding', () => {
    expect(Sandbox.with({ 'a.md': 'Hello.' }).run('--inspect', 'a.md').stdout).toMatch(/reported +nothing/);
  });

  test('takes a line, and prints JSON', () => {
    expect(JSON.parse(box().run('--inspect', 'a.js:4', '-f', 'json').stdout).comments).toMatchObject([
      { line: 3, dialect: 'jsdoc', name: 'clear', parameters: ['all'] },
    ]);
  });
});

describe('the terminal', () => {
  test('colour is off for pipes and NO_COLOR, unless a flag asks for it', () => {
    expect([twoFindings().run().stdout.includes('\x1b'), twoFindings().run('--color').stdout.includes('\x1b')]).toEqual(
      [false, true],
    );
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('TERM', 'xterm').stubEnv('FORCE_COLOR', '').stubEnv('NO_COLOR', '');
    expect(wantsColour(undefined, true)).toBe(true);
    vi.stubEnv('NO_COLOR', '1');
    expect(wantsColour(undefined, true)).toBe(false);
  });

  test.each([true, false])('progress is drawn and wiped only on a terminal (%s)', (isTTY) => {
    const was = process.stderr.isTTY;
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    onTestFinished(() => void [write.mockRestore(), vi.unstubAllEnvs(), (process.stderr.isTTY = was)]);
    vi.stubEnv('TERM', 'xterm');
    process.stderr.isTTY = isTTY;
    withProgress((onProgress) => onProgress(0.5), 0);
    expect(write.mock.calls.flat()).toEqual(isTTY ? ['\r\x1b[KChecking… 50%', '\r\x1b[K'] : []);
  });

  test('a report that is larger than a pipe reaches a slow reader whole', () => {
    const box = Sandbox.with({ 'a.js': STALE.repeat(2000) });
    const { stdout } = box.spawn('sh', ['-c', '"$0" "$1" | (sleep 1; cat)', process.execPath, BIN]);
    expect(stdout).toBe(box.run().stdout);
    expect(stdout).toMatch(/Found 2000 problems/);
  });

  test('a closed pipe ends the run quietly', () => {
    const box = Sandbox.with({ 'a.js': STALE.repeat(5000) });
    expect(box.spawn('sh', ['-c', '"$0" "$1" | head -c 4', process.execPath, BIN])).toMatchObject({
      stdout: 'a.js',
      stderr: '',
    });
  });
});

describe("a dry run's diff from a subfolder", () => {
  const project = () => Sandbox.committed({ 'src/a b.js': STALE, 'lib/c.js': STALE });

  test.each(['', 'src'])('applies in %j', (folder) => {
    const box = project();
    box.in(folder).spawn('git', ['apply'], { input: box.in('src').run('--fix-dry-run').output });
    expect(box.read('src/a b.js')).toBe(FIXED);
  });

  test('says where to apply it if it reaches further, and is never applied by half', () => {
    const box = project();
    const { output: input, stderr } = box.in('src').run('--fix-dry-run', '..');
    expect(stderr).toContain('Apply it in ..');
    expect([box.in('src'), box].map((place) => place.spawn('git', ['apply'], { input }).status)).toEqual([1, 0]);
    expect([box.read('src/a b.js'), box.read('lib/c.js')]).toEqual([FIXED, FIXED]);
  });
});

test('--inspect with a line shows only what was reported and let pass on that line of a page', () => {
  const page = 'Formerly `Loom#spin`.\n\nThere is no `Loom#knit`.\n\nCall `Loom#dye`.\n';
  const box = Sandbox.with({ 'loom.js': 'class Loom {}', 'a.md': page });
  const namesAt = (place: string) => [...new Set(box.run('--inspect', place).stdout.match(/spin|knit|dye/g))].sort();
  expect(['a.md', 'a.md:3', 'a.md:5'].map(namesAt)).toEqual([['dye', 'knit', 'spin'], ['knit'], ['dye']]);
});

test('--inspect describes a page, and a report in Markdown is not taken for one', () => {
  const page = "```js\nimport { gone } from './a.js';\n```\n";
  const box = Sandbox.with({ 'a.js': 'export const here = 1;', 'report.md': page });
  expect(box.run('--inspect', 'report.md').stdout).toMatch(/^report\.md {2}page\n {2}reported +mention/);
  expect([box.run('-o', 'report.md', 'report.md').status, box.run('-o', 'report.md').status]).toEqual([2, 0]);
});
