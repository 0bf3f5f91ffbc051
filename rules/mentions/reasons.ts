// Why a mention is let pass, though there is evidence against it.
import { isNearMiss, memoised } from '../../src/rule/api.js';
import {
  hasSeveralWords,
  isComment,
  isDeclaration,
  modulesOf,
  pathOf,
  sentenceAround,
  speaksOfThePast,
} from '../../src/rule/internal.js';
import type { Mention, Passage } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import type { Suspect } from './kind.js';
import { isBuiltIn, isKnownWord } from './known-words.js';

/** `myMethod`, `YOUR_KEY`, `fn`, `fromX`, and `{name}` at the end of a specifier. */
const PLACEHOLDER =
  /^(?:[Mm]y|[Yy]our|[Ss]ome|other|[Ff]oo|[Bb]a[rz]|[Ee]xample)(?![a-z])|^(?:MY|YOUR|NEW)_|[Xx]{3}|Xyz|[^_]_$|[a-z]X$|[{<[*…]|\.\.\.|^(?:.|fn|func|method|something|stuff|things?|whatever)$/;
const DENIAL =
  /\b(?:there(?: is|'s| are) no|ha(?:s|ve) no|(?:does|do|did)(?: not|n't) (?:exist|have|export|support)|not (?:yet|available|exported|supported|implemented)|instead of|rather than|incorrect|future|planned|TODO)\b|`import /i;
const PLUGIN_SIGN = /plugin|mixin|\.(?:use|extend|decorate\w*|register|install)\(|\bdeclare (?:module|global)\b/i;
const INSTANCE_MEMBER = /#|\.prototype\./;
const LEADING_DOTS = /^(?:\.\.?\/)+/;

export const REASONS: readonly Evidence<Suspect>[] = [
  {
    text: 'The page, the section or the sentence speaks of the past.',
    example: 'class Oven {\n  /** Formerly `Oven#roast`. */\n  bake() {}\n}',
    holds: ({ mention }) => speaksOfThePast(mention),
  },
  {
    text: 'The sentence says that there is no such thing, or sets it beside the right name.',
    example: 'class Oven {\n  /** There is no `Oven#roast`. */\n  bake() {}\n}',
    holds: ({ mention, nearest }) =>
      mention.place === 'inline' &&
      (nearest ? sentenceAround(mention).includes(`\`${nearest}\``) : DENIAL.test(sentenceAround(mention))),
  },
  {
    text: 'The name is a placeholder for one that the reader chooses.',
    example: 'class Oven {\n  /** Then call `Oven#myMethod`. */\n  bake() {}\n}',
    holds: ({ segment }) => PLACEHOLDER.test(segment.text.split('/').at(-1)!),
  },
  {
    text: 'The comment or the page supplies the name itself: an example assigns it, or shows the file that it comes from.',
    example: '/** @example\n * const oven = new Oven();\n * oven.owner = me;\n * greet(oven.owner); */\nclass Oven {}',
    holds: ({ mention, segment, neighbours, coversDefinitions }) =>
      mention.use === 'import'
        ? isFromAFileOnThePage(mention)
        : !coversDefinitions && assignedIn(neighbours).has(segment.text),
  },
  {
    text: 'The example installs a plugin or a mixin, or its section is about one, and that may bring the member.',
    example: '/** @example\n * install(grillPlugin);\n * new Oven().roast(); */\nclass Oven {}',
    holds: ({ mention, holder, nearest }) => holder !== undefined && !nearest && speaksOfAPlugin(mention.passage),
  },
  {
    text: 'Another owner of that name may have the member, and nothing shows which is meant.',
    example: {
      'oven.js': 'export class Oven {}\nexport class Kiln {\n  cool() {}\n}',
      'README.md': 'It wraps the `Oven.cool()` of your driver.',
    },
    holds: mayBeOfANamesake,
  },
  {
    text: 'The project shows only the types of the module, and some code has the name, so the types may have left it out.',
    example: {
      'package.json': '{ "name": "ovens", "main": "dist/ovens.js", "types": "ovens.d.ts" }',
      'ovens.d.ts': 'export function bake(): void;',
      'lib/roast.js': 'export function roast() {}',
      'README.md': "```js\nimport { roast } from 'ovens';\n```",
    },
    holds: ({ mention, segment, project }) =>
      mention.use === 'import' &&
      mention.place === 'example' &&
      modulesOf(project, mention).every(({ path }) => isDeclaration(path)) &&
      isKnownWord(project, segment.text, mention.home),
  },
];

/** The names that some examples declare, assign to, or write as the key of a plain object. */
const assignedIn = memoised((mentions: readonly Mention[]) => {
  const assigned = mentions.filter(
    ({ place, use, via }) => place === 'example' && (use === 'assign' || (use === 'key' && via.kind === 'unknown')),
  );
  return new Set(assigned.map(({ segments }) => segments.at(-1)!.text));
});

/** `from './store.js'`, on a page with a fence that opens `js [store.js]` or `js title="store.js"`. */
function isFromAFileOnThePage({ via, home }: Mention): boolean {
  if (via.kind !== 'import' || isComment(home) || !LEADING_DOTS.test(via.module)) return false;
  const file = via.module.replace(LEADING_DOTS, '');
  return home.blocks.some(({ info }) => info.includes(file));
}

const speaksOfAPlugin = memoised(({ content, headings }: Passage) =>
  [content.text, ...headings].some((text) => PLUGIN_SIGN.test(text)),
);

/** `Oven#cool` is how a manual names a member of its own class, so only `Oven.cool` leaves room for doubt. */
function mayBeOfANamesake({ mention, segment, holder, nearest, project }: Suspect): boolean {
  const { via, segments, home, text } = mention;
  if (holder === undefined || INSTANCE_MEMBER.test(text)) return false;
  // `Node.TEXT_NODE` is the browser's, though an earlier example imports a `Node`.
  if (!nearest && segments.length > 1 && !isComment(home) && isBuiltIn(segments[0]!.text)) return true;
  // In `Bakery.BrickOven`, `Bakery` may stand for the whole package, though it has a class of that name too.
  const followsTheRoot = via.kind === 'scope' && segment.start === segments[1]?.start;
  if (followsTheRoot && project.symbols.topLevel(segment.text, pathOf(home)).length > 0) return true;
  const isMisspelt = nearest !== undefined && hasSeveralWords(segment.text) && isNearMiss(segment.text, nearest);
  return !isBound(mention) && !isMisspelt && isKnownWord(project, segment.text, home);
}

/** Whether a chain starts at a name that the example imports, or that the code of the comment's file has. */
function isBound({ via, segments, home }: Mention): boolean {
  if ('of' in via) return isBound(via.of);
  return via.kind !== 'scope' || (isComment(home) && home.file.scan.usesOf(segments[0]!.text).length > 0);
}
