import { expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';
import { REASONS } from '../../rules/template-mismatch.js';
import { testReasons } from '../support/evidence.js';
import { lintProject, testerOf } from '../support/in-memory.js';

const tester = testerOf('template_mismatch');
const filename = 'a.ts';

testReasons('template_mismatch', REASONS);

test.each([
  'export async function f<Row>(row: Row) {}',
  'const f = <const Row,>(row: Row) => row;',
  'class Table<Row extends Map<K, V>> { map<T>() {} }',
  'interface Table<Row = unknown> {}',
  'type Table<Row> = Row[];',
  'type Reader = <Row>(row: Row) => void;',
])('a type parameter is renamed after %s', (code) => {
  tester.invalid(`/** @typeParam T - One line. */\n${code}`, {
    filename,
    fixed: `/** @typeParam Row - One line. */\n${code}`,
  });
});

test('a rename reaches a list of names, types, inline code and links', () => {
  const text = (name: string) =>
    `/** Makes a \`Map<K, ${name}>\` of {@link ${name}}. Not V, \`a.V\` or \`VV\`.\n * @template K, ${name}\n * @returns {Map<K, ${name}[]>} */\nfunction f<K, Item>() {}`;
  tester.invalid(text('V'), { filename, fixed: text('Item') });
});

test.each([
  ['its type parameter is gone', '/** @typeParam T - Any. */\nfunction f(value: unknown) {}'],
  ['two could be meant', '/** @typeParam T - Any. */\nfunction f<Key, Item>() {}'],
  ['it describes another', '/** @typeParam Result - The result. */\nclass Job<Context> {}'],
  ['it has no name', '/** @typeParam The type of the rows. */\nclass Table<Row> {}'],
])('a tag is reported and left alone when %s', (_, text) => tester.invalid(text, { filename }));

test.each([
  '/** @typeParam V\n * @typeParam K */\nclass Table<K, V> {}',
  '/** @template {string} [K=string] */\nclass Table<in out K> {}',
  '/** @template T, the type of the rows */\nclass Table<T> {}',
  '/** @typeParam T */\nconst f = curry(g);',
  '/** @typeParam T */\nconst f = () => <T>(list: T[]) => list[0];',
  '/** @typeParam T */\nfunction bag(): Bag;\nfunction bag<T>(first: T): Bag;',
  '/** @typeParam T */\nconst f: Mapper = (item) => item;',
])('nothing is wrong with %j', (text) => tester.valid(text, { filename }));

const UNUSED = '/**\n * @template Item\n * @param {Row} first\n */\n';

test('in JavaScript, an unused name is offered the one that nothing declares', () => {
  tester.invalid(`${UNUSED}function f(first) {}`, {
    suggested: `${UNUSED.replace('Item', 'Row')}function f(first) {}`,
  });
});

test.each([
  ['the body uses the name', 'function f(first) { return /** @type {Item} */ (first); }'],
  ['a member uses the name', 'function List(first) {}\n/** @returns {Item} */\nList.prototype.last = null;'],
  ['the type is imported', "function f(first) {}\nimport { Row } from 'rows';"],
  ['the type is a typedef', 'function f(first) {}\n/** @typedef {string[]} Row */'],
])('in JavaScript nothing is reported when %s', (_, code) => tester.valid(UNUSED + code));

test('a type that another file declares is no stale type parameter', () => {
  const texts = { 'a.js': `${UNUSED}function f(first) {}`, 'globals.d.ts': 'interface Row {}' };
  expect(lintProject(texts, ['a.js'], '-all,+template_mismatch').findings).toEqual([]);
});

test('a comment that agrees with its code needs no other file', () => {
  const texts = { 'a.ts': '/** @typeParam T */\nexport class Bag<T> {}', 'b.ts': 'export class T {}' };
  expect(lintProject(texts, ['a.ts'], '-all,+template_mismatch').read).toEqual(['a.ts']);
});

test.each(['@typedef {Object} Page\n * @property {Row[]} rows', '@callback Visit\n * @param {Row} row'])(
  'a renamed @template is reported and followed on %j',
  (tags) => {
    const box = Sandbox.committed({ 'a.js': `/**\n * @template Row\n * ${tags}\n */\nexport {};\n` });
    expect(box.edit('a.js', 'Row', 'Item').findings()).toEqual(['a.js:2 template_mismatch']);
    box.run('--since', 'HEAD', '--fix');
    expect(box.read('a.js').match(/Row|Item/g)).toEqual(['Item', 'Item']);
  },
);
