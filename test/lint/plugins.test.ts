import { describe, expect, test } from 'vitest';
import houseStyle from '../../docs/examples/house-style.js';
import tags from '../../docs/examples/tags.js';
import { defineRule, fixText, lintText, RuleTester } from '../../src/index.js';
import { CHECKOUT, Sandbox, STALE } from '../support/sandbox.js';

describe('the example of tags', () => {
  const found = (text: string) =>
    lintText(text, { plugins: [tags], warnings: '+tag' }).map(({ line, rule }) => `${line} ${rule}`);

  test('lets a licence repeat, and warns of one with no name', () => {
    expect(found('/**\n * @license MIT\n * Its text.\n * @license\n * Only text.\n */')).toEqual(['4 tag_syntax']);
  });
  test('lets a flag stand once', () => expect(found('/** @deferred\n * @deferred */')).toEqual(['2 tag_repeated']));
  test('checks a hook for drift', () => {
    expect(found('/** @hook before\n * @param config */\nfunction after(cfg) {}')).toEqual([
      '1 name_mismatch',
      '2 param_mismatch',
    ]);
  });
  test('gives rules what a tag parsed', () => {
    const rule = defineRule({
      name: 'show',
      summary: '',
      comment: ({ comment }, { report }) => report({ at: comment, message: JSON.stringify(comment.tags[0]!.value) }),
    });
    new RuleTester(rule, { plugins: [tags] }).invalid('/** @license MIT\n * One.\n * Two. */', {
      findings: [{ message: '{"name":"MIT","text":"One.\\nTwo."}' }],
    });
  });
});

describe('the example of a house style', () => {
  const tester = (name: string) => new RuleTester(houseStyle.rules.find((rule) => rule.name === name));

  test('orders the tags of classes and of members', () => {
    tester('tag_order').valid('/** @since 1\n * @class A\n * @mixins B\n * @constructor\n * @param a */');
    tester('tag_order').invalid('/** @class A\n * @since 1 */', {
      findings: [{ message: '@since goes before @class.' }],
    });
    tester('tag_order').invalid('/** @method a\n * @static */', {
      findings: [{ message: '@static goes before @method.' }],
    });
  });
  test('wants @returns, and none on an event', () => {
    tester('returns').invalid('/** @return {A} */', { suggested: '/** @returns {A} */' });
    tester('returns').invalid('/** @event a\n * @returns {A} */', {
      findings: [{ message: 'An event returns nothing.' }],
    });
  });
  test('wants a blank line', () =>
    tester('blank_line').invalid('/**\n * Text.\n * @static\n */', {
      suggested: '/**\n * Text.\n *\n * @static\n */',
    }));
  test('wants sentences', () => tester('sentences').invalid('/** does it\n * @param a The one. */', { findings: 2 }));
  test('wants Boolean', () =>
    tester('type_case').invalid('/** @param {boolean/String} a */', { suggested: '/** @param {Boolean/String} a */' }));

  test('is loaded by the command line, and switched by the grammar', () => {
    const box = Sandbox.with({ 'a.js': '/** @return {boolean} */' });
    expect(box.findings('--plugin', `${CHECKOUT}docs/examples/house-style.js`, '--warnings=-returns')).toEqual([
      'a.js:1 type_case',
    ]);
  });
});

test('custom tags need no code, and may have any name', () => {
  const box = Sandbox.with({
    '.jsdoclintrc':
      '{ "warnings": "+tag", "tags": { "toString": { "kind": "flag" }, "__proto__": { "kind": "flag" }, "route": { "kind": "member", "aliases": ["path"] } } }',
    'a.js': '/** @toString\n * @__proto__\n * @valueOf\n * @path old */\nfunction fresh() {}',
  });
  expect(box.findings()).toEqual(['a.js:3 tag', 'a.js:4 name_mismatch']);
});

test('a package that exports only for import is loaded from the configuration, with a rule for the whole project', () => {
  const box = Sandbox.with({
    '.jsdoclintrc': 'plugins: [counter]',
    'node_modules/counter/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'node_modules/counter/main.js': `export default { rules: [{ name: 'last', project({ project, report }) {
      report(project.files.at(-1), { at: { start: 0, end: 1 }, message: 'The last.' });
    } }] };`,
    'a.js': ';',
    'b.js': ';',
  });
  expect(box.findings()).toEqual(['b.js:1 last']);
});

test.each([
  [
    "{ rules: [{ name: 'boom', comment() { throw new Error('Oops'); } }] }",
    'a.js: The plugin "./p.cjs" threw in the rule boom: Oops',
  ],
  [
    "{ tags: [{ name: 'function', kind: 'member', parse() { throw 'Oops'; } }] }",
    'a.js: The plugin "./p.cjs" threw in the tag @function: Oops',
  ],
  ["{ rules: [{ name: 'late', async comment() { throw 1; } }] }", 'must be synchronous'],
  ["{ rules: [{ name: 'lost', comment(_, context) { context.report({}); } }] }", 'a problem needs a "message"'],
])('a plugin that throws is named with its file, and the other rules still run: %s', (plugin, message) => {
  const result = Sandbox.with({ 'p.cjs': `module.exports = ${plugin};`, 'a.js': STALE }).run(
    '--plugin',
    './p.cjs',
    'a.js',
  );
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
    stdout: expect.stringContaining('name_mismatch'),
  });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test.each([
  ['module.exports = 1', 'must be an object with "rules" or "tags"'],
  ["module.exports = { rules: [{ name: 'link', file() {} }] }", '"link" is taken'],
  ['module.exports = {', 'cannot be loaded'],
])('the plugin %j is refused', (plugin, message) => {
  expect(Sandbox.with({ 'p.cjs': plugin }).run('--plugin', './p.cjs')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ['in code', { start: 22, end: 23, text: 'x' }],
  ['that ends the comment', { start: 4, end: 4, text: '*/ evil(); /*' }],
])("a plugin's edit %s is not applied", (_, edit) => {
  const rule = defineRule({
    name: 'bad',
    summary: '',
    file: (_file, { report }) => report({ at: edit, message: '', fix: { kind: 'safe', edits: [edit] } }),
  });
  expect(fixText(STALE, { plugins: [{ rules: [rule] }], warnings: '-all,+bad' }).text).toBe(STALE);
});

test('fixes that never end are not applied', () => {
  const edits = [{ start: 3, end: 3, text: ' x' }];
  const rule = defineRule({
    name: 'more',
    summary: '',
    file: (_file, { report }) => report({ at: edits[0]!, message: '', fix: { kind: 'safe', edits } }),
  });
  expect(() => fixText(STALE, { plugins: [{ rules: [rule] }] })).toThrow('never come to an end');
});

test('the rule tester fails on a wrong expectation', () => {
  const tester = new RuleTester(houseStyle.rules[1]);
  expect(() => tester.valid('/** @return */')).toThrow('Wrong findings');
  expect(() => tester.invalid('/** @returns */')).toThrow('Wrong number of findings');
  expect(() => tester.invalid('/** @return */', { fixed: '' })).toThrow('Wrong text after --fix');
});
