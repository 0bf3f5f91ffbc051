import { expect, test } from 'vitest';
import { Scan } from '../../src/scan/scan.js';

function after(text: string, path = 'a.ts') {
  const scan = Scan.of(path, text);
  return scan.declarationAfter(scan.docs[0]!);
}

test.each([
  ['/** */ export default async function* load() {}', 'function', ['load']],
  ['/** */ a = b.c = d["e"] = 1', 'assignment', ['a', 'c', 'e']],
  ['var a = 1, /** */ b = 2', 'variable', ['b']],
  ['/** */ const { a, b: [c], ...d } = e', 'pattern', ['a', 'c', 'd']],
  ['export /** */ const a = 1', 'variable', ['a']],
  ['class A { /** */ static async }', 'property', ['async']],
  ['class A { /** */ catch(error) {} }', 'method', ['catch']],
  ['class A { /** */ set size(value) {} }', 'accessor', ['size']],
  ['class A { /** */ [key]() {} }', 'method', []],
  ['class A { constructor(/** */ private readonly id: string) {} }', 'parameter', ['id']],
  ['enum A { B = 1, /** */ C }', 'property', ['C']],
  ['/** */ declare namespace A.B {}', 'namespace', ['B']],
  ['switch (a) { case 1: /** */ var b; }', 'variable', ['b']],
  ['x = { a: /** */ function b() {} }', 'property', ['a']],
  ['/** */ this.size;', 'reference', ['size']],
  ['/** */ start(engine);', 'expression', []],
  ['/** */ if (ready) {}', 'statement', []],
  ['/** */ type = 1', 'assignment', ['type']],
])('%s is a %s that binds %j', (text, kind, names) => {
  expect(after(text)).toMatchObject({ kind, names: names.map((name) => ({ text: name })) });
});

test('a type cast stands before no declaration', () => {
  expect(after('const size = /** @type {number} */ (raw.size);\nvar next;')).toBeUndefined();
});

test('a declaration knows what encloses it', () => {
  expect(after('class Oven { bake() { /** */ const tray = 1; } }')!.parent.holder).toMatchObject({
    kind: 'method',
    names: [{ text: 'bake' }],
  });
});

test.each([
  ['Flow', 'type A = {| id: ?string |};\nconst f = <T>(x: T) => x;\nfunction g(x): %checks {}'],
  ['an unclosed string', "var a = 'oops;"],
  ['an unclosed parenthesis', 'function f() { g(1; }'],
  ['a stray brace', '} ) ]'],
  ['a hashbang', "#!/usr/bin/env node it's"],
])('%s does not hide what follows', (_, before) => {
  expect(after(`${before}\n/** */\nfunction found() {}`, 'a.js')?.names[0]?.text).toBe('found');
});

test('nesting past the limit is refused', () => {
  expect(() => Scan.of('a.js', '('.repeat(1002))).toThrow('nest more than 1000 deep');
});
