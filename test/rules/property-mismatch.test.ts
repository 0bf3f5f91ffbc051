import { expect, test } from 'vitest';
import { REASONS } from '../../rules/property-mismatch.js';
import { testReasons } from '../support/evidence.js';
import { lintProject, testerOf } from '../support/in-memory.js';

const tester = testerOf('property_mismatch');
const filename = 'a.ts';
const listed = (names: string, code: string, head = '') =>
  `/** ${head}\n${names.replace(/(\S+) ?/g, ' * @property $1\n')} */\n${code}`;

testReasons('property_mismatch', REASONS);

test.each([
  ['const tray = { size: 1, metal: 2 };', ''],
  ['export default Object.freeze({ size, metal() {} });', ''],
  ['enum Tray { size, metal }', ''],
  ['interface Tray { size: number; metal?: string }', ''],
  ['type Tray = { size: number; metal: string };', '@type Tray'],
  ['type Tray = { size: number; metal: string };', '@typedef Tray'],
])('a property is renamed after %s %s', (code, head) => {
  tester.invalid(listed('size alloy', code, head), { filename, fixed: listed('size metal', code, head) });
});

test('a nested property is held against the nested object', () => {
  const code = 'const oven = { tray: { size: 1, metal: 2 } };';
  tester.invalid(listed('tray tray.size tray.alloy', code), { fixed: listed('tray tray.size tray.metal', code) });
});

test("a list may start each name with the object's own", () => {
  const code = 'const tray = { size: 1, metal: 2 };';
  tester.invalid(listed('tray tray.size tray.alloy', code), { fixed: listed('tray tray.size tray.metal', code) });
});

test('a renamed property takes its keys and its mentions along', () => {
  const text = (name: string) =>
    listed(
      `size ${name} ${name}.grade`,
      'const tray = { size: 1, metal };',
      `See \`${name}\` and {@link tray.${name}}.`,
    );
  tester.invalid(text('alloy'), { fixed: text('metal') });
});

test.each([
  ['it is gone', 'const tray = { size: 1 };'],
  ['two could be meant', 'const tray = { size: 1, metal: 2, depth: 3 };'],
])('a property is reported and left alone when %s', (_, code) => tester.invalid(listed('size alloy', code)));

test.each([
  'const tray = { size: 1, ...defaults };',
  'const tray = { size: 1, [key]: 2 };',
  'const tray: Tray = { size: 1 };',
  'class Tray { size = 1 }',
  'interface Tray { size: 1; [key: string]: 1 }',
  'interface Tray extends Unseen { size: 1 }',
  'interface Tray extends Ware { size: 1 }\ninterface Ware { alloy: 1 }',
  'interface Tray { size: 1 }\ninterface Tray { alloy: 1 }',
  'type Tray = { size: 1 } & Ware;',
])('the list may say more than %s', (code) => tester.valid(listed('size alloy', code), { filename }));

test("a name is reported when it stands twice in one list, and not in two typedefs' lists", () => {
  tester.invalid(listed('x x', '', '@typedef {Object} Point'));
  tester.valid('/** @typedef {Object} A\n * @property x\n * @typedef {Object} B\n * @property x */');
});

test('a list that agrees with its code needs no other file', () => {
  const texts = {
    'a.ts': listed('size', 'export interface Tray extends Ware { size: 1 }'),
    'b.ts': 'interface Ware {}',
  };
  expect(lintProject(texts, ['a.ts'], '-all,+property_mismatch').read).toEqual(['a.ts']);
});

test('a name that neither an interface nor its parent has is reported', () => {
  tester.invalid(listed('size alloy', 'interface Tray extends Ware { size: 1 }\ninterface Ware { id: 1; tag: 1 }'), {
    filename,
  });
});

test('a number that starts two descriptions is no repeated name', () => {
  tester.valid(
    '/**\n * @typedef {object} Span\n * @property {string} 64 bit start\n * @property {string} 64 bit end\n */',
  );
});

test.each(['{number} [fan.@speed]', '{number} fan.*', '{false} [fan]', '{function(): Fan} fan'])(
  '@property %s does not list "fan" again',
  (tag) => {
    const text = `/**\n * @typedef {object} Oven\n * @property {object} fan\n * @property ${tag}\n */`;
    testerOf('property_mismatch').valid(text);
  },
);
