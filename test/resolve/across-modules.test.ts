import { expect, test } from 'vitest';
import { lintProject } from '../support/in-memory.js';

const missingIn = (texts: Record<string, string>, path = 'use.ts') =>
  lintProject(texts, [path], '-all,+link').findings.map(({ documented, advice }) =>
    `${documented} ${advice ?? ''}`.trim(),
  );
const many = (count: number, make: (at: number) => [string, string]) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => make(at)));

test('a barrel of hundreds of modules shows all their exports, and offers the nearest', () => {
  const modules = many(300, (at) => [`m${at}.ts`, `export class Part${at} { fit() {} }`]);
  const texts = {
    ...modules,
    'kettle.ts': 'export class Kettle {}',
    'index.ts': [...Object.keys(modules), 'kettle.ts'].map((path) => `export * from './${path}';`).join('\n'),
    'use.ts':
      "import * as kit from './index.js';\n/** {@link kit.Part299.fit} {@link kit.Part299.gone} {@link kit.Kettel} */",
  };
  expect(missingIn(texts)).toEqual(['kit.Part299.gone', 'kit.Kettel Did you mean "Kettle"?']);
});

test.each([
  ['a package', "export * from 'elsewhere';", ''],
  ['a CommonJS module', "export * from './old.js';", 'module.exports = make();'],
])('a barrel that hands on %s may export anything', (_, barrel, old) => {
  const use = "import * as kit from './index.js';\n/** {@link kit.any} */";
  expect(missingIn({ 'index.ts': barrel, 'old.js': old, 'use.ts': use })).toEqual([]);
});

test.each([
  ["export { Cart } from './m#.js';", 20, ['Cart.gone']],
  ["export * from './m#.js';", 20, ['Cart.gone']],
  ["export { Cart } from './m#.js';", 3000, []],
  ["export * from './m#.js';", 3000, []],
])('a chain of %j, %i long, is followed or left unknown', (link, length, expected) => {
  const chain = many(length, (at) => [`m${at}.ts`, link.replace('#', `${at + 1}`)]);
  const use = "import { Cart } from './m0.js';\n/** {@link Cart.add} {@link Cart.gone} */";
  const texts = { ...chain, [`m${length}.ts`]: 'export class Cart { add() {} }', 'use.ts': use };
  expect(lintProject(texts, ['use.ts'])).toMatchObject({ failures: [] });
  expect(missingIn(texts)).toEqual(expected);
});

test('a bare name reaches only the packages that its own depends on', () => {
  const texts = (dependencies: object) => ({
    'package.json': '{ "workspaces": ["*"] }',
    'core/package.json': '{ "name": "core" }',
    'core/cart.ts': 'export class Cart {}',
    'app/package.json': JSON.stringify({ name: 'app', dependencies }),
    'app/use.ts': '/** {@link Cart.gone} */\nexport function use() {}',
  });
  expect(missingIn(texts({ core: '*' }), 'app/use.ts')).toEqual(['Cart.gone']);
  expect(missingIn(texts({}), 'app/use.ts')).toEqual([]);
});

test.each([
  ['a typedef', { 'a.js': '/** @typedef {object} Line */\nexport let a;' }, "import * as a from './a.js';", 'a.Line'],
  [
    'what a class adds to itself',
    { 'a.js': '/** @class */\nvar Game = {};', 'b.js': 'Game.extend(require("./c"));' },
    '',
    'Game.load',
  ],
  [
    'what a function adds to a class',
    { 'a.js': 'function Game() {}', 'b.js': 'function plug(part) { Game.extend(part); }' },
    '',
    'Game.load',
  ],
  ['a member called exports', {}, 'export interface Manifest { exports?: string }', 'Manifest.exports'],
  ['a global that a module describes in part', { 'a.ts': 'declare const Host: { a: 1 };\nexport {};' }, '', 'Host.b'],
  ['a global interface', { 'a.ts': 'declare global { interface Suite { a: 1 } }\nexport {};' }, '', 'Suite.b'],
  [
    'what a namespace exports again',
    {},
    'type Leaf = 1;\nexport namespace Tree { export type { Leaf }; }',
    'Tree.Leaf',
  ],
  [
    'what an augmentation adds',
    {
      'a.ts': 'export class Cart {}',
      'b.ts': "declare module './a.js' { interface Cart { late(): void } }\nexport {};",
    },
    "import { Cart } from './a.js';",
    'Cart.late',
  ],
  [
    'a computed member of the prototype',
    { 'a.js': 'export class Cart {}', 'b.js': 'export function chain(name) { Cart.prototype[name] = run; }' },
    "import { Cart } from './a.js';",
    'Cart#any',
  ],
  [
    'an export of a documented namespace',
    { 'a.ts': '/** @namespace device */\n\nlet a;\nexport function watch() {}' },
    '',
    'device.watch',
  ],
  [
    'a class in a namespace that is made under its comment',
    {
      'a.js': '/** @class Shop.ui.Task */\nShop.ui = Shop.ui || {};',
      'b.js': '/** @class Shop */\n/** @class Shop.ui.Region */',
    },
    '',
    'Shop.ui.Region',
  ],
])('%s is not missing', (_, texts, code, target) => {
  expect(missingIn({ ...texts, 'use.ts': `${code}\n/** {@link ${target}} */\nlet use;` })).toEqual([]);
});
