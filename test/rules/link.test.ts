// The forms that a link may take. How a plain name resolves is in test/resolve.
import { describe, expect, test } from 'vitest';
import { REASONS } from '../../rules/references/reasons.js';
import { lintText } from '../../src/index.js';
import { testReasons } from '../support/evidence.js';
import { lintProject, testerOf } from '../support/in-memory.js';

const tester = testerOf('link');
const files = {
  'package.json': '{ "name": "@zoo/core", "exports": { ".": "./index.ts", "./pens": "./pens.ts" } }',
  'index.ts': "export * from './keeper.js';",
  'keeper.ts': 'export class Keeper { feed() {} get shift() { return 1; } }',
  'pens.ts': 'export class Pen { lock() {} }',
};
const linkTo = (target: string) => `import { Keeper } from './keeper.js';\n/** {@link ${target}} */\nexport let visit;`;
const options = { filename: 'visit.ts', files };

testReasons('link', REASONS);

describe.each([
  '(Keeper:class).%',
  'Keeper.(%:instance)',
  '(Keeper:class).(%:1)',
  'Keeper.%:getter',
  'Keeper#%:WITH_LABEL',
  'Keeper.%:function(1)',
  'Keeper.%:(0)',
  '!Keeper.%',
  '@zoo/core#Keeper.% | a label',
  '@zoo/core#(Keeper:class).%',
  '@zoo/core!Keeper#%',
  '"@zoo/core"!Keeper.%:member',
  './keeper#Keeper.%',
  "import('./keeper.js').Keeper.%",
  '[.].Keeper.%',
])('%s', (form) => {
  test('passes with a member that exists', () => tester.valid(linkTo(form.replace('%', 'feed')), options));
  test('is reported with one that does not, and the suggestion changes that name alone', () =>
    tester.invalid(linkTo(form.replace('%', 'feet')), { ...options, suggested: linkTo(form.replace('%', 'feed')) }));
});

test.each(['@zoo/core#Warden', '@zoo/core/pens#Pen.open', '[pens].Pen.open', 'pens!Cage'])('%s is missing', (target) =>
  tester.invalid(linkTo(target), options),
);

test.each([
  '@other/kit#Keeper.gone',
  'other!Keeper.gone',
  '@zoo/core#Pen',
  '@zoo/core!',
  './keeper.ts#L10',
  'docs/guide.md#feeding',
  'https://example.test/a!b#Keeper.gone',
  'Keeper.(:INDEXER)',
  '[Symbol.iterator]',
  '[pens]',
])('nobody can check %s', (target) => tester.valid(linkTo(target), options));

test("a module's @typedef counts as one of its exports", () => {
  tester.invalid("/** {@link import('./feed.js').Ration} {@link import('./feed.js').Portion} */", {
    files: { 'feed.js': '/** @typedef {object} Ration */\nexport {};' },
    findings: [{ documented: 'Portion' }],
  });
});

test('a package outranks an object of its name', () => {
  const project = { 'package.json': '{ "name": "zoo" }', 'index.js': 'export class Pen {}\nexport const zoo = {};' };
  tester.invalid('/** {@link zoo#Pen} {@link zoo#Cage} */', { files: project, findings: [{ documented: 'Cage' }] });
});

test("an event's name may end like a meaning", () =>
  tester.valid('/** {@link Bus#event:seat:new} */\nclass Bus {}\n/** @event Bus#seat:new */'));

test('@see and @inheritdoc take a meaning too', () => {
  const code = 'class A { get b() {} }\n/** @see A.b:getter\n * @inheritdoc A.b:getter */\nlet c;';
  expect(lintText(code)).toEqual([]);
});

describe('in an ignored comment', () => {
  const code = 'class A {\n/** Was {@link A#older}.\n * @deprecated See {@link A#newer}.\n * @ignore */\nold() {} }';
  test('only the deprecation note is checked', () => tester.invalid(code, { findings: [{ documented: 'A#newer' }] }));
  test("a plugin's rule is not called", () => {
    const comment = () => expect.unreachable();
    const plugins = [{ rules: [{ name: 'own', summary: 'Its own.', comment }] }];
    expect(lintText(code, { plugins })).toMatchObject([{ rule: 'link' }]);
  });
});

describe('a name of several words', () => {
  const missing = (comment: string, other = '') =>
    lintProject({ 'a.js': `/** ${comment} */\nexport function go() {}`, 'far/b.js': other }, ['a.js'], '-all,+link')
      .findings;

  test.each(['{@link weighAnchor}', '{@link AnchorChain#drop}', '@see weighAnchor'])(
    'that no code holds is reported: %s',
    (comment) => expect(missing(comment, '// weighAnchor, AnchorChain')).toHaveLength(1),
  );

  test('is not reported if @external declares it', () =>
    expect(missing('{@link AnchorChain}', '/** @external AnchorChain */')).toEqual([]));

  test('is offered the nearest word of the code', () =>
    expect(missing('{@link weighAnchr}', 'ship.weighAnchor();')).toMatchObject([
      { advice: 'Did you mean "weighAnchor"?' },
    ]));

  test.each([
    ['{@link weigh}', ''],
    ['@see KNOWN_BUGS.md', ''],
    ['{@link AnchorChain.svg}', ''],
    ['{@link AbortControllers}', ''],
    ['{@link RequestInit}', ''],
    ['{@link GPUNewestThing}', ''],
    ['{@link weighAnchor}', "run('weighAnchor');"],
    ['{@link AnchorChain}', '/** @typedef {object} AnchorChain */'],
  ])('is not reported in %j beside %j', (comment, other) => expect(missing(comment, other)).toEqual([]));
});

test("a type of the platform is no slip for one of the file's", () => {
  tester.valid('/** Takes a {@link RequestInit}. */\nexport class RequestUnit {}');
  tester.invalid('/** Takes a {@link RequestUnti}. */\nexport class RequestUnit {}');
});

test("a global interface that the project only adds to may have a dependency's members", () => {
  const link = '/** {@link Gate.open} */\nexport let visit;';
  tester.valid(`declare global {\n  interface Gate { lock(): void }\n}\n${link}`, { filename: 'a.ts' });
  tester.invalid(`interface Gate { lock(): void }\n${link}`, { filename: 'a.ts' });
});

test("a reference into a dependency is not held against a variable that has the package's name", () => {
  const code = 'const fences = { height: 2 };\n/** {@link fences#Gate.open} */\nexport let visit;';
  tester.valid(code, { files: { 'package.json': '{ "name": "zoo", "dependencies": { "fences": "2" } }' } });
  tester.invalid(code, { files: { 'package.json': '{ "name": "zoo" }' } });
});

test.each([
  ['guide.md', 'Call {@link Keeper.feed}, then {@link Keeper#water | this}.', ['Keeper#water']],
  ['guide.md', 'Write `{@link Keeper.water}`.\n\n```\n{@link Keeper.water}\n```', []],
  ['guide.md', 'See {@link weighAnchor} and {@link Vet.heal}.', []],
  ['CHANGELOG.md', 'Added {@link Keeper.water}.', []],
])('in the page %s, %j gives %j', (path, page, missing) => {
  const { findings } = lintProject({ ...files, [path]: page }, [path], '-all,+link');
  expect(findings.map(({ documented }) => documented)).toEqual(missing);
});

test('three members that an owner lacks and other code has are taken to be added unseen', () => {
  const code = (added: string) => `/** {@link Zoo.open} {@link Zoo.feed} {@link Zoo.shut} */\nclass Zoo {}\n${added}`;
  tester.valid(code('plugIn({ open, feed, shut });'));
  expect(lintText(code('plugIn({ open, feed });'))).toHaveLength(3);
});
