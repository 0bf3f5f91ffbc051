import { expect, test } from 'vitest';
import { lintProject } from '../support/in-memory.js';

const TYPES = [
  'interface Warp { threads: number }',
  'interface Weft { picks: number; dye?: { shade: string } }',
  'type Cloth = Warp & Weft;',
].join('\n');

function messagesOf(code: string, call: string, path = 'loom.ts') {
  const texts = { [path]: path.endsWith('.ts') ? `${TYPES}\n${code}` : code, 'README.md': `\`\`\`js\n${call}\n\`\`\`` };
  const { findings, failures } = lintProject(texts, ['README.md'], '-all,+mention');
  expect(failures).toEqual([]);
  return findings.map(({ message }) => message);
}

const weaveWith = (type: string) => `export function weave(options: ${type}) {}`;
const CALL = 'weave({ threads: 2, heddles: 4 });';
const NO_HEDDLES = 'weave takes no option "heddles".';

test.each([
  '{ threads: number }',
  'Cloth',
  'Warp & { picks: number }',
  '| Warp | Weft',
  'Warp | string | 2 | Weft[] | (() => void)',
  'Readonly<Partial<Cloth>>',
  "Omit<Cloth, 'picks' | 'dye'>",
  '(Warp | Weft) & { /* a | b */ tight?: boolean }',
])('%s has a known set of keys', (type) => expect(messagesOf(weaveWith(type), CALL)).toEqual([NO_HEDDLES]));

test.each([
  '{}',
  'any',
  'Warp | object',
  'Warp & Record<string, number>',
  '{ threads: number; [part: string]: number }',
  '{ [Part in Parts]: number }',
  'Warp & RequestInit',
  'Warp & typeof defaults',
  "Cloth['dye']",
  'keyof { threads: number }',
  'Warp extends Weft ? Warp : Weft',
  'string',
])('%s may have any key, or is not meant for an object', (type) =>
  expect(messagesOf(weaveWith(type), CALL)).toEqual([]),
);

test.each([
  ['a type parameter', 'export function weave<Weft>(options: Warp & Weft) {}'],
  ['a type of another package', `import type { Mill } from 'mills';\n${weaveWith('Warp & Mill')}`],
  ['an empty interface', `export interface Extras {}\n${weaveWith('Warp & Extras')}`],
  ['a type that leads back to itself', `type Knot = Warp & Loop;\ntype Loop = Knot;\n${weaveWith('Knot')}`],
  ['a second declaration', `interface Weft { heddles: number }\n${weaveWith('Cloth')}`],
  ['a parent', `interface Frame extends Rack, Warp {}\ninterface Rack { heddles: 4 }\n${weaveWith('Frame | Weft')}`],
  ['the type of the variable', 'export const weave: Weaver = (options: { threads: 2 }) => {};'],
  ['a rest parameter', 'export function weave(...all: { threads: 2 }[]) {}'],
  [
    'another overload',
    'export function weave(a: { threads: 2 }): void;\nexport function weave(a: { heddles: 4 }): void;',
  ],
])('%s may bring the key', (_, code) => expect(messagesOf(code, CALL)).toEqual([]));

test('the overloads count, and the implementation does not', () => {
  const code = ['(): void;', '(options: Cloth): void;', '(options?: any) {}'].map(
    (rest) => `export function weave${rest}`,
  );
  expect(messagesOf(code.join('\n'), CALL)).toEqual([NO_HEDDLES]);
});

test('a nested key is held against the type of the outer one', () => {
  expect(messagesOf(weaveWith('Cloth'), 'weave({ dye: { shade: red, hue: 2 } });')).toEqual([
    'weave takes no option "dye.hue".',
  ]);
});

test('a class takes what its constructor does', () => {
  const code = 'export class Loom { constructor(name: string, options: Cloth) {} }';
  expect(messagesOf(code, 'new Loom(name, { heddles: 4 });')).toEqual(['Loom takes no option "heddles".']);
});

test.each([
  ['{ threads } = {}', '', [NO_HEDDLES]],
  ['{ threads, ...rest }', '', []],
  ['{ threads }', 'pass(arguments[0]);', []],
  ['options', '', []],
])('in JavaScript, weave(%s) { %s } gives %j', (parameter, body, messages) => {
  expect(messagesOf(`export function weave(${parameter}) { ${body} }`, CALL, 'loom.js')).toEqual(messages);
});

const numbered = (count: number, write: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => write(index));

test.each([
  [200, [NO_HEDDLES]],
  [201, []],
])('a function with %i overloads gives %j', (count, messages) => {
  const overloads = numbered(count, (index) => `export function weave(options: { threads: ${index} }): void;`);
  expect(messagesOf(overloads.join('\n'), CALL)).toEqual(messages);
});

test.each([
  [2000, [NO_HEDDLES]],
  [2001, []],
])('a pattern with %i keys gives %j', (count, messages) => {
  const keys = numbered(count, (index) => (index === 0 ? 'threads' : `pick${index}`));
  expect(messagesOf(`export function weave({ ${keys.join(', ')} }) {}`, CALL, 'loom.js')).toEqual(messages);
});
