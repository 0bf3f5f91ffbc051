// What keeps a rename from being rewritten without a look.
import { isKnownGlobal, memoised, type Departure, type Project, type SourceFile } from '../../src/rule/api.js';
import { holdersBehind, indexOfWord, isComment, sentenceAround, type Mention } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { labelsAForeignLink } from './lookalikes.js';
import { isBare, isReference, mentionsNamed, type Trail } from './spot.js';
import { ownNamesIn } from './transcripts.js';

/** A trail that leads to a new name. */
export interface Rename extends Trail {
  readonly successor: string;
}

const BODY = '(jar) { return jar.lid.remove(); }';
const RENAMED = { 'jar.js, before': `export function popLid${BODY}`, 'jar.js': `export function openJar${BODY}` };

/** In their examples, a file whose path ends in `, before` is that file before the change. */
export const DOUBTS: readonly Evidence<Rename>[] = [
  {
    text: 'The old and the new declaration are not alike enough, or their names say opposite things.',
    example: {
      'jar.ts, before': 'export interface Options { useLid?: boolean }',
      'jar.ts': 'export interface Options { noLid?: boolean }',
      'README.md': 'Set `useLid` to keep it fresh.',
    },
    holds: ({ departure }) => !departure.isSure,
  },
  {
    text: 'The old name stays, as a deprecated alias.',
    example: {
      ...RENAMED,
      'jar.js': `${RENAMED['jar.js']}\n/** @deprecated */\nexport const popLid = openJar;`,
      'README.md': 'Call `popLid` first.',
    },
    holds: ({ departure }) => departure.isAliased === true,
  },
  {
    text: 'Only its spelling, or that of its receiver, says what the word stands for.',
    example: {
      'jar.js, before': `export class Lifter { pop${BODY} }`,
      'jar.js': `export class Lifter { open${BODY} }`,
      'README.md': 'Call `lifter.pop(jar)` first.',
    },
    holds: ({ basis }) => basis === 'guess',
  },
  {
    text: 'Two declarations had the name, and they did not get the same new one.',
    example: {
      'jar.js, before': `export class Jar { popLid${BODY} }\nexport class Tin { popLid${BODY} }`,
      'jar.js': `export class Jar { unscrew${BODY} }\nexport class Tin { prise${BODY} }`,
      'README.md': 'Call `popLid` first.',
    },
    holds: ({ hasRival }) => hasRival,
  },
  {
    text: 'The name is also a built-in one, and the file neither declares nor imports it.',
    example: {
      'jar.js, before': `export class Request { send${BODY} }`,
      'jar.js': `export class Order { send${BODY} }`,
      'shop.js': '/** @type {Request} */\nlet pending;',
    },
    holds: mayBeBuiltIn,
  },
  {
    text: 'The new name already means something else there, such as a variable of the example or a member of the class.',
    example: { ...RENAMED, 'README.md': '```js\nconst openJar = popLid(jar);\n```' },
    holds: (rename) => wouldBeShadowed(rename) || wouldCollide(rename),
  },
  {
    text: 'The sentence has the new name too.',
    example: { ...RENAMED, 'README.md': 'Prefer `openJar` to `popLid`.' },
    holds: ({ mention, successor }) =>
      !isReference(mention) && mention.place !== 'example' && indexOfWord(sentenceAround(mention), successor) >= 0,
  },
  {
    text: 'It is the label of a link to another site, which may have a thing of its own by that name.',
    example: { ...RENAMED, 'README.md': 'See [`popLid`](https://tins.example/api).' },
    holds: labelsAForeignLink,
  },
  {
    text: 'The module that it is imported from does not export the new name.',
    example: {
      ...RENAMED,
      'index.js': "export { sealJar } from './seal.js';",
      'README.md': "```js\nimport { popLid } from './index.js';\n```",
    },
    holds: isNotExported,
  },
  {
    text: 'An index file still hands the declaration on under its old name.',
    example: {
      'jar.js, before': `/** @class Shop.Jar */\nfunction Jar${BODY}\nmodule.exports = Jar;`,
      'jar.js': `/** @class Shop.Jar */\nfunction Pot${BODY}\nmodule.exports = Pot;`,
      'index.js': "/** {@link Shop.Jar} */\nmodule.exports = { Jar: require('./jar') };",
    },
    holds: ({ departure, project }) => isStillPublished(departure, project),
  },
];

function mayBeBuiltIn(rename: Rename): boolean {
  const { mention, segment, departure, successor } = rename;
  const { home, via } = mention;
  if (!isBare(rename) || via.kind !== 'scope' || !isComment(home) || !isKnownGlobal(segment.text)) return false;
  const { file } = home;
  return file !== departure.file && ![segment.text, successor].some((name) => file.outline.imports.has(name));
}

/** A bare name is looked for among parameters and members first, and one of those may have the new name. */
function wouldBeShadowed({ mention, departure, successor, project }: Rename): boolean {
  const { home, via, place, text } = mention;
  if (!isComment(home) || via.kind !== 'scope' || place === 'example') return false;
  if (!departure.isTopLevel || text !== departure.name) return false;
  const [step] = project.resolve({ ...mention, text: successor }, home).steps;
  return step?.entities.every(({ owner, doclet }) => owner !== '' && owner === home.owner && doclet !== home) ?? false;
}

/** An object may not have a key twice, nor an example a variable. */
function wouldCollide(rename: Rename): boolean {
  const { mention, successor, departure } = rename;
  const { home, via, use } = mention;
  const others = mentionsNamed(home, successor);
  if (use === 'key' || use === 'shorthand') return others.some((other) => isSiblingKey(other, mention));
  if (!isBare(rename) || departure.holder !== '' || (via.kind === 'scope' && mention.place !== 'example')) return false;
  if (ownNamesIn(home).has(successor)) return true;
  // All uses of an import are rewritten or none is, so a clash anywhere in the comment or page counts.
  const imports = others.filter(isImport);
  if (imports.length === 0) return false;
  const passages = new Set(imports.map(({ passage }) => passage));
  return (
    mentionsNamed(home, departure.name).some((old) => isImport(old) && passages.has(old.passage)) ||
    imports.some((other) => via.kind === 'import' && other.via.kind === 'import' && other.via.module !== via.module)
  );
}

function isImport({ use, place }: Mention): boolean {
  return use === 'import' && place === 'example';
}

function isSiblingKey({ via, use, passage }: Mention, key: Mention): boolean {
  if (passage !== key.passage || (use !== 'key' && use !== 'shorthand')) return false;
  return 'of' in via && 'of' in key.via ? via.of === key.via.of : via.kind === key.via.kind;
}

function isNotExported({ mention, index, segment, successor, project, basis }: Rename): boolean {
  if (index > 0 || mention.via.kind !== 'import' || basis === 'resolution') return false;
  const { each } = holdersBehind(project, mention);
  const verdicts = each.map((module) => project.symbols.resolveIn(module, { ...segment, text: successor }));
  return verdicts.length > 0 && verdicts.every(({ status }) => status === 'missing');
}

const publishedNames = memoised((project: Project) =>
  memoised((file: SourceFile) =>
    [...project.importedNamesOf(file, 'nearby')].flatMap(({ name, isPublished }) => (isPublished ? name : [])),
  ),
);

/** Renaming a module's local changes nothing for its users while an index file hands it on under the old name. */
export function isStillPublished({ isTopLevel, file, name }: Departure, project: Project): boolean {
  return isTopLevel && publishedNames(project)(file).includes(name);
}
