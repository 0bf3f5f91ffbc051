import { expect, test } from 'vitest';
import { IndexEntries } from '../../src/git/index-entries.js';
import { Repository } from '../../src/git/repository.js';
import { seeded, seeds } from '../support/random.js';
import { Sandbox } from '../support/sandbox.js';

/** By their bytes, `～` comes before `😀`. JavaScript sorts them the other way round. */
const PIECES = ['a', 'a-', 'a.', 'B', ' ', 'é', '～', '😀', 'package.json'];

test('each staged file is found, and no other', () => {
  for (const seed of seeds(4)) {
    const { pick, some } = seeded(seed);
    const name = () => `${some(2, () => `${pick(PIECES)}d/`).join('')}${pick(PIECES)}${pick(PIECES)}.js`;
    const staged = [...new Set(Array.from({ length: 3 ** seed % 200 }, name))];
    const box = Sandbox.committed(Object.fromEntries(staged.map((path) => [path, path])));
    const entries = new IndexEntries(new Repository(box.path('.'), box.path('.')));
    expect(entries.paths.toSorted()).toEqual(staged.toSorted());
    expect(entries.pathsWith(['package.json'])).toEqual(entries.paths.filter((path) => path.includes('package.json')));
    for (const path of [...staged, ...Array.from({ length: 100 }, name)]) {
      expect(entries.get(path)?.name).toBe(staged.includes(path) ? path : undefined);
    }
  }
});

test('an empty index has no file', () => {
  const box = Sandbox.committed({ 'a.js': '' });
  box.git('rm', '-q', 'a.js');
  const entries = new IndexEntries(new Repository(box.path('.'), box.path('.')));
  expect([entries.paths, entries.get('a.js'), entries.unusual.size]).toEqual([[], undefined, 0]);
});
