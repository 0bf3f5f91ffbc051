import { describe, expect, test } from 'vitest';
import { BODY, fence, FUNCTION, listed, METHOD, PACKAGE, reported, testFollowed } from '../support/renames.js';

describe('a name is bound', () => {
  testFollowed({
    'in line comments and block comments': {
      ...FUNCTION,
      'a.js': '// Runs before `‹heatLoaf→bakeLoaf›`.\nlet a; /* See ‹heatLoaf→bakeLoaf›(). */',
    },
    'as a local, in the comments around it': {
      'a.js':
        'function rise(dough) {\n  // `‹restTime→pause›` is in minutes.\n  const «restTime→pause» = dough.size * 2;\n  return wait(«restTime→pause»);\n}',
    },
    'as a parameter, in a signature that a page writes out': {
      'a.js': 'export function load(pots, «rack→shelf») { return put(pots, «rack→shelf»); }',
      'a.md': '### `oven.load(pots, [‹rack→shelf›])`\n\n### `font.load(size, rack)`',
    },
    'as a key of the defaults that a module keeps to itself': {
      'a.js':
        'const defaults = { fan: true, «restTime→pause»: 5 };\nmodule.exports = (options) => run({ ...defaults, ...options });',
      'a.md': fence("const bake = require('./a.js');", 'bake({ ‹restTime→pause›: 1 });'),
    },
    'in emphasis': { ...FUNCTION, 'a.md': 'Call _‹heatLoaf→bakeLoaf›_ first.' },
    'in a tab, an admonition and a footnote': {
      ...FUNCTION,
      'a.md':
        '=== "JS"\n\n    ```js\n    ‹heatLoaf→bakeLoaf›(rye);\n    ```\n\n!!! note\n\n    See `‹heatLoaf→bakeLoaf›`.\n\n[^1]: One.\n\n    And `‹heatLoaf→bakeLoaf›`.',
      'b.md':
        '<Tabs>\n  <TabItem value="js">\n\n    ```js\n    ‹heatLoaf→bakeLoaf›(rye);\n    ```\n\n  </TabItem>\n</Tabs>',
      '.cursor/rules/a.mdc': 'Use `‹heatLoaf→bakeLoaf›`.',
    },
    "in a Vue example's template, by its script": {
      ...PACKAGE,
      'index.js': `export function «OvenDoor→Hatch»${BODY}`,
      'a.md':
        "```vue\n<script setup>\nimport { ‹OvenDoor→Hatch› } from 'bakery';\n</script>\n<template><‹OvenDoor→Hatch› /></template>\n```",
    },
    "by its class's heading": {
      ...METHOD,
      'a.md': '# Oven\n\n## Methods\n\n### `‹load→fill›(dough)`\n\n# Font\n\n### `load()`',
    },
    'by a default instance': {
      ...PACKAGE,
      'index.js': `class Oven { «load→fill»${BODY} }\nexport default new Oven();`,
      'a.md': fence("import oven from 'bakery';", 'oven.‹load→fill›(rye);'),
    },
    'by the call before it in a chain': {
      'a.ts':
        'export class Plan {\n  «warm→ramp»(heat: number): Plan { return this.step(1, heat); }\n  hold(time: number): Plan { return this; }\n}',
      'a.md': fence('shop.plans[0].hold(10).‹warm→ramp›(600);'),
    },
    "as a callback's parameter": {
      'a.ts':
        'export interface Batch { size: number; «crust→shell»: string }\nexport function onBatch(handler: (batch: Batch) => void) {}',
      'a.md': fence('onBatch((it) => it.‹crust→shell›);'),
    },
    'as an option of a callable type': {
      ...PACKAGE,
      'index.d.ts':
        'export interface Options { fan: boolean; «heat→warmth»?: number }\nexport type Bake = (loaf: string, options: Options) => void;\nexport declare const bake: Bake;',
      'a.md': fence("import { bake } from './index.js';", "bake('rye', { ‹heat→warmth›: 5 });"),
    },
    'as a key beside its siblings in JSON or YAML': {
      'a.ts': 'export interface Config { fan: boolean; tray: string; «heat→warmth»?: number }',
      'a.md':
        '```json\n{ "fan": true, "tray": "top", "‹heat→warmth›": 5 }\n```\n\n```yaml\nfan: true\ntray: top\n‹heat→warmth›: 5\n```\n\n```json\n{ "heat": 1 }\n```',
    },
    'beside a private field that keeps it': {
      'a.js': 'export class Oven {\n  #peakHeat = 0;\n  get «peakHeat→hottest»() { return this.#peakHeat; }\n}',
      'a.md': 'Read `Oven.‹peakHeat→hottest›`.',
    },
  });
});

describe('a leftover is', () => {
  test.for([
    ['a plain word in backticks', { ...METHOD, 'a.md': 'Wait for `load`.' }],
    ['in a fence of another language', { ...FUNCTION, 'a.md': '```python\nheatLoaf(rye)\n```' }],
    ['behind a foreign receiver', { ...FUNCTION, 'a.md': 'Unlike `Stove.heatLoaf`.' }],
    ['in a sentence about the past', { ...FUNCTION, 'a.md': 'It was formerly `heatLoaf`.' }],
    ['in a page that sounds like the past', { ...FUNCTION, 'docs/history.md': 'Call `heatLoaf`.' }],
    ['on a line that is marked as removed', { ...FUNCTION, 'a.md': fence('heatLoaf(); // [!code --]') }],
    [
      'a deleted name in code that is commented out',
      { 'a.js': `«→// »export function heatLoaf${BODY}\nexport const salt = 2;` },
    ],
    [
      'a deleted name that the docs now import from another package',
      {
        ...PACKAGE,
        'index.js': `export const salt = 2;«export function heatLoaf${BODY}→»`,
        'a.md': '## heatLoaf',
        'b.md': fence("import { heatLoaf } from 'bakery-tools';"),
      },
    ],
    ['in the live code of a page', { ...FUNCTION, 'a.mdx': "import { heatLoaf } from 'bakery';" }],
    ["in a page's script", { ...FUNCTION, 'a.md': '<script setup>\nheatLoaf();\n</script>' }],
    [
      'the label of a link to another site',
      { ...FUNCTION, 'a.md': 'See [`heatLoaf`][x].\n\n[x]: https://stove.example' },
    ],
    [
      'a deprecated name that does something else',
      {
        'a.js': `«→export function bakeLoaf({ size }) { return size; }\n/** @deprecated Use {@link bakeLoaf}. */\n»export function heatLoaf${BODY}`,
        'a.md': 'Call `heatLoaf`.',
      },
    ],
  ] as const)('%s', ([, script]) => expect(listed(script)).toHaveLength(1));
});

describe('nothing is said of', () => {
  test.for([
    ['a plain word in prose', { ...METHOD, 'a.md': 'A heavy load.' }],
    [
      'a record',
      { ...FUNCTION, 'CHANGELOG.md': '`heatLoaf`', '.changeset/a.md': '`heatLoaf`', 'docs-v1/a.md': '`heatLoaf`' },
    ],
    [
      'a comment that a tool reads',
      {
        ...FUNCTION,
        'a.js': '// #region heatLoaf\n/* global heatLoaf */\nimport(/* webpackChunkName: "heatLoaf" */ "a");',
      },
    ],
    [
      'an import from an exact release',
      { ...FUNCTION, 'a.md': fence("import { heatLoaf } from 'https://unpkg.com/bakery@1.0.0';") },
    ],
    [
      'a word that another class has, far from its old owner',
      { ...METHOD, 'b.js': 'export class Font { load() {} }', 'a.md': 'Call `load`.' },
    ],
    ["a name that only a test's code gave up", { 'test/a.js': FUNCTION['index.js'], 'a.md': 'Call `heatLoaf`.' }],
  ] as const)('%s', ([, script]) => expect(listed(script)).toEqual([]));
});

test.for([
  [
    'two declarations got different names',
    { 'a.js': `export class A { «popLid→open»${BODY} }\nexport class B { «popLid→prise»${BODY} }`, 'a.md': '`popLid`' },
  ],
  [
    'the names are opposites',
    { 'a.ts': 'export interface Options { «useLid→noLid»?: boolean }', 'a.md': 'Set `useLid`.' },
  ],
  ['the example has the new name already', { ...FUNCTION, 'a.md': fence('const bakeLoaf = heatLoaf(rye);') }],
] as const)('the fix is a suggestion when %s', ([, script]) => {
  expect(reported(script)).toEqual([expect.stringMatching(/\(suggestion\)$/)]);
});

test('an option of another type in the same place is a replacement', () => {
  const script = {
    'a.ts': 'export interface Plan { «accepts?: PotTest→height?: Length» }\nexport function add(plan: Plan) {}',
    'a.md': fence("import { add } from './a.js';", 'add({ accepts });'),
  };
  expect(reported(script)).toEqual(['renamed: "accepts" was deleted from a.ts.']);
});
