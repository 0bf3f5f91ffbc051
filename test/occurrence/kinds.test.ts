import { describe, expect, test } from 'vitest';
import { BODY, fence, listed, reported, testFollowed } from '../support/renames.js';

const CODE = `export function mix${BODY}`;
const PAGE = '# Glazes\n\nA glaze is mixed cold, and melts at the peak.\n';
const REPOSITORY = {
  'package.json': '{ "name": "kiln", "repository": "github:pottery/kiln", "homepage": "https://kiln.example" }',
};

describe('a moved file', () => {
  testFollowed({
    'is followed in links of every form': {
      ...REPOSITORY,
      'src/«glaze→coat».js': CODE,
      'docs/a.md': `[a](../src/‹glaze→coat›.js#L1) <a href="../src/‹glaze→coat›.js">b</a> [c][c]

[c]: ../src/‹glaze→coat›.js

<<< ../src/‹glaze→coat›.js

https://github.com/pottery/kiln/blob/main/src/‹glaze→coat›.js, and https://github.com/pottery/kiln/blob/v1.0.0/src/glaze.js`,
    },
    'is followed in backticks and comments': {
      'src/«glaze→coat».js': CODE,
      'AGENTS.md': 'See `src/‹glaze→coat›.js`.',
      'src/b.js': '// As in ./‹glaze→coat›.js, see src/‹glaze→coat›.js.',
    },
    'is not followed in the query of another site': {
      'src/«glaze→coat».js': CODE,
      'AGENTS.md': 'https://box.example/s?file=/src/glaze.js',
    },
    'is followed before a line number, after an at sign and in an include': {
      'src/«glaze→coat».js': CODE,
      'AGENTS.md': '`src/‹glaze→coat›.js:12` and @src/‹glaze→coat›.js\n\n<!--@include: ./src/‹glaze→coat›.js-->',
    },
    'takes its folder along': {
      '«source→core»/kiln/mix.js': CODE,
      'CONTRIBUTING.md': '[Code](‹source→core›/), in `‹source→core›/kiln`.',
    },
    "keeps a page's own links working": {
      'src/a.js': CODE,
      'docs/«→guides/»glazes.md': `${PAGE}[Source](‹../→../../›src/a.js)`,
      'README.md': '[Glazes](docs/‹→guides/›glazes.md#glazes)',
    },
    "is followed in a site's addresses": {
      ...REPOSITORY,
      'docs/«clay→heat»/glazes.md': PAGE,
      'docs/a.md':
        '[a](/‹clay→heat›/glazes) [b](./‹clay→heat›/glazes.html) [c](https://kiln.example/‹clay→heat›/glazes/)',
    },
  });

  test("may be the reader's own in a tutorial", () => {
    expect(listed({ '«src→lib»/index.js': CODE, 'docs/a.md': 'Create `src/index.js`.' })).toEqual([
      'docs/a.md:1 src/index.js',
    ]);
  });

  test('that is deleted fails a link to it', () => {
    expect(reported({ '«docs/glazes.md→»': PAGE, 'README.md': '[Glazes](docs/glazes.md)' })).toEqual([
      'renamed: "docs/glazes.md" was deleted.',
    ]);
  });
});

describe('a reworded heading', () => {
  testFollowed({
    'takes its links along': {
      'a.md': '[Up](#‹mixing→how-to-mix›)\n\n## «Mixing→How to mix»\n\nStir it well.\n',
      'docs/b.md': '[Mix](../a.md#‹mixing→how-to-mix›)',
    },
    'that keeps its id changes no link': {
      'a.md': '[Up](#mixing)\n\n## «Mixing→How to mix [#mixing]»\n\nStir it well.\n',
    },
    "gets VitePress's anchor there": {
      'docs/.vitepress/config.js': 'export default {};',
      'docs/a.md': '## «Mixing→kiln.mix»\n\nStir it well.\n',
      'docs/b.md': '[Mix](/a#‹mixing→kiln-mix›)',
    },
  });

  test('that is deleted fails a link to it', () => {
    expect(reported({ 'a.md': '# Kiln\n«## Mixing\nStir.→»', 'b.md': '[Mix](a.md#mixing)' })).toEqual([
      'renamed: The heading "Mixing" was deleted from a.md.',
    ]);
  });
});

describe('package.json', () => {
  testFollowed({
    'renames the package': {
      'package.json': '{ "name": "«kiln→furnace»", "main": "index.js" }',
      'index.js': CODE,
      'a.md': `A kiln is hot. Run \`npm install ‹kiln→furnace›\`.\n\n${fence("import { mix } from '‹kiln→furnace›';")}`,
    },
    'moves the repository': {
      'package.json': '{ "repository": "github:«potter→pottery»/kiln" }',
      'a.md':
        '[![CI](https://badge.example/‹potter→pottery›/kiln.svg)](https://github.com/‹potter→pottery›/kiln)\n\nhttps://github.com/potter/kiln-tools https://github.com/potter/kiln/issues/3',
    },
    'renames a subpath': {
      'package.json': '{ "name": "kiln", "exports": { "./«glaze→coat»": "./a.js" } }',
      'a.js': CODE,
      'a.md': `See \`kiln/‹glaze→coat›\`.\n\n${fence("import { mix } from 'kiln/‹glaze→coat›';")}`,
    },
    'renames a command': {
      'package.json': '{ "name": "a", "bin": { "«fire→bake»": "a.js" } }',
      'a.md': '```sh\n$ npx ‹fire→bake› --hot\n```\n\nMind the fire.',
    },
    "renames a workspace's script": {
      'package.json': '{ "workspaces": ["web"] }',
      'web/package.json': '{ "name": "@kiln/web", "scripts": { "«check→types»": "tsc" } }',
      'CONTRIBUTING.md':
        '`pnpm --filter @kiln/web ‹check→types›`, `npm run ‹check→types› -w web`, `yarn workspace @kiln/web run ‹check→types›`, `bun run --cwd web ‹check→types›`',
    },
  });

  test("may name the reader's own script in a guide", () => {
    expect(
      listed({ 'package.json': '{ "scripts": { "«dev→serve»": "vite" } }', 'docs/a.md': 'Run `npm run dev`.' }),
    ).toEqual(['docs/a.md:1 dev']);
  });
});

describe('a string', () => {
  testFollowed({
    'that is an environment variable, an event or a flag follows': {
      'package.json': '{ "name": "kiln" }',
      'a.js':
        "const limit = process.env.«KILN_MAX→KILN_LIMIT»;\noven.emit('«firing:done→firing:end»');\nprogram.option('--«soak-time→hold-time» <n>');",
      'a.md':
        "```sh\n‹KILN_MAX→KILN_LIMIT›=9 kiln --‹soak-time→hold-time› 2\nother --soak-time\n```\n\n`oven.on('‹firing:done→firing:end›')`",
    },
    'that names an option follows as a flag': {
      'a.js': "parser.option('«soak-time→hold-time»', {});",
      'a.md': 'Pass `--‹soak-time→hold-time›`.',
    },
    'of a union follows beside the other members': {
      'a.ts': "export type Pace = '«slow→gentle»' | 'fast';",
      'a.md': "It is slow.\n\n```ts\npace: '‹slow→gentle›' | 'fast'\n```",
    },
  });

  test('that is only another value is a leftover', () => {
    expect(listed({ 'a.js': "send({ cache: '«no-cache→no-store»' });", 'a.md': 'It sends `no-cache`.' })).toEqual([
      'a.md:1 no-cache',
    ]);
  });

  test('that is a message is no name', () => {
    expect(listed({ 'a.js': "log('A warm «welcome→greeting» to you');", 'a.md': 'Say `welcome`.' })).toEqual([]);
  });
});

describe('a rewrite does no harm:', () => {
  testFollowed({
    'a script gets the "run" that its new name needs': {
      'package.json': '{ "scripts": { "«test→test:unit»": "a", "«build→pack»": "b" } }',
      'CONTRIBUTING.md':
        '`npm ‹test→run test:unit›`, `pnpm ‹test→test:unit›`, `yarn ‹build→run pack›`, `bun test`, `bun build a.ts`',
    },
    'npx still fetches the package': {
      'package.json': '{ "name": "kiln", "bin": { "«kiln→fire»": "a.js" } }',
      'a.md': '```sh\nnpx kiln@latest\nnpx kiln\n‹kiln→fire› --hot\n```',
    },
    "a plain event stays on another's emitter": {
      'a.js': "export class Oven { run() {\nthis.emit('«close→done»');\n} }",
      'a.md': fence("oven.on('‹close→done›', f);", "server.on('close', f);"),
    },
    "an option stays in another's call": {
      'a.ts': 'interface Options { «maxTries→limit»?: number }\nexport function openOven(options: Options) {}',
      'a.md': fence('openOven({ ‹maxTries→limit›: 3 });', 'new Database({ maxTries: 3 });'),
      'b.md': fence("import Store from 'store';", 'const settings = { maxTries: 3 };'),
    },
    "other people's environment variable stays": {
      'a.js': 'run(process.env.«NODE_ENV→KILN_ENV»);',
      'a.md': '`NODE_ENV=test pack`',
    },
    'a variable follows into its expansion': {
      'a.js': 'run(process.env.«KILN_TOKEN→KILN_KEY»);',
      'a.md': '`run -e ‹KILN_TOKEN→KILN_KEY›=$‹KILN_TOKEN→KILN_KEY›`',
    },
    "the language's own method stays in prose": {
      'a.js': `export class Oven { «toJSON→serialise»${BODY} }`,
      'a.md': 'Dates have `toJSON`.',
    },
    'a new path is encoded in a link': {
      'app/«→(shop)/»cart page.js': CODE,
      'a.md': '[a](app/‹→%28shop%29/›cart%20page.js) [b](<app/‹→(shop)/›cart page.js>)',
    },
    'a path with brackets is one path': {
      '«app→web»/(shop)/[id].js': CODE,
      'AGENTS.md': 'See `‹app→web›/(shop)/[id].js`.',
    },
  });
});

test('two strings that change in one line are listed', () => {
  expect(
    listed({ 'a.ts': "type Pace = '«fast→quick»' | 'slow' | '«auto→smart»';", 'a.md': "Use `'fast'` or `'auto'`." }),
  ).toEqual(['a.md:1 fast', 'a.md:1 auto']);
});

test('a link is listed when another heading of the same title takes its anchor', () => {
  expect(listed({ 'a.md': '[a](#example)\n\n## «Example→Basics»\n\nOne.\n\n## Example\n\nTwo.' })).toEqual([
    'a.md:1 example',
  ]);
});

test('the flag that goes with a renamed option is listed', () => {
  expect(
    listed({ 'a.ts': 'export interface Flags { «soakTime→holdTime»: number }', 'a.md': 'Pass `--soak-time`.' }),
  ).toEqual(['a.md:1 soak-time']);
});
