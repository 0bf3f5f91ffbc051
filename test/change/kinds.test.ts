import { describe, expect, test } from 'vitest';
import { BODY, fence, FUNCTION, PACKAGE, reported, testFollowed } from '../support/renames.js';

describe('what is followed', () => {
  const keyed = (signature: string, body = '') => ({
    'a.ts': `/** Stops after \`‹time→minutes›\`.
 * @param heat How hot.
 * @param heat.‹time→minutes› How long.
 * @example
 * bake({ ‹time→minutes›: 5 }); rest({ time: 1 });
 */
export function bake(${signature}) { ${body} }`,
  });
  testFollowed({
    'a key of an inline type': keyed('heat: { fan: boolean; «time→minutes»?: number }'),
    'a destructured key': keyed('{ fan, «time→minutes» = 5 }', 'wait(«time→minutes»);'),
    'a key that is only read': keyed('heat', 'wait(heat.«time→minutes»);'),
    'a member of an options interface': {
      'a.ts': `import type { Heat } from './heat.js';\n${keyed('heat: Heat')['a.ts']}`,
      'heat.ts': 'export interface Heat { fan: boolean; «time→minutes»?: number }',
    },
    'a member of an enum': { 'a.ts': 'export enum Crust { Soft, «Hard→Crisp» }', 'a.md': 'Use `Crust.‹Hard→Crisp›`.' },
    'a type parameter, in the comments of members too': {
      'a.ts': `/** @typeParam ‹T→Item› - What it holds. */
export class Tray<«T→Item»> {
  /** Gives a \`‹T→Item›\`. */
  take(): «T→Item» {}
  /** Maps to a \`T\`. */
  map<T>(): T {}
}`,
    },
    'a type parameter that a tag declares': {
      'a.js': '/** @template «T→Item»\n * @param {‹T→Item›[]} tray */\nfunction take(tray) {}',
    },
    'a property of a typedef': {
      'a.js': `/** @typedef {object} Heat\n * @property {number} «time→minutes» How long. */
/** See {@link Heat.‹time→minutes›}.\n * @param {Heat} heat\n * @example\n * bake({ ‹time→minutes›: 5 }); */
export function bake(heat) {}`,
    },
    'a property of a typedef whose key the code reads': {
      'a.js': `/** @typedef {object} Heat\n * @property {number} ‹time→minutes› How long. */
/** @param {Heat} heat */\nexport function bake(heat) { wait(heat.«time→minutes»); }`,
    },
    'a typedef that mirrors a declaration file': {
      'a.js': '/** @typedef {object} Heat\n * @property {number} [‹time→minutes›] How long. */',
      'types.d.ts': 'export interface Heat { «time→minutes»?: number }',
    },
    'a typedef through a namespace import': {
      'a.js': '/** @typedef {object} «Heat→Bake»\n * @property {number} time */\nexport {};',
      'b.js': "/** @import * as A from './a.js' */\n/** @type {A.‹Heat→Bake›|import('./a.js').‹Heat→Bake›} */\nlet a;",
    },
    'a name that only its export changes': {
      ...PACKAGE,
      'index.js': `function run${BODY}\nexport { run as «heat→bake» };`,
      'a.md': fence("import { ‹heat→bake› } from 'bakery';"),
    },
    'a function whose body changed too, by its callers': {
      'a.js': 'export function «heatLoaf(a) { return fire(a); }→bakeLoaf(dough, time) { oven.run(dough, time); }»',
      'b.js': 'export const lunch = () => «heatLoaf→bakeLoaf»(rye);',
      'a.md': 'Call `‹heatLoaf→bakeLoaf›`.',
    },
    'a function that is renamed and moved': {
      'a.js': `export const salt = 2;«\nexport function heatLoaf${BODY}→»`,
      'b.js': `export const yeast = 1;«→\nexport function bakeLoaf${BODY}»`,
      'a.md': fence("import { ‹heatLoaf→bakeLoaf› } from './‹a→b›.js';"),
    },
    'a plain move, which is no deletion': {
      'a.js': `export const salt = 2;«\nexport class Oven { load${BODY} }→»`,
      'b.js': `export const yeast = 1;«→\nexport class Oven { load${BODY} }»`,
      'c.js': "/** {@link Oven#load}\n * @type {import('./‹a→b›.js').Oven} */\nlet c;",
    },
    'a parameter beside one that was added': {
      'a.js':
        '/** @param ‹temp→temperature› How hot. */\nfunction bake(«temp→temperature, fan») { set(«temp→temperature»); }',
    },
  });

  test('a deleted parameter is reported once, with no fix', () => {
    expect(
      reported({ 'a.js': '/** @param dough\n * @param fan Whether `fan` runs. */\nfunction bake(dough«, fan→») {}' }),
    ).toEqual(['renamed: "fan" was deleted from the signature of "bake".']);
  });

  test('a parameter that was replaced is only a suggestion', () => {
    const code = '/** @param id */\nfunction find(«id: string→query: Query») { return rows[«id→query.key»]; }';
    expect(reported({ 'a.ts': code })).toEqual(['renamed: "id" seems to have been renamed to "query". (suggestion)']);
  });

  test('a deleted function is reported in an example, once', () => {
    const example = fence("import { heatLoaf } from 'bakery';");
    expect(
      reported({ ...PACKAGE, 'index.js': `export const salt = 2;«export function heatLoaf${BODY}→»`, 'a.md': example }),
    ).toEqual(['renamed: "heatLoaf" was deleted from index.js.']);
  });

  test.for([
    '/** @deprecated Use {@link bakeLoaf}. */\nexport function heatLoaf(dough) { return bakeLoaf(dough); }',
    'export {\n/** @deprecated */\nbakeLoaf as heatLoaf };',
  ])('a deprecated alias is a rename: %j', (alias) => {
    const index = `${FUNCTION['index.js']}\n«→${alias}»`;
    expect(reported({ ...PACKAGE, 'index.js': index, 'a.md': fence("import { heatLoaf } from 'bakery';") })).toEqual([
      'renamed: "heatLoaf" was renamed to "bakeLoaf", and stays as a deprecated alias. (safe)',
    ]);
  });

  test('an alias that is not deprecated keeps the old name true', () => {
    const index = `${FUNCTION['index.js']}\n«→export { bakeLoaf as heatLoaf };»`;
    const page = `Call \`heatLoaf\`.\n\n${fence("import { heatLoaf } from 'bakery';")}`;
    expect(reported({ ...PACKAGE, 'index.js': index, 'a.md': page })).toEqual([]);
  });
});

describe('a module path follows', () => {
  const oven = `export class Oven { load${BODY} }`;
  testFollowed({
    'a file into types, imports and examples': {
      'src/«stove→heat/oven».ts': oven,
      'src/use.js':
        "/** @import { Oven } from './‹stove→heat/oven›.js' */\n/** @type {import('./‹stove→heat/oven›').Oven} */\nlet a;",
      'README.md': fence("import { Oven } from './src/‹stove→heat/oven›.ts';", "import stove from 'stove';"),
    },
    'a file and a name into a link': {
      '«stove→oven».js': oven.replace('load', '«load→fill»'),
      'use.js': "/** See {@link import('./‹stove→oven›.js').Oven.‹load→fill›}. */\nexport function use() {}",
    },
    'the file that it is written in': {
      'oven.js': oven,
      '«→deep/»use.js': `/** @param {import('‹./→../›oven.js').Oven} oven */\nexport function use(oven) { return oven.load(rye, 2); }`,
    },
    'a subpath, with the name that goes with it': {
      'deno.json': '{ "name": "@shop/bakery", "exports": { "./«heat-loaf→bake-loaf»": "./«heat_loaf→bake_loaf».ts" } }',
      '«heat_loaf→bake_loaf».ts': FUNCTION['index.js'],
      'a.md': fence("import { ‹heatLoaf→bakeLoaf› } from '@shop/bakery/‹heat-loaf→bake-loaf›';"),
    },
    'an address of a module that has no manifest': {
      '«heat_loaf→bake_loaf».ts': FUNCTION['index.js'],
      'a.md': fence("import { ‹heatLoaf→bakeLoaf› } from 'https://deno.land/x/bakery/‹heat_loaf→bake_loaf›.ts';"),
    },
    'a file into the name of its module': {
      'src/kit/«stove→oven».js': `/** @module kit/‹stove→oven› */\n${oven}`,
      'src/use.js': '/** See {@link module:kit/‹stove→oven›~Oven}. */\nexport function use() {}',
    },
  });
});
