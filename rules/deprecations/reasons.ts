// Why a deprecated name is let pass.
import { isCapitalised, memoised, type Doclet, type Excerpt, type Project } from '../../src/rule/api.js';
import { hasSeveralWords, indexOfWord, isComment, sentenceAround, speaksOfThePast } from '../../src/rule/internal.js';
import type { Mention, Page } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { isBuiltIn } from '../mentions/known-words.js';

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
/** How far above an example the new way is looked for. */
const SUCCESSOR_REACH = 1000;
/** "Call `bake`" or "by using the `bake`", with the mark that stands for the mention. */
const TELLS_TO_USE =
  /\b(?:use|using|call|calling|set|pass|import|invoke) (?:the |an? )?\[?(?:`|<code>)(?:new |await )?\0/i;
const CODE_NAME = /\b[A-Za-z][a-z]+[A-Z]\w*\b(?![.#]\w)/g;
const STILL_HAS_USES = /\b(?:only use|use (?:it |this )?only|remains available|not going away|will not be removed)\b/i;
const OLD = '/** @deprecated Use quickRoast. */\nexport function slowRoast() {}';

export const REASONS: readonly Evidence<Taught>[] = [
  {
    text: 'The comment, the page or the section is about the deprecated thing, or the page says that it is deprecated.',
    example: { 'a.js': OLD, 'README.md': '## slowRoast()\n\nCall `slowRoast` to roast.' },
    holds: ({ mention: { home, passage }, segment, project }) =>
      isComment(home)
        ? isInsideTheDeprecated(home, project)
        : [home.path, noticesIn(home), ...passage.headings].some((text) => indexOfWord(text, segment.text) >= 0),
  },
  {
    text: 'The page, the section or the sentence speaks of the past.',
    example: { 'a.js': OLD, 'README.md': 'Formerly you would call `slowRoast`.' },
    holds: ({ mention }) => speaksOfThePast(mention),
  },
  {
    text: "Nothing shows that the name is the project's: it is built in, a plain word, or any variable.",
    example: { 'a.js': OLD, 'README.md': '```js\nif (slowRoast.isOn) wait();\n```' },
    holds: ({ mention }) => mention.via.kind === 'scope' && mayBeAnything(mention),
  },
  {
    text: 'It stands in backticks, and the sentence does not tell the reader to use it.',
    example: { 'a.js': OLD, 'README.md': 'The timer also covers `slowRoast`.' },
    holds: ({ mention }) => mention.place === 'inline' && !TELLS_TO_USE.test(sentenceAround(mention)),
  },
  {
    text: 'The old way is shown on purpose: what the note recommends stands beside it, or the note says that it still has uses.',
    example: { 'a.js': OLD, 'README.md': '```js\nif (!quickRoast()) slowRoast();\n```' },
    holds: (taught) => STILL_HAS_USES.test(taught.note) || standsBesideItsSuccessor(taught),
  },
];

/** `Math.abs`, `set()` and `oven.load()`, unlike `slowRoast()`, `new Stove()` and `Stove.light`. */
function mayBeAnything({ segments, use, place, home }: Mention): boolean {
  const root = segments[0]!.text;
  if (isBuiltIn(root)) return true;
  if (segments.length > 1) return place === 'example' && !isCapitalised(root) && !isCapitalised(segments[1]!.text);
  const isVariableOrType = place === 'example' && use !== 'call' && !(isComment(home) && isCapitalised(root));
  return use !== 'new' && (!hasSeveralWords(root) || isVariableOrType);
}

function standsBesideItsSuccessor({ mention: { home, passage }, segment, note }: Taught): boolean {
  const { kind, content } = passage;
  const above = isComment(home) ? '' : home.text.slice(Math.max(0, content.start - SUCCESSOR_REACH), content.start);
  const text = kind === 'example' ? `${above}\n${content.text}` : '';
  return note.match(CODE_NAME)?.some((name) => name !== segment.text && indexOfWord(text, name) >= 0) ?? false;
}

function isInsideTheDeprecated(doclet: Doclet, project: Project): boolean {
  const owners = project.entitiesOf(doclet).flatMap((entity) => project.ownerOf(entity));
  return [doclet, ...owners.map((owner) => owner.doclet)].some((each) => each?.comment.has('deprecated'));
}

/** The text of a page around each word "deprecated". */
const noticesIn = memoised(({ text }: Page) => {
  let end = 0;
  return Array.from(text.matchAll(DEPRECATION), ({ index }) =>
    text.slice(Math.max(end, index - NOTICE_REACH), (end = index + NOTICE_REACH)),
  ).join('');
});
