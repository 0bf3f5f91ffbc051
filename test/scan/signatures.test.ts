import { expect, test } from 'vitest';
import { typeParametersDeclaredBy, type FunctionValue } from '../../src/scan/declaration.js';
import { Scan } from '../../src/scan/scan.js';
import type { Span } from '../../src/source/span.js';

function read(code: string) {
  const scan = Scan.of('a.ts', code);
  const textOf = (span: Span | undefined) => span && code.slice(span.start, span.end);
  return { declaration: scan.declarationAfter(scan.docs[0]!)!, textOf };
}

test.each([
  ['function f(/** */ size?: Map<string, number>, b) {}', 'Map<string, number>', undefined],
  ['function f(/** */ size = g(1, 2), b) {}', undefined, 'g(1, 2)'],
  ['function f(/** */ { a }: { a: 1 } = {}) {}', '{ a: 1 }', '{}'],
  ['function f({ /** */ a: b = 2 }) {}', undefined, '2'],
  ['/** */ const cart: Cart | null = new Cart(), b = 1;', 'Cart | null', 'new Cart()'],
  ['class A { /** */ size: number = 1\n b = 2 }', 'number', '1'],
  ['interface A { /** */ done: (error: Error) => void }', '(error: Error) => void', undefined],
  ['/** */ type Id<T> = T[] | Tray;', 'T[] | Tray', undefined],
])('%s has the type %s and the value %s', (code, annotation, initialiser) => {
  const { declaration, textOf } = read(code);
  expect([textOf(declaration.annotation), textOf(declaration.initialiser)]).toEqual([annotation, initialiser]);
});

test.each([
  ['/** */ function f(x): x is Date {}', 'x is Date'],
  ['/** */ const f = async (): Promise<void> => {}', 'Promise<void>'],
  ['/** */ type F = () => A | B;', 'A | B'],
  ['/** */ const f = x => x', undefined],
])('%s returns %s', (code, type) => {
  const { declaration, textOf } = read(code);
  expect(textOf((declaration.value as FunctionValue).returnType)).toBe(type);
});

test.each([
  ['/** */ function f<const T extends Map<K, V>, U = (a, b) => T,>() {}', ['T', 'U']],
  ['/** */ const f = async <T,>(a: T) => a', ['T']],
  ['/** */ interface A<in out T, out> extends B<C> {}', ['T', 'out']],
  ['class A<T> { /** */ map<U>(): A<U> {} }', ['U']],
  ['/** */ type F<T> = <U>(a: T) => U', ['T', 'U']],
  ['/** */ const a = b < c', []],
])('%s declares the type parameters %j', (code, names) => {
  const { declaration, textOf } = read(code);
  expect(typeParametersDeclaredBy(declaration).map(textOf)).toEqual(names);
});

test('a call says whether it has new', () => {
  expect(read('/** */ const a = new shop.Cart(1)').declaration.value).toMatchObject({
    callee: 'shop.Cart',
    isNew: true,
  });
  expect(read('/** */ const a = Cart(1)').declaration.value).toMatchObject({ isNew: false });
});
