import { createRequire } from 'node:module';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../src/report/formats.js';
import { Sandbox, STALE } from '../support/sandbox.js';

const report = (format: string, files: Record<string, string> = { 'a b.js': STALE }) =>
  Sandbox.with(files).run('--format', format).stdout;
const MESSAGE = '@function says "old", but the code is named "fresh".';
const ADVICE = 'Rename it to "fresh" in the comment.';

/** The elements of a document, from a parser that refuses anything that is not well formed. */
function elementsOf(xml: string) {
  const elements: Record<string, string>[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ element: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

test('text shows both sides, what to do, and a count', () => {
  expect(report('text')).toBe(`a b.js:1:15  ${MESSAGE}  name_mismatch
  1 | /** @function old */
    |               ^^^
  2 | function fresh() {}
    |          -----
    = ${ADVICE} (--fix)

Found 1 problem in 1 tag (1 fixable with --fix)
`);
});

test('text ends many findings with a count for each rule, and the ways out', () => {
  expect(report('text', { 'a.js': `${STALE.repeat(20)}/** @retruns */` })).toMatch(
    /20 {2}name_mismatch\n +1 {2}tag_typo\n\n.*--warnings=-name_mismatch.*\n.*--write-baseline/,
  );
});

test('text cuts a long line around the name, and keeps the marks under it', () => {
  const words = 'many words '.repeat(9);
  const [, source = '', marks = ''] = report('text', {
    'a.js': `class A {}\n/** ${words}{@link A#gone} ${words}*/`,
  }).split('\n');
  expect(source).toMatch(/^ {2}2 \| …[a-z ]+\{@link A#gone\}[a-z ]+…$/);
  expect(source).toHaveLength(80);
  expect(source.slice(marks.indexOf('^'), marks.length)).toContain('gone');
});

test('text counts no tags where there are none', () => {
  expect(report('text', { 'a.js': 'let a;' })).toBe('Found no problems\n');
});

test('text counts no tags if a problem is in a page', () => {
  const files = { 'a.js': '/** @public */\nclass Oven {}', 'README.md': '`Oven#roast`' };
  expect(report('text', files)).toMatch(/\nFound 1 problem\n$/);
});

test('text says what a fix does where the finding has no advice', () => {
  const plugin = `module.exports = { rules: [{ name: 'mine', file: (file, { report }) => report({
    at: { start: 3, end: 6 }, message: 'No.', fix: { kind: 'safe', edits: [{ start: 3, end: 6, text: 'new' }] } }) }] };`;
  const { stdout } = Sandbox.with({ 'p.cjs': plugin, 'a.js': '// old' }).run('--plugin', './p.cjs', 'a.js');
  expect(stdout).toContain('    = --fix writes "new".\n');
});

test('a clean run of --staged prints nothing', () => {
  const box = Sandbox.committed({ 'a.js': '' }).write({ 'a.js': '/** @returns {number} */' }).stage();
  expect(box.run('--staged')).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test('json has the findings and the summary', () => {
  const place = { line: 1, column: 15, endLine: 1, endColumn: 18 };
  expect(JSON.parse(report('json'))).toEqual({
    findings: [
      {
        ...{
          file: 'a b.js',
          ...place,
          rule: 'name_mismatch',
          message: MESSAGE,
          advice: ADVICE,
          documented: 'old',
          actual: 'fresh',
          fix: 'safe',
        },
        code: { line: 2, column: 10, endLine: 2, endColumn: 15 },
        edits: [{ start: 14, end: 17, text: 'fresh', ...place }],
      },
    ],
    leftovers: [],
    renames: [],
    summary: { files: 1, tags: 1, problems: 1, fixable: 1, suggestions: 0, fixed: 0, baselined: 0, skipped: 0 },
  });
});

test('unix and github have a line for each finding', () => {
  expect(report('unix')).toBe(`a b.js:1:15: ${MESSAGE} [name_mismatch]\n`);
  expect(report('github', { 'a,b:%.js': STALE })).toBe(
    `::error file=a%2Cb%3A%25.js,line=1,endLine=1,col=15,endColumn=18,title=jsdoclint name_mismatch::${MESSAGE} ${ADVICE}\n`,
  );
});

test('gitlab has fingerprints that differ, and that survive moved lines', () => {
  const [issues, moved] = ['', '\n\n'].map((before) =>
    JSON.parse(report('gitlab', { 'a.js': before + STALE + STALE })),
  );
  expect(issues[0]).toEqual({
    description: `${MESSAGE} ${ADVICE}`,
    check_name: 'name_mismatch',
    fingerprint: moved[0].fingerprint,
    severity: 'minor',
    location: { path: 'a.js', lines: { begin: 1 } },
  });
  expect(issues[1].fingerprint).not.toBe(issues[0].fingerprint);
});

test('checkstyle and junit have the elements that their readers take', () => {
  expect(elementsOf(report('checkstyle'))).toMatchObject([
    { element: 'checkstyle' },
    { name: 'a b.js' },
    { element: 'error', line: '1', column: '15', severity: 'error', source: 'jsdoclint.name_mismatch' },
  ]);
  expect(elementsOf(report('junit'))).toMatchObject([
    { failures: '1' },
    { element: 'testsuite' },
    { classname: 'a b.js', name: 'name_mismatch at 1:15' },
    { element: 'failure', message: MESSAGE },
  ]);
  expect(elementsOf(report('junit', { 'a.js': '' }))).toMatchObject([
    { tests: '1', failures: '0' },
    {},
    { element: 'testcase' },
  ]);
});

test('sarif is valid by its schema, and has the fix', () => {
  const require = createRequire(createRequire(import.meta.url).resolve('@microsoft/jest-sarif'));
  const ajv = new (require('ajv'))({ schemaId: 'auto' }).addMetaSchema(
    require('ajv/lib/refs/json-schema-draft-04.json'),
  );
  const log = JSON.parse(
    report('sarif', { 'a b.js': `${STALE}/** @retruns */\n/* open`, 'deep.js': '('.repeat(2000) }),
  );
  ajv.validate(require('./schemas/sarif-2.1.0-rtm.5.json'), log);
  expect(ajv.errors).toBeNull();
  expect(log.runs[0].invocations[0].executionSuccessful).toBe(false);
  expect(log.runs[0].results[0].fixes[0].artifactChanges).toEqual([
    {
      artifactLocation: { uri: 'a%20b.js' },
      replacements: [
        {
          deletedRegion: { startLine: 1, startColumn: 15, endLine: 1, endColumn: 18 },
          insertedContent: { text: 'fresh' },
        },
      ],
    },
  ]);
});

describe.each(Object.keys(FORMATS).filter((format) => format !== 'text'))('a failed run in %s', (format) => {
  test('names the file that could not be checked', () => {
    const { stdout } = Sandbox.with({ 'a.js': '' }).run('--format', format, 'a.js', 'absent.js');
    expect(stdout).toMatch(/absent\.js/);
    expect(stdout).not.toContain('no problems');
    if (stdout.startsWith('<')) expect(elementsOf(stdout).at(-1)).toMatchObject({ element: 'error' });
  });

  test('replaces an earlier report, even if it never began', () => {
    const box = Sandbox.with({ '.jsdoclintrc': 'colour: red', 'report.out': 'All is well.' });
    expect(box.run('--format', format, '-o', 'report.out').status).toBe(2);
    expect(box.read('report.out')).toContain('has an unknown key');
  });
});

test('text does not call a failed run clean', () => {
  expect(Sandbox.with({ 'a.js': '' }).run('a.js', 'absent.js').stdout).toContain('but the run is incomplete: 1 error');
});

describe('text from files and their names stays text', () => {
  const name = '::error::a\n::error::b \x1b[2J<&">##[error].js';
  const files = {
    [name]:
      "var o = {\n/** @method old \x1b]0;x\x07 \u009b \u202e ##[error] */\n'</a>]]>\x01\x1b[2J%0A': function () {} };",
  };

  test.each(Object.keys(FORMATS))('in %s', (format) => {
    const output = report(format, files);
    expect(output).toContain('name_mismatch');
    expect([...output].filter((character) => /[\p{Cc}\u202e]/u.test(character) && character !== '\n')).toEqual([]);
    expect(output).not.toContain('##[');
    expect(output.match(/^\s*::/gm) ?? []).toHaveLength(format === 'github' ? 1 : 0);
    if (output.startsWith('<')) expect(elementsOf(output).length).toBeGreaterThan(2);
  });

  test('and JSON still gives it back exactly', () =>
    expect(JSON.parse(report('json', files)).findings[0].file).toBe(name));

  test('in errors', () => {
    const { stderr } = Sandbox.with({ [name]: '('.repeat(2000) }).run();
    expect(stderr.split('\n')).toEqual([expect.stringMatching(/^jsdoclint: [^\p{Cc}]+$/u), '']);
  });
});
