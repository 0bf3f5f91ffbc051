// Why a name may belong to code in another language, which the project has too or speaks of.
import { memoised } from '../../src/rule/api.js';
import { isComment, type Passage } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { isInOrAbove } from './passage-signs.js';
import type { Suspect } from './suspect.js';

/** As text spells them. Their folders have the same names in lower case. */
const PLATFORMS = 'iOS|Android|Swift|Kotlin|Java|Python|Ruby|Rust|Golang|PHP|Dart|Flutter';
const OTHER_PLATFORM = new RegExp(String.raw`\b(?:${PLATFORMS}|Mobile)\b|\bC(?:#|\+\+)|\B\.NET\b`);
const FOLDER_OF_ANOTHER_LANGUAGE = new RegExp(`(?:^|/)(?:${PLATFORMS.toLowerCase()}|go|csharp|dotnet)/`);
const FOREIGN_FILE = /\.(?:sol|py|rb|rs|go|java|kt|swift|cs|cpp|hpp|php|dart|proto|glsl|wgsl|wasm)$/;
const SPECIAL_IN_PYTHON = /^__[a-z]+__$/;

export const LANGUAGE_REASONS: readonly Evidence<Suspect>[] = [
  {
    text: 'It stands in backticks, on a page in the folder of another language.',
    example: { 'oven.js': 'class Oven {}', 'python/README.md': 'Call `Oven#roast`.' },
    holds: ({ mention: { place, home } }) =>
      place === 'inline' && !isComment(home) && FOLDER_OF_ANOTHER_LANGUAGE.test(home.path),
  },
  {
    text: 'The paragraph or a heading speaks of another platform, whose class of that name may have the member.',
    example: { 'oven.js': 'export class Oven {}', 'README.md': '## On Android\n\nCall `Oven.startRoasting()`.' },
    holds: ({ mention: { place, passage }, holder, nearest }) =>
      place === 'inline' && holder !== undefined && nearest === undefined && speaksOfAnotherPlatform(passage),
  },
  {
    text: 'The name is that of a file in another language.',
    example: '/** Mirrors `Oven.sol`. */\nclass Oven {}',
    holds: ({ mention, holder }) => holder !== undefined && mention.use === 'read' && FOREIGN_FILE.test(mention.text),
  },
  {
    text: "The name has two underscores at each end, as Python's special methods do.",
    example: 'class Oven {\n  /** Mirrors `Oven.__init__`. */\n  _light() {}\n}',
    holds: ({ segment, holder }) => holder !== undefined && SPECIAL_IN_PYTHON.test(segment.text),
  },
  {
    text: 'Backticks spell a member as Go or Python would: with a capital or with underscores, where the code has none.',
    example: 'class Oven {\n  /** Is `Oven.Temperature` on the server. */\n  temperature = 0;\n}',
    holds: ({ mention, segment, holder, nearest }) =>
      mention.place === 'inline' && holder !== undefined && nearest === inCamelCase(segment.text),
  },
];

const speaksOfAnotherPlatform = memoised((passage: Passage) => isInOrAbove(passage, OTHER_PLATFORM));

/** `maxHeat` for `MaxHeat` and for `max_heat`. */
function inCamelCase(name: string): string {
  return name[0]!.toLowerCase() + name.slice(1).replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
