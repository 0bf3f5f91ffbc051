// Why a member that its class lacks may be that of another class, or come from elsewhere.
import { functionOf, isNearMiss, memoised, type Declaration, type Project } from '../../src/rule/api.js';
import {
  entitiesOf,
  hasSeveralWords,
  isComment,
  pathOf,
  sentenceAround,
  type Mention,
  type Passage,
} from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { isInAnotherScript } from '../words-in-text.js';
import { isKnownWord } from './known-words.js';
import { isInOrAbove, textBefore } from './passage-signs.js';
import type { Suspect } from './suspect.js';

const PLUGIN_SIGN = /plugin|mixin|\.(?:use|extend|decorate\w*|register|install)\(|\bdeclare (?:module|global)\b/i;
const INSTANCE_MEMBER = /#|\.prototype\./;
const TYPE_IN_A_NAMESPACE = /^\w+\.[A-Z][a-z]\w*$/;
const PAST_TENSE = /\b(?:was|were)\b/;
const FULL_STOP = /\w\.\s+$/;
const RECEIVER = /([\w$]+)\s*\??\.$/;

export const MEMBER_REASONS: readonly Evidence<Suspect>[] = [
  {
    text: 'The example installs a plugin or a mixin, or its section is about one, and that may bring the member.',
    example:
      '/** @example\n * const oven = new Oven();\n * oven.use(grill);\n * oven.roast(); */\nclass Oven {\n  use() {}\n}',
    holds: ({ mention: { passage }, holder, nearest }) =>
      holder !== undefined && nearest === undefined && installsAPlugin(passage),
  },
  {
    text: 'The function collects the options that it does not know, and may hand them to code that has this one.',
    example: {
      'a.ts':
        'interface Props { heat: number }\nexport function Oven({ heat, ...rest }: Props) {}\nfunction Box({ label }) {}',
      'README.md': "```jsx\nimport { Oven } from './a.ts';\n<Oven label={name} />\n```",
    },
    holds: ({ mention, segment, holder, project }) =>
      holder !== undefined && isCollectedByARest(project, mention) && isKnownWord(project, segment.text, mention.home),
  },
  {
    text: "The function is another package's, and the page's own package has the option, which it may read from there.",
    example: {
      'core/package.json': '{ "name": "core", "main": "a.ts" }',
      'core/a.ts': 'export function bake(options: { heat: number }) {}',
      'grill/package.json': '{ "name": "grill" }',
      'grill/b.ts': 'export const isOn = (options) => options.topHeat;',
      'grill/README.md': "```js\nimport { bake } from 'core';\nbake({ topHeat: true });\n```",
    },
    holds: isAnOptionOfAnAddOn,
  },
  {
    text: 'A call in backticks may leave out the arguments before its options, and some code has this one.',
    example: {
      'a.ts':
        'interface Dish { size: number }\n/** Set it with `bakeDish({ topHeat })`. */\nfunction bakeDish(dish: Dish, options: { topHeat: number }) {}',
    },
    holds: ({ mention, segment, project }) =>
      mention.place === 'inline' &&
      hasLaterParameters(project, mention) &&
      isKnownWord(project, segment.text, mention.home),
  },
  {
    text: 'The receiver comes from an earlier example, the page declares several of that name, and some code has the member.',
    example: {
      'a.js': 'export class Kiln {\n  cool() {}\n}\nexport class Oven {}',
      'README.md':
        "```js\nimport { Kiln, Oven } from './a.js';\nconst it = new Kiln();\n```\n```js\nconst it = new Oven();\n```\n```js\nit.cool();\n```",
    },
    holds: hasAnUnclearReceiver,
  },
  {
    text: 'The owner is not imported and the member is a top-level name, so the owner may stand for the whole package.',
    example: {
      'bakery.js': '/** Holds each `Bakery.BrickOven`. */\nexport class Bakery {}',
      'stoves.js': 'export class BrickOven {}',
    },
    holds: ({ mention: { via, segments, home, text, start }, segment, holder, project: { symbols } }) =>
      holder !== undefined &&
      via.kind === 'scope' &&
      segment.start === segments[1]?.start &&
      text.slice(0, segment.start - start) === `${segments[0]!.text}.` &&
      symbols.topLevel(segment.text, pathOf(home)).length > 0,
  },
  {
    text: "The owner is neither imported nor declared nearby, and other code has the member, so both may be another class's.",
    example: {
      'oven.js': 'export class Oven {}',
      'kiln.js': 'export class Kiln {\n  cool() {}\n}',
      'README.md': 'It wraps the `Oven.cool()` of your driver.',
    },
    holds: mayBeOfANamesake,
  },
  {
    text: "An example takes a type from an owner that it does not import, so that may be another package's namespace.",
    example: {
      'oven.ts': 'export class Oven {}',
      'README.md': '```ts\nfunction load(props: Oven.LoaderProps) {}\n```',
    },
    holds: ({ mention, holder, nearest }) =>
      holder !== undefined &&
      nearest === undefined &&
      mention.place === 'example' &&
      TYPE_IN_A_NAMESPACE.test(mention.text) &&
      mention.use === 'read' &&
      !startsAtAnOwnName(mention),
  },
  {
    text: 'The sentence is in the past tense, and the member may have gone since.',
    example: { 'oven.js': 'export class Oven {}', 'README.md': '`Oven#roast` was for wood fires only.' },
    holds: ({ mention, holder }) =>
      holder !== undefined &&
      mention.place === 'inline' &&
      !isComment(mention.home) &&
      PAST_TENSE.test(sentenceAround(mention)),
  },
  {
    text: 'The sentence is not in Latin script, so there is no telling whether it speaks of the past.',
    example: 'class Oven {\n  /** 从 `Oven#roast` 拆出。 */\n  bake() {}\n}',
    holds: ({ mention, holder }) =>
      holder !== undefined && mention.place === 'inline' && isInAnotherScript(sentenceAround(mention)),
  },
  {
    text: 'A blank follows the dot, so that ends a sentence.',
    example: '/** @example\n * const oven = new Oven();\n * Light the oven. Then wait. */\nclass Oven {}',
    holds: ({ mention, holder }) => holder !== undefined && FULL_STOP.test(textBefore(mention)),
  },
];

/** `Oven#cool` is how a manual names a member of its own class, so only `Oven.cool` leaves room for doubt. */
function mayBeOfANamesake({ mention, segment, holder, nearest, project }: Suspect): boolean {
  if (holder === undefined || INSTANCE_MEMBER.test(mention.text) || startsAtAnOwnName(mention)) return false;
  const isMisspelt = nearest !== undefined && hasSeveralWords(segment.text) && isNearMiss(segment.text, nearest);
  return !isMisspelt && isKnownWord(project, segment.text, mention.home);
}

/** Whether a chain starts at a name that the example imports, or that the code of the comment's file has. */
function startsAtAnOwnName({ via, segments, home }: Mention): boolean {
  if ('of' in via) return startsAtAnOwnName(via.of);
  return via.kind !== 'scope' || (isComment(home) && home.file.scan.usesOf(segments[0]!.text).length > 0);
}

/** The parameters of each declaration of a callee. */
function parameterListsOf(project: Project, callee: Mention): (readonly Declaration[])[] {
  const declarations = project.symbols.declarationsOf(entitiesOf(project, callee));
  return declarations.map(({ code }) => (code && functionOf(code)?.parameters.declarations) ?? []);
}

function isCollectedByARest(project: Project, { via }: Mention): boolean {
  if (via.kind !== 'argument' || via.keys.length > 0) return false;
  return parameterListsOf(project, via.of).some((parameters) => {
    const parameter = parameters[via.index];
    return parameter?.kind === 'pattern' && parameter.pattern.declarations.at(-1)?.modifiers.includes('rest');
  });
}

function isAnOptionOfAnAddOn({ mention: { via, home }, segment, holder, project }: Suspect): boolean {
  if (holder === undefined || via.kind !== 'argument') return false;
  const { symbols } = project;
  const own = symbols.files.modules.packageOf(pathOf(home));
  const isOwn = (path: string): boolean => symbols.files.modules.packageOf(path) === own;
  // The site that holds a project's manual is a private package, and no add-on.
  return (
    own?.isPrivate === false &&
    !symbols.declarationsOf(entitiesOf(project, via.of)).some(({ file }) => isOwn(file.path)) &&
    symbols.vocabulary.filesWithCode(segment.text).some(isOwn)
  );
}

function hasLaterParameters(project: Project, { via }: Mention): boolean {
  return via.kind === 'argument' && parameterListsOf(project, via.of).some(({ length }) => length > via.index + 1);
}

function hasAnUnclearReceiver({ mention, neighbours, segment, holder, project }: Suspect): boolean {
  const { via, passage, home } = mention;
  if (holder === undefined || !('of' in via) || via.of.passage === passage) return false;
  const receiver = RECEIVER.exec(textBefore(mention))?.[1] ?? '';
  return declaredTwiceIn(neighbours).has(receiver) && isKnownWord(project, segment.text, home);
}

const declaredTwiceIn = memoised((mentions: readonly Mention[]) => {
  const [once, twice] = [new Set<string>(), new Set<string>()];
  for (const { via, use, text } of mentions) {
    if (via.kind === 'own' && use === 'assign') (once.has(text) ? twice : once).add(text);
  }
  return twice;
});

const installsAPlugin = memoised((passage: Passage) => isInOrAbove(passage, PLUGIN_SIGN));
