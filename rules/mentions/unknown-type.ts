import { isCapitalised, isNearMiss, memoised, nearMissOf, type Project } from '../../src/rule/api.js';
import {
  appendTo,
  cached,
  hasSeveralWords,
  isComment,
  isOfAPlatformFamily,
  reachOf,
  soleOf,
  wordsOf,
  type Step,
} from '../../src/rule/internal.js';
import { isBuiltIn, isInTheProduct, isKnownWord } from './known-words.js';
import type { Kind } from './kind.js';

const WORD_START = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g;
const PLURAL_ENDING = /(?<=ss)es$|(?<=[^s])s$/;
const MOST_EXTRA_WORDS = 3;
const LONG_START = 4;
const LONGEST_NAME = 120;

interface Type {
  readonly name: string;
  readonly words: readonly string[];
}

export const unknownType: Kind = {
  text: "A type of several words is not built in, no code holds it, and just one of the project's own may be meant: it is spelt almost alike, or is longer or shorter by a few words.",
  example: '/** @param {HeatLevel} heat */\nfunction bake(heat) {}\nclass OvenHeatLevel {}',

  find({ mention, project }) {
    const { place, via, segments, home } = mention;
    if (place !== 'type' || via.kind !== 'scope' || !isComment(home)) return undefined;
    // `@enum {Heat}` gives the enum its name.
    if (mention.passage.introduction === '@enum') return undefined;
    const segment = segments.at(-1)!;
    const name = segment.text;
    if (!isTypeName(name) || fullWordsOf(name).length < 2 || isKnownWord(project, name, home)) return undefined;
    // A class system may publish a name that it makes from strings, so the resolver has the last word.
    const { status, steps } = project.resolve(mention, home);
    if (status === 'found' || (segments.length > 1 && !isOwnNamespace(steps[segments.length - 2]))) return undefined;
    const kin = kinIn(project)(name).filter((each) => mayStandFor(name, each));
    const longer = kin.filter((each) => each.length > name.length);
    const nearest = soleOf(kin) ?? kin.find((each) => home.file.scan.usesAlone(each)) ?? soleOf(longer);
    return nearest === undefined ? undefined : { segment, nearest, message: `No code has the type "${name}".` };
  },
};

/** The last word says what a type is, so `OvenDoorFactory` is no other name for `OvenDoor`. A long start outweighs it. */
function mayStandFor(name: string, other: string): boolean {
  const [words, others] = [fullWordsOf(name), fullWordsOf(other)];
  const hasALongStart = others.length >= LONG_START && words.length === others.length + 1 && name.startsWith(other);
  return isNearMiss(name, other) || words.at(-1) === others.at(-1) || hasALongStart;
}

/** `EXPECTED_ANY` is a marker for some tool, and `thisArg` a way of speaking. */
function isTypeName(name: string): boolean {
  return isCapitalised(name) && /[a-z]/.test(name) && !name.includes('_') && name.length <= LONGEST_NAME;
}

/** `Shop` in `Shop.Basket`, if the project declares it and does not import it. */
function isOwnNamespace(qualifier: Step | undefined): boolean {
  const isOwn = ({ alias, file }: Step['entities'][number]): boolean => !alias && reachOf(file.path) === '';
  return qualifier !== undefined && qualifier.entities.length > 0 && qualifier.entities.every(isOwn);
}

/** The project's types that are closest to a name: a slip away, or else with the fewest words added or dropped. */
const kinIn = memoised((project: Project) =>
  cached((name: string): readonly string[] => {
    const { vocabulary } = project.symbols;
    const isOffered = (other: string): boolean =>
      vocabulary.isInCode(other) ? isInTheProduct(project, other) : project.symbols.topLevel(other, '').length > 0;
    const spellings = vocabulary.codeWordsNear(name, 2).filter((other) => isTypeName(other) && isOffered(other));
    const misspelt = nearMissOf(name, spellings, 1);
    if (misspelt !== undefined) return [misspelt];
    if (mayBeThePlatforms(name)) return [];
    const words = fullWordsOf(name);
    const scored = typesLike(project, words)
      .map((type) => ({ other: type.name, extra: extraWords(words, type.words) }))
      .filter(({ other, extra }) => extra <= MOST_EXTRA_WORDS && !isBuiltIn(other) && isOffered(other));
    const fewest = scored.reduce((least, { extra }) => Math.min(least, extra), Infinity);
    return scored.flatMap(({ other, extra }) => (extra === fewest ? other : [])).sort();
  }),
);

/** The types that may have all of some words, or none but those. Either way the rarest word of one is in the other. */
function typesLike(project: Project, words: readonly string[]): Type[] {
  const { rarestOf, byWord, byRarestWord } = typesIn(project);
  return [
    ...new Set([...(byWord.get(rarestOf(words)) ?? []), ...words.flatMap((word) => byRarestWord.get(word) ?? [])]),
  ];
}

const typesIn = memoised(({ symbols }: Project) => {
  const [byWord, byRarestWord] = [new Map<string, Type[]>(), new Map<string, Type[]>()];
  const types = symbols.vocabulary.capitalisedWords
    .filter(isTypeName)
    .map((name) => ({ name, words: fullWordsOf(name) }))
    .filter(({ words }) => words.length >= 2);
  for (const type of types) for (const word of type.words) appendTo(byWord, word, type);
  const countOf = (word: string): number => byWord.get(word)?.length ?? 0;
  const rarestOf = (words: readonly string[]): string => words.reduce((a, b) => (countOf(b) < countOf(a) ? b : a));
  for (const type of types) appendTo(byRarestWord, rarestOf(type.words), type);
  return { rarestOf, byWord, byRarestWord };
});

/** The `I` of `IResult` says nothing of what the type is, and the plural in `AddressesForm` little. */
function fullWordsOf(name: string): string[] {
  const words = wordsOf(name).filter(({ length }) => length > 1);
  return words.map((word, at) => (at < words.length - 1 ? word.replace(PLURAL_ENDING, '') : word));
}

/** How many words one name has beyond all those of the other, which must have at least two. */
function extraWords(one: readonly string[], other: readonly string[]): number {
  const [shorter, longer] = one.length <= other.length ? [one, other] : [other, one];
  return shorter.length >= 2 && shorter.every((word) => longer.includes(word))
    ? longer.length - shorter.length
    : Infinity;
}

/** `XRHandJoint`, or `ReadableStreamSource`, which starts with a built-in name of several words. */
function mayBeThePlatforms(name: string): boolean {
  const starts = Array.from(name.matchAll(WORD_START), ({ index }) => name.slice(0, index));
  return isOfAPlatformFamily(name) || starts.some((start) => hasSeveralWords(start) && isBuiltIn(start));
}
