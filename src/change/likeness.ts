// How alike two pieces of code, or two names, are.
import { NAME_CHARACTERS, wordsOf } from '../source/identifier.js';

const TOKEN = new RegExp(`#?[${NAME_CHARACTERS}]+|[^\\s*(){}[\\];,]`, 'g');
const NEGATING_PREFIX = /^(?:un|in|dis|non)(?=...)/;
const NEGATIONS = new Set(['no', 'not', 'non', 'skip', 'disable', 'without', 'prevent', 'suppress']);
const OPPOSITES = (
  'enable/disable enabled/disabled include/exclude includes/excludes show/hide visible/hidden min/max first/last ' +
  'start/end start/stop before/after open/close open/closed add/remove allow/deny left/right up/down get/set'
)
  .split(' ')
  .map((pair) => pair.split('/') as [string, string]);

/** How often each token stands in a text. */
export class Bag {
  readonly size: number;
  private readonly counts = new Map<string, number>();

  constructor(tokens: readonly string[]) {
    this.size = tokens.length;
    for (const token of tokens) this.counts.set(token, (this.counts.get(token) ?? 0) + 1);
  }

  /** The tokens of a declaration. Its own name is left out, since that is what changed. */
  static of(text: string, name: string): Bag {
    const tokens: string[] = text.match(TOKEN) ?? [];
    // In `get size() { return this.#size; }`, only the first is its own.
    const own = tokens.includes(name) ? name : `#${name}`;
    return new Bag(tokens.filter((token) => token !== own));
  }

  /** How many tokens both bags hold. */
  sharedWith(other: Bag): number {
    if (other.counts.size < this.counts.size) return other.sharedWith(this);
    let shared = 0;
    for (const [token, count] of this.counts) shared += Math.min(count, other.counts.get(token) ?? 0);
    return shared;
  }

  /** The share of tokens that the two have in common, from 0 to 1. */
  likenessTo(other: Bag): number {
    const total = this.size + other.size;
    return total === 0 ? 1 : (2 * this.sharedWith(other)) / total;
  }
}

/** Whether one name holds the other, as `timeoutMs` holds `timeout`. */
export function sharesAStem(one: string, other: string): boolean {
  const [a, b] = [one.toLowerCase(), other.toLowerCase()];
  return Math.min(a.length, b.length) > 2 && (a.includes(b) || b.includes(a));
}

/** Whether two names have a word in common, as `heatLoaf` and `bakeLoaf` do. */
export function sharesAWord(one: string, other: string): boolean {
  return wordsOf(one).some((word) => word.length > 2 && wordsOf(other).includes(word));
}

/** Whether two names say opposite things, so that a sentence about one is false of the other: `cache`, `noCache`. */
export function areOpposites(one: string, other: string): boolean {
  const [first, second] = [wordsOf(one), wordsOf(other)];
  const lost = first.filter((word) => !second.includes(word));
  const gained = second.filter((word) => !first.includes(word));
  const turns = (from: string[], to: string[]): boolean =>
    OPPOSITES.some(([a, b]) => from.includes(a) && to.includes(b)) ||
    to.some((word) => from.includes(word.replace(NEGATING_PREFIX, ''))) ||
    (to.some((word) => NEGATIONS.has(word)) && !from.some((word) => NEGATIONS.has(word)));
  return turns(lost, gained) || turns(gained, lost);
}
