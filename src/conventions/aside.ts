// Code that stands beside a product. What it declares is nothing that the product's documentation speaks of.
import { hasSeveralWords } from '../source/identifier.js';

const TEST_FOLDERS = 'test tests __tests__ __mocks__ __fixtures__ __snapshots__ fixtures mocks testdata e2e spec'.split(
  ' ',
);

/** The folders of tests, examples and the like. */
export const ASIDE_FOLDERS: readonly string[] = [
  ...TEST_FOLDERS,
  ...'example examples demo demos playground playgrounds samples sandbox bench benchmarks website www'.split(' '),
];

/** What stands before the extension in the name of a test or a story. */
export const ASIDE_SUFFIXES: readonly string[] = ['.test', '.spec', '.test-d', '.stories', '_test'];

/** `shop-example-react`, `demo-app`. */
const SAMPLE_PACKAGE = /(?:^|-)(?:example|demo|sample)s?(?:-|$)/;
const HOLDS_PROJECTS = /^(?:example|demo|playground)s$/;

/**
 * How far the names of a test or an example reach: the start of the paths whose documentation may speak of them.
 * For the product's own code, that is every path.
 */
export function reachOf(path: string): string {
  const folders = path.split('/').slice(0, -1);
  const at = folders.findIndex((folder) => ASIDE_FOLDERS.includes(folder) || SAMPLE_PACKAGE.test(folder));
  // `examples/todo/src/app.js` reaches `examples/todo/README.md`, and not the example next door.
  if (at >= 0) return `${folders.slice(0, at + (HOLDS_PROJECTS.test(folders[at]!) ? 2 : 1)).join('/')}/`;
  const stem = path.slice(0, path.lastIndexOf('.'));
  return ASIDE_SUFFIXES.some((suffix) => stem.endsWith(suffix)) ? path : '';
}

/** `test/fixtures/a.js`, but not `src/fixtures/page.ts`, which a library for tests may publish. */
const TEST_DATA = /(?<!(?:^|\/)(?:src|lib)\/.*)(?:^|\/)(?:fixtures|testdata)\/|(?:^|\/)__(?:fixtures|snapshots)__\//;

/** Whether a name means nothing outside its file: a plain word in the data of tests, as in `class A { foo() {} }`. */
export function isFiller(name: string, path: string): boolean {
  return TEST_DATA.test(path) && !hasSeveralWords(name);
}

/** Whether a file is in a folder of tests, or of their data. */
export function isAmongTests(path: string): boolean {
  return path.split('/').some((folder) => TEST_FOLDERS.includes(folder));
}

/** `CONTRIBUTING.md`, `AGENTS.md`, `.github/`, `.cursor/`, `docs/development/`, `ARCHITECTURE.md`. */
const FOR_CONTRIBUTORS =
  /(?:^|\/)(?:\.[a-z]+\/|(?:contribut\w*|agents?|claude|gemini|copilot-instructions|maintain\w*|develop(?:ing|ment)|hacking|architecture|internals?|releasing)[./])/i;

/** Whether a page is for those who work on the project, so that its paths and scripts are the project's own. */
export function isContributorsPage(path: string): boolean {
  return FOR_CONTRIBUTORS.test(path);
}
