import { expect, test } from 'vitest';
import { lintProject } from '../support/in-memory.js';

const PROJECT = {
  'ui/base.js': `/** Base. */
Ext.define('UI.Base', {
  alternateClassName: 'UI.Old',
  mixins: { drag: 'UI.Drag' },
  config: { title: '' },
  statics: { create: function () {} },
  privates: { paint: function () {} },
  show: function () { this.late = 1; }
  /** @event moved */
});`,
  'ui/more.js': `Ext.define('UI.Drag', { drag: 1 });
Ext.define('UI.Patch', { override: 'UI.Base', patched: 1 });
UI.Legacy = Ext.extend(UI.Base, { legacy: 1 });
Ext.define('UI.Open', { extend: 'Other.Thing' });`,
  'ui/extra.js': '/** @method reopened\n * @member UI.Base */\n/** @class UI.Listed\n * @cfg {Number} width */',
  'lib/oven.ts': `export class Oven { constructor(private watts: number) {} stop() {} }
export interface Spec { size: number }
export enum Mode { Fan }
export namespace Kit { export function open() {} }
export default class Grill { sear() {} }`,
  'lib/other.ts': 'export class Oven { halt() {} }',
  'lib/index.ts': "export * from './oven.js';\nexport { Oven as Stove } from './oven.js';",
  'lib/io.js': '/** @module kit/io */\nfunction read() {}\nmodule.exports = { write() {} };',
  'old.js': `function Till() { this.cash = 0; }
Till.prototype.open = function () {};
Object.assign(Till.prototype, { shut() {} });
function Safe() {}
Safe.prototype = Object.create(Till.prototype);
/** @class Shelf */
var shelf = { stack: 1 };
var Rack = make(/** @lends Rack.prototype */ { hang: 1 });`,
};

const IMPORTS = `import Barbecue, { Oven } from './lib/oven.js';
import * as lib from './lib';
import { Tray } from 'kitchen-kit';
const { write } = require('./lib/io');
const io = require('./lib/io');\n`;

const missing = (comment: string, code = 'function use(mins) {}') =>
  lintProject({ ...PROJECT, 'use.ts': `${IMPORTS}/** ${comment} */\n${code}` }, ['use.ts'], '-all,+link').findings.map(
    ({ documented }) => documented,
  );

test.each([
  ...'show title getTitle setTitle create paint drag patched reopened late toString cfg-title method-show static-method-create event-moved event:moved'
    .split(' ')
    .map((member) => `UI.Base#${member}`),
  ...'UI.Old#show UI.Legacy#show UI.Legacy#legacy UI.Listed#width UI.Base.show() UI.Base~show UI.Base.prototype.show'.split(
    ' ',
  ),
  ...'Oven.stop Oven#watts Barbecue.sear lib.Oven.stop lib.Stove.stop lib.Spec.size lib.Mode.Fan lib.Kit.open io.write write mins'.split(
    ' ',
  ),
  ...'module:kit/io~read module:kit/io.write Till#cash Till#shut Safe#open Shelf#stack Rack#hang'.split(' '),
])('%s resolves', (target) => expect(missing(`{@link ${target}}`)).toEqual([]));

test.each([
  ...'UI.Gone UI.Base#gone UI.Old#gone UI.Legacy#gone UI.Base#event-show UI.gone.Deep#x'.split(' '),
  ...'Oven.halt Barbecue.gone lib.Stove.halt lib.Gone lib.Spec.gone lib.Mode.Gone io.gone module:kit/io~gone minz'.split(
    ' ',
  ),
  ...'Till#gone Safe#gone Shelf#gone'.split(' '),
])('%s is missing', (target) => expect(missing(`{@link ${target}}`)).toEqual([target]));

test.each([
  'https://example.test/a#b',
  'README.md',
  'Set.has',
  'HTMLElement',
  'Tray#slide',
  'UI.Open#any',
  'Unheard',
  'Unheard.of',
  'Till.UI.Base',
  'mins.any',
  'module:other~x',
  'UI.Base#title.key',
])('nobody can check %s', (target) => expect(missing(`{@link ${target}}`)).toEqual([]));

test.each([
  '{@linkcode Till#gone}',
  '{@linkplain Till#gone|a label}',
  '[a label]{@link Till#gone}',
  '{@link\n * Till#gone a\n * label}',
  '{{#crossLink "Till/gone:method"}}{{/crossLink}}',
])('%j is a link', (link) => expect(missing(link)).toEqual(['Till#gone']));

test('a member sees its siblings and what its class inherits', () => {
  const code =
    'class Range extends Oven {\n/** {@link #stop} {@link stop} {@link #boil} {@link this.boil} {@link #gone} */\nrun() {}\nboil() {} }';
  expect(missing('', code)).toEqual(['#gone']);
});

test('a parent that both a tag and the code name is one parent', () => {
  const code = '/** @extends Oven */\nclass Range extends Oven {\n/** {@link #gone} */\nrun() {} }';
  expect(missing('', code)).toEqual(['#gone']);
});

test('cycles of parents, aliases and imports end', () => {
  const texts = {
    'a.js':
      "export * from './b.js';\nimport { B } from './b.js';\n/** {@link A#gone} {@link C.x} */\nexport class A extends B {}\nvar C = D, D = C;",
    'b.js': "export * from './a.js';\nimport { A } from './a.js';\nexport class B extends A {}",
  };
  expect(lintProject(texts)).toMatchObject({ failures: [], findings: [{ documented: 'A#gone' }] });
});

test('names that every object has work as classes and members', () => {
  const text =
    '/** {@link __proto__#constructor} {@link __proto__#hasOwnProperty} {@link __proto__#gone} */\nexport class __proto__ { constructor() {} valueOf() {} }';
  expect(lintProject({ 'a.js': text })).toMatchObject({ failures: [], findings: [{ documented: '__proto__#gone' }] });
});

test('the rest of the project is read only when an answer needs it', () => {
  const readFor = (text: string) => lintProject({ ...PROJECT, 'use.ts': text }, ['use.ts']).read;
  expect(readFor('/** {@link https://example.test} {@link Promise} {@link A#b} */\nexport class A { b() {} }')).toEqual(
    ['use.ts'],
  );
  expect(readFor("import { Oven } from './lib/oven.js';\n/** {@link Oven.stop} */\nlet a;")).toEqual([
    'lib/oven.ts',
    'use.ts',
  ]);
  expect(readFor('/** {@link UI.Base#reopened} */')).toContain('ui/extra.js');
});

test.each([`var a = {};${'a.'.repeat(30_000)}b = 1`, `${'a = '.repeat(50_000)}function () {}`])(
  'an endless path or chain is no failure (%#)',
  (code) => {
    expect(lintProject({ 'a.js': `/** {@link a.a} */\n${code}` }, ['a.js'], '+all').failures).toEqual([]);
  },
);

test('another file may give members to a module and its classes, by the name of the module', () => {
  const texts = {
    'io.js': '/** @module kit/io */\nexport class Reader {}',
    'events.js': '/** @event module:kit/io.Reader#drained */\n/** @function flush\n * @memberof module:kit/io */',
    'use.js': `import { Reader } from './io.js';
/** {@link module:kit/io.Reader#event:drained} {@link Reader#drained} {@link module:kit/io.flush} {@link Reader#gone} */`,
  };
  expect(lintProject(texts, ['use.js']).findings).toMatchObject([{ documented: 'Reader#gone' }]);
});

test.each([
  [
    'a class that a function returns',
    'function mix(Base) {\n/** {@link Track#stop} */\nreturn class Track { stop() {} };\n}',
  ],
  [
    'a constructor inside a function',
    'function make() {\n/** {@link Track#stop}\n * @class */\nfunction Track() {}\nObject.assign(Track.prototype, { stop() {} });\n}',
  ],
  [
    'a module in a bundle',
    '/** @module modes */\nvar modes = { fan: 1 };\n/** @module oven */\n/** {@link module:modes.fan} */\nexport function bake() {}',
  ],
])('the members of %s are not missed', (_, text) => expect(lintProject({ 'a.js': text }).findings).toEqual([]));

test('a namespace in lower case that a module keeps to itself is not the one that other files mean', () => {
  const texts = {
    'protos.d.ts': 'export namespace acme { namespace rpc { class Status {} } }',
    'use.ts': '/** {@link acme.cloud.Location} */\nexport class Client {}',
  };
  expect(lintProject(texts).findings).toEqual([]);
});

test('a target that ends in a number is an address', () => {
  expect(lintProject({ 'a.js': '/** @see #ABCDEF#2 */\nclass Loader {}' }).findings).toEqual([]);
});

test.each([
  { 'a.js': '/** @namespace map */\n/** @extends {map.Layer} */\nmap.Heat = class extends map.Layer {};' },
  { 'a.ts': 'export class Config {\n/** {@link #set:KEY_VALUE} */\nset() {} }' },
  {
    'a.d.ts':
      '/** {@link Info#return} */\nexport default class Info<T> {\n/** The result. */\nreturn: T | undefined;\n}',
  },
  {
    'diff.js': '/** @module kit/diff */\n/** {@link module:kit/diff~Result} */\nexport function diff() {}',
    'diff.d.ts': 'export type Result = string;',
  },
  { 'a.js': '/** {@link Info#result} */\nexport class Info {}', 'a.d.ts': 'export class Info { result: string }' },
  {
    'a.js': `/** @alias module:ui/Theme\n * @namespace */\nconst Theme = {
/** @name module:ui/Theme.applied\n * @event */
/** {@link #event:applied} {@link #detach} {@link Theme.detach} */\nattach() {}, detach() {} };`,
  },
])('no link is missed in %j', (texts) => expect(lintProject(texts).findings).toEqual([]));
