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

const PAGES = [
  'README.md',
  ...readdirSync(`${CHECKOUT}docs`, { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const CODE = /^ *(`{3,})[^]*?^ *\1$|`[^`\n]*`/gm;
const LOCAL_LINK = /\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g;
const HEADING = /^#+ (.*)/gm;
const NOT_IN_ANCHOR = /[^\w -]/g;

const anchorsOf = (page: string) =>
  [...read(page).matchAll(HEADING)].map(([, text]) =>
    text!.toLowerCase().replace(NOT_IN_ANCHOR, '').replaceAll(' ', '-'),
  );

test('every link between pages leads to a file, and to a heading in it', () => {
  const broken = PAGES.flatMap((page) =>
    [...read(page).replace(CODE, '').matchAll(LOCAL_LINK)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      const isThere = existsSync(CHECKOUT + target) && (!anchor || anchorsOf(target).includes(anchor));
      return isThere ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('the README links to every page of the manual', () => {
  const pages = PAGES.filter((page) => dirname(page) === 'docs');
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

/** The text of the README's first code block in a language. */
const shownAs = (language: string) => read('README.md').split(`\`\`\`${language}\n`)[1]!.split('```\n')[0]!;

test('the README shows findings that the demo really gives', () => {
  const { status, stdout } = new Sandbox(CHECKOUT).run('--exit-zero', 'fixtures/demo');
  expect(status).toBe(0);
  for (const finding of shownAs('text').split('\n\n')) expect(stdout).toContain(finding);
});

test('the README shows what a rename and a move in the demo really give', () => {
  const names = readdirSync(`${CHECKOUT}fixtures/demo`);
  const box = Sandbox.committed(Object.fromEntries(names.map((name) => [name, read(`fixtures/demo/${name}`)])));
  box.edit('checkout.js', 'function sumPrices', 'function totalOf').edit('index.js', 'cart.js', 'basket.js');
  box.git('mv', 'cart.js', 'basket.js');
  const real = box.run('--since', 'HEAD', '--fix-dry-run').stdout.split('\n');
  const isChange = (line: string) => /^[-+]/.test(line) && !line.startsWith('+++');
  expect(shownAs('diff').split('\n').filter(isChange)).toEqual(real.filter(isChange));
  expect(`$ jsdoclint --since HEAD --fix\n${box.run('--since', 'HEAD', '--fix').stdout}`).toBe(shownAs('console'));
});
