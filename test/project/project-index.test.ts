import { expect, test } from 'vitest';
import { joinPath } from '../../src/doc/name-path.js';
import { isExportsPath } from '../../src/doclet/paths.js';
import { lint } from '../../src/lint/lint.js';
import { settingsOf } from '../../src/lint/settings.js';
import { sitesOf } from '../../src/outline/name-sites.js';
import { searchByVocabulary } from '../../src/project/file-search.js';
import { FileSet } from '../../src/project/file-set.js';
import { ProjectIndex } from '../../src/project/project-index.js';
import { textSourceOf } from '../../src/source/text-source.js';
import { seeded, seeds } from '../support/random.js';

const settings = settingsOf({});
const filesOf = (texts: Map<string, string>) => new FileSet(textSourceOf(texts), settings);

/** Ways to declare, to reopen and merely to use a class `C` with a member `m` and a parent `P`. */
const FORMS = [
  'class C extends P { m() {} }',
  'var C = function () { this.m = 1; };',
  'Shop.C = C = class {};',
  'Shop.C.prototype.m = function () {};',
  'Shop.C.extend({ m() {} });\nC.mixin(require("./more"));',
  'C.prototype = Object.create(P.prototype);',
  'Object.assign(Shop.C.prototype, P, { m() {} });',
  "var p = C.prototype;\np.m = 1;\np['m-n'] = 2;",
  '(function (root) { Shop.ui.C = P.extend({ m: 1 }); })(this);',
  "Ext.define('Shop.C', { extend: 'Shop.P', alternateClassName: 'Old.C', config: { m: 1 } });",
  "Ext.define('Patch', { override: 'Shop.C', mixins: ['Shop.P'], config: { m: 1 } });",
  '/** @class Shop.C\n * @extends P */\n/** @method m */',
  '/** @memberof Shop.C */\nfunction m() {}',
  '/** @typedef {{\n *   m: number\n * }} C */',
  '/** @event Shop.C#m */',
  'class C { constructor() { this.m = Object.freeze({ size: 1 }); } }',
  'class C extends mix(P) { m() { /** Set late. */ this.add = 1; } }',
  'if (ready(P)) { Shop.C.m = 1; } for (const { a } of all) { C.prototype.m = a; }',
  "define(['P'], function (P) { function C() { this['m'] = 1; } inherits(C, Shop.P); });",
  'var C = Class.create({ ...P, m: 1 });\nObject.assign(Shop.C, { [key]: 1 });',
  "describe('C', () => { const C = { m: 1 }; });",
  'function use(c) { return new C(c.m()) instanceof P; }',
  '/** Makes a C for m.\n * @param {C} m */',
];

function projectOf(seed: number) {
  const { pick, some } = seeded(seed);
  const statement = () =>
    pick(FORMS)
      .replace(/\bC\b/g, pick(['Cart', 'Till']))
      .replace(/\bP\b/g, pick(['Base', 'Till']))
      .replace(/\bm\b/g, pick(['add', 'size']));
  return new Map(some(6, () => some(4, statement).join('\n')).map((text, at) => [`f${at}.js`, text]));
}

test('the index finds all that outlining every file would, without outlining them first', () => {
  let asked = 0;
  for (const seed of seeds(80)) {
    const texts = projectOf(seed);
    const all = filesOf(texts);
    for (const { entities, parentages } of [...all.paths].map((path) => all.open(path)!.outline)) {
      const files = filesOf(texts);
      const index = new ProjectIndex(files, searchByVocabulary(files));
      for (const { owner, name, file, origin } of entities.filter(({ owner }) => !isExportsPath(owner))) {
        const path = joinPath(owner, name);
        const found = index.named(path).map((entity) => entity.file.path);
        if (origin === 'implied') expect(found[0] ?? index.implied(path), `${seed} ${path}`).toBeDefined();
        else expect(found, `${seed} ${path}`).toContain(file.path);
        asked++;
      }
      for (const { child, parent, file } of parentages) {
        const found = index.parentsOf(child).map((each) => `${each.file.path} ${each.parent.text}`);
        expect(found, `${seed} ${child}`).toContain(`${file.path} ${parent.text}`);
      }
    }
  }
  expect(asked).toBeGreaterThan(500);
});

test('a word that stands only inside functions and tests costs its file no outline', () => {
  const files = filesOf(
    new Map([
      ['method.ts', 'class Till { open(): Drawer { const cart = { cart: 1 }; return cart; } }'],
      ['arrow.js', 'export const pay = (sum) => { let cart = open(sum); };'],
      ['till.test.js', "// Pays.\ndescribe('Till', () => { const cart = 1; });"],
      ['wrapped.js', '(function () { var cart = 1; })();'],
    ]),
  );
  const sites = [...files.paths].filter((path) => sitesOf(files.skim(path)!, 'cart', false).length > 0);
  expect(sites).toEqual(['wrapped.js']);
});

test('a file that only adds to a class is not outlined to learn where the class is declared', () => {
  const files = filesOf(
    new Map([
      ['cart.js', 'function Cart() {}'],
      ['more.js', 'Cart.prototype.add = function () {};'],
    ]),
  );
  const index = new ProjectIndex(files, searchByVocabulary(files));
  expect(index.named('Cart').map(({ file }) => file.path)).toEqual(['cart.js']);
  expect(files.kept('more.js')).toBeUndefined();
  expect(index.filesOf('Cart').map(({ path }) => path)).toEqual(['cart.js', 'more.js']);
});

test('a file alone has the findings that a whole run gives for it, in any order', () => {
  const links =
    '/** {@link Cart#add} {@link Till#size} {@link Shop.Cart#add} {@link Shop.Till#getSize} {@link #add} {@link ad} {@link sizes} */';
  let count = 0;
  for (const seed of seeds(50)) {
    const texts = new Map([...projectOf(seed)].map(([path, text]) => [path, `${text}\n${links}\n`]));
    const findingsIn = (paths: string[]) => lint(filesOf(texts), paths, settings).reports.map(({ finding }) => finding);
    const alone = [...texts.keys()].flatMap((path) => findingsIn([path]));
    expect(findingsIn([...texts.keys()].reverse()), `${seed}`).toEqual(alone);
    count += alone.length;
  }
  expect(count).toBeGreaterThan(50);
});

test('one file is replaced, added or removed without reading the others again', () => {
  const texts = new Map([
    ['use.js', '/** See {@link Cart#empty}. */'],
    ['shop.js', 'class Cart { add() {} }'],
  ]);
  const read: string[] = [];
  const files = new FileSet(
    { paths: () => [...texts.keys()], read: (path) => (read.push(path), texts.get(path)) },
    settings,
  );
  const count = () => lint(files, ['use.js'], settings).reports.length;
  expect(count()).toBe(1);

  read.length = 0;
  texts.set('more.js', 'Cart.prototype.empty = function () {};');
  files.replace('more.js', 'added or removed');
  expect(count()).toBe(0);
  texts.set('more.js', 'Cart.prototype.clear = function () {};');
  files.replace('more.js');
  expect(count()).toBe(1);
  texts.delete('shop.js');
  files.replace('shop.js', 'added or removed');
  expect(count()).toBe(0);
  expect(read).toEqual(['more.js', 'more.js']);
});
