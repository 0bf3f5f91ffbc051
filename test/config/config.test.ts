import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { parseConfigFile } from '../../src/config/parse-config.js';
import { CONFIGURATION_SCHEMA } from '../../src/config/schema.js';
import { validateConfiguration } from '../../src/config/validate.js';
import { CHECKOUT, Sandbox, STALE } from '../support/sandbox.js';

const SOURCE = { 'src/a.js': `/** @flavour mint */\nvar a;\n${STALE}` };
const JSON_TEXT = '{ "warnings": "-all,+tag" }';

test.each([
  ['.jsdoclintrc', '\ufeff// Ours.\r\n{\r\n  "warnings": ["-all", "+tag"], /* only */\r\n}'],
  ['.jsdoclintrc', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le')],
  ['.jsdoclintrc', '# Ours.\nwarnings: -all, +tag\nignore:'],
  ['.jsdoclintrc', "{ warnings: '-all,+tag' }"],
  ['.jsdoclintrc.json', JSON_TEXT],
  ['.jsdoclintrc.yml', 'warnings:\n  - -all\n  - +tag'],
  ['jsdoclint.config.js', `module.exports = ${JSON_TEXT};`],
  ['jsdoclint.config.mjs', `export default ${JSON_TEXT};`],
  ['package.json', `\ufeff{ "jsdoclint": ${JSON_TEXT} }`],
])('%s is found from a subfolder (%#)', (name, text) => {
  expect(
    Sandbox.with({ [name]: text, ...SOURCE, 'src/package.json': '{ "devDependencies": { "jsdoclint": "1" } }' })
      .in('src')
      .findings(),
  ).toEqual(['a.js:1 tag']);
});

test('no other configuration is read, and one of data runs no code', () => {
  const code = 'require("node:fs").writeFileSync("ran", "");';
  const box = Sandbox.with({
    '.jsdoclintrc': JSON_TEXT,
    '.config/config.js': code,
    '.config/config.yaml': '[',
    ...SOURCE,
  });
  expect(box.findings()).toEqual(['src/a.js:1 tag']);
  expect(box.write({ '.jsdoclintrc': '$import: .config/config.js' }).run().stderr).toContain('cannot "$import" code');
  expect(box.has('ran')).toBe(false);
});

test('$import puts another file underneath', () => {
  const box = Sandbox.with({
    'a.json': '{ "$import": "b.yml", "ignore": ["a"] }',
    'b.yml': 'ignore: [b]\ndialect: jsdoc',
  });
  expect(parseConfigFile(box.path('a.json'))).toEqual({ ignore: ['b', 'a'], dialect: 'jsdoc' });
});

test('an empty configuration is the defaults', () => {
  expect(Sandbox.with({ '.jsdoclintrc': '', ...SOURCE }).findings()).toEqual(['src/a.js:3 name_mismatch']);
});

test('flags come after the configuration, which --config chooses and --no-config skips', () => {
  const box = Sandbox.with({ '.jsdoclintrc': JSON_TEXT, 'none.json': '{ "warnings": "-all" }', ...SOURCE });
  expect(box.findings('-w', '+name_mismatch', '-w', '-tag')).toEqual(['src/a.js:3 name_mismatch']);
  expect(box.findings('--config', 'none.json')).toEqual([]);
  expect(box.findings('--no-config')).toEqual(['src/a.js:3 name_mismatch']);
});

test('a configuration in a side folder does not move the project there', () => {
  const box = Sandbox.with({
    'package.json': '{}',
    'tools/lint.json': '{ "ignore": "/gen" }',
    'gen/a.js': STALE,
    'a.js': STALE,
  });
  expect(box.findings('--config', 'tools/lint.json')).toEqual(['a.js:1 name_mismatch']);
});

test('a path in warnings is matched from the root, or resolved first', () => {
  const box = Sandbox.with({ 'vendor/app/package.json': '{}', 'vendor/app/src/a.js': STALE }).in('vendor/app/src');
  expect(box.findings('--warnings=-all:vendor')).toHaveLength(1);
  for (const path of ['/src/', './a.js', '../src', box.folder]) {
    expect(box.findings(`--warnings=-all:${path}`), path).toEqual([]);
  }
});

test.each([
  ['{ "warning": "" }', 'unknown key "warning". Did you mean "warnings"?'],
  ['{ "dialect": "jsduk" }', 'Did you mean "jsduck"?'],
  ['{ "ignore": 3 }', '"ignore" must be a string or a list of strings'],
  ['{ "tags": { "a": { "kind": "flg" } } }', 'Did you mean "flag"?'],
  ['{ "warnings": "+lnk" }', 'Did you mean "link"?'],
  ['{ "plugins": ["absent"] }', 'no such package is installed'],
  ['{\n "warnings": "a"\n "b" }', 'line 3'],
  ['warnings: [', '.jsdoclintrc'],
  ['[]', 'must be an object'],
])('%j is refused with its cause', (text, cause) => {
  const result = Sandbox.with({ '.jsdoclintrc': text, ...SOURCE }).run();
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

describe('the example and the schema', () => {
  const example = parseConfigFile(`${CHECKOUT}.jsdoclintrc.example`);
  const matchesSchema = new Ajv().compile(CONFIGURATION_SCHEMA);

  test('the example loads, and shows every key', () => {
    const box = Sandbox.with({ '.jsdoclintrc': readFileSync(`${CHECKOUT}.jsdoclintrc.example`), 'a.js': STALE });
    expect(box.findings()).toEqual(['a.js:1 name_mismatch']);
    expect(Object.keys(example as object).sort()).toEqual(Object.keys(CONFIGURATION_SCHEMA.properties).sort());
    expect(matchesSchema(example)).toBe(true);
  });

  test.each([
    { other: 1 },
    { dialect: 'x' },
    { ignore: [1] },
    { tags: { a: {} } },
    { tags: { 'a b': { kind: 'flag' } } },
  ])('both refuse %j', (data) => {
    expect(matchesSchema(data)).toBe(false);
    expect(() => validateConfiguration(data)).toThrow();
  });
});

describe('--init', () => {
  test("writes the project's dialect and its frequent unknown tags", () => {
    const box = Sandbox.with({
      'a.js': `${'/** @cfg a\n * @themed\n * @owner One\n * @owner Two */\n'.repeat(3)}/** @rare */${'/** @retrun */'.repeat(3)}`,
    });
    expect(box.run('--init').status).toBe(0);
    expect(parseConfigFile(box.path('.jsdoclintrc'))).toMatchObject({
      dialect: 'jsduck',
      tags: { owner: { kind: 'block', repeatable: true }, themed: { kind: 'flag' } },
    });
    expect(box.findings('-w', '+tag,-tag_typo')).toEqual(Array(4).fill('a.js:13 tag'));
  });

  test('never overwrites a configuration', () => {
    const box = Sandbox.with({ '.jsdoclintrc': JSON_TEXT });
    expect([box.run('--init').status, box.read('.jsdoclintrc')]).toEqual([2, JSON_TEXT]);
  });
});
