import { expect, test } from 'vitest';
import { lintChange } from '../support/change.js';
import { seeded, seeds } from '../support/random.js';

const NAMES = ['heatLoaf', 'coolTray', 'sliceCake', 'proveDough', 'glazeBun', 'siftFlour'];
const STEPS = ['oven.heat(item)', 'rack.add(item, 2)', 'wait(item.time)', 'log(item.name)', 'scale.weigh(item)'];

test.for(seeds(25))('renaming some functions of a file rewrites their mentions and no others: %i', (seed) => {
  const { below, pick } = seeded(seed);
  const bodies = NAMES.map((_, at) => `${STEPS[at % STEPS.length]}; ${pick(STEPS)}; return ${at};`);
  const renamed = NAMES.map((name) => (below(5) < 2 ? `${name}Again` : name));
  const order = NAMES.map((_, at) => ({ at, key: below(100) })).sort((a, b) => a.key - b.key);
  const code = (names: string[], places: number[]) =>
    places.map((at) => `export function ${names[at]}(item) { ${bodies[at]} }\n`).join('');
  const page = (names: string[]) => names.map((name) => `Call \`${name}\`.\r\n\r\n`).join('');

  const { fixed, left } = lintChange(
    { 'a.js': code(NAMES, [...NAMES.keys()]), 'a.md': page(NAMES) },
    {
      'a.js': code(
        renamed,
        order.map(({ at }) => at),
      ),
      'a.md': page(NAMES),
    },
  );
  expect([fixed['a.md'], left]).toEqual([page(renamed), []]);
});
