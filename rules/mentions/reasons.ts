// Why a mention is let pass, though there is evidence against it.
import { memoised, type Doclet } from '../../src/rule/api.js';
import { indexOfWord, isComment, sentenceAround, speaksOfThePast, type Mention } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { EXPORT_REASONS } from './export-reasons.js';
import { isForContributors, isKnownWord, isSamplePath } from './known-words.js';
import { LANGUAGE_REASONS } from './language-reasons.js';
import { MEMBER_REASONS } from './member-reasons.js';
import { textAfter } from './passage-signs.js';
import type { Suspect } from './suspect.js';

const PLACEHOLDER =
  /^(?:[Mm]y|[Yy]our|[Ss]ome|other|[Ff]oo|[Bb]a[rz]|[Ee]xample)(?![a-z])|^(?:MY|YOUR|NEW)_|[Xx]{3}|Xyz|[^_]_$|^(?:.|fn|func|method|something|stuff|things?|whatever)$/;
/** `fromX` stands for `fromFile`, `fromText` and the rest. */
const ANY_ENDING = /[a-z]X$/;
const STACK_FRAME = /^(?: \[as \w+\])? \([^()\s]+:\d+:\d+\)/;
const LINK_TO_A_SECTION = /^`\]\([^()\s]*#/;
const CALLED_A_HEADER = /^` (?:\w+ )?headers?\b/;
const PLAIN_WORD = /^[a-z]+$/;
const PLAIN_WORD_IN_BACKTICKS = /(?<=`)[a-z]+(?=`)/g;
const ADDRESS = /\bhttps?:\S+/g;
const DENIAL =
  /\b(?:there(?: is|'s| are) no|ha(?:s|ve) no|(?:does|do|did)(?: not|n't) (?:exist|have|export|support)|not (?:yet|available|exported|supported|implemented)|instead of|rather than|typos?|misspel\w+|mistakes?|incorrect|future|planned|TODO|hypothetical|imagine|suppose)\b/i;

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
    text: 'The sentence has the right name in backticks too, and so it compares the two.',
    example: '/** Write `openOvenDoor`, never `openOvendoor`. */\nfunction openOvenDoor() {}',
    holds: ({ mention, nearest }) =>
      mention.place === 'inline' && nearest !== undefined && sentenceAround(mention).includes(`\`${nearest}\``),
  },
  {
    text: 'It is one of a list of plain words, and no code has another of them either, so they are values from outside.',
    example: '/** One of `spelt`, `barley` and `emmer`. */\nlet flour = barely;',
    holds: isInAListOfValues,
  },
  {
    text: 'It qualifies a type and is in lower case, so it may be the name of another package.',
    example: '/** @param {kneed.Dough} dough */\nfunction knead(dough) {}',
    holds: ({ mention: { place, via, segments }, segment }) =>
      place === 'type' &&
      via.kind === 'scope' &&
      segments.length > 1 &&
      segment === segments[0] &&
      PLAIN_WORD.test(segment.text),
  },
  {
    text: "The comment gives an address with the type's name, so it is described there.",
    example: '/** @type {HeatLevel}\n * @see https://example.com/HeatLevel.html */\nlet heat = new OvenHeatLevel();',
    holds: ({ mention: { place, home }, segment }) =>
      place === 'type' && isComment(home) && indexOfWord(addressesIn(home), segment.text) >= 0,
  },
  {
    text: 'The name is a placeholder for one that the reader chooses.',
    example: 'class Oven {\n  /** Then call `Oven#myMethod`. */\n  bake() {}\n}',
    holds: ({ mention, segment }) =>
      PLACEHOLDER.test(segment.text) || (mention.place === 'inline' && ANY_ENDING.test(segment.text)),
  },
  {
    text: 'An example in the same comment or page gives the name a value.',
    example:
      '/** @example\n * Object.assign(Oven.prototype, { roast() {} });\n * new Oven().roast(); */\nclass Oven {}',
    holds: (suspect) => !suspect.coversDefinitions && isDefinedByAnExample(suspect),
  },
  ...EXPORT_REASONS,
  ...MEMBER_REASONS,
  ...LANGUAGE_REASONS,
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
    text: 'The sentence calls it a header, so a protocol has chosen its spelling.',
    example: '/** Sets the `Forwaded` request header. */\nfunction sign(Forwarded) {}',
    holds: ({ mention }) => mention.place === 'inline' && CALLED_A_HEADER.test(textAfter(mention)),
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

function isInAListOfValues({ mention, project }: Suspect): boolean {
  if (mention.place !== 'inline' || !PLAIN_WORD.test(mention.text)) return false;
  const others = sentenceAround(mention).match(PLAIN_WORD_IN_BACKTICKS) ?? [];
  return others.length > 1 && others.some((word) => !isKnownWord(project, word, mention.home));
}

const addressesIn = memoised(({ comment }: Doclet) => comment.content.text.match(ADDRESS)?.join(' ') ?? '');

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
