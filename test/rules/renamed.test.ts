import { describe, expect, test } from 'vitest';
import { play } from '../support/change.js';
import { BODY, fence, FUNCTION, METHOD, PACKAGE, PLAIN, reported, testFollowed } from '../support/renames.js';

describe('a rename reaches', () => {
  testFollowed({
    'examples, backticks, labels and prose': {
      ...FUNCTION,
      'tray.js': `/** Call \`‹heatLoaf→bakeLoaf›()\` first: ‹heatLoaf→bakeLoaf› is slow.
 * See {@link ‹heatLoaf→bakeLoaf› | ‹heatLoaf→bakeLoaf›} and [‹heatLoaf→bakeLoaf›]{@link ‹heatLoaf→bakeLoaf›}.
 * @example
 * ‹heatLoaf→bakeLoaf›(dough); // ‹heatLoaf→bakeLoaf› returns the loaf
 */
export function cool() {}`,
    },
    'a page, its tables and its headings': {
      ...FUNCTION,
      'README.md': `## \`‹heatLoaf→bakeLoaf›\`\n\n| Name |\n| - |\n| \`‹heatLoaf→bakeLoaf›\` |\n\n${fence(
        "import { ‹heatLoaf→bakeLoaf› as run } from 'bakery';",
        "const { ‹heatLoaf→bakeLoaf›: go } = require('bakery');",
      )}`,
    },
    'a plain word through its import': {
      ...PLAIN,
      'README.md': `Turn up the heat.\n\n${fence("import { ‹heat→bake› } from 'bakery';", '‹heat→bake›(rye); stove.heat();')}`,
      'docs/all.md': fence("import * as bakery from 'bakery';", 'bakery.‹heat→bake›(rye);'),
      'docs/other.md': `Mind the \`heat\`.\n\n${fence("import { heat } from 'stove';", 'heat(rye);')}`,
    },
    'a plain word through a subpath and an address': {
      'deno.json': '{ "name": "@shop/bakery", "exports": { "./loaf": "./loaf.ts" } }',
      'loaf.ts': PLAIN['index.js'],
      'a.md': fence("import { ‹heat→bake› } from 'jsr:@shop/bakery/loaf';"),
      'b.md': fence("import { ‹heat→bake› } from 'https://esm.sh/jsr/@shop/bakery/loaf';"),
    },
    'a plain word through an index file': {
      ...PACKAGE,
      'loaf.js': PLAIN['index.js'],
      'index.js': "export { «heat→bake» } from './loaf.js';",
      'README.md': fence("import { ‹heat→bake› } from 'bakery';"),
    },
    'a plain member through its receiver': {
      ...METHOD,
      'README.md': `Use \`Oven#‹load→fill›\`, and \`load\` the page.\n\n${fence(
        'const hot = new Oven();',
        'hot.‹load→fill›(rye); new FontFace().load(); image.load();',
      )}`,
    },
    'a member whose receiver changed in the code too': {
      ...METHOD,
      'shift.js': 'export const work = (deck) => deck.«load→fill»(rye);',
      'README.md': fence('deck.‹load→fill›(spelt);'),
    },
    'a key of a type that an alias is made of': {
      'a.ts': `interface Base { «heat→warmth»: number; fan: boolean }
type Options = Omit<Base, 'fan'> | { time: number };
export function bake(options: Options) { return options.«heat→warmth»; }`,
      'a.md': fence("import { bake } from './a.js';", 'bake({ ‹heat→warmth›: 5 });'),
    },
    'a link to a page that was renamed with it': {
      ...FUNCTION,
      'docs/«heatLoaf→bakeLoaf».md': '# Loaves',
      'docs/all.md': '[‹heatLoaf→bakeLoaf›](./‹heatLoaf→bakeLoaf›.md), <a href="/docs/‹heatLoaf→bakeLoaf›">this</a>',
    },
    'the label of a link, and not its address, while the page keeps its name': {
      ...FUNCTION,
      'docs/heatLoaf.md': '---\nid: heatLoaf\ntitle: ‹heatLoaf→bakeLoaf›\n---\n',
      'docs/all.md': '[‹heatLoaf→bakeLoaf›](./heatLoaf.md)',
    },
    'the name that an example gives to a default export': {
      ...PACKAGE,
      'index.js': FUNCTION['index.js'].replace('export', 'export default'),
      'a.md': fence("import ‹heatLoaf→bakeLoaf› from 'bakery';", '‹heatLoaf→bakeLoaf›(rye);'),
      'b.md': fence("import heatLoaf from 'kit';", 'heatLoaf(rye);'),
    },
    'a reference link together with its definition': {
      ...FUNCTION,
      'a.md': 'See [‹heatLoaf→bakeLoaf›].\n\n[‹heatLoaf→bakeLoaf›]: https://bakery.example',
    },
    'a signature that a page writes out': {
      ...FUNCTION,
      'api.md': fence('function ‹heatLoaf→bakeLoaf›(dough: Dough): Loaf'),
    },
    'a name that only a message of the code still has': {
      ...FUNCTION,
      'check.js': "throw new Error('heatLoaf needs dough');",
      'README.md': 'Call `‹heatLoaf→bakeLoaf›`.',
    },
    'a comment that is kept out of the manual': {
      ...FUNCTION,
      'tray.js': '/** Like {@link ‹heatLoaf→bakeLoaf›}.\n * @ignore */\nexport function cool() {}',
    },
    'the note of a deprecation': {
      ...FUNCTION,
      'old.js': '/** @deprecated Use {@link ‹heatLoaf→bakeLoaf›} instead. */\nexport function warm() {}',
    },
  });
});

describe('a rename leaves alone', () => {
  testFollowed({
    'what tells of the past': {
      ...FUNCTION,
      'CHANGELOG.md': 'Added `heatLoaf`.',
      'docs/migrating.md': fence('heatLoaf(rye);'),
      'README.md': '`heatLoaf` was renamed to `bakeLoaf`.',
    },
    "an example's own function": { ...FUNCTION, 'a.md': fence('function heatLoaf() {}', 'heatLoaf();') },
    "a method of an example's own object": {
      ...FUNCTION,
      'a.md': fence('const store = { heatLoaf() {} };', 'store.heatLoaf();'),
    },
    'a member that went to a part of its type': {
      'a.ts':
        '«export interface Heat { time: number }→export type Heat = Base & { time: number }»\nexport function bake(heat: Heat) {}',
      'a.md': fence("import { bake } from './a.js';", 'bake({ time: 5 });'),
    },
    'a key that an alias declares anew': {
      'a.ts': `interface Base { «heat→warmth»: number; fan: boolean }
type Options = Base | { heat: string };
export function bake(options: Options) { return options.«heat→warmth»; }`,
      'a.md': fence("import { bake } from './a.js';", 'bake({ heat: high });'),
    },
    'a function that is now taken from another package': {
      ...PACKAGE,
      'index.js': `«export function heatLoaf${BODY}→export { heatLoaf } from 'kit';»`,
      'a.md': 'Call `heatLoaf()`.',
    },
    'a setting whose name the code now puts together': {
      'a.ts': '«export interface Env { OVEN_PORT?: string }→export const read = (name) => env[`OVEN_${name}`];»',
      'a.md': 'Set `OVEN_PORT`.',
    },
    'the name of a product whose wrapper is deleted': {
      'index.js': `export const salt = 2;«export function jQuery${BODY}→»`,
      'a.md': 'It works without `jQuery`.',
    },
    'the variable of a sketch in another folder': {
      'preview/sketch.js': 'let «myOven→stove» = makeOven();',
      'docs/a.md': 'Call `myOven.load()`.',
    },
    'a command and a string': { ...FUNCTION, 'a.md': 'Run `npm run heatLoaf` or `heatLoaf-cli` with `"heatLoaf"`.' },
    "another package's name": { ...FUNCTION, 'a.md': fence("import * as kit from 'kit';", 'kit.heatLoaf();') },
    'an address with a version': {
      ...FUNCTION,
      'a.md': fence("import { heatLoaf } from 'https://cdn.example/kit@1.2.0/index.js';"),
    },
    'a name that other code still declares': {
      ...FUNCTION,
      'other.js': 'export function heatLoaf() {}',
      'a.md': 'Call `heatLoaf`.',
    },
    'a package that cannot see the name': {
      'a/package.json': '{ "name": "a" }',
      'b/package.json': '{ "name": "b" }',
      'a/index.js': FUNCTION['index.js'],
      'b/README.md': 'Call `heatLoaf`.',
      'b/index.js': '/** Like {@link heatLoaf}. */\nexport function toast() {}',
    },
    "the pages, when it is a test's": { 'test/loaf.js': FUNCTION['index.js'], 'README.md': 'Call `heatLoaf`.' },
    'the name of a product': {
      'index.js': `export class «GitHub→Forge» { push${BODY} }`,
      'README.md': 'Hosted on GitHub. Make a `‹GitHub→Forge›`.',
    },
  });
});

describe('an example still runs', () => {
  testFollowed({
    'with a shorthand key': {
      'a.ts': 'export interface Heat { «time→minutes»?: number }\nexport function bake(heat: Heat) {}',
      'a.md': fence("import { bake } from './a.js';", 'const time = 5;', 'bake({ ‹time→minutes: time› });'),
    },
    'with a destructured member': {
      'a.js': `export class Oven { «loadTray→fillTray»${BODY} }`,
      'a.md': fence('const { ‹loadTray→fillTray› } = new Oven();', '‹loadTray→fillTray›();'),
      'b.md': fence('const { ‹loadTray→fillTray: loadTray› } = new Oven();', 'const fillTray = loadTray();'),
    },
    'with a destructured plain word': {
      ...METHOD,
      'a.md': fence('const { ‹load→fill: load› } = new Oven();', 'load();'),
    },
    'with an import that is a shorthand key too': {
      ...PLAIN,
      'a.md': fence("import { ‹heat→bake› } from 'bakery';", 'const steps = { ‹heat→heat: bake› };', 'steps.heat();'),
    },
  });
});

describe('a heading', () => {
  testFollowed({
    'takes the links to its anchor along': {
      ...FUNCTION,
      'docs/api.md': '[Up](#the-‹heatloaf→bakeloaf›-call)\n\n## The `‹heatLoaf→bakeLoaf›()` call\n',
      'README.md': '[API](docs/api.md#the-‹heatloaf→bakeloaf›-call), [other](docs/other.md#the-heatloaf-call)',
    },
    'keeps an anchor of its own': { ...FUNCTION, 'a.mdx': '## ‹heatLoaf→bakeLoaf› {#heatloaf}\n\n[Up](#heatloaf)' },
  });

  test('is only a suggestion when a link may lead to it', () => {
    const links = { 'docs/api.md': '## heatLoaf', 'README.md': '[API](https://bakery.example/v/api#heatloaf)' };
    expect(reported({ ...FUNCTION, ...links })).toEqual([
      'renamed: "heatLoaf" was renamed to "bakeLoaf". (suggestion)',
    ]);
  });
});

test('the label of a reference link is only a suggestion when its definition is spelt otherwise', () => {
  const { findings } = play({ ...FUNCTION, 'a.md': 'See [heatLoaf].\n\n[heatloaf]: https://bakery.example' });
  expect(findings).toMatchObject([{ line: 1, fix: 'suggestion' }]);
});

test('a change that only renames is checked only in the files that hold the old name', () => {
  const others = { 'a.md': 'Call `‹heatLoaf→bakeLoaf›`.', 'b.md': 'Call `coolLoaf`.', 'c.js': '/** Cools. */' };
  expect([...play({ ...FUNCTION, ...others }).checked].sort()).toEqual(['a.md', 'index.js']);
});
