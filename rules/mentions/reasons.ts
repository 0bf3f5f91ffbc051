// Why a mention is let pass, though there is evidence against it.
import { memoised } from '../../src/rule/api.js';
import {
  hasSeveralWords,
  isComment,
  modulesOf,
  pathOf,
  sentenceAround,
  speaksOfThePast,
} from '../../src/rule/internal.js';
import type { Mention, Page, Passage } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { isForContributors, isKnownWord, isSamplePath } from './known-words.js';
import type { Suspect } from './suspect.js';

const PLACEHOLDER =
  /^(?:[Mm]y|[Yy]our|[Ss]ome|[Ff]oo|[Bb]a[rz]|[Ee]xample)(?![a-z])|[Xx]{3}|Xyz|[^_]_$|^(?:.|fn|func|method|something)$/;
const PLUGIN_SIGN = /plugin|mixin|\.(?:use|extend|decorate\w*|register|install)\(|\bdeclare (?:module|global)\b/i;
const STACK_FRAME = /^(?: \[as \w+\])? \([^()\s]+:\d+:\d+\)/;
const LINK_TO_A_SECTION = /^`\]\([^()\s]*#/;
const EXPORT = /^[ \t]*export (?:const|(?:async )?function|class|interface|type|enum) ([\w$]+)/gm;
const INSTANCE_MEMBER = /#|\.prototype\./;
const RECEIVER = /([\w$]+)\s*\??\.$/;
const LONGEST_RECEIVER = 80;
const LOOK_AHEAD = 300;
const DENIAL =
  /\b(?:there(?: is|'s| are) no|ha(?:s|ve) no|(?:does|do|did)(?: not|n't) (?:exist|have|export|support)|not (?:yet|available|exported|supported|implemented)|instead of|rather than|typo|misspel\w+|mistake|future|planned|TODO|hypothetical|imagine|suppose)\b/i;

export const REASONS: readonly Evidence<Suspect>[] = [
  {
    text: 'The page, the section or the sentence speaks of the past.',
    example: 'class Oven {\n  /** Formerly `Oven#roast`. */\n  bake() {}\n}',
    holds: ({ mention }) => speaksOfThePast(mention),
  },
  {
    text: 'The sentence says that there is no such thing, or not yet.',
    example: 'class Oven {\n  /** There is no `Oven#roast`. */\n  bake() {}\n}',
    holds: ({ mention }) => mention.place === 'inline' && DENIAL.test(sentenceAround(mention)),
  },
  {
    text: 'It qualifies a type and is in lower case, so it may be the name of another package.',
    example: '/** @param {kneed.Dough} dough */\nfunction knead(dough) {}',
    holds: ({ mention: { place, via, segments }, segment }) =>
      place === 'type' &&
      via.kind === 'scope' &&
      segments.length > 1 &&
      segment === segments[0] &&
      /^[a-z]+$/.test(segment.text),
  },
  {
    text: 'The name is a placeholder for one that the reader chooses.',
    example: 'class Oven {\n  /** Then call `Oven#myMethod`. */\n  bake() {}\n}',
    holds: ({ segment }) => PLACEHOLDER.test(segment.text),
  },
  {
    text: 'An example in the same comment or page gives the name a value.',
    example:
      '/** @example\n * Object.assign(Oven.prototype, { roast() {} });\n * new Oven().roast(); */\nclass Oven {}',
    holds: isDefinedByAnExample,
  },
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
    text: 'The example installs a plugin or a mixin, or its section is about one, and that may bring the member.',
    example:
      '/** @example\n * const oven = new Oven();\n * oven.use(grill);\n * oven.roast(); */\nclass Oven {\n  use() {}\n}',
    holds: ({ mention: { passage }, holder, nearest }) =>
      holder !== undefined && nearest === undefined && installsAPlugin(passage),
  },
  {
    text: 'The receiver comes from an earlier example, the page declares several of that name, and some code has the member.',
    example: {
      'a.js': 'export class Kiln {\n  cool() {}\n}\nexport class Oven {}',
      'README.md': '```js\nconst it = new Kiln();\n```\n```js\nconst it = new Oven();\n```\n```js\nit.cool();\n```',
    },
    holds: hasAnUnclearReceiver,
  },
  {
    text: 'The owner is not imported and the member is a top-level name, so the owner may stand for the whole package.',
    example: {
      'bakery.js': 'export class Bakery {}',
      'stoves.js': 'export class BrickOven {}',
      'README.md': 'Make a `Bakery.BrickOven`.',
    },
    holds: ({ mention: { via, segments, home, text, start }, segment, holder, project: { symbols } }) =>
      holder !== undefined &&
      via.kind === 'scope' &&
      segment.start === segments[1]?.start &&
      text.slice(0, segment.start - start) === `${segments[0]!.text}.` &&
      symbols.topLevel(segment.text, pathOf(home)).length > 0,
  },
  {
    text: "The owner is neither imported nor declared nearby, and the member is a plain word of other code, so both may be another class's.",
    example: {
      'oven.js': 'export class Oven {}',
      'kiln.js': 'export class Kiln {\n  cool() {}\n}',
      'README.md': 'It wraps the `Oven.cool()` of your driver.',
    },
    holds: mayBeOfANamesake,
  },
  {
    text: 'Backticks have a member with a capital where the code has none, as Go or C# would spell it.',
    example: 'class Oven {\n  /** Is `Oven.Temperature` on the server. */\n  temperature = 0;\n}',
    holds: ({ mention, segment: { text }, holder, nearest }) =>
      mention.place === 'inline' && holder !== undefined && nearest === text[0]!.toLowerCase() + text.slice(1),
  },
  {
    text: 'The line is part of a stack trace.',
    example: '/** @example\n * at Oven.roast (lib/oven.js:12:3) */\nclass Oven {}',
    holds: ({ mention }) => STACK_FRAME.test(textAfter(mention)),
  },
  {
    text: 'The name is the label of a link to a section, and may be the title of that.',
    example: { 'oven.js': 'class Oven {}', 'README.md': 'See [`Oven#Roasting`](#roasting).' },
    holds: ({ mention, holder }) =>
      holder !== undefined && LINK_TO_A_SECTION.test(textAfter(mention)) && /#[A-Z]/.test(mention.text),
  },
  {
    text: 'The page belongs to a test or a sample, and may be about other code.',
    example: { 'oven.js': 'class Oven {}', 'test/notes.md': 'Call `Oven#roast`.' },
    holds: ({ mention: { home, use } }) => !isComment(home) && use !== 'import' && isSamplePath(home.path),
  },
  {
    text: 'The page tells contributors how to write code, and makes names up to show it.',
    example: { 'oven.js': 'class Oven {}', 'docs/style-guide.md': 'Name a method as `Oven#roast` is named.' },
    holds: ({ mention: { home } }) => !isComment(home) && isForContributors(home.path),
  },
];

const exportedIn = memoised(({ text }: Page) => new Set(Array.from(text.matchAll(EXPORT), ([, name]) => name)));

/** `Oven#cool` is how a manual names a member of its own class, so only `Oven.cool` leaves room for doubt. */
function mayBeOfANamesake({ mention, segment, holder, project }: Suspect): boolean {
  const { place, via, segments, home, text } = mention;
  if (holder === undefined || place !== 'inline' || via.kind !== 'scope' || INSTANCE_MEMBER.test(text)) return false;
  const isNearby = isComment(home) && home.file.scan.usesOf(segments[0]!.text).length > 0;
  return !isNearby && !hasSeveralWords(segment.text) && isKnownWord(project, segment.text, home);
}

function hasAnUnclearReceiver({ mention, neighbours, segment, holder, project }: Suspect): boolean {
  const { via, passage, start, home } = mention;
  if (holder === undefined || !('of' in via) || via.of.passage === passage) return false;
  const from = start - passage.content.start;
  const receiver = RECEIVER.exec(passage.content.text.slice(Math.max(0, from - LONGEST_RECEIVER), from))?.[1] ?? '';
  return declaredTwiceIn(neighbours).has(receiver) && isKnownWord(project, segment.text, home);
}

const declaredTwiceIn = memoised((mentions: readonly Mention[]) => {
  const [once, twice] = [new Set<string>(), new Set<string>()];
  for (const { via, use, text } of mentions) {
    if (via.kind === 'own' && use === 'assign') (once.has(text) ? twice : once).add(text);
  }
  return twice;
});

const installsAPlugin = memoised(({ content, headings }: Passage) =>
  [content.text, ...headings].some((text) => PLUGIN_SIGN.test(text)),
);

/** The names that some examples assign to or declare, and the keys that they pass to a function. */
const definedIn = memoised((mentions: readonly Mention[]) => {
  const defined = { assigned: new Set<string>(), keys: new Set<string>() };
  for (const { place, use, via, segments } of mentions) {
    if (place !== 'example' || (use !== 'assign' && use !== 'key')) continue;
    defined[use === 'assign' || via.kind === 'unknown' ? 'assigned' : 'keys'].add(segments.at(-1)!.text);
  }
  return defined;
});

function isDefinedByAnExample({ mention: { use }, segment, neighbours }: Suspect): boolean {
  const { assigned, keys } = definedIn(neighbours);
  return use !== 'import' && (assigned.has(segment.text) || (use !== 'key' && keys.has(segment.text)));
}

function textAfter({ end, passage: { content } }: Mention): string {
  return content.text.slice(end - content.start, end - content.start + LOOK_AHEAD);
}
