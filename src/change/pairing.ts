// Decides which declaration after a change is a renamed one from before it.
import { appendTo } from '../source/multimap.js';
import type { Proof } from './departure.js';
import { areOpposites, Bag, sharesAStem, sharesAWord } from './likeness.js';

/** What is compared of a declaration that is on only one side of a change. */
export interface Candidate {
  readonly name: string;
  /** Only two of one family are the same thing, unless their users say so. */
  readonly family: string;
  readonly code: string;
  readonly comment: string;
  /** The nearest declaration before it that is on both sides, which says where it stands. */
  readonly slot: string;
  /** The type that it is declared with, if it is a value. */
  readonly type?: string;
}

/** A declaration that has gone, and the one that took its place. */
export interface Pair<Item> {
  readonly gone: Item;
  readonly arrived: Item;
  readonly proof: Proof | undefined;
}

/** The names that the users of a declaration now call in its place. */
export type Replacements<Item> = (gone: Item) => ReadonlySet<string>;

/** Below this many tokens, two declarations are alike by chance: `x: 0` and `y: 0`. */
const TELLING_SIZE = 12;
const MOST_COMPARISONS = 40_000;
const NO_NAMES: ReadonlySet<string> = new Set();

interface Described<Item> {
  readonly item: Item;
  readonly code: Bag;
  readonly comment: Bag;
}

interface Scored<Item> extends Pair<Item> {
  readonly score: number;
}

/** Pairs the most alike first. A pair is proven if it is very alike and has no close second. */
export function pairUp<Item extends Candidate>(
  gone: readonly Item[],
  arrived: readonly Item[],
  replacementsOf: Replacements<Item> = () => NO_NAMES,
): Pair<Item>[] {
  if (gone.length === 0 || arrived.length === 0) return [];
  const scored = scoreAll(gone, arrived, replacementsOf).sort((a, b) => b.score - a.score);
  const chances = new Map<Item, Scored<Item>[]>();
  for (const pair of scored) for (const item of [pair.gone, pair.arrived]) appendTo(chances, item, pair);
  const taken = new Set<Item>();
  const isFree = (pair: Pair<Item>): boolean => !taken.has(pair.gone) && !taken.has(pair.arrived);
  const pairs: Pair<Item>[] = [];
  for (const best of scored) {
    if (!isFree(best)) continue;
    const hasCloseSecond = [...chances.get(best.gone)!, ...chances.get(best.arrived)!].some(
      (rival) => rival !== best && best.score - rival.score < 0.05 && isFree(rival),
    );
    taken.add(best.gone).add(best.arrived);
    const isInDoubt = hasCloseSecond || areOpposites(best.gone.name, best.arrived.name);
    pairs.push({ gone: best.gone, arrived: best.arrived, proof: isInDoubt ? undefined : best.proof });
  }
  return pairs;
}

function scoreAll<Item extends Candidate>(
  gone: readonly Item[],
  arrived: readonly Item[],
  replacementsOf: Replacements<Item>,
): Scored<Item>[] {
  const after = arrived.map(describe);
  const byName = new Map(after.map((other) => [other.item.name, other]));
  // A rewrite this large renames nothing that could be told apart, unless it keeps its place or its users.
  const isTooLarge = gone.length * arrived.length > MOST_COMPARISONS;
  return gone.map(describe).flatMap((one, at) => {
    const replacements = replacementsOf(one.item);
    const others = isTooLarge
      ? new Set([...after.slice(at, at + 1), ...[...replacements].flatMap((name) => byName.get(name) ?? [])])
      : after;
    return [...others]
      .filter(({ item }) => item.family === one.item.family || replacements.has(item.name))
      .filter(({ item }) => !isReplacement(one.item, item))
      .map((other) => compare(one, other, replacements))
      .filter(({ score }) => score >= 0.5);
  });
}

/** `accepts: PotTest` and `height: Millimetres` share nothing but their place. */
function isReplacement(gone: Candidate, arrived: Candidate): boolean {
  if (!gone.type || !arrived.type || (gone.comment !== '' && gone.comment === arrived.comment)) return false;
  return gone.type !== arrived.type && !sharesAWord(gone.type, arrived.type) && !sharesAWord(gone.name, arrived.name);
}

function describe<Item extends Candidate>(item: Item): Described<Item> {
  return { item, code: Bag.of(item.code, item.name), comment: Bag.of(item.comment, item.name) };
}

function compare<Item extends Candidate>(
  one: Described<Item>,
  other: Described<Item>,
  replacements: ReadonlySet<string>,
): Scored<Item> {
  const [gone, arrived] = [one.item, other.item];
  const code = one.code.likenessTo(other.code);
  const hasComments = one.comment.size > 0 && other.comment.size > 0;
  const comment = gone.comment === arrived.comment ? 1 : one.comment.likenessTo(other.comment);
  const isInPlace = gone.slot === arrived.slot;
  const isTelling = one.code.size >= TELLING_SIZE;
  const keepsItsName = sharesAStem(gone.name, arrived.name);
  const hasItsUsers = replacements.has(arrived.name);

  const alike = hasComments ? (code + comment) / 2 : code;
  const isMoreThanChance = isTelling || hasComments || isInPlace || keepsItsName;
  const bonus = (isInPlace ? 0.2 : 0) + (keepsItsName ? 0.3 : 0) + (hasItsUsers ? 0.5 : 0);

  const isACopy = hasComments
    ? (comment >= 0.8 && code >= 0.6 && (isInPlace || isTelling)) || (isTelling && code === 1)
    : (isInPlace && code >= (isTelling ? 0.85 : 1)) || (isTelling && code >= 0.95);
  // The body was reworked too, but it keeps its comment and its place, or every call went over to it.
  const keepsItsComment = hasComments && comment >= 0.95 && one.comment.size >= TELLING_SIZE && isInPlace;
  const isAkin = gone.family === arrived.family && isInPlace && (code >= 0.3 || sharesAWord(gone.name, arrived.name));
  const tookOver = hasItsUsers && replacements.size === 1 && (code >= 0.6 || alike >= 0.6 || isAkin);
  const wentElsewhere = replacements.size > 0 && !hasItsUsers;
  return {
    gone,
    arrived,
    score: alike * (isMoreThanChance ? 1 : 0.4) + bonus,
    proof: wentElsewhere ? undefined : isACopy || keepsItsComment ? 'declaration' : tookOver ? 'uses' : undefined,
  };
}
