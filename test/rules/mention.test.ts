import { describe, expect, test } from 'vitest';
import { REASONS as DEPRECATION_REASONS } from '../../rules/deprecations/reasons.js';
import { KINDS } from '../../rules/mentions/kinds.js';
import { missingSubpath } from '../../rules/mentions/missing-subpath.js';
import { REASONS } from '../../rules/mentions/reasons.js';
import { testReasons } from '../support/evidence.js';
import { lintProject } from '../support/in-memory.js';

const LINTED = /\.(?:[jt]sx?|mdx?)$/;
const PACKAGE = { 'package.json': '{ "name": "looms", "main": "loom.js" }' };
const LOOM = 'export class Loom {\n  weave() {}\n}\nexport function threadShuttle({ yarnColour }) {}';

const fence = (code: string, language = 'js') => `\`\`\`${language}\n${code}\n\`\`\`\n`;

function findingsIn(texts: Record<string, string>, warnings = '-all,+mention') {
  const paths = Object.keys(texts).filter((path) => LINTED.test(path));
  const { findings, failures } = lintProject(texts, paths, warnings);
  expect(failures).toEqual([]);
  return findings;
}

/** Each reported name, with the one that is offered for it. */
const staleIn = (texts: Record<string, string>, warnings?: string) =>
  findingsIn(texts, warnings).map(({ documented, actual }) => (actual ? `${documented} -> ${actual}` : documented));
const staleInPage = (page: string, code = LOOM) => staleIn({ ...PACKAGE, 'loom.js': code, 'README.md': page });

test.for([missingSubpath, ...KINDS].map((kind) => [kind.text, kind] as const))('mention reports: %s', ([, kind]) => {
  const texts = typeof kind.example === 'string' ? { 'a.js': kind.example } : kind.example;
  expect(findingsIn(texts)).toHaveLength(1);
  const { find } = kind;
  Object.assign(kind, { find: () => undefined });
  const without = findingsIn(texts);
  Object.assign(kind, { find });
  expect(without, 'the findings without this kind').toEqual([]);
});

testReasons('mention', REASONS);
testReasons('deprecated_use', DEPRECATION_REASONS);

describe('an import', () => {
  test.each([
    ["import { Loom, spinYarn } from 'looms';\nspinYarn();", ['spinYarn']],
    ["import { type Lom as L } from 'looms';", ['Lom -> Loom']],
    ["const { spinYarn } = require('looms');", ['spinYarn']],
    ["const { spinYarn } = await import('looms');", ['spinYarn']],
    ["import * as looms from 'looms';\nlooms.spinYarn();", ['spinYarn']],
    ["export { spinYarn } from 'looms';", ['spinYarn']],
    ["import { spinYarn } from 'wheels';", []],
    ["import { spinYarn } from './loom.js';", ['spinYarn']],
    ["import { Loom, spinYarn } from './loom';", ['spinYarn']],
    ["import { spinYarn } from './loom';", []],
    ["import loom from 'looms';", []],
    ["import { spinYarn } from 'looms'; // [!code --]\nimport { dyeYarn } from 'looms'; // [!code ++]", ['dyeYarn']],
    ["export { spinYarn }\nimport { Loom } from 'looms';", []],
  ])('%j gives %j', (code, stale) => expect(staleInPage(fence(code))).toEqual(stale));

  test('of a type is held against the source too, where a build lies beside it', () => {
    const texts = { ...PACKAGE, 'loom.js': LOOM, 'loom.ts': `${LOOM}\nexport interface Warp {}` };
    expect(staleIn({ ...texts, 'README.md': fence("import { Warp, Weft } from 'looms';") })).toEqual(['Weft']);
  });

  test('is not judged where the module hands on another package', () => {
    expect(staleInPage(fence("import { spinYarn } from 'looms';"), "export * from 'wheels';")).toEqual([]);
  });

  test.each([
    ['export class Loom extends Frame {}\nexport default Loom;', ['spinYarn']],
    ['export const loom = makeLoom();\nexport default loom;', ['spinYarn']],
    ['export const loom = { spinYarn() {} };\nexport default loom;', []],
    ['const loom = makeLoom();\nexport default loom;', []],
    ['const loom = { spinYarn() {} };\nexport default loom;', []],
    ['module.exports = makeLoom();\nmodule.exports.size = 1;', []],
  ])('of a name from %j gives %j', (code, stale) => {
    expect(staleInPage(fence("import { spinYarn } from 'looms';"), code)).toEqual(stale);
  });

  test('is not judged where the declarations stand in `declare module`', () => {
    const texts = {
      'package.json': '{ "name": "looms", "types": "looms.d.ts" }',
      'looms.d.ts': "import { Frame } from 'mills';\ndeclare module 'looms' {\n  export class Loom {}\n}",
      'README.md': fence("import { Loom } from 'looms';"),
    };
    expect(staleIn(texts)).toEqual([]);
  });

  test('of a type finds a @typedef, and misses what the file lacks', () => {
    const texts = {
      'yarn.js': '/** @typedef {string} Skein */\nexport {};',
      'a.js': "/** @import { Skein, Hank } from './yarn.js' */\n/** @type {import('./yarn.js').Cone} */\nlet a;",
    };
    expect(staleIn(texts)).toEqual(['Hank', 'Cone']);
  });
});

describe('a subpath', () => {
  const exports = { '.': './loom.js', './yarns': './yarns.js', './dyes/*': './dyes/*.js', './dyes/secret': null };
  const importing = (specifier: string, more: object = { exports }) => ({
    'package.json': JSON.stringify({ name: 'looms', version: '2.0.0', ...more }),
    'README.md': fence(`import '${specifier}';`),
  });

  test.each([
    ['looms/yarn', ['looms/yarn -> looms/yarns']],
    ['looms/dyes/secret', ['looms/dyes/secret']],
    ['looms/yarns?raw', []],
    ['looms/dyes/red', []],
    ['looms/{part}', []],
    ['npm:looms@1/wheels', []],
    ['mills/wheels', []],
  ])('%s gives %j', (specifier, stale) => expect(staleIn(importing(specifier))).toEqual(stale));

  test('is not judged in a package that has no exports, or publishes others', () => {
    expect(staleIn(importing('looms/wheels', { main: 'loom.js' }))).toEqual([]);
    expect(staleIn(importing('looms/wheels', { exports, publishConfig: { exports: { './*': './*' } } }))).toEqual([]);
  });

  test('has a switch of its own', () => expect(staleIn(importing('looms/yarn'), '-mention(module)')).toEqual([]));
});

test("a file that the page shows is not the project's file of that path", () => {
  const use = fence("import { spinYarn } from './loom.js';");
  expect(staleInPage(fence('export const spinYarn = 1;', 'js [loom.js]') + use)).toEqual([]);
  expect(staleInPage(fence('export const spinYarn = 1;', 'js [wheel.js]') + use)).toEqual(['spinYarn']);
});

test("a page may mean the platform's class of a name that it also imports", () => {
  const page = fence("import { Node } from 'looms';") + fence('if (kind === Node.TEXT_NODE) Node.weeve();');
  expect(staleInPage(page, 'export class Node {\n  static weave() {}\n}')).toEqual(['weeve -> weave']);
});

describe('a member', () => {
  test.each([
    [fence('const loom = new Loom();') + fence('loom.unravel();'), ['unravel']],
    [fence('function mend(loom: Loom) { loom.unravel(); }', 'ts'), ['unravel']],
    [fence("import { Loom as Frame } from 'looms';\nnew Frame().weeve();"), ['weeve -> weave']],
    ['| `Loom#unravel` |\n| - |\n\n# `Loom.prototype.warp`', ['unravel', 'warp']],
    [fence('let loom = new Loom();\nloom = borrow();\nloom.unravel();'), []],
    [fence('new Loom().toString();\nlooms.map((loom) => loom.unravel());'), []],
    [fence('class Loom { unravel() {} }\nnew Loom().unravel();'), []],
    [fence("import { Loom } from 'mills';\nnew Loom().unravel();"), []],
    [fence('const loom = new Loom();\nloom.owner = me;\nloom.owner;'), []],
    [fence('new Loom().unravel();', 'diff') + fence('new Loom().unravel()', 'python'), []],
    [fence('const loom = new Loom();\nloom.wea\n//      ^|\nloom.unravel();', 'ts twoslash'), ['unravel']],
    [fence('Error: torn\n    at Loom.unravel (lib/loom.js:12:3)'), []],
    ['See `Loom.js`, and https://example.com/Loom#unravel.', []],
  ])('%j gives %j', (page, stale) => expect(staleInPage(page)).toEqual(stale));

  test('of a class in a folder of tests is not judged', () => {
    expect(staleIn({ 'e2e/loom.js': LOOM, 'README.md': '`Loom#unravel`' })).toEqual([]);
  });

  test('of a class that extends something unknown is not judged', () => {
    expect(staleInPage('`Loom#unravel`', "import { Frame } from 'mills';\nexport class Loom extends Frame {}")).toEqual(
      [],
    );
  });

  test.each([
    'export interface Loom { [part: string]: number }',
    'export interface Loom extends Record<string, number> {}',
    'export interface Loom {}',
    'export type Loom = Frame | Rack;',
    'export class Loom { constructor() { return new Proxy(this, traps); } }',
  ])('of %j is not judged', (code) => {
    expect(staleIn({ 'loom.ts': code, 'README.md': '`Loom#unravel`' })).toEqual([]);
  });

  test('that a constructor function is extended with is not reported', () => {
    const texts = { 'loom.js': 'function Loom() {}', 'more.js': 'extend({ unravel: function () {} });' };
    expect(staleIn({ ...texts, 'README.md': '`Loom.unravel()`' })).toEqual([]);
  });

  test('that another class has is reported, unless a plugin may add it', () => {
    const texts = { 'loom.js': LOOM, 'README.md': '`Loom#unravel`' };
    expect(staleIn({ ...texts, 'sock.js': 'export class Sock { unravel() {} }' })).toEqual(['unravel']);
    expect(staleIn({ ...texts, 'plugin.js': "addMethod('unravel', () => {});" })).toEqual([]);
  });

  test("of a sample's class is not judged", () => {
    const code = '/** @example new Loom().unravel(); */\nclass Loom {}';
    expect(staleIn({ 'src/a.js': code })).toEqual(['unravel']);
    expect(staleIn({ 'examples/a.js': code })).toEqual([]);
  });

  test.each([
    ['README.md', 'In Looms v3 this lived in `Loom#unravel`.'],
    ['setup-v3.md', '`Loom#unravel`'],
    ['README.md', fence('// Legacy form\nnew Loom().unravel();')],
    ['README.md', fence('new Loom().unravel(); // Future work')],
    ['docs/note-2021-03-04-undo.md', '`Loom#unravel`'],
    ['scratch/notes.md', '`Loom#unravel`'],
    ['undo.md', '# Undo\n\nStatus: **draft**\n\n## Use\n\n`Loom#unravel`'],
    ['README.md', 'Any `Loom.fromX` or `Loom#otherWay` will do.'],
  ])('of another version, or of none, is not judged: %s, %j', (path, page) => {
    expect(staleIn({ 'loom.js': LOOM, [path]: page })).toEqual([]);
  });

  test('is not judged in a specification, which may tell what is yet to be built', () => {
    expect(staleIn({ 'loom.js': LOOM, 'SPEC.md': '`Loom#unravel`' })).toEqual([]);
  });

  test('of what a function returns, and a key of its options, are held against the stated types', () => {
    const code =
      'export interface Setup { width: number }\nexport class Loom {}\nexport function build(setup: Setup): Loom {}';
    const page = fence('build({ width: 2, heddles: 4 }).unravel();');
    expect(staleIn({ 'loom.ts': code, 'README.md': page })).toEqual(['heddles', 'unravel']);
  });

  test.each([
    ['a.js', 'export const Weave = Object.freeze({ Plain: 1 });', ['twill']],
    ['a.js', 'export const Weave = { Plain: 1 };', []],
    ['a.ts', 'export const Weave = { Plain: 1 };', ['twill']],
    [
      'a.ts',
      'export const Weave = { Plain: 1 } as const;\nexport type Weave = (typeof Weave)[keyof typeof Weave];',
      ['twill'],
    ],
    ['a.ts', 'export const Weave = { Plain: 1 } as Record<string, number>;', []],
    ['a.ts', 'export const Weave: Record<string, number> = { Plain: 1 };', []],
    ['a.ts', "import { more } from 'mills';\nexport const Weave = { Plain: 1, ...more };", []],
    ['a.ts', 'export const Weave = { Plain: 1, [computed]: 2 };', []],
    ['a.ts', 'export const Weave = {};', []],
  ])('of an object is missed only if it can gain none: %s, %j', (path, code, stale) => {
    expect(staleIn({ [path]: code, 'README.md': '`Weave.twill`' })).toEqual(stale);
  });

  test('after a method that returns `this` is looked for in the receiver, not in the class of the method', () => {
    const code = 'class Frame { oil(): this {} }\nexport class Loom extends Frame { weave(): this {} }';
    const page = fence('new Loom().oil().weave().unravel();');
    expect(findingsIn({ 'loom.ts': code, 'README.md': page })).toMatchObject([
      { message: 'Loom has no member "unravel".' },
    ]);
  });

  test('of a property or an exported instance is looked for in its class', () => {
    const code = 'class Shuttle {}\nexport class Loom { shuttle: Shuttle }\nexport const spare = new Shuttle();';
    const page = fence("import { Loom, spare } from './loom.ts';\nnew Loom().shuttle.unravel();\nspare.rewind();");
    expect(staleIn({ 'loom.ts': code, 'README.md': page })).toEqual(['unravel', 'rewind']);
  });

  test('the attributes of an element are keys, and the comments between them are not', () => {
    const code = 'interface Props { width: number }\nexport function Cloth(props: Props) {}';
    const page = fence('<Cloth\n  // in picks\n  key="a" width={2} heddles={4} />', 'jsx');
    expect(staleIn({ 'cloth.tsx': code, 'README.md': page })).toEqual(['heddles']);
  });
});

describe('a type that an example writes out', () => {
  const SETUP = 'export interface LoomSetup { width: number; reed: number; picks: number; heddleCount: number }';
  const copy = (members: string, head = 'interface LoomSetup') =>
    fence(`${head} {\n  width: number;\n  reed?: number;\n  ${members}\n}`, 'ts');
  const STALE = 'picks(): number;\n  heddlesCount: number;';

  test.each([
    [copy(STALE), ['heddlesCount -> heddleCount']],
    [copy(STALE, 'export type LoomSetup ='), ['heddlesCount -> heddleCount']],
    [copy('picks: { perInch: number };'), []],
    [copy('treadles: number;'), []],
    [copy('picks: 1; mill: 1; town: 1;'), []],
    [copy(STALE, 'interface MillSetup'), []],
    [fence("declare module 'looms' { interface LoomSetup { width: 1; reed: 1; picks: 1; mill: 1 } }", 'ts'), []],
  ])('%j gives %j', (page, stale) => expect(staleIn({ 'loom.ts': SETUP, 'README.md': page })).toEqual(stale));

  test.each([
    SETUP.replace('export ', 'export {};\n'),
    SETUP.replace('LoomSetup', 'LoomSetup extends MillSetup'),
    SETUP.replace('{', '{ [more: string]: number;'),
  ])('is not held against %j', (code) => {
    expect(staleIn({ 'loom.ts': code, 'README.md': copy('picks: 1; treadles: 1;') })).toEqual([]);
  });
});

describe('another spelling', () => {
  const code = 'export class PointsLoom {}\nexport function toWarpJSON() {}\nexport const YARN_COUNT = 1;';
  test.each([
    ['Call `toWarpJson()`, or pass `toWarpjson`.', ['toWarpJson -> toWarpJSON', 'toWarpjson -> toWarpJSON']],
    ['A PointsLoom is a `PointLoom`.', ['PointLoom -> PointsLoom']],
    [`Use toWarpJSON:\n${fence('toWarpJson();')}`, ['toWarpJson -> toWarpJSON']],
    ['The protocol calls it `toWarpJson`, and has a `PointLoom`.', []],
    [fence('toWarpJson();'), []],
    [`A PointsLoom:\n${fence('type Mill.Row<PointLoom>', 'ts')}`, []],
    [`A PointsLoom:\n${fence('weave({ PointLoom: 1 });')}`, []],
    ['`pointsLoom`, `Pointsloom`, `POINTSLOOM`, `PointsLooms`, `Yarn_Count` and PointsLoom.', []],
  ])('%j gives %j', (page, stale) => expect(staleInPage(page, code)).toEqual(stale));
});

describe('a slip', () => {
  test.each([
    ['`threadShutle`', ['threadShutle -> threadShuttle']],
    ['`thraedShuttle()`', ['thraedShuttle -> threadShuttle']],
    [fence('threadShuttle({ yarnColuor: red });'), ['yarnColuor -> yarnColour']],
    ['`threadShuttles`, `ThreadShuttle`, `threadshuttle`, `thread_shuttle`, `yarnColourX`', []],
    [fence('shuttle.yarnColuor = red;'), ['yarnColuor -> yarnColour']],
    [fence('const style = { yarnColuor: red };'), ['yarnColuor -> yarnColour']],
    [`${fence('const threadShutle = 1;')}\`threadShutle\``, []],
  ])('%j gives %j', (page, stale) => expect(staleInPage(page)).toEqual(stale));

  test.each([
    ['Wind the `bobbn` or the `bobbbin`, that is the bobbin.', ['bobbbin -> bobbin']],
    ['Wind the `bobbbin`.', []],
    ['A `robbin`, a `bobbon` and `bobbins` are no bobbin.', []],
  ])('in a short name: %j gives %j', (page, stale) => expect(staleInPage(page, 'export let bobbin;')).toEqual(stale));

  test("in a short word of a comment needs the right spelling in the file's code", () => {
    const texts = (code: string) => ({
      'a.js': `/** Pass a \`bobbbin\` as the bobbin. */\n${code}`,
      'b.js': 'let bobbin;',
    });
    expect(staleIn(texts('function wind() {}'))).toEqual([]);
    expect(staleIn(texts('function wind(bobbin) {}'))).toEqual(['bobbbin -> bobbin']);
  });

  test('for a name that only a test has is none', () => {
    expect(staleIn({ 'test/a.js': 'const threadShuttle = 1;', 'README.md': '`threadShutle`' })).toEqual([]);
  });

  test('in a shorthand key is mended without renaming the variable', () => {
    const [finding] = findingsIn({ 'loom.js': LOOM, 'README.md': fence('threadShuttle({ yarnColuor });') });
    expect(finding).toMatchObject({ fix: 'suggestion', edits: [{ text: 'yarnColour: yarnColuor' }] });
  });
});

describe('a type', () => {
  const staleInType = (type: string, more = '') =>
    staleIn({
      'a.js': `/** @param {${type}} it */\nfunction use(it) {}`,
      'b.js': `class WarpThread {}\nclass Loom {}\n${more}`,
    });

  test.each([
    ['Array<WrapThread>', ['WrapThread -> WarpThread']],
    ['WarpThreads', ['WarpThreads -> WarpThread']],
    ['SilkWarpThread', ['SilkWarpThread -> WarpThread']],
    ['SilkWarpsThread', ['SilkWarpsThread -> WarpThread']],
    ['LoomSetting | WarpThreadList', []],
    ['RequestInit | XRHandJoint | ParserContext | mills.LoomSetting', []],
    ['{ warpThraed: number }', []],
  ])('%j gives %j', (type, stale) => expect(staleInType(type)).toEqual(stale));

  test("of a family of the browser's is not taken for the project's wrapper of it", () => {
    expect(staleInType('AudioTrackList', 'class CompatAudioTrackList {}')).toEqual([]);
  });

  test('that a tag in another file declares is known, and one that it only uses is not', () => {
    expect(staleInType('SilkWarpThread', '/** @typedef {object} SilkWarpThread */')).toEqual([]);
    expect(staleInType('number', '/** @typedef {object} Plan\n * @property {SilkWarpThread} setting */')).toEqual([
      'SilkWarpThread -> WarpThread',
    ]);
  });
});

describe('an example that never names its function', () => {
  const siblings = (comment: string) => ({
    'a.js': `/** ${comment} */\nexport function isTaut() {}`,
    'b.js': '/** @example isSlack(warp); // true */\nexport function isSlack() {}',
  });

  test.each([
    ['@example isSlack(weft);', ['isSlack -> isTaut']],
    ['@example isTaut(warp);\n * @example isSlack(warp); // true', ['isSlack -> isTaut']],
    ['@example isTaut(warp);\n * @example isSlack(weft);', []],
    ['@example isTaut(warp) === !isSlack(warp);', []],
    ['The opposite of isSlack.\n * @example isSlack(weft);', []],
    ['A shorthand for:\n * ```\n * !isSlack(weft);\n * ```', []],
    ['@deprecated\n * @example isSlack(weft);', []],
    ['A quicker form of this test:\n * ```\n * !isSlack(weft);\n * ```', []],
    ['Alternatively, ask yourself.\n * ```\n * !isSlack(weft);\n * ```', []],
    ["@example import { isTaut } from 'looms';\n * isSlack(weft);", ['isSlack -> isTaut']],
    ["@example import { isTaut as test } from 'looms';\n * test(warp) === !isSlack(warp);", []],
    ['Basic usage:\n * ```\n * isSlack(weft);\n * ```', ['isSlack -> isTaut']],
  ])('%j gives %j', (comment, stale) => expect(staleIn(siblings(comment))).toEqual(stale));

  test('is found though the text has the sibling as a plain word', () => {
    const code = (text: string) =>
      `/** ${text}\n * @example copy(warp); */\nexport function copyAll() {}\nexport function copy() {}`;
    expect(staleIn({ 'a.js': code('Makes a copy of all.') })).toEqual(['copy -> copyAll']);
    expect(staleIn({ 'a.js': code('Like `copy`.') })).toEqual([]);
  });

  test('is found in a page that is named after the function', () => {
    expect(staleIn({ ...siblings('Tells.'), 'isTaut.md': `# isTaut\n${fence('isSlack(warp);')}` })).toEqual([
      'isSlack -> isTaut',
    ]);
  });
});

test('an owner that is declared elsewhere is left alone', () => {
  const member = 'class Loom {\n  /** @name Frame#width */\n  width = 1;\n}';
  expect(staleIn({ 'a.js': member })).toEqual(['Frame -> Loom']);
  expect(staleIn({ 'a.js': member, 'b.js': '/** @class Frame */' })).toEqual([]);
});

test('each place can be switched off', () => {
  const texts = { 'loom.js': LOOM, 'README.md': `\`Loom#warp\`\n${fence('new Loom().unravel();')}` };
  expect(staleIn(texts, '-mention(inline)')).toEqual(['unravel']);
  expect(staleIn(texts, '-mention(example)')).toEqual(['warp']);
});

test.each([
  'CHANGELOG.md',
  'docs/upgrading.md',
  'blog/hello.md',
  'TODO.md',
  'plans/wider-looms.md',
  'docs/wider-looms-design.md',
  'docs/post-mortem.md',
  'versioned_docs/version-1/a.md',
  'docs/v2/a.md',
  'README-v2.md',
  'docs/v2-setup.md',
  'decisions/0002-wider-looms.md',
])('%s keeps old names', (path) => expect(staleIn({ 'loom.js': LOOM, [path]: '`Loom#warp`' })).toEqual([]));

test('a section whose heading is struck out keeps old names', () => {
  expect(staleInPage('## ~~Warping~~\n\n`Loom#warp`\n\n## Undoing\n\n`Loom#unravel`')).toEqual(['unravel']);
});

test('a comment whose names are built in or in its own file reads no other file', () => {
  const texts = {
    'a.js':
      '/** Like `requestAnimationFrame`.\n * @param {WarpThread | string} thread */\nfunction pull(thread) { new WarpThread(); }',
    'b.js': 'class WarpThread {}',
  };
  expect(lintProject(texts, ['a.js'], '-all,+mention').read).toEqual(['a.js']);
});

test('deprecated_use gives the note, and lets a function pass of which one overload is deprecated', () => {
  const code = [
    '/** @deprecated Use spinYarn. */\nexport function twistYarn(): void {}',
    '/** @deprecated */\nexport function dyeYarn(): void;\n/** Dyes. */\nexport function dyeYarn(colour: string): void;',
  ].join('\n');
  const findings = findingsIn(
    { 'a.ts': code, 'README.md': fence('twistYarn(); dyeYarn(red);') },
    '-all,+deprecated_use',
  );
  expect(findings).toMatchObject([{ documented: 'twistYarn', advice: 'Use spinYarn.' }]);
});

test('a function has members to miss only if it is a constructor', () => {
  expect(staleInPage('See `Shuttle.throwFar`.', 'export function Shuttle(props) { return props.children; }')).toEqual(
    [],
  );
  expect(staleInPage('See `Shuttle.throwFar`.', 'export function Shuttle() { this.yarn = 0; }')).toEqual(['throwFar']);
});

test('a notice that what follows is for older versions holds to the end of its section', () => {
  const page = [
    '## Warping',
    'The examples below only apply to older versions.',
    '### By hand',
    'Call `Loom#warp`.',
    '## Dyeing',
    'Call `Loom#dye`.',
  ];
  expect(staleInPage(page.join('\n\n'))).toEqual(['dye']);
});

test('a module that lacks a member is called by the name that it is exported under', () => {
  const findings = findingsIn({
    ...PACKAGE,
    'loom.js': "export * as yarns from './yarns.js';",
    'yarns.js': 'export function spinThread() {}',
    'README.md': fence("import { yarns } from 'looms';\nyarns.spinThreads();"),
  });
  expect(findings).toMatchObject([{ message: 'yarns has no member "spinThreads".' }]);
});

test('a name that ends in an underscore is the start of several', () => {
  expect(staleIn({ 'a.ts': 'export enum Fault { WARP_TORN }', 'README.md': '`Fault.WARP_(TORN|SLACK)`' })).toEqual([]);
});

test('a page that shows the signature of its function still names it by calling it', () => {
  const page = `# isTaut\n${fence('isSlack(warp);')}${fence('isTaut(warp);')}${fence('function isTaut(yarn) {}')}`;
  expect(staleIn({ 'a.js': 'export function isTaut() {}\nexport function isSlack() {}', 'isTaut.md': page })).toEqual(
    [],
  );
});

test('a type of one word is not reported for the I before it', () => {
  expect(staleIn({ 'a.js': '/** @param {IShuttle} it */\nfunction use(it) { new Shuttle(); }' })).toEqual([]);
});

test.each(['.d.ts', '.d.mts', '.d.cts'])('a %s file may export a type that it only declares', (extension) => {
  const texts = {
    [`yarn${extension}`]: 'export function spin(): void;\ninterface Skein {}',
    'a.js': `/** @import { Skein, Hank } from './yarn${extension}' */`,
  };
  expect(staleIn(texts)).toEqual(['Hank']);
});

test('a section about plugins may show a member that one of them brings', () => {
  expect(staleInPage(`## Plugins\n\n### Undoing\n\n${fence('new Loom().unravel();')}`)).toEqual([]);
});

test('deprecated_use does not take a variable that the example leaves undeclared for one of the project', () => {
  const code = 'export class Loom {\n  /** @deprecated */\n  load() {}\n}\nexport const looms = new Loom();';
  expect(staleIn({ 'a.ts': code, 'README.md': fence('looms.load();') }, '-all,+deprecated_use')).toEqual([]);
});

test.each([
  ['FineSilkWarpThreadKind', 'class FineSilkWarpThread {}', ['FineSilkWarpThreadKind -> FineSilkWarpThread']],
  ['SilkWarpThread', 'class SilkThread {}\nclass WarpThread {}', []],
  ['SilkWarpThread', 'class SilkThread {}\nclass SilkTwillWarpThread {}', ['SilkWarpThread -> SilkTwillWarpThread']],
] as const)('the type %s beside %j gives %j', (type, code, stale) => {
  expect(staleIn({ 'a.js': `/** @type {${type}} */\nlet it;`, 'b.js': code })).toEqual(stale);
});

test('a member that other code has is missed only if the example imports its class', () => {
  const code = `${LOOM}\nexport class Sock {\n  unravel() {}\n}`;
  expect(staleInPage(fence('new Loom().unravel();'), code)).toEqual([]);
  expect(staleInPage(fence("import { Loom } from 'looms';\nnew Loom().unravel();"), code)).toEqual(['unravel']);
});

test('a sentence may show a name as incorrect', () => {
  expect(staleInPage('**Incorrect:** `Loom#unravel`')).toEqual([]);
});

test('a variable holds in later examples, unless the page also imports its name', () => {
  const page = `${fence('const loom = new Loom();\nloom.unravel();')}\n${fence('loom.rethread();')}`;
  expect(staleInPage(page)).toEqual(['unravel', 'rethread']);
  expect(staleInPage(`${page}\n${fence("import { loom } from 'mills';")}`)).toEqual(['unravel']);
});

test('a word of a sentence in a fence is no slip', () => {
  const code = 'export const acknowledgement = 1;';
  expect(staleInPage(fence('send(acknowledgment);'), code)).toEqual(['acknowledgment -> acknowledgement']);
  expect(staleInPage(fence('each acknowledgment moves the shuttle'), code)).toEqual([]);
});

describe('deprecated_use', () => {
  const code =
    '/** @deprecated - Use spinYarn. */\nexport class Spindle {\n  /** @deprecated */\n  static twist() {}\n}';
  const taughtIn = (page) => findingsIn({ 'a.js': code, 'README.md': page }, '-all,+deprecated_use');

  test('reports a class, and not its member too', () => {
    expect(taughtIn(fence('Spindle.twist();'))).toMatchObject([{ documented: 'Spindle', advice: 'Use spinYarn.' }]);
  });

  test('does not look up a name that hundreds of files have', () => {
    const users = Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`user${at}.js`, 'wind(Spindle);']));
    const texts = { ...users, 'a.js': code, 'README.md': fence('Spindle.twist();') };
    expect(findingsIn(texts, '-all,+deprecated_use')).toEqual([]);
  });

  test('lets the old way pass just below the new one', () => {
    expect(taughtIn(`${fence('spinYarn();')}\nOr by hand:\n\n${fence('Spindle.twist();')}`)).toEqual([]);
  });
});

test('a classic Ember add-on exports what its addon folder does', () => {
  const texts = {
    'package.json': '{ "name": "looms", "ember-addon": {} }',
    'index.js': "module.exports = { name: 'looms' };",
    'addon/index.js': LOOM,
    'README.md': fence("import { Loom, Spindle } from 'looms';"),
  };
  expect(staleIn(texts)).toEqual(['Spindle']);
});

test("a method's example need not say what its receiver is", () => {
  const code = 'class Loom {\n  /** @example loom.isSlack(); */\n  isTight() {}\n  isSlack() {}\n}';
  expect(staleIn({ 'a.js': code })).toEqual(['isSlack -> isTight']);
});

test('a constant in capitals may be a placeholder too', () => {
  const code = 'export const Knots = Object.freeze({ REEF_KNOT: 1 });';
  expect(staleInPage('`Knots.NEW_KNOT` or `Knots.SLIP_KNOT`', code)).toEqual(['SLIP_KNOT']);
});

test("a method of JavaScript's own is no slip", () => {
  expect(staleInPage('Use `slice()`, and never `splice()` or `slilce()`.', 'threads.slice();')).toEqual([
    'slilce -> slice',
  ]);
});

test.each([
  ['const loom = Loom.newBuilder();', ['newBuilder']],
  ['Loom loom = Loom.newBuilder();', []],
])('indented in a comment, %s gives %j', (line, stale) => {
  expect(staleIn({ 'a.js': `/**\n * Make one:\n *\n *     ${line}\n */\nexport class Loom {}` })).toEqual(stale);
});

test('the text after an @import is no part of it', () => {
  const comment = "/**\n * @import { Loom, Spindle } from './loom.js';\n *\n * Later: bobbins, shuttles\n */";
  expect(staleIn({ 'loom.js': LOOM, 'a.js': comment })).toEqual(['Spindle']);
});
