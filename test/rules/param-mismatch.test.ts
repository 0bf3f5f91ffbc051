import { expect, test } from 'vitest';
import { DOUBTS } from '../../rules/parameters/doubts.js';
import { REASONS } from '../../rules/parameters/reasons.js';
import { REASONS_FOR_SURPLUS } from '../../rules/parameters/removal.js';
import { testDoubts, testReasons } from '../support/evidence.js';
import { lintProject, testerOf } from '../support/in-memory.js';

const tester = testerOf('param_mismatch');
const documented = (names: string, code: string) =>
  `/**\n${names
    .split(',')
    .map((name) => ` * @param ${name}\n`)
    .join('')} */\n${code}`;

testReasons('param_mismatch', [...REASONS, ...REASONS_FOR_SURPLUS]);
testDoubts('param_mismatch', DOUBTS);

test.each([
  ['only some', 'fan', 'function f(dish, fan) {}'],
  ['another order', 'mins,dish', 'function f(dish, mins) {}'],
  ['arguments', 'first,second', 'function f(x, y) { return arguments; }'],
  ['this', 'step', 'function f(this: Dial, step: number) {}'],
  ['a destructured one', 'any,any.tray', 'function f({ tray: { level } = {} }) {}'],
  ['an unused one', 'event', 'function f(_event) {}'],
  ['a type without braces', '[Function] errback On failure.,String name', 'function f(errback, name) {}'],
  ['one that a bundler has numbered', 'config', 'function f(config$1 = config) {}'],
  ['one that a compiler has numbered', 'delimiter', 'function f(delimiter_1) {}'],
  ['one that a compiler has named', 'options', 'function f(_ref2) {}'],
  ['a placeholder in quotes', '{kind} "name" "purpose"', 'function f(size) {}'],
  ['numbered ones as one', '...rest', 'function f(a1, a2) {}'],
  ['the first of several', 'point', 'function f(point1) { return arguments; }'],
  ['a nameless one', 'event', 'function f(_) {}'],
  ['one of the rest', '{string} first', 'function f(...all) {}'],
  ['more than there are', 'x,y', 'function f(point) {}'],
  ["another overload's", 'key', 'function f(id: number): Row;\nfunction f(key: unknown): Row {}'],
  ["an inner function's", 'key', 'var f = (function (table) { return function (key) {}; })({});'],
  ['a curried one', 'item', 'const f = (list) => (item) => list;'],
  ["a callback's", 'done\n * @callback Done\n * @param error', 'function f(done, other) {}'],
])('a comment may document %s', (_, names, code) => tester.valid(documented(names, code), { filename: 'a.ts' }));

test.each([
  '/** @paramset by tray\n * @param tray */\nfunction f(thing) {}',
  '/** @param track *//** @param stream */\nfunction f(trackOrStream) {}',
  '/** @event moved\n * @param x */\nfunction f(thing) {}',
  '/** @method f\n * @param x */\n/** @method f\n * @param list */\nfunction f(thing) {}',
])('the signature is not that of %j', (code) => tester.valid(code));

test.each([
  [
    'with its keys and links',
    '[cfg={}] - See {@link cfg}.,cfg.heat',
    '[options={}] - See {@link options}.,options.heat',
    'function f(options) {}',
  ],
  ['between two that match', 'a,old,c', 'a,fresh,c', 'const f = (a, fresh, c) => 1;'],
  ['of an arrow without parentheses', 'old', 'item', 'const f = item => item;'],
  ["of a class's constructor", 'old', 'size', 'class A { constructor(size) {} }'],
  ['by its spelling before its place', 'heigth', 'height', 'function f(width, height) {}'],
  ['before a description in lower case', 'mins how long', 'time how long', 'function f(time) {}'],
  ['that is misspelt and a rest', '{...number} valeus', '{...number} values', 'function f(...values) {}'],
  ['from a letter to options', 'c', 'config', 'function f(config) {}'],
  ['to a usual abbreviation', 'options', 'opts', 'function f(opts) {}'],
  ['to a usual abbreviation with no vowel', 'config', 'cfg', 'function f(cfg) {}'],
  ['from one callback to another', 'cb - Called at the end.', 'done - Called at the end.', 'function f(done) {}'],
  [
    'that its description spells out',
    'dir directory to list',
    'directory directory to list',
    'function f(directory) {}',
  ],
  ['before one that has no tag', 'name', 'shopName', 'function f(shopName, verbose) {}'],
  ['in backticks', '{string} `song` - What to play.', '{string} `track` - What to play.', 'function f(track) {}'],
  ['after a documented this', 'this,speed', 'this,tempo', 'function f(tempo) {}'],
  ['after a tag with a stray brace', '{A} a},old', '{A} a},size', 'function f(a, size) {}'],
  [
    'after its overloads',
    'a\n * @overload\n * @returns {A}\n * @param old',
    'a\n * @overload\n * @returns {A}\n * @param size',
    'function f(a, size) {}',
  ],
])('a parameter is renamed %s', (_, stale, fresh, code) =>
  tester.invalid(documented(stale, code), { fixed: documented(fresh, code) }),
);

test.each([
  ['two parameters could be meant', 'fan', 'dish', 'function f(dish, blower) {}'],
  ['the name is left out', '{string} The dish to bake.', '{string} dish The dish to bake.', 'function f(dish) {}'],
  ['the word may be prose', '{string} name of the dish', '{string} dish name of the dish', 'function f(dish) {}'],
  ['the function takes that name from it', 'title', 'props', 'function f(props) { const { title } = props; }'],
  [
    'a sentence starts much like the name',
    '{A[]} Array of rows',
    '{A[]} arrays Array of rows',
    'function f(arrays) {}',
  ],
  ['an article stands before the type', '{Tray} a Tray of tin', '{Tray} dish a Tray of tin', 'function f(dish) {}'],
  ['the type does not suit the name', '{number} timeout', '{number} callback', 'function f(callback) {}'],
  ['the tag is named after another class', '{Chart} chart', '{Chart} renderer', 'function f(renderer) {}'],
  ['a phrase may have lost its name', '{Object} progress event.', '{Object} update event.', 'function f(update) {}'],
  ['an object has become its id', '{User} user', '{User} userId', 'function f(userId) {}'],
  ['its place has shifted', 'verbose,path', 'encoding,path', 'function f(path, encoding) {}'],
  ['the tag describes a key', 'retry', 'options', 'function f(options) { return options.retry; }'],
])('it is only a suggestion when %s', (_, stale, suggested, code) =>
  tester.invalid(documented(stale, code), { suggested: documented(suggested, code) }),
);

test('real names are not given up for those of minified code', () => {
  tester.invalid(documented('source,target', 'function f(a, b) {}'), { findings: 2 });
});

test('call signatures are overloads of each other', () => {
  const signatures = `(test: Test): Filter;\n${documented('test,list', '(self: List, guard: Guard): List;')}`;
  tester.valid(`export const filter: {\n${signatures}\n} = make();`, { filename: 'a.ts' });
});

test.each([
  ['size', 'options', 'function f(options: { length: number }) {}'],
  ['limit,each', 'self,each', 'function f(self: List, each: Visit, options: Options) {}'],
])('%s may have moved into the options', (stale, suggested, code) =>
  tester.invalid(documented(stale, code), { filename: 'a.ts', suggested: documented(suggested, code) }),
);

test('a callback is not renamed to a parameter that cannot be called', () => {
  const code = 'function f(rules?: Rules) {}';
  tester.invalid(documented('{Function} done', code), {
    filename: 'a.ts',
    suggested: documented('{Function} rules', code),
  });
});

test.each([
  ['size', 'function f(length) {}', /is named "length"/, /in the comment/],
  ['callback', 'function f(limits) {}', /replaced by "limits"/, /Rewrite the tag/],
  ['colour', 'function f(c) {}', /is named "c"/, /Rename "c" to "colour" in the code/],
  ['seat,meal', 'function f(seat) { return seat; }', /removed/, /Remove it/],
])('the report says what became of %s', (names, code, message, advice) => {
  const [finding] = lintProject({ 'a.js': documented(names, code) }).findings;
  expect(finding?.message).toMatch(message);
  expect(finding?.advice).toMatch(advice);
});

test('two tags of one stale name each take the name of their own parameter', () => {
  const code = 'function f(row1, row2) {}';
  tester.invalid(documented('row,row', code), { findings: 2, fixed: documented('row1,row2', code) });
});

test('the one comment above all overloads is held against the one that it fits', () => {
  const code = 'function f(leaf: string): void;\nfunction f(leaf: string, time: number): void;';
  tester.invalid(documented('leaf,mins', code), { filename: 'a.ts', fixed: documented('leaf,time', code) });
});

test.each([
  ['before others, in a method', 'class A extends B {', 'pool,command', 'send(command) { go(command); } }', 'a.js'],
  ['last, in a TypeScript method', 'class A {', 'id,force', 'drop(id: string) { go(id); } }', 'a.ts'],
  ['last, in an interface', 'interface A {', 'id,force', 'drop(id: string): void }', 'a.ts'],
  ['as a callback after options', '', 'options,callback', 'async function f(options) { await go(options); }', 'a.js'],
])('a removed parameter is reported %s', (_, before, names, code, filename) => {
  tester.invalid(before + documented(names, code), { filename });
});

test('a reserved word is the start of a description', () => {
  const code = 'function f(mode) {}';
  tester.invalid(documented('default access mode', code), { suggested: documented('mode default access mode', code) });
});

test('a quantity that became a whole object is only a suggestion', () => {
  const code = 'function warn(queueState: QueueState) {}';
  tester.invalid(documented('queueLength', code), { filename: 'a.ts', suggested: documented('queueState', code) });
});

test("a description whose second word is the parameter's name, before a comma, gets the name put first", () => {
  const text = (words: string) => `/** @param {Settings} ${words}, for experts */\nfunction bake(options) {}`;
  tester.invalid(text('further options'), { suggested: text('options further options') });
});

test('a short word that a name has gained is no slip of the pen', () => {
  tester.invalid('/** @param {Reservation} reservation */\nfunction cancel(reservationId) {}');
});

test("a description that spells out the parameter's name keeps its first word", () => {
  const text = (words: string) => `/** @param ${words} */\nfunction load(bakingTrayId) {}`;
  tester.invalid(text('Baking Tray ID'), { suggested: text('bakingTrayId Baking Tray ID') });
});

test('options that stand where the tag has an instance of a class are no rename', () => {
  tester.invalid('/** @param {Event} e */\nfunction update(opts) {}');
});

test('a title of several words may be a description with no name before it', () => {
  const text = (name: string) => `/** @param {Object} ${name} Baking Tray. */\nfunction load(sheet) {}`;
  tester.invalid(text('Any'), { suggested: text('sheet Any') });
});

test('a text that became a whole object is only a suggestion', () => {
  const code = 'function pin(element: HTMLElement) {}';
  tester.invalid(documented('text', code), { filename: 'a.ts', suggested: documented('element', code) });
});

test.each([
  ['orderId', 'The order id to watch.', 'ids: string[]'],
  ['orderIds', 'All the order IDs to watch.', 'id: string'],
])('%s, whose last word has changed its number, is only a suggestion', (name, description, parameter) => {
  const text = (word) => `/** @param ${word} - ${description} */\nfunction watch(${parameter}) {}`;
  tester.invalid(text(name), { filename: 'a.ts', suggested: text(parameter.split(':')[0]) });
});

test.each(['pred', 'keep - A pure function that tests a row.'])('@param %s is not given to a plain value', (tag) => {
  const texts = { 'a.js': documented(tag, 'function split(separator) {}') };
  expect(lintProject(texts, ['a.js'], '-all,+param_mismatch').findings).toMatchObject([{ fix: 'suggestion' }]);
});

test.each([
  ['The time of the last change.', 'suggestion'],
  ['The stamps to compare.', 'safe'],
])('a parameter that became a list, and is described as %j, has a fix that is %s', (description, fix) => {
  const texts = { 'a.ts': documented(`stamp - ${description}`, 'function poll(stamps: number[]) {}') };
  expect(lintProject(texts, ['a.ts'], '-all,+param_mismatch').findings).toMatchObject([{ fix }]);
});

test.each([
  ['The URI of the resource.', 'suggestion'],
  ['A resource or a URI for it.', 'safe'],
])('@param uri, described as %j, has a fix to "resource" that is %s', (description, fix) => {
  const texts = { 'a.js': documented(`uri - ${description}`, 'function read(resource) {}') };
  expect(lintProject(texts, ['a.js'], '-all,+param_mismatch').findings).toMatchObject([{ fix }]);
});

test('a keyword with an underscore is the poorer name', () => {
  const texts = { 'a.js': documented('fn', 'function limit(function_) {}') };
  expect(lintProject(texts, ['a.js'], '-all,+param_mismatch').findings).toMatchObject([{ fix: 'suggestion' }]);
});

test.each([
  ['/** @param code - Code to parse. */\nfunction read(node) {}', ['suggestion']],
  ['/** @param Code - Code to parse. */\nfunction read(code) {}', ['safe']],
  [
    '/**\n * @param low - The least, from 0 to 1.\n * @param up - The most.\n */\nfunction meet(range1, range2) {}',
    ['suggestion', 'suggestion'],
  ],
])('the fixes of %j are %j', (code, kinds) => {
  const { findings } = lintProject({ 'a.js': code }, ['a.js'], '-all,+param_mismatch');
  expect(findings.map(({ fix }) => fix)).toEqual(kinds);
});

test.each([
  ['a cut name', 'property', 'function f(prop) {}'],
  ['a name that says nothing', 'column', 'function f(value) {}'],
  ['one of two meanings', 'sizeOrCount', 'function f(size) {}'],
  ['a flag', '{boolean} sticky - If it holds for all later calls.', 'function f(once) {}'],
  ['another letter', 'h - The hue.', 'function f(p) {}'],
  ['a default of another type', '{string} mode', 'function f(depth = 3) {}'],
  ['an object for a string', '{string} ovenName', 'function f(setup) { return setup.fuel; }'],
  ['one value for a list', '{number[]} offsets', 'function f(offset) {}'],
  ['a list for one value', '{Shape} shape', 'function f(shapes) {}'],
  ['an object for its id', 'buttonId', 'function f(button) {}'],
  ['one value for options', 'options', 'function f(verbosity) {}'],
  ['the end of a phrase', '{String} dish name', 'function f(name) {}'],
  ['an object and a key for a function', '{function} courierSendFn,parcel', 'function f(courier, method, parcel) {}'],
])('a tag does not safely get %s', (_, names, code) =>
  tester.invalid(documented(names, code), { findings: [{ fix: 'suggestion' }] }),
);

test.each([
  ['the function copies it to a variable of the old name', 'cue', 'originalCue', 'let cue = originalCue;'],
  ['it has lost a word that said little', 'eventName - Name of the event.', 'event', ''],
  ['only the summary speaks of the old name', 'amount', 'total', ''],
])('a parameter is renamed though %s', (_, tag, name, body) => {
  const text = (words: string) => `/** Checks the amount.\n * @param ${words} */\nfunction f(${name}) { ${body} }`;
  tester.invalid(text(tag), { fixed: text(tag.replace(/\w+/, name)) });
});

test('a type that stands where the name should is kept', () => {
  const text = (words: string) => documented(`${words} Where to draw it.`, 'function draw(target) {}');
  tester.invalid(text('Element'), { suggested: text('target Element') });
});

test("the tag of a destructured parameter is not taken for the next parameter's, whose name is like it", () => {
  const text = (name: string) => documented(`boat,boat.draught,${name}`, 'function follow({ draught }, boats) {}');
  tester.invalid(text('fleet'), { findings: 1, fixed: text('boats') });
});

test("a parameter's fix leaves alone the function that has the same name", () => {
  const text = (name: string) =>
    `/** The \`stamp\` function does the opposite: \`stamp('paid')\`.\n * @param ${name} */\nfunction hasStamp(stampText) {}`;
  tester.invalid(text('stamp'), { fixed: text('stampText') });
});

test.each([
  ['a rest', 'args,size', 'function f(...args) { go(args); }'],
  ['a pattern', 'width,depth', 'function f({ width, ...others }) { go(others); }'],
  ['the options', 'options,timeout', 'function f(options) { go(options); }'],
  ['`arguments`', 'first', 'function f() { return arguments[0]; }'],
  ['the method that it overrides', 'time,delta', 'Clock.prototype.update = function (time) { go(time); };'],
  ['an overload', 'key', 'function f(): Row;\n/** By key. */\nfunction f(key: string): Row;'],
])('a tag with no parameter may be for %s', (_, names, code) =>
  tester.valid(documented(names, code), { filename: code.includes('Row') ? 'a.ts' : 'a.js' }),
);
