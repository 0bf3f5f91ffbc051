// Why a deprecated name is let pass.
import { isCapitalised, memoised } from '../../src/rule/api.js';
import type { Doclet, Excerpt, Project } from '../../src/rule/api.js';
import {
  hasSeveralWords,
  holdersBehind,
  indexOfWord,
  isComment,
  pathOf,
  sentenceAround,
  speaksOfThePast,
  wordsOf,
} from '../../src/rule/internal.js';
import type { Mention } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { deprecationOf } from './deprecation.js';
import { isBuiltIn } from './known-words.js';

/** One name in a mention that stands for something deprecated. */
interface Taught {
  readonly mention: Mention;
  readonly segment: Excerpt;
  /** What its `@deprecated` says. */
  readonly note: string;
  readonly project: Project;
}

const DEPRECATION = /deprecat/gi;
/** How far from the word "deprecated" a name still counts as what it is said of. */
const NOTICE_REACH = 400;
/** "Call `bake`" or "by using the `bake`", with the mark that stands for the mention. */
const TELLS_TO_USE =
  /\b(?:use|using|call|calling|set|pass|import|invoke) (?:the |an? )?\[?(?:`|<code>)(?:new |await )?\0/i;
const CODE_NAME = /\b[A-Za-z][a-z]+[A-Z]\w*\b(?![.#]\w)/g;
const STILL_HAS_USES = /\b(?:only use|use (?:it |this )?only|remains available|not going away|will not be removed)\b/i;
/** "Experimental.", but not "Use the experimental one". */
const WARNS_OF_CHANGE =
  /^\W*(?:(?:this|it)(?: \w+)? is (?:still )?(?:an? )?)?(?:unstable|experimental|(?:in )?(?:alpha|beta)\b|under (?:active )?development)|\b(?:may|might|subject to) change\b/i;
const IMPORT_WORD = /\bimport\b/i;
const INDEX_PAGE = /\/(?:index|README)\.mdx?$/i;
/** How far above an example the new way is looked for. */
const SUCCESSOR_REACH = 1000;
const OLD = '/** @deprecated */\nexport function slowRoast() {}';

export const DEPRECATION_REASONS: readonly Evidence<Taught>[] = [
  {
    text: 'The comment is that of something deprecated, or of one of its members.',
    example: '/** @deprecated */\nexport class Stove {\n  /** @example new Stove().light(); */\n  light() {}\n}',
    holds: ({ mention: { home }, project }) => isComment(home) && isInsideTheDeprecated(home, project),
  },
  {
    text: 'The page, the section or the sentence speaks of the past.',
    example: { 'a.js': OLD, 'README.md': 'Formerly you would call `slowRoast`.' },
    holds: ({ mention }) => speaksOfThePast(mention),
  },
  {
    text: 'The page itself says that the name is deprecated.',
    example: { 'a.js': OLD, 'README.md': 'Call `slowRoast` to roast.\n\nNote that it is deprecated.' },
    holds: ({ mention: { home }, segment }) => !isComment(home) && indexOfWord(noticesIn(home), segment.text) >= 0,
  },
  {
    text: "It is a plain word or a built-in name, and nothing shows that it is the project's.",
    example: {
      'a.js': '/** @deprecated */\nexport function roast() {}',
      'README.md': 'For meat, use the `roast` mode.',
    },
    holds: ({ mention: { via, segments, use, place }, segment }) =>
      via.kind === 'scope' &&
      (isBuiltIn(segments[0]!.text) ||
        (segment === segments[0] &&
          segments.length === 1 &&
          !hasSeveralWords(segment.text) &&
          (place !== 'example' || use !== 'new'))),
  },
  {
    text: 'It stands in backticks, and the sentence does not tell the reader to use it.',
    example: { 'a.js': OLD, 'README.md': 'The timer also covers `slowRoast`.' },
    holds: ({ mention }) => mention.place === 'inline' && !TELLS_TO_USE.test(sentenceAround(mention)),
  },
  {
    text: 'The example neither imports nor calls the first name, so that may be any variable.',
    example: { 'a.js': OLD, 'README.md': '```js\nif (slowRoast.isOn) wait();\n```' },
    holds: ({ mention: { via, segments, use, place } }) =>
      place === 'example' &&
      via.kind === 'scope' &&
      !segments.slice(0, 2).some(({ text }) => isCapitalised(text)) &&
      (use !== 'call' || segments.length > 1),
  },
  {
    text: "The example names a type that it does not import, and that may be the reader's own.",
    example: {
      'a.ts': '/** @deprecated */\nexport interface OvenState { heat: number }',
      'README.md': '```ts\nfunction show(state: OvenState) {}\n```',
    },
    holds: ({ mention: { via, segments, use, place, home } }) =>
      place === 'example' && !isComment(home) && via.kind === 'scope' && segments.length === 1 && use === 'read',
  },
  {
    text: 'It is the key of a parameter whose type has several parts, and another part may have it too.',
    example: {
      'a.ts':
        'export interface Tin {\n  /** @deprecated */\n  lid: boolean;\n}\nexport function bake(dish: Tin | { lid: string }) {}',
      'README.md': "```ts\nimport { bake } from './a.ts';\nbake({ lid: 'glass' });\n```",
    },
    holds: ({ mention, project }) => mention.via.kind === 'argument' && !holdersBehind(project, mention).isExact,
  },
  {
    text: 'The example does not import the name, and the project has another of that name which is not deprecated.',
    example: {
      'a.js': `${OLD}\n/** @example slowRoast(); */\nexport function serve() {}`,
      'b.js': 'export function slowRoast() {}',
    },
    holds: hasANamesakeInUse,
  },
  {
    text: 'The page is named after the deprecated thing, and so is its manual.',
    example: { 'a.js': OLD, 'oven.slowRoast.md': 'Call `slowRoast` to roast.' },
    holds: ({ mention: { home }, segment }) => !isComment(home) && isNamedAfter(home.path, segment.text),
  },
  {
    text: 'A heading above it has the name, so the section is its manual.',
    example: { 'a.js': OLD, 'README.md': '## slowRoast()\n\nCall `slowRoast` to roast.' },
    holds: ({ mention, segment }) => mention.passage.headings.some((each) => indexOfWord(each, segment.text) >= 0),
  },
  {
    text: 'The example, or the page just above it, has what the note recommends, so it shows the old way on purpose.',
    example: {
      'a.js': '/** @deprecated Use {@link quickRoast}. */\nexport function slowRoast() {}',
      'README.md': '```js\nif (!quickRoast()) slowRoast();\n```',
    },
    holds: standsBesideItsSuccessor,
  },
  {
    text: 'The note says that it is still right for some uses.',
    example: {
      'a.js': '/** @deprecated Only use it for large joints. */\nexport function slowRoast() {}',
      'README.md': 'Call `slowRoast` to roast.',
    },
    holds: ({ note }) => STILL_HAS_USES.test(note),
  },
  {
    text: 'The note says that it is unstable, so the tag is only there to make editors warn.',
    example: {
      'a.js': '/** @deprecated Experimental, and may change. */\nexport function slowRoast() {}',
      'README.md': 'Call `slowRoast` to roast.',
    },
    holds: ({ note }) => WARNS_OF_CHANGE.test(note),
  },
  {
    text: 'The note names the same name, so only one way to import it is deprecated, and the example shows none.',
    example: {
      'a.js': "/** @deprecated Import slowRoast from 'ovens' instead. */\nexport function slowRoast() {}",
      'README.md': 'Call `slowRoast` to roast.',
    },
    holds: ({ mention: { via, segments }, segment, note }) =>
      via.kind === 'scope' && segment === segments[0] && IMPORT_WORD.test(note) && indexOfWord(note, segment.text) >= 0,
  },
];

function hasANamesakeInUse({ mention: { via, segments, home }, segment, project: { symbols } }: Taught): boolean {
  if (via.kind !== 'scope' || segment !== segments[0]) return false;
  const namesakes = symbols.topLevel(segment.text, pathOf(home));
  return namesakes.length > 0 && deprecationOf(symbols.declarationsOf(namesakes)) === undefined;
}

function standsBesideItsSuccessor({ mention: { home, passage }, segment, note }: Taught): boolean {
  const { kind, content } = passage;
  const above = isComment(home) ? '' : home.text.slice(Math.max(0, content.start - SUCCESSOR_REACH), content.start);
  const texts = kind === 'example' ? [content.text, above] : [];
  return Array.from(note.matchAll(CODE_NAME)).some(
    ([name]) => name !== segment.text && texts.some((text) => indexOfWord(text, name) >= 0),
  );
}

/** `slow-roast.md`, `oven.slowRoast.md` or `slowRoast/index.md`. */
function isNamedAfter(path: string, name: string): boolean {
  const parts = path.replace(INDEX_PAGE, '').split('/').at(-1)!.split('.');
  return parts.some((part) => wordsOf(part).join() === wordsOf(name).join());
}

function isInsideTheDeprecated(doclet: Doclet, project: Project): boolean {
  const { comment, code, file } = doclet;
  const owners = project.entitiesOf(doclet).flatMap((entity) => project.ownerOf(entity));
  if (comment.has('deprecated') || owners.some((owner) => owner.doclet?.comment.has('deprecated'))) return true;
  for (let outer = code?.parent.holder; outer; outer = outer.parent.holder) {
    if (file.docletOf(outer)?.comment.has('deprecated')) return true;
  }
  return false;
}

/** The text of a page around each word "deprecated". */
const noticesIn = memoised(({ text }: { readonly text: string }) => {
  let end = 0;
  return Array.from(text.matchAll(DEPRECATION), ({ index }) =>
    text.slice(Math.max(end, index - NOTICE_REACH), (end = index + NOTICE_REACH)),
  ).join('');
});
