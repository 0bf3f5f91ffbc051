import { expect, test } from 'vitest';
import { codeIn, generateMarkdown, referenceCodeIn } from '../support/markdown.js';
import { seeds } from '../support/random.js';

test('fences, indented code and code spans are those that a CommonMark parser finds', () => {
  let compared = 0;
  for (const seed of seeds(5000)) {
    const text = generateMarkdown(seed);
    const expected = referenceCodeIn(text);
    expect(codeIn(text), `seed ${seed}: ${JSON.stringify(text)}`).toEqual(expected);
    compared += expected.length;
  }
  expect(compared).toBeGreaterThan(5000);
});
