import { describe, expect, test } from 'vitest';
import { REASONS } from '../../rules/naming/reasons.js';
import { inspectProject, testerOf } from '../support/in-memory.js';

const tester = testerOf('name_mismatch');

const EXCUSED: [reason: string, code: string, others?: Record<string, string>][] = [
  ['is prose', "Ext.define('A', {\n/** @cfg {String} A selector for the rows. */\nrowSelector: null });"],
  ['is prose', '/**\n * The corners are set by\n * @method draw.\n */\nfunction size() {}'],
  ["Closure's `@const`", '/** @const Total number of rows. */\nthis.ROWS = 3;'],
  ["Closure's `@const`", '/** @const Symbols */\nexports.Symbols_de = {};'],
  ['gives a title', '/** @name GET /users */\nexports.list = function () {};'],
  ['gives a title', '/** @ngdoc directive\n * @name myApp */\nfunction boot() {}'],
  ['backing field', 'class Layer {\n/** @name Layer#width\n * @method */\ngetWidth() {} }'],
  ['only prepares', '/** @function Card */\nCard.propTypes = types();\nfunction Card() {}'],
  ['`@alias`', '/** @function each\n * @alias forEach */\nfunction forEach() {}'],
  ['has the documented name too', "/** @method Shop#sell */\nvar made = factory('sell', 1);"],
  ['has the documented name too', '/** @name Tile#image */\nthis.image.depth = 1;'],
  ['several members', 'Ext.define("A", {\n/** @cfg {Number} x\n * @cfg {Number} y */\nz: 1 });'],
  [
    'set apart',
    "Ext.define('A', {\n/** @cfg {String} title */\n\nfocusable: true,\n/** @cfg {Number} width */\nwidth: 1 });",
  ],
  [
    'set apart',
    '/** @method a */\n\nDb.a = f;\n/** @method b */\n\nDb.b = f;\n/** @method drop */\n\n/* Exports. */\n\nDb.STATES = STATES;',
  ],
  ['set apart', 'var o = { a: 1, /** @var a */\nb: 2 };'],
  ['another kind', 'var o = {\n/** @method onDone */\nretries: 3 };'],
  ['another kind', "Ext.define('A', {\n/** @cfg {String} title */\nrender: function () {} });"],
  ['another kind', "Ext.define('A', {\n/** @cfg {String} folder */\nconfig: { a: 1 } });"],
  ['sits in', 'class Oven { bake(dish) {\n/** @name Oven#bake */\nconst tray = load(dish); } }'],
  [
    'inside the next statement',
    '/** @name Shape#draw */\nShape.prototype = wrap({ draw: paint });\n/** @name Shape#move */\nvar table = { move: 1 };',
  ],
  ['backing field', '/** @property blur\n * @type Number */\nthis._blur = 0;'],
  ['backing field', '/** @property left\n * @type Number */\np._get_left = make();'],
  ['only prepares', '/** @function sum */\nvar scratch = make();\nfunction sum() {}'],
  ['only prepares', '/** @var PI */\nexports.TAU = TAU;\nvar PI = 3;'],
  ['is a local', 'function Grid() {\nsetUp();\n/** @name Grid#format */\nvar parser = make(); }'],
  ['a hook', '/** @method resized */\nApp.prototype._onresize = function () { if (this.resized) this.resized(); };'],
  [
    'only export',
    '/** @function Geo.Between */\nvar distanceBetween = function () {};\nmodule.exports = distanceBetween;',
  ],
  [
    'only export',
    '/** @function area */\nexport default function areaOf() {}',
    { 'index.js': "export { default as areaOf } from './a.js';", 'x/b.js': "import area from '../a.js';" },
  ],
  ['is published', '/** @name clear */\nfunction bagClear() {}\nBag.prototype.clear = bagClear;'],
  ['is published', '/** @name clear */\nfunction bagClear() {}\nBag.clear = ready ? once(bagClear) : noop;'],
  ['the default export', '/** @method Renderer#register */\nexports.default = Renderer;'],
  ['is published', '/** @name iterator */\nfunction toIterator() {}\nBag[symbol] = toIterator;'],
  [
    'An index file',
    '/** @function onWarning */\nexport function register() {}',
    { 'index.js': "export { register as onWarning } from './a.js';" },
  ],
];

describe('stays silent', () => {
  test.each(EXCUSED)('when the reason is "%s": %j', (reason, code, others) => {
    const comments = inspectProject({ 'a.js': code, ...others });
    expect(comments.flatMap(({ findings }) => findings).filter(({ rule }) => rule === 'name_mismatch')).toEqual([]);
    expect(comments.flatMap(({ silences }) => silences).map((each) => each.reason)).toContainEqual(
      expect.stringContaining(reason),
    );
  });

  test('for no reason that lacks a case above', () => {
    expect(REASONS.filter(({ text }) => !EXCUSED.some(([reason]) => text.includes(reason)))).toEqual([]);
  });

  test.each([
    '/** @function Some.Space.? */\nfunction open() {}',
    '/** @var {Number} - from the code */\nvar total;',
    '/** @var */\nvar bare;',
    "/** @function Table.all['a.b'] */\nfunction b() {}",
    "/** @method Factory#sprite */\nFactory.register('sprite', function () {});",
    "/** @function handleClick */\nbutton.on('click', function () {});",
    '/** @method drain */\n(function (win) {})(window);',
    '/** @event close */\nvar other;',
    '/** @property {number} width */\nconst defaults = { height: 2 };',
    '/** @function old\n * @ignore */\nfunction fresh() {}',
    '/** @function old */\n/** Another comment. */\nfunction fresh() {}',
    '/** @class Basket */\nfunction Cart() {}',
  ])('on %j', (code) => tester.valid(code));
});

describe('rewrites', () => {
  test('only the last segment, and points at it', () => {
    tester.invalid('/** @method Shop.Cart#drop */\np.remove = function () {};', {
      findings: [{ line: 1, column: 23, documented: 'drop', actual: 'remove', fix: 'safe' }],
      fixed: '/** @method Shop.Cart#remove */\np.remove = function () {};',
    });
  });

  test('a comment that was copied from the method above, but not the links to that method', () => {
    const code = (name: string) =>
      `/** @method Db#get */\nDb.get = function () {};\n/** Like {@link Db#get}.\n * @method Db#${name} */\nDb.cast = function () {};`;
    tester.invalid(code('get'), { fixed: code('cast') });
  });

  test('the links to a stale name', () => {
    const code = (name: string) =>
      `/** See {@link Cart#${name} it}, not {@link Till#drop}. */\nfunction Cart() {}\n/** @method Cart#${name} */\nCart.prototype.remove = function () {};`;
    tester.invalid(code('drop'), { fixed: code('remove') });
  });

  test('in a file that always leaves a blank line', () => {
    const code = (name: string) =>
      `/** @method open */\n\nDb.open = function () {};\n/** @method ${name} */\n\nDb.list = function () {};`;
    tester.invalid(code('tables'), { fixed: code('list') });
  });

  test("a module's only export when its importer uses the code's name", () => {
    const code = (name: string) =>
      `/** @function Geo.${name} */\nvar makeGrid = function () {};\nmodule.exports = makeGrid;`;
    tester.invalid(code('grid'), {
      files: { 'index.js': "module.exports = { makeGrid: require('./input') };" },
      fixed: code('makeGrid'),
    });
  });

  test('a local that is only called from the function of the documented name', () => {
    const code = (name: string) =>
      `/** @function ${name} */\nfunction step() {}\n/** Runs. */\nexports.run = function () { step(); };`;
    tester.invalid(code('run'), { fixed: code('step') });
  });

  test('above an empty hook that documents the parameters of its overriders', () => {
    const code = (name: string) => `var o = {\n/** @method ${name}\n * @param time */\nupdate: function () {} };`;
    tester.invalid(code('tick'), { fixed: code('update') });
  });
});

describe('only suggests', () => {
  test.each([
    ['outlived', '/** @method start\n * @param runner */\nLoop.next = function (clock, limit) { go(); };'],
    ['later declaration', '/** @function sum */\nfunction mean() {}\nfunction sum() {}'],
    [
      'uses the name',
      "Ext.define('A', {\n/** @cfg {Number} gap */\npadding: 1,\nsize: function () { return this.gap; } });",
    ],
    [
      'a wrapper',
      '/** @method lift */\nio.doLift = function () {};\nfunction set() { queue.lift = function () { io.doLift(); }; }',
    ],
    ['local name', "/** @function fetch */\nconst get = require('./get');"],
  ])('when in doubt ("%s")', (doubt, code) => {
    expect(tester.invalid(code, { findings: [{ fix: 'suggestion' }] })[0]!.advice).toContain(doubt);
  });

  test('to keep a word that may start the description', () => {
    tester.invalid('/** @var {Number} speed in knots */\nvar velocity;', {
      suggested: '/** @var {Number} velocity speed in knots */\nvar velocity;',
    });
  });
});

test.each(['a */ b', 'a.b', 'a\0', 'a b', ''])('the name %j cannot stand in a comment, and is not written', (key) => {
  tester.invalid(`var o = {\n/** @method old */\n'${key}': function () {} };`, { findings: [{ fix: undefined }] });
});

test.each(['Object.defineProperties(s, { muted: { get: read } });', 'class A { get muted() {} }'])(
  'a public comment may stand above the field behind %s',
  (accessor) => {
    tester.valid(`/** @var muted */\ns._masterMute = false;\n${accessor}`);
    const asPrivate = (name: string) => `/** @var ${name}\n * @private */\ns._masterMute = false;\n${accessor}`;
    tester.invalid(asPrivate('muted'), { fixed: asPrivate('_masterMute') });
  },
);

test.each([
  '/** @method parse */\nfunction parse$1() {}',
  '/** @method normalOf */\nvar scratch = new Vector();',
  'var core = {\n/** @name Core#updated\n * @event\n * @function */\nattachUpdated() {} };',
])('%j is not about the code below it', (code) => tester.valid(code));
