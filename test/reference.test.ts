import { expect, test } from 'vitest';
import * as exported from '../src/index.js';
import { exportedApi } from './support/exported-api.js';
import { referencePage } from './support/reference-page.js';
import { RELEASED_TYPES, RELEASED_VALUES, RELEASED_MEMBERS } from './support/released-api.js';
import { CHECKOUT } from './support/sandbox.js';

const api = exportedApi(CHECKOUT);
const wordsOf = (text: string) => text.trim().split(/\s+/);

test('docs/reference.md is up to date; "npm run docs" rewrites it', async () => {
  await expect(referencePage(api)).toMatchFileSnapshot('../docs/reference.md');
});

test('every export has a comment for the reference to show', () => {
  expect(api.filter(({ comment }) => comment === '').map(({ name }) => name)).toEqual([]);
});

test('the package exports what was released, and nothing by accident', () => {
  expect(Object.keys(exported).sort()).toEqual(wordsOf(RELEASED_VALUES).sort());
  expect(api.map(({ name }) => name).sort()).toEqual(wordsOf(`${RELEASED_VALUES} ${RELEASED_TYPES}`).sort());
});

test.each(Object.entries(RELEASED_MEMBERS))('%s keeps the members that it was released with', (shape, released) => {
  const members = api.find(({ name }) => name === shape)!.members.map(({ name }) => name);
  expect(wordsOf(released).filter((name) => !members.includes(name))).toEqual([]);
});
