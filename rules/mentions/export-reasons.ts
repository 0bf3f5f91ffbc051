// Why a module may have an export that the project does not show.
import { memoised } from '../../src/rule/api.js';
import { appendTo, isComment, isDeclaration, modulesOf, type Mention, type Page } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { isKnownWord } from './known-words.js';
import type { Suspect } from './suspect.js';

const EXPORTED_DECLARATION = /^[ \t]*export (?:const|(?:async )?function|class|interface|type|enum) ([\w$]+)/gm;
/** `export {};` with at most some line comments above it. */
const EMPTY_MODULE = /^(?:\s*\/\/[^\n]*\n)*\s*export \{\s*\};?\s*$/;
/** "`shop` generates a class for each table" */
const SAID_TO_GENERATE =
  /`([\w@/.-]{1,80})`[^`\n]{0,80}? generates (?:\S+ ){0,3}?\W?(?:code|class|type|model|client|enum)/g;

export const EXPORT_REASONS: readonly Evidence<Suspect>[] = [
  {
    text: 'The page itself exports the name, and the package is private, so the reader is told to add it there.',
    example: {
      'package.json': '{ "name": "ovens", "private": true, "main": "oven.js" }',
      'oven.js': 'export function bake() {}',
      'README.md': "```js\nexport function roast() {}\n```\n\n```js\nimport { roast } from 'ovens';\n```",
    },
    holds: ({ mention, segment, project }) =>
      !isComment(mention.home) &&
      exportedIn(mention.home).has(segment.text) &&
      modulesOf(project, mention).some(({ path }) => project.symbols.files.modules.packageOf(path)?.isPrivate),
  },
  {
    text: 'The project shows only the types of the module, and some code has the name, so the types may have left it out.',
    example: {
      'package.json': '{ "name": "ovens", "main": "dist/ovens.js", "types": "ovens.d.ts" }',
      'ovens.d.ts': 'export function bake(): void;',
      'lib/roast.js': 'export function roast() {}',
      'README.md': "```js\nimport { roast } from 'ovens';\n```",
    },
    holds: ({ mention, segment, holder, project }) =>
      mention.via.kind === 'import' &&
      mention.place !== 'type' &&
      holder === undefined &&
      modulesOf(project, mention).every(({ path }) => isDeclaration(path)) &&
      isKnownWord(project, segment.text, mention.home),
  },
  {
    text: "The module has the name of a dependency, and only `baseUrl` leads to a file of the project's.",
    example: {
      'package.json': '{ "name": "ovens", "dependencies": { "timer": "1" } }',
      'tsconfig.json': '{ "compilerOptions": { "baseUrl": ".", "allowJs": true } }',
      'timer.js': "/** @type {import('timer').Alarm} */\nexport const alarm = {};",
    },
    holds: hasTheNameOfADependency,
  },
  {
    text: 'The page says that the package generates code, so it may export more once it has run.',
    example: {
      'package.json': '{ "name": "ovens", "main": "oven.js" }',
      'oven.js': 'export function bake() {}',
      'README.md': "`ovens` generates a class for each recipe.\n\n```js\nimport { Scone } from 'ovens';\n```",
    },
    holds: ({ mention: { via, home } }) =>
      via.kind === 'import' && !isComment(home) && generatorsIn(home).has(via.module),
  },
  {
    text: 'A row of a table imports the name twice, so it shows the old way beside the new.',
    example: {
      'package.json': '{ "name": "ovens", "main": "oven.js" }',
      'oven.js': 'export function bake() {}',
      'README.md': "| Was | Is |\n| - | - |\n| `import { roast } from 'ovens'` | `import { roast } from 'grills'` |",
    },
    holds: ({ mention, neighbours }) => mention.use === 'import' && importedTwiceInARow(neighbours).has(mention),
  },
  {
    text: 'The module exports nothing at all, so it stands in for one that is generated.',
    example: {
      'package.json': '{ "name": "ovens", "main": "oven.js" }',
      'oven.js': 'export {};',
      'README.md': "```js\nimport { Scone } from 'ovens';\n```",
    },
    holds: ({ mention, project }) => modulesOf(project, mention).some(({ text }) => EMPTY_MODULE.test(text)),
  },
];

function hasTheNameOfADependency({ mention, project }: Suspect): boolean {
  const { via } = mention;
  if (via.kind !== 'import') return false;
  return modulesOf(project, mention).some(({ path }) => {
    const owner = project.symbols.files.modules.packageOf(path);
    return owner !== undefined && owner.name !== via.module && owner.dependencies.has(via.module);
  });
}

const importedTwiceInARow = memoised((mentions: readonly Mention[]) => {
  const byRowAndName = new Map<string, Mention[]>();
  for (const mention of mentions) {
    const { use, passage, text } = mention;
    if (use === 'import' && passage.kind === 'row') appendTo(byRowAndName, `${passage.content.start} ${text}`, mention);
  }
  return new Set([...byRowAndName.values()].filter(({ length }) => length > 1).flat());
});

const generatorsIn = memoised(
  ({ text }: Page) => new Set(Array.from(text.matchAll(SAID_TO_GENERATE), ([, name]) => name)),
);

const exportedIn = memoised(
  ({ text }: Page) => new Set(Array.from(text.matchAll(EXPORTED_DECLARATION), ([, name]) => name)),
);
