import { expect, test } from 'vitest';
import { effectsOf } from '../../src/change/comparison.js';
import { matchWithOld } from '../../src/lint/finding-history.js';
import { lintIntroduced } from '../../src/lint/introduced.js';
import { lint, type LintResult } from '../../src/lint/lint.js';
import { settingsOf } from '../../src/lint/settings.js';
import { FileSet } from '../../src/project/file-set.js';
import { patternOf } from '../../src/source/needles.js';
import type { TextSource } from '../../src/source/text-source.js';
import type { Texts } from '../support/change.js';
import { seeded, seeds } from '../support/random.js';

const settings = settingsOf({});
const SOURCES = ['oven.js', 'kiln.js', 'rack.js', 'index.js'];

/** A source that can be searched as git's index can, and that notes what is asked of it. */
function watched(texts: Texts) {
  const [read, searched] = [new Set<string>(), [] as string[]];
  const source: TextSource = {
    paths: () => Object.keys(texts),
    read: (path) => read.add(path) && texts[path],
    pathsHolding(needles) {
      searched.push(...needles.texts);
      return Object.keys(texts).filter((path) => new RegExp(patternOf(needles), 'i').test(texts[path]!));
    },
  };
  return { source, read, searched };
}

function changedBetween(before: Texts, after: Texts) {
  return Object.keys({ ...before, ...after })
    .filter((path) => before[path] !== after[path])
    .map((path) => ({ before: path in before ? path : undefined, after: path in after ? path : undefined }));
}

function hook(before: Texts, after: Texts) {
  const [was, is] = [watched(before), watched(after)];
  const sides = { before: new FileSet(was.source, settings), after: new FileSet(is.source, settings) };
  const result = lintIntroduced({ ...sides, changed: changedBetween(before, after) }, () => true, settings, {});
  return { result, read: [...new Set([...was.read, ...is.read])].sort(), searched: is.searched };
}

function twoWholeRuns(before: Texts, after: Texts) {
  const open = (texts: Texts) => new FileSet({ ...watched(texts).source, pathsHolding: undefined }, settings);
  const linted = (texts: Texts) => Object.keys(texts).filter((path) => !path.endsWith('.json'));
  const sides = { before: open(before), after: open(after) };
  const { renames, changes } = effectsOf({ ...sides, changed: changedBetween(before, after) });
  const now = lint(sides.after, linted(after), settings, { renames });
  const pathsNow = new Map(linted(before).map((path) => [path, path in after ? path : undefined]));
  for (const each of changes) if (each.before && each.after) pathsNow.set(each.before.path, each.after.path);
  const { fresh } = matchWithOld(
    now.reports,
    lint(sides.before, linted(before), settings).reports,
    pathsNow,
    renames.names,
  );
  return { ...now, reports: fresh };
}

/** Of two findings that say the same in one place of one file, either may count as the new one. */
const said = ({ reports, leftovers }: LintResult) =>
  [...reports, ...leftovers]
    .map(({ finding, identity }) => `${finding.file} ${Object.values(identity).join(' ')}`)
    .sort();

function generator(seed: number) {
  const { pick, some, below } = seeded(seed);
  const type = () => pick(['BrickOven', 'GlazeKiln', 'WireRack']);
  const member = () => pick(['loadTray', 'coolDown', 'peakHeat', 'openDoor']);
  const module = () => `./${pick(SOURCES)}`;
  const mention = () =>
    pick([`{@link ${type()}#${member()}}`, `\`${type()}#${member()}\``, `{@link ${type()}}`, `{@link #${member()}}`]);
  const inClass = [
    () => `  ${member()}(item) { return item; }`,
    () => `  /** See ${mention()}. */\n  ${member()}() {}`,
    () => `  /** @inheritdoc */\n  ${member()}() {}`,
    () => `  start() { this.${member()} = 1; }`,
  ];
  const inSource = [
    () =>
      `export class ${type()}${pick(['', '', ` extends ${type()}`, ' extends Foreign'])} {\n${some(3, () => pick(inClass)()).join('\n')}\n}`,
    () => `import { ${type()} } from '${module()}';`,
    () => `export * from '${pick([module(), module(), 'foreign'])}';`,
    () =>
      `/** Uses ${mention()}.\n * @param {number} ${pick(['size', 'heat'])} */\nexport function ${pick(['bake', 'roast'])}(${pick(['size', 'heat'])}) {}`,
    () => `${type()}.prototype.${member()} = function () {};`,
  ];
  const inPage = [
    () => `## ${pick(['Firing', 'Glazing', 'Migration'])}`,
    () => `Call ${mention()}.`,
    () => `[x](${pick(['', 'README.md', 'guide.md', ...SOURCES])}#${pick(['firing', 'glazing'])})`,
    () => `\`\`\`js\nimport { ${type()} } from '${pick(['kit', module()])}';\nnew ${type()}().${member()}();\n\`\`\``,
  ];
  const pieceOf = (path: string) =>
    path === 'package.json'
      ? JSON.stringify({ name: 'kit', main: pick(SOURCES) })
      : pick(path.endsWith('.md') ? inPage : inSource)();
  const paths = [...SOURCES, 'README.md', 'guide.md'];
  const files = new Map(paths.map((path) => [path, [pieceOf(path), ...some(4, () => pieceOf(path))]]));
  files.set('package.json', [pieceOf('package.json')]);
  const texts = () => Object.fromEntries([...files].map(([path, pieces]) => [path, `${pieces.join('\n\n')}\n`]));
  const edit = () => {
    const path = pick([...paths, ...SOURCES, 'package.json']);
    const pieces = files.get(path) ?? [];
    const at = below(pieces.length + 1);
    const kind =
      path === 'package.json'
        ? 'rewrite'
        : pick(['add', 'add', 'remove', 'remove', 'rename', 'rename', 'cut', 'delete']);
    if (kind === 'rewrite') files.set(path, [pieceOf(path)]);
    if (kind === 'add') files.set(path, pieces.toSpliced(at, 0, pieceOf(path)));
    if (kind === 'remove') files.set(path, pieces.toSpliced(at, 1));
    if (kind === 'cut') {
      files.set(
        path,
        pieces.map((piece) => piece.replace(pick([/ extends \w+/, /^ {2}\w.*\n/m]), '')),
      );
    }
    if (kind === 'delete') files.delete(path);
    const [from, to] = pick([
      [type(), type()],
      [member(), member()],
    ]);
    if (kind === 'rename') {
      files.set(
        path,
        pieces.map((piece) => piece.replace(from!, to!)),
      );
    }
  };
  return { texts, edit };
}

test('a change introduces what comparing two whole runs shows', () => {
  let findings = 0;
  for (const seed of seeds(Number(process.env['SEEDS'] ?? 400))) {
    const { texts, edit } = generator(seed);
    const before = texts();
    for (let count = 0; count <= seed % 2; count++) edit();
    const expected = said(twoWholeRuns(before, texts()));
    expect
      .soft(said(hook(before, texts()).result), `seed ${seed}: ${JSON.stringify([before, texts()])}`)
      .toEqual(expected);
    findings += expected.length;
  }
  expect(findings).toBeGreaterThan(100);
});

const PROJECT = {
  'package.json': '{ "name": "kit", "version": "1.0.0", "dependencies": { "clay": "^1.0.0" } }',
  'oven.js': '/** Like `otherThing`. */\nexport class Oven {\n  loadTray(tray) { this.trays.push(tray); }\n}\n',
  'pay.js': "import { Oven } from './oven.js';\n/** After {@link Oven#loadTray}. */\nexport function pay() {}\n",
  'rack.js': '/** Like `unknownThing`. */\nexport class Rack {}\n',
  'README.md': 'Call `loadTray`.\n\nOr `missingThing`.\n',
};
const edited = (path: keyof typeof PROJECT, from: string, to: string) => ({
  ...PROJECT,
  [path]: PROJECT[path].replace(from, to),
});

test.each([
  ['a new field', edited('oven.js', 'this.trays', 'this.last = tray; this.trays')],
  ['a new method', edited('oven.js', '  loadTray', '  cool() {}\n  loadTray')],
  ['a new import', edited('oven.js', '/**', "import { tray } from 'trays';\n/**")],
  ['a new version', edited('package.json', '1.0.0', '1.1.0')],
  ['a new file', { ...PROJECT, 'fire.js': 'export function fire() {}' }],
  ['a new paragraph', edited('README.md', 'Call', 'Hello.\n\nCall')],
])('%s takes no name away, and nothing is searched', (_, after) => {
  const { result, searched } = hook(PROJECT, after);
  expect(searched.filter((word) => word !== 'loadtray')).toEqual([]);
  expect(result.checked.length).toBeLessThan(2);
});

test('a name that goes is looked for in the files that hold it, and no other is read', () => {
  const { result, read } = hook(PROJECT, edited('oven.js', 'loadTray', 'stackTray'));
  expect(said(result)).toHaveLength(2);
  expect(read).toEqual(['README.md', 'oven.js', 'package.json', 'pay.js']);
});

test("the subclasses of a test's class are looked for among those tests alone", () => {
  const before = {
    'test/base.js': 'class Fake extends Stub {}\n',
    'test/near.js': 'class NearFake extends Fake {}\nvar made = build(Fake);\n',
    'src/far.js': 'class FarFake extends Fake {}\n',
  };
  const { searched } = hook(before, { ...before, 'test/base.js': 'class Fake {}\n' });
  expect(new Set(searched)).toEqual(new Set(['fake', 'nearfake']));
});

test('a type that a tag of its own file declares is not searched for', () => {
  const code = (tags: string) =>
    `/** @typedef {import('trays').Tin} BakingTin */\n\n/** Bakes. ${tags} */\nfunction bake(tin) {}\n`;
  expect(hook({ 'bake.js': code('') }, { 'bake.js': code('@param {BakingTin} tin') }).searched).toEqual([]);
});

test('a plain name that test data loses is searched for nowhere, and one of several words is', () => {
  const before = {
    'test/fixtures/input.js': '// Calls `foo`.\nexport class A {\n  foo() {}\n  loadTray() {}\n}\n',
    'test/README.md': 'Call `foo` and `loadTray`.\n',
  };
  const after = { ...before, 'test/fixtures/input.js': '// Calls `foo`.\nexport class A {}\n' };
  expect(said(hook(before, after).result)).toEqual(said(twoWholeRuns(before, after)));
  expect(said(hook(before, after).result).join()).toMatch(/README.md renamed +loadTray/);
  const plain = (texts: Texts) => ({ ...texts, 'test/fixtures/input.js': texts['test/fixtures/input.js']!.slice(16) });
  expect(hook(plain(before), plain(after)).searched).not.toContain('foo');
});

const WORKSPACE = {
  'package.json': '{ "workspaces": ["packages/*"] }',
  'packages/kiln/package.json': '{ "name": "kiln", "main": "old.js" }',
  'packages/kiln/old.js': 'export class Oven {\n  loadTray() {}\n}\nexport function fireUp() {}\n',
  'packages/kiln/new.js': 'export class Oven {\n  coolDown() {}\n}\n',
  'packages/shop/package.json': '{ "name": "shop", "main": "index.js", "dependencies": { "kiln": "*" } }',
  'packages/shop/index.js': "import { Oven } from 'kiln';\n/** See {@link Oven#loadTray}. */\nexport class Shop {}\n",
  'packages/shop/README.md': "```js\nimport { Shop } from 'shop';\n```\n",
  'README.md': "```js\nimport { fireUp } from 'kiln';\n```\n",
};
const withNewEntry = (texts: Texts) => ({
  ...texts,
  'packages/kiln/package.json': '{ "name": "kiln", "main": "new.js" }',
});

test("a package's new entry concerns its own files and those that import it", () => {
  const { result } = hook(WORKSPACE, withNewEntry(WORKSPACE));
  expect(said(result)).toEqual(said(twoWholeRuns(WORKSPACE, withNewEntry(WORKSPACE))));
  expect(said(result)).toHaveLength(2);
  expect(result.checked).not.toContain('packages/shop/README.md');
});

test('it concerns every file if another package hands on all that it exports', () => {
  const before = {
    ...WORKSPACE,
    'packages/shop/index.js': "export * from 'kiln';\n",
    'packages/shop/README.md': "```js\nimport { fireUp } from 'shop';\n```\n",
  };
  const { result } = hook(before, withNewEntry(before));
  expect(said(result)).toEqual(said(twoWholeRuns(before, withNewEntry(before))));
  expect(said(result).join()).toContain('packages/shop/README.md');
});
