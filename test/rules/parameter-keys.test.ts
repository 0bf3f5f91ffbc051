import { expect, test } from 'vitest';
import { REASONS_FOR_KEYS } from '../../rules/parameters/keys.js';
import { testReasons } from '../support/evidence.js';
import { lintProject, testerOf } from '../support/in-memory.js';

const tester = testerOf('param_mismatch');
const documented = (names: string, code: string) => `/**\n${names.replace(/\S+ ?/g, ' * @param $&\n')} */\n${code}`;
const staleKeysIn = (types: string, names: string, type: string) =>
  lintProject({
    'a.ts': `import type { Trip } from './trip';\n${documented(names, `export function f(trip: ${type}) {}`)}`,
    'trip.ts': types,
  }).findings.map((finding) => finding.documented);

testReasons('param_mismatch', REASONS_FOR_KEYS);

test.each([
  ['a pattern', 'box box.width box.tall', 'function f({ width, height: h = 1 }) {}', 'a.js'],
  ['a nested pattern', 'box box.size box.size.tall', 'function f({ size: { height } }) {}', 'a.js'],
  ['a second pattern', 'id box box.tall', 'function f(id, { height }) {}', 'a.js'],
  ['a type literal', 'box.tall', 'function f(box: { height?: number }) {}', 'a.ts'],
  ['an interface', 'box.width box.tall', 'function f(box: Box) {}\ninterface Box { width: 1; height: 1 }', 'a.ts'],
])('a key is renamed after %s', (_, names, code, filename) => {
  tester.invalid(documented(names, code), { filename, fixed: documented(names.replace('tall', 'height'), code) });
});

test('a renamed key takes its own keys and its mentions along', () => {
  const text = (key: string) =>
    `/** Uses \`${key}\` and \`box.${key}\`.\n * @param box.${key}\n * @param box.${key}.unit */\nfunction f({ height }) {}`;
  tester.invalid(text('tall'), { fixed: text('height') });
});

test('a key is not renamed while two could be meant', () => {
  tester.invalid(documented('box box.width box.tall', 'function f({ depth, width, height }) {}'));
});

test.each([
  ['a rest', 'function f({ width, ...others }) {}', 'a.js'],
  ['a computed key', 'function f({ [key]: width }) {}', 'a.js'],
  ['an array pattern', 'function f([width]) {}', 'a.js'],
  ['no pattern', 'function f(box = {}) {}', 'a.js'],
  ['a type with more than the pattern takes', 'function f({ width }: { width: 1; tall: 1 }) {}', 'a.ts'],
  ['an unknown type', 'function f({ width }: Box) {}', 'a.ts'],
  ['an index signature', 'function f(box: { [key: string]: 1 }) {}', 'a.ts'],
  ['an intersection', 'function f(box: { width: 1 } & Extra) {}', 'a.ts'],
])('any key may be documented beside %s', (_, code, filename) =>
  tester.valid(documented('box box.tall', code), { filename }),
);

test('the keys of an imported type include those that it inherits', () => {
  const types = 'interface Base { from: string }\nexport interface Trip extends Base { to: string }';
  expect(staleKeysIn(types, 'trip.from trip.to trip.via', 'Trip | undefined')).toEqual(['via']);
  expect(staleKeysIn('export type Trip = { to: string };', 'trip.to trip.via', 'Partial<Trip>')).toEqual(['via']);
});

test.each([
  "import { Base } from 'maps';\nexport interface Trip extends Base { to: string }",
  "export interface Trip extends Omit<Base, 'x'> { to: string }\ninterface Base { via: 1 }",
  'export interface Trip extends Base { to: string }\ninterface Base { [key: string]: string }',
  'export interface Trip extends Base { to: string }\ntype Base = Leg & { via: 1 };',
  'export type Trip = { to: string } | { via: string };',
  'export class Trip { to = 1 }',
])('the keys are not all known from %j', (types) => {
  expect(staleKeysIn(types, 'trip.to trip.via', 'Trip')).toEqual([]);
});
