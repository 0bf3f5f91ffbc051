// A small project to rename things in, and the tests that play such a change.
import { expect, test } from 'vitest';
import { play, type Texts } from './change.js';

export const BODY = '(dough) { return this.oven.heat(dough, 220) ?? dough.raw; }';
export const PACKAGE = { 'package.json': '{ "name": "bakery", "main": "index.js" }' };
export const FUNCTION = { ...PACKAGE, 'index.js': `export function «heatLoaf→bakeLoaf»${BODY}` };
export const PLAIN = { ...PACKAGE, 'index.js': `export function «heat→bake»(dough) { return oven.run(dough, 220); }` };
export const METHOD = { ...PACKAGE, 'index.js': `export class Oven { «load→fill»${BODY} }` };
export const fence = (...lines: string[]) => ['```js', ...lines, '```', ''].join('\n');

/** Each change must be fixed exactly as it is marked, with nothing left to report. */
export function testFollowed(cases: Record<string, Texts>) {
  test.for(Object.entries(cases))('%s', ([, script]) => {
    const { fixed, expected, left } = play(script);
    expect(fixed).toEqual(expected);
    expect(left.filter(({ rule }) => rule === 'renamed')).toEqual([]);
  });
}

/** The findings of a change, each as `rule: message (fix)`. */
export function reported(script: Texts) {
  return play(script).findings.map(({ rule, message, fix }) => `${rule}: ${message}${fix ? ` (${fix})` : ''}`);
}

/** The leftovers of a change, each as `file:line old`. */
export function listed(script: Texts) {
  const { leftovers, findings, fixed, expected } = play(script);
  expect([findings, fixed]).toEqual([[], expected]);
  return leftovers.map(({ file, line, documented }) => `${file}:${line} ${documented}`);
}
