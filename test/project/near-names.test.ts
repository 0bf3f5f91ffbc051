import { expect, test } from 'vitest';
import { nearestAmong } from '../../src/project/near-names.js';
import { nearestTo } from '../../src/source/spelling.js';

const WORDS = ['fire', 'glaze', 'kiln', 'pot', 'shelf', 'cone', 'clay', 'heat', 'soak', 'load'];
const NAMES = [...WORDS.flatMap((one) => WORDS.map((other) => `${one}-${other}`)), 'fire the kiln'];

test.each(['fire-klin', 'Glaze-Pot', 'shelves-glazed', 'fire the kilns', 'pot-pot', 'unlike-any-other'])(
  'a long list offers for %s what a comparison with each name does',
  (name) => expect(nearestAmong(name, NAMES)).toBe(nearestTo(name, NAMES)),
);
