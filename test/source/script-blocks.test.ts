import { expect, test } from 'vitest';
import { lintText } from '../../src/index.js';
import { STALE } from '../support/sandbox.js';

const linesIn = (text: string, filename = 'a.html') => lintText(text, { filename }).map(({ line }) => line);

test.each(['a.vue', 'a.svelte', 'a.html'])('the script blocks of %s are linted at their own lines', (filename) => {
  expect(linesIn(`<p>Don't /** @var no */ var x</p>\n<SCRIPT defer>\n${STALE}</SCRIPT>`, filename)).toEqual([3]);
});

test('a quoted attribute may hold a ">"', () => {
  expect(linesIn(`<script lang="ts" generic="T extends Set<string>">\n${STALE}</script>`, 'a.vue')).toEqual([2]);
});

test.each([
  `<!-- <script>${STALE}</script> -->`,
  `<script type="text/template">${STALE}</script>`,
  `<textarea><script>${STALE}</script></textarea>`,
])('what is not run is not linted: %j', (markup) => expect(linesIn(markup)).toEqual([]));

test('a comment does not document the next block', () => {
  expect(linesIn('<script>/** @function old */</script>\n<script>function fresh() {}</script>')).toEqual([]);
});
