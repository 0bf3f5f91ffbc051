import { expect, test } from 'vitest';
import { finderOf, needlesOf, patternOf } from '../../src/source/needles.js';
import { seeded, seeds } from '../support/random.js';

const PIECES = ['lid', 'Lid', 'jar', '0lid', 'x', '2', '0', '%2', '%20', ' ', '-', '_', 'é'];

test('a finder gives the places at which the pattern for git matches', () => {
  let found = 0;
  for (const seed of seeds(500)) {
    const { pick, some } = seeded(seed);
    const needles = needlesOf(['lid', ...some(2, () => pick(['jar', '0lid', 'lidjar']))], seed % 2 === 0)!;
    const text = some(20, () => pick(PIECES)).join('');
    const places = Array.from(text.matchAll(new RegExp(`(?=${patternOf(needles)})`, 'gi')), ({ index }) => index);
    expect(finderOf(needles)!(text), `seed ${seed}: ${text}`).toEqual(places);
    found += places.length;
  }
  expect(found).toBeGreaterThan(100);
});
