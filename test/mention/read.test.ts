import { expect, test } from 'vitest';
import { Page } from '../../src/markdown/page.js';
import type { Home, Mention } from '../../src/mention/mention.js';
import { speaksOfThePast } from '../../src/mention/past.js';
import { mentionsIn } from '../../src/mention/read.js';
import { fileOf } from '../support/in-memory.js';

function summaryOf({ text, via, use }: Mention): string {
  const source = 'of' in via ? ` ${via.of.text}` : via.kind === 'import' ? ` ${via.module}` : '';
  return `${text} (${use}, ${via.kind}${source})`;
}

const commentOf = (text: string) => fileOf(`${text}\nfunction knead() {}`).doclets[0]!;
const placesIn = (home: Home) => mentionsIn(home).map(({ place, text }) => `${place} ${text}`);
const inExample = (code: string) =>
  mentionsIn(new Page('a.md', `\`\`\`tsx\n${code}\n\`\`\``))
    .filter(({ via, place }) => via.kind !== 'own' && place === 'example')
    .map(summaryOf);

test.each([
  [
    "import { Mill as M } from 'flour'; new M().grind()",
    ['Mill (import, import flour)', 'grind (call, instance Mill)'],
  ],
  ["import * as flour from 'flour'; flour.sift()", ['sift (call, import flour)']],
  [
    'const mill = await openMill(); mill.stone.size = 2',
    ['openMill (call, scope)', 'stone.size (assign, result openMill)'],
  ],
  [
    'const { stone } = new Mill(); stone.size',
    ['stone (shorthand, instance Mill)', 'Mill (new, scope)', 'size (read, member stone)'],
  ],
  [
    'sift(1, { mesh: 2, tray })',
    ['sift (call, scope)', 'mesh (key, argument sift)', 'tray (shorthand, argument sift)'],
  ],
  ['mills[0].grind()', ['mills (read, scope)', 'grind (call, unknown)']],
  [
    '<Mill speed={fast}></Mill>',
    ['Mill (read, scope)', 'speed (key, argument Mill)', 'fast (read, scope)', 'Mill (read, scope)'],
  ],
  ['`${weigh()} grams`; /sift/; "sift"', ['weigh (call, scope)']],
  [
    'function sift<Grain>(mesh, { tray }, ...more) { return (sack) => sift(mesh, tray, more, sack) as Grain; }',
    ['tray (shorthand, unknown)'],
  ],
])('the example %j mentions %j', (code, expected) => expect(inExample(code)).toEqual(expected));

test('an example past the limits of the scanner has no mentions, and a long chain of calls is cut', () => {
  expect(inExample(`sift${'(/**/'.repeat(1100)}`)).toEqual([]);
  expect(inExample(`sift()${'.again()'.repeat(5000)}`).at(-1)).toBe('again (call, unknown)');
});

test('a comment gives a mention for each place', () => {
  const comment = [
    '/** Like {@link Mill#grind | grind}, `sift()` and restDough.',
    " * @param {Sack | import('./bowl.js').Bowl} flour",
    ' * @memberof Baker',
    ' * @example',
    ' * proof(); */',
  ];
  expect(placesIn(commentOf(comment.join('\n'))).filter((each) => each !== 'type import')).toEqual([
    'link Mill#grind',
    'label grind',
    'inline sift',
    'prose restDough',
    'type Sack',
    'module ./bowl.js',
    'type Bowl',
    'owner Baker',
    'example proof',
  ]);
});

test('indented code is an example in a description, and not under a parameter', () => {
  expect(placesIn(commentOf('/** Kneads.\n *\n *     sift();\n */'))).toEqual(['example sift']);
  expect(placesIn(commentOf('/**\n  Kneads.\n\n      sift();\n*/'))).toEqual(['example sift']);
  expect(placesIn(commentOf('/** @param flour\n *\n *        sift(ed) */'))).toEqual([]);
});

test('a fence with no language is an example only if it looks like JavaScript', () => {
  expect(placesIn(new Page('a.md', '```\nnpm install\n```\n```\nconst a = sift();\n```'))).toEqual([
    'example a',
    'example sift',
  ]);
});

test.each([
  ['It was formerly `restDough`.', true],
  ['This replaces `restDough`.', true],
  ['## Migrating\n\n### Dough\n\n`restDough`', true],
  ['Before:\n\n```js\nrestDough();\n```', true],
  ['```js\n// Before\nrestDough();\n```', true],
  ['The knob was removed. Now call `restDough`.', false],
  ['`restDough` is called with the old value, and replaces it.', false],
  ['## Migrating\n\n## Dough\n\n`restDough`', false],
])('whether %j speaks of the past is %j', (text, expected) => {
  const mention = mentionsIn(new Page('a.md', text)).find((each) => each.text === 'restDough')!;
  expect(speaksOfThePast(mention)).toBe(expected);
});
