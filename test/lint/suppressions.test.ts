import { expect, test } from 'vitest';
import { lintText } from '../../src/index.js';

const STALE = '/** @function old */ function fresh() {}';
const found = (...lines: string[]) =>
  lintText(lines.join('\n'), { warnings: '+unused_disable' }).map(({ line, rule }) => `${line} ${rule}`);

test('disable-next covers one comment, and may give a reason', () => {
  expect(found('// jsdoclint-disable-next name_mismatch -- on purpose, link', STALE, STALE)).toEqual([
    '3 name_mismatch',
  ]);
});

test('disable and enable cover a stretch', () => {
  expect(found(STALE, '/* jsdoclint-disable */', STALE, STALE, '// jsdoclint-enable', STALE)).toEqual([
    '1 name_mismatch',
    '6 name_mismatch',
  ]);
});

test('one rule can be enabled inside a stretch', () => {
  expect(found('// jsdoclint-disable', STALE, '// jsdoclint-enable name_mismatch', STALE)).toEqual(['4 name_mismatch']);
});

test('a suppression of another rule, or of none, is unused, unless that rule is off', () => {
  expect(found('// jsdoclint-disable-next link, nonsense, tag', STALE)).toEqual([
    '1 unused_disable',
    '1 unused_disable',
    '2 name_mismatch',
  ]);
});

test('a string suppresses nothing', () => {
  expect(found("'// jsdoclint-disable';", STALE)).toEqual(['2 name_mismatch']);
});
