import { expect, test } from 'vitest';
import { reachOf } from '../../src/conventions/aside.js';
import { byReach } from '../../src/conventions/by-reach.js';

const reaching = byReach(['test/a.js', 'src/a.js', 'examples/pot/a.js', 'src/a.test.js', 'src/b.js'], reachOf);

test('a file is reached by the product and by the tests or the example that it stands in, in their order', () => {
  expect(reaching('README.md')).toEqual(['src/a.js', 'src/b.js']);
  expect(reaching('test/unit/b.js')).toEqual(['test/a.js', 'src/a.js', 'src/b.js']);
  expect(reaching('examples/pot/README.md')).toEqual(['src/a.js', 'examples/pot/a.js', 'src/b.js']);
  expect(reaching('src/a.test.js')).toEqual(['src/a.js', 'src/a.test.js', 'src/b.js']);
});

test('files that the same things reach share one list', () => {
  expect(reaching('docs/a.md')).toBe(reaching('examples/kiln/README.md'));
});
