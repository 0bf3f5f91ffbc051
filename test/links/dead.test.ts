import { expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';

const PROJECT = {
  'package.json': '{ "name": "kiln", "repository": "github:pottery/kiln", "scripts": { "test": "a" } }',
  '.gitignore': 'coverage\n',
  'src/coat.js': '',
  'img/a b.png': '',
  'docs/api.md': '## Coat(a[, b])\n\n<a id="own"></a>\n',
};
const DEAD = {
  file: '![A picture](img/gone.png)',
  anchor: '[Glazes](docs/api.md#glazes)',
  url: 'https://github.com/pottery/kiln/blob/main/src/glaze.js',
  script: 'Run `npm run types`.',
};

test.for(Object.keys(DEAD))('a dead %s is reported, and has a switch of its own', (kind) => {
  const box = Sandbox.with({ ...PROJECT, 'CONTRIBUTING.md': DEAD[kind] });
  expect([box.findings(), box.findings('-w', `-mention(${kind})`)]).toEqual([['CONTRIBUTING.md:1 mention'], []]);
});

test('what leads somewhere, or may be supplied by a build or a site, is not reported', () => {
  const box = Sandbox.with({
    ...PROJECT,
    'CONTRIBUTING.md': `[a](src) [b](src/coat.js#L1) [c](img/a%20b.png) [c](<img/a b.png>) [d](docs/api.md#coata-b) [e](docs/api#own) [f](../../issues)
[g](coverage/a.txt) https://github.com/pottery/kiln/blob/v1/src/glaze.js \`[h](gone.md)\` \`npm test\` \`pnpm vitest\`

<a href="#badge">★</a>

<!-- [i](gone.md) -->`,
    'readme.md':
      '## Use\n\nIn your project, run `npm run fire`. [Up](https://github.com/pottery/kiln#use) [a](docs/api.html#made) [b](#Kiln.fire)',
    'site/.vitepress/config.js': '',
    'site/a.md': '[a](./made/by-a-build) ![b](logo.png) [c](#from-a-component)',
  });
  expect(box.findings()).toEqual([]);
});
