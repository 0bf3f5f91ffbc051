import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { FLAGS } from '../src/cli/flags.js';
import { GENERATED_DOCS } from './support/generated-docs.js';
import { CHECKOUT, Sandbox } from './support/sandbox.js';

const read = (path: string) => readFileSync(CHECKOUT + path, 'utf8');

test.each(Object.keys(GENERATED_DOCS))('docs/%s is up to date; "npm run docs" rewrites it', async (path) => {
  await expect(GENERATED_DOCS[path]).toMatchFileSnapshot(`../docs/${path}`);
});

test('no page is left of a rule that has gone', () => {
  expect(readdirSync(`${CHECKOUT}docs/rules`).filter((name) => !(`rules/${name}` in GENERATED_DOCS))).toEqual([]);
});

test('the manual has every flag', () => {
  expect(
    Object.keys(FLAGS).filter((flag) => !new RegExp(`--(no-)?${flag}\\b`).test(read('docs/command-line.md'))),
  ).toEqual([]);
});

test('every link between pages leads somewhere', () => {
  const pages = [
    'README.md',
    ...readdirSync(`${CHECKOUT}docs`, { recursive: true }).map((name) => `docs/${name}`),
  ].filter((name) => name.endsWith('.md'));
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target!)),
  );
  expect(links.filter((path) => !existsSync(CHECKOUT + path))).toEqual([]);
});

test('the README shows a finding that the demo really gives', () => {
  const shown = /```text\n([^]*?)```/.exec(read('README.md'))![1]!;
  expect(new Sandbox(CHECKOUT).run('--exit-zero', 'fixtures/demo')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(shown),
  });
});
