import { describe, expect, test } from 'vitest';
import { play } from '../support/change.js';
import { FUNCTION, testFollowed } from '../support/renames.js';

describe('a heading is rewritten with', () => {
  const page = (heading: string, anchor: string) => ({ ...FUNCTION, 'a.md': `${heading}\n\n[Up](#${anchor})` });
  testFollowed({
    'a numbered anchor': page('## HeatLoaf\n\n## ‹heatLoaf→bakeLoaf›', '‹heatloaf-1→bakeloaf›'),
    'the anchors of many overloads': page('## ‹heatLoaf→bakeLoaf›\n\n'.repeat(15), '‹heatloaf→bakeloaf›-14'),
    'the anchor of a later namesake': page('## ‹heatLoaf→bakeLoaf›\n\n## BakeLoaf', '‹bakeloaf→bakeloaf-1›'),
    "another site's anchor": page('## ‹heatLoaf→bakeLoaf›(dough, time)', '‹heatloaf→bakeloaf›-dough-time'),
    'an encoded anchor': page('## ‹heatLoaf→bakeLoaf› für', 'user-content-‹heatloaf→bakeloaf›-f%C3%BCr'),
    'the anchor of optional parameters': page('## ‹heatLoaf→bakeLoaf›(a[, b][, c])', '‹heatloaf→bakeloaf›a-b-c'),
    'the anchor of a heading in HTML': page('<h3>‹heatLoaf→bakeLoaf›</h3>', '‹heatloaf→bakeloaf›'),
  });
});

test.for([
  { 'site/config.js': "export default { link: '/docs/api#heatloaf' };" },
  { 'docs/all.mdx': "import Api from './api.md';", 'docs/b.md': '[a](./all.mdx#heatloaf)' },
  { 'mkdocs.yml': 'nav: [{ Heat: api.md#heatloaf }]' },
  { 'docs/b.md': '[a](/reference#heatloaf)' },
])('a link that cannot follow leaves the heading a suggestion that names it: %o', (links) => {
  const { findings } = play({ ...FUNCTION, 'docs/api.md': '## heatLoaf', ...links });
  expect(findings).toMatchObject([
    { fix: 'suggestion', advice: expect.stringContaining(`${Object.keys(links).at(-1)}:1`) },
  ]);
});
