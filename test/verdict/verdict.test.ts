import { expect, test } from 'vitest';
import { lintIntroduced } from '../../src/lint/introduced.js';
import { settingsOf } from '../../src/lint/settings.js';
import { FileSet } from '../../src/project/file-set.js';
import { textSourceOf } from '../../src/source/text-source.js';
import { lintChange } from '../support/change.js';
import { seeded, seeds } from '../support/random.js';
import { BODY, PACKAGE } from '../support/renames.js';

/** `@@` is where the name goes. */
const IN_PAGES = [
  ...['Call @@ now.', 'Call `@@()`.', '## @@', '| `@@` |\n| - |', '> - *@@*', '<b title="@@">a</b>', '<!-- @@ -->'],
  ...['[@@](https://a.example/@@)', '    @@()', '```js\n@@(a, "@@"); // @@\n```', '```c\n@@();\n```', '{{ @@ }}'],
  ...["import { @@ } from 'a';", '<script>\n@@();\n</script>', ':::tip @@\n:::', 'It was formerly `a.@@`.', '`--@@=1`'],
];
const IN_SOURCES = [
  ...['// @@', '/* a.@@() */', '/** {@link @@} */', '/** @param {@@} a - `@@` */', '/**\n * @example\n * @@(1);\n */'],
  ...['/** @author @@ */', '/** @ignore @@ */', 'run(); // see a/@@.js', '/** @see https://a.example#@@ */'],
];

test.for(seeds(40))('each place that spelt a name has exactly one verdict (seed %i)', (seed) => {
  const random = seeded(seed);
  const textOf = (pieces: string[]) =>
    Array.from({ length: 6 }, () => random.pick(pieces))
      .join('\n\n')
      .replaceAll('@@', 'heatLoaf')
      .replaceAll('\n', random.pick(['\n', '\r\n']));
  const docs = {
    'a.md': textOf(IN_PAGES),
    'docs/b.mdx': textOf(IN_PAGES),
    'CHANGELOG.md': textOf(IN_PAGES),
    'c.js': textOf(IN_SOURCES),
  };
  const [before, after] = ['heatLoaf', 'bakeLoaf'].map((name) => ({
    ...PACKAGE,
    ...docs,
    'index.js': `export function ${name}${BODY}`,
  }));
  const settings = settingsOf({ warnings: [{ text: '-all,+renamed', origin: 'test' }] });
  const filesOf = (texts) => new FileSet(textSourceOf(new Map(Object.entries(texts))), settings);

  for (const [path, text] of Object.entries(docs)) {
    const judged: { start: number; verdict: string }[] = [];
    const comparison = {
      before: filesOf(before),
      after: filesOf(after),
      changed: [{ before: 'index.js', after: 'index.js' }],
    };
    const { reports, leftovers } = lintIntroduced(comparison, (each) => each === path, settings, {
      onJudged: ({ at, verdict }) => judged.push({ start: at.start, verdict }),
    });
    expect(judged.map(({ start }) => start)).toEqual([...text.matchAll(/heatLoaf/g)].map(({ index }) => index));
    expect(reports.length + leftovers.length).toBe(judged.filter(({ verdict }) => verdict !== 'unrelated').length);
  }
  const { fixed, left } = lintChange(before!, after!, '-all,+renamed');
  expect(left.filter(({ fix }) => fix === 'safe')).toEqual([]);
  for (const [path, text] of Object.entries(docs)) expect(fixed[path]!.replaceAll('bakeLoaf', 'heatLoaf')).toBe(text);
});
