import { expect, test } from 'vitest';
import { hasASign, SIGNS, type Site } from '../../src/conventions/past-signs.js';

const samples = Object.entries(SIGNS).flatMap(([site, signs]) =>
  Object.keys(signs).map((text) => [site as Site, text] as const),
);

test.each(samples)('in a %s, %j is matched by its own sign and no other', (site, text) => {
  const matching = Object.entries(SIGNS[site]).filter(([, { source }]) => new RegExp(source, 'i').test(text));
  expect(matching.map(([sample]) => sample)).toEqual([text]);
  expect(hasASign(site, text)).toBe(true);
});

test.each<[Site, string]>([
  ['path', 'docs/newsletter-widget.md'],
  ['path', 'docs/vec3.md'],
  ['heading', '2.1 Baking'],
  ['notice', 'The status of an oven is a number.'],
  ['introduction', 'Before you bake, heat the oven:'],
  ['sentence', 'It is called with the old value.'],
  ['example', '// Badges'],
])('in a %s, %j is no sign', (site, text) => expect(hasASign(site, text)).toBe(false));
