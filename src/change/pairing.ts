// Decides which declaration after a change is a renamed one from before it.
import { NAME_CHARACTERS } from '../source/identifier.js';

/** What is compared of a declaration that is on only one side of a change. */
export interface Candidate {
  readonly name: string;
  readonly code: string;
  readonly comment: string;
  /** The nearest declaration before it that is on both sides, which says where it stands. */
  readonly slot: string;
}

/** A declaration that has gone, and the one that took its place. */
export interface Pair<Item> {
  readonly gone: Item;
  readonly arrived: Item;
  readonly isSure: boolean;
}

const TOKEN = new RegExp(`[${NAME_CHARACTERS}]+|[^\\s*(){}[\\];,]`, 'g');
/** Below this many tokens, two declarations are alike by chance: `x: 0` and `y: 0`. */
const TELLING_SIZE = 12;
const MOST_COMPARISONS = 40_000;

type Bag = Map<string, number>;

/** Pairs the most alike first. A pair is sure if it is very alike and has no close second. */
export function pairUp<Item extends Candidate>(gone: readonly Item[], arrived: readonly Item[]): Pair<Item>[] {
  // A rewrite this large renames nothing that could be told apart, unless it keeps its place.
  const onlyInPlace = gone.length * arrived.length > MOST_COMPARISONS;
  const [before, after] = [gone.map(describe), arrived.map(describe)];
  const scored = before
    .flatMap((one, at) =>
      (onlyInPlace ? after.slice(at, at + 1) : after).map((other) => ({ one, other, ...compare(one, other) })),
    )
    .filter(({ score }) => score >= 0.5)
    .sort((a, b) => b.score - a.score);
  const taken = new Set<Item>();
  const pairs: Pair<Item>[] = [];
  for (const best of scored) {
    const { one, other } = best;
    if (taken.has(one.item) || taken.has(other.item)) continue;
    const hasCloseSecond = scored.some(
      (rival) =>
        rival !== best &&
        best.score - rival.score < 0.05 &&
        ((rival.one === one && !taken.has(rival.other.item)) || (rival.other === other && !taken.has(rival.one.item))),
    );
    taken.add(one.item).add(other.item);
    pairs.push({ gone: one.item, arrived: other.item, isSure: best.isConvincing && !hasCloseSecond });
  }
  return pairs;
}

interface Described<Item> {
  readonly item: Item;
  readonly code: Bag;
  readonly comment: Bag;
}

function describe<Item extends Candidate>(item: Item): Described<Item> {
  return { item, code: bagOf(item.code, item.name), comment: bagOf(item.comment, item.name) };
}

function compare(one: Described<Candidate>, other: Described<Candidate>): { score: number; isConvincing: boolean } {
  const code = likeness(one.code, other.code);
  const hasComments = one.comment.size > 0 && other.comment.size > 0;
  const comment = one.item.comment === other.item.comment ? 1 : likeness(one.comment, other.comment);
  const isInPlace = one.item.slot === other.item.slot;
  const isTelling = sizeOf(one.code) >= TELLING_SIZE;
  const [a, b] = [one.item.name.toLowerCase(), other.item.name.toLowerCase()];
  const keepsItsName = Math.min(a.length, b.length) > 2 && (a.includes(b) || b.includes(a));
  const isMoreThanChance = isTelling || hasComments || isInPlace || keepsItsName;
  const alike = hasComments ? (code + comment) / 2 : code;
  const score = alike * (isMoreThanChance ? 1 : 0.4) + (isInPlace ? 0.2 : 0) + (keepsItsName ? 0.3 : 0);
  const isConvincing = hasComments
    ? (comment >= 0.8 && code >= 0.6 && (isInPlace || isTelling)) || (isTelling && code === 1)
    : (isInPlace && code >= (isTelling ? 0.85 : 1)) || (isTelling && code >= 0.95);
  return { score, isConvincing };
}

/** How often each token stands in a text. The declaration's own name is left out, since that is what changed. */
function bagOf(text: string, name: string): Bag {
  const bag: Bag = new Map();
  for (const token of text.match(TOKEN) ?? []) if (token !== name) bag.set(token, (bag.get(token) ?? 0) + 1);
  return bag;
}

function sizeOf(bag: Bag): number {
  return [...bag.values()].reduce((sum, count) => sum + count, 0);
}

/** The share of tokens that two texts have in common, from 0 to 1. */
function likeness(one: Bag, other: Bag): number {
  let shared = 0;
  for (const [token, count] of one) shared += Math.min(count, other.get(token) ?? 0);
  const total = sizeOf(one) + sizeOf(other);
  return total === 0 ? 1 : (2 * shared) / total;
}
