import { distance } from 'fastest-levenshtein';
import { expect, test } from 'vitest';
import { Spellings } from '../../src/project/spellings.js';
import { seeded } from '../support/random.js';

test('the near words are those that a comparison with each gives, also once they are indexed', () => {
  const { pick, some, below } = seeded(1);
  const word = () => `${pick(['', 'get'])}${pick([...'ab'])}${some(8, () => pick([...'abcdeAB_é'])).join('')}`;
  const words = [...new Set(Array.from({ length: 250 }, word))];
  const spellings = new Spellings(`${words.join(' ')} `);
  let found = 0;
  for (let count = 0; count < 2000; count++) {
    const [asked, edits] = [word(), below(4)];
    const near = words.filter((other) => distance(asked.toLowerCase(), other.toLowerCase()) <= edits).sort();
    expect(spellings.near(asked, edits), asked).toEqual(near);
    found += near.length;
  }
  expect(found).toBeGreaterThan(2000);
});
