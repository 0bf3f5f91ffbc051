// The project has no use for the mark.
import { excerptAt, isIdentifier, memoised, NO_OWNER, type SourceFile } from '../../src/rule/api.js';
import type { Evidence } from '../evidence.js';
import { isUnderscored, type Unmarked } from './member.js';
import { isMarked } from './private-otherwise.js';

const TEST_OR_EXAMPLE = /(?:^|\/)_*(?:tests?|specs?|examples?|demos?|benchmarks?)_*\/|[._-](?:test|spec)\.\w+$/;

export const HABIT: readonly Evidence<Unmarked>[] = [
  {
    text: 'The file is a test or an example, which no generator publishes.',
    example: { 'oven.test.js': 'class FakeOven {\n  /** Counts the calls. */\n  _ignite() {}\n}' },
    holds: ({ doclet }) => TEST_OR_EXAMPLE.test(doclet.file.path),
  },
  {
    text: 'The underscore is the whole convention: the file has several such members, and marks none.',
    example: 'class Oven {\n  /** Lights the flame. */\n  _ignite() {}\n  _purge() {}\n}',
    holds: ({ doclet }: Unmarked): boolean => {
      const { all, marked } = underscoresIn(doclet.file);
      return marked === 0 && all > 1;
    },
  },
  {
    text: 'The tag is not the habit of the file: several comments lack it, and fewer than twice as many have it.',
    example:
      'class Oven {\n  /** Lights the flame. */\n  _ignite() {}\n  /** Clears the gas. */\n  _purge() {}\n  /** @private */\n  _seal() {}\n}',
    holds: ({ doclet }: Unmarked): boolean => {
      const { marked, tagged, unmarked } = underscoresIn(doclet.file);
      return marked > 0 && unmarked > 1 && tagged < 2 * unmarked;
    },
  },
  {
    text: 'The package is an application, which publishes no documentation.',
    example: {
      'package.json': '{ "name": "kiosk", "private": true }',
      'screen.js': 'class Screen {\n  /** Draws it again. */\n  _repaint() {}\n}',
    },
    holds: ({ project, doclet }) => project.symbols.files.modules.packageOf(doclet.file.path)?.isPrivate === true,
  },
  {
    text: 'The file marks no underscore, and its package does not export the class.',
    example: {
      'package.json': '{ "name": "kitchen", "main": "index.js" }',
      'index.js': "export { bake } from './bake.js';",
      'bake.js': "import { Oven } from './oven.js';\nexport function bake() {}",
      'oven.js': 'export class Oven {\n  /** Lights the flame. */\n  _ignite() {}\n}',
    },
    holds: (member) => underscoresIn(member.doclet.file).marked === 0 && isKeptInsideItsPackage(member),
  },
];

function isKeptInsideItsPackage({ project: { symbols }, doclet: { file, owner } }: Unmarked): boolean {
  const { modules } = symbols.files;
  const home = file.outline.isModule && isIdentifier(owner) ? modules.packageOf(file.path) : undefined;
  if (!home) return false;
  const lacksIt = (path: string): boolean => {
    const entry = path === file.path || symbols.plainlyExports(path, owner) ? undefined : symbols.files.consult(path);
    return entry !== undefined && symbols.resolveIn(symbols.moduleOf(entry), excerptAt(0, owner)).status === 'missing';
  };
  let hasEntries = false;
  for (const [, paths] of modules.eachEntryOf(home)) {
    if (paths.length === 0 || !paths.every(lacksIt)) return false;
    hasEntries = true;
  }
  return hasEntries;
}

/** How many underscore members a file has, how many have a mark, how many of those by a tag, and how many comments lack one. */
const underscoresIn = memoised((file: SourceFile) => {
  const documented = file.doclets.flatMap((doclet) =>
    doclet.name !== undefined && doclet.owner !== '' && doclet.owner !== NO_OWNER
      ? { file, name: doclet.name, doclet, code: doclet.code }
      : [],
  );
  const declared = file.outline.entities.filter(({ owner, origin }) => owner !== '' && origin === 'code');
  const members = [...documented, ...declared].filter(({ name }) => isUnderscored(name));
  const countNames = (some: typeof members): number => new Set(some.map(({ name }) => name)).size;
  const marked = countNames(members.filter(isMarked));
  return {
    all: countNames(members),
    marked,
    // Among TypeScript's `private` members, one without the keyword is usually meant to be reached from outside.
    tagged: countNames(members.filter(({ doclet }) => isMarked({ file, doclet, code: undefined }))),
    unmarked: countNames(members.filter((member) => isMarked(member) || member.doclet)) - marked,
  };
});
