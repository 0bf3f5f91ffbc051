import { describe, expect, test } from 'vitest';
import { DOUBTS } from '../../rules/naming/doubts.js';
import { REASONS } from '../../rules/naming/reasons.js';
import { lintText } from '../../src/index.js';
import { testDoubts, testReasons } from '../support/evidence.js';
import { inspectProject, lintProject, testerOf } from '../support/in-memory.js';

const tester = testerOf('name_mismatch');

testReasons('name_mismatch', REASONS, 'class_mismatch');
testDoubts('name_mismatch', DOUBTS);

describe('stays silent', () => {
  test('and tells --inspect why', () => {
    const [comment] = inspectProject({ 'a.js': '/** @var title */\n\nvar other;' });
    expect(comment!.silences).toContainEqual({ rule: 'name_mismatch', reason: expect.stringContaining('set apart') });
  });

  test("on a module's only export while any importer uses the documented name", () => {
    tester.valid('/** @function area */\nexport default function areaOf() {}', {
      files: {
        'index.js': "export { default as areaOf } from './input.js';",
        'x/b.js': "import area from '../input.js';",
      },
    });
  });

  test.each([
    "Ext.define('A', {\n/** @cfg {String} A selector for the rows. */\nrowSelector: null });",
    '/** @const Total number of rows. */\nthis.ROWS = 3;',
    'class Layer {\n/** @name Layer#width\n * @method */\ngetWidth() {} }',
    '/** @method a */\n\nDb.a = f;\n/** @method b */\n\nDb.b = f;\n/** @method drop */\n\n/* Exports. */\n\nDb.STATES = STATES;',
    'class Oven { bake(dish) {\n/** @name Oven#bake */\nconst tray = load(dish); } }',
    '/** @name Shape#draw */\nShape.prototype = wrap({ draw: paint });',
    '/** @property left\n * @type Number */\np._get_left = make();',
    '/** @method resized */\nApp.prototype._onresize = function () {};\nif (app.resized) app.resized();',
    '/** @name clear */\nfunction bagClear() {}\nBag.clear = ready ? once(bagClear) : noop;',
    '/** @name iterator */\nfunction toIterator() {}\nBag[symbol] = toIterator;',
    'var o = {\n/** @name getData\n * @type String */\nsetData(to) {} };',
    '/** @name clear */\nfunction bagClear() {}\nvar _bagClear = bagClear;\nvar all = { clear: _bagClear };',
    '/** @function trim\n * @alias module:text/trim */\nfunction trimFast() {}',
    '/** @method "nameOfMethod" */\nShape.prototype.example = function () {};',
    '/** @const Symbols */\nexports.german = {};',
    '/** @ngdoc directive\n * @name myApp */\nfunction boot() {}',
    '/** @name Cart */\nCart.prototype = inherit(Bag);',
    '/** @name Tile#image */\nthis.image.depth = 1;',
    '/** @method stop */\nplayer.halt = player.stop;',
    "/** @constant {String} top */\nexports.EDGE_1 = 'top';",
    "var keys = {\n/** @name darkMode */\ndark_mode: 'darkMode' };",
    "/** @method Shop#sell */\nvar made = command('sell', 1);",
    '/** @function createCart */\nclass Cart {}',
    'function Grid() {\nsetUp();\n/** @name Grid#format */\nvar parser = make();\n}',
    "Object.defineProperty(box, 'area', {\n/** @name area */\nenumerable: true });",
  ])('on a name that differs for a reason: %j', (code) => tester.valid(code));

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

  test("the comment's own examples, but no string, path or event of that spelling", () => {
    const code = (name: string) => `class Pump {
/** Fires the \`startUp\` event. See docs/startUp.md.
 * @method Pump#${name}
 * @fires Pump#startUp
 * @listens Pump#event:startUp
 * @see {@link Pump#event:startUp}
 * @example
 * pump.on('startUp', log).${name}(); */
prime() {} }`;
    tester.invalid(code('startUp'), { fixed: code('prime') });
  });

  test.each(['shutDwon', 'powerOff'])('%s in the description too', (stale) => {
    const code = (name: string) => `/** Call \`${name}\` last.\n * @function ${name} */\nfunction shutDown() {}`;
    tester.invalid(code(stale), { fixed: code('shutDown') });
  });

  test('no mention of a sibling that the comment was copied from', () => {
    const code = (name: string) =>
      `/** @function addOne */\nfunction addOne() {}\n/** \`addAll\` calls \`addOne\`.\n * @function ${name} */\nfunction addAll() {}`;
    tester.invalid(code('addOne'), { fixed: code('addAll') });
  });

  test('above a handler that ignores the event which it documents', () => {
    const code = (name: string) => `var o = {\n/** @method ${name}\n * @param event */\nblur() { hide(); } };`;
    tester.invalid(code('focus'), { fixed: code('blur') });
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
  test('and says what it doubts', () => {
    const [finding] = tester.invalid('/** @function sum */\nfunction mean() {}\nfunction sum() {}');
    expect(finding!.advice).toContain('something else that has this name');
  });

  test('where a merged declaration of the class has the documented name', () => {
    tester.invalid('interface Jar {\n/** @member volume */\nlid: string }\nclass Jar { volume = 1; }', {
      filename: 'a.ts',
      findings: [{ fix: 'suggestion' }],
    });
  });

  test('to keep a title', () => {
    tester.invalid('/** @constant {string} Dark Mode */\nexports.DARK_MODE = 1;', {
      suggested: '/** @constant {string} DARK_MODE Dark Mode */\nexports.DARK_MODE = 1;',
    });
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
    const asPrivate = `/** @var muted\n * @private */\ns._masterMute = false;\n${accessor}`;
    expect(lintText(asPrivate)).toMatchObject([{ rule: 'name_mismatch', actual: '_masterMute' }]);
  },
);

test.each([
  '/** @method normalOf */\nvar scratch = new Vector();',
  'var core = {\n/** @name Core#updated\n * @event\n * @function */\nattachUpdated() {} };',
])('%j is not about the code below it', (code) => tester.valid(code));

describe('a name that is passed to a helper', () => {
  test.each(['field(', 'getter(proto, '])('is the name of the code where other calls of %s) show it', (call) => {
    const code = (name: string) => `/** @name title */\n${call}'title');\n/** @name ${name} */\n${call}'author');`;
    tester.invalid(code('writer'), { findings: [{ line: 3, actual: 'author' }], fixed: code('author') });
  });

  test('is the name of the code if the comment misspells it', () =>
    tester.invalid("/** @name autor */\nfield('author');", { fixed: "/** @name author */\nfield('author');" }));

  test('is not, where most comments above such calls say something else', () =>
    tester.valid(
      "/** @name open */\non('open');\n/** @name handleKey */\non('key');\n/** @name handleTap */\non('tap');",
    ));
});

describe("a module's only export", () => {
  const module = (documented: string, name: string) =>
    `/** @function Num.${documented} */\nfunction ${name}() {}\nmodule.exports = ${name};`;

  test("is stale if it has a sibling module's comment, and its file is named after the code", () => {
    tester.invalid(module('isOdd', 'isEven'), {
      filename: 'num/is-even.js',
      files: { 'num/is-odd.js': module('isOdd', 'isOdd') },
      fixed: module('isEven', 'isEven'),
    });
  });

  test('is not if its file is named after the documented name too', () => {
    tester.valid(module('isOdd', '_isOdd'), {
      filename: 'num/is-odd.js',
      files: { 'num/is-odd.browser.js': module('isOdd', '_isOdd') },
    });
  });

  test('is not if the sibling documents another path', () => {
    tester.valid(module('isOdd', 'isEven'), {
      filename: 'num/is-even.js',
      files: { 'num/is-odd.js': module('big.isOdd', 'isOdd') },
    });
  });
});

test.each(['\u00a0', '\u2003', '\u3000'])('the space %j separates a tag from its star and its name', (space) => {
  const code = (name: string) => `/**\n${space}*${space}@function${space}${name}\n */\nfunction fresh() {}`;
  tester.invalid(code('stale'), { fixed: code('fresh') });
});

test('an index file may name what a file exports `as default`', () => {
  tester.valid('/** @function makeOven */\nconst Oven = () => {};\nexport { Oven as default };', {
    files: { 'index.js': "export { default as makeOven } from './input.js';" },
  });
});

test('a lone @property above a type is not its name, though the file seems to be written for JSDuck', () => {
  const text =
    '/** @property {string} stamp */\n/** @property {string} body */\ntype Letter = Paper & { body: string };';
  expect(lintProject({ 'a.ts': text }, ['a.ts'], '-all,+name_mismatch').findings).toEqual([]);
});

test('the title of a test is no name that a helper is given', () => {
  tester.valid("/** @function parsedate */\nQUnit.test('parseDate', run);");
  tester.invalid("/** @function parsedate */\nhelper('parseDate', run);", {
    fixed: "/** @function parseDate */\nhelper('parseDate', run);",
  });
});

test('a local function that is installed under another name is not a member of its own name', () => {
  const text = '/** @method trimming */\nfunction roundTrim() {}\nfunction Cutter() { this.trim = roundTrim; }';
  tester.invalid(text, { findings: [{ fix: 'suggestion' }] });
});

test('two comments that have swapped their names both get their own back', () => {
  const text = (one: string, other: string) =>
    `/** @method ${one} */\nList.append = function () {};\n/** @method ${other} */\nList.prepend = function () {};`;
  tester.invalid(text('prepend', 'append'), { findings: 2, fixed: text('append', 'prepend') });
});

test('a public name is rewritten to one that only adds to it', () => {
  const text = (name: string) => `/** @method ${name}\n * @public */\nfunction isRunning() {}`;
  tester.invalid(text('running'), { fixed: text('isRunning') });
});
