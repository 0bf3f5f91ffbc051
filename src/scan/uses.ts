// What the code does with a word at each place where it stands, going by the few characters around it.
import { isNameCharacter, SELF_NAMES } from '../source/identifier.js';
import type { Span } from '../source/span.js';
import type { Scan } from './scan.js';

const MOST_USES = 200;
const COLON_OR_EQUALS = /['"]?\s{0,80}(?::|=(?!=))/y;
const FUNCTION_VALUE = /\s{0,80}[:=]\s{0,80}(?:function\b|\()/y;
const TEST_OPERATOR = /\s{0,80}(?:[=!]==?|&&|\|\||\)|\?\.)/y;
const ACCESSOR_DESCRIPTOR = /['"]?\s{0,80}[:,]\s{0,80}\{\s{0,80}[gs]et\b/y;
const ENDS_IN_GET = /\bget\s+$/;

/** One place where a word stands in code. */
export class Use implements Span {
  constructor(
    private readonly code: string,
    readonly start: number,
    readonly end: number,
  ) {}

  /** `cart.size` */
  get isMember(): boolean {
    return this.code[this.start - 1] === '.';
  }

  /** `this.size`, or `me.size` where `me` stands in for `this`. */
  get isOwnMember(): boolean {
    if (!this.isMember) return false;
    let from = this.start - 1;
    while (from > 0 && isNameCharacter(this.code.charCodeAt(from - 1))) from--;
    return SELF_NAMES.has(this.code.slice(from, this.start - 1));
  }

  /** `size = 1` or `size: 1` */
  get isGivenAValue(): boolean {
    return this.isFollowedBy(COLON_OR_EQUALS);
  }

  /** `size = function` or `size: () =>` */
  get isGivenAFunction(): boolean {
    return this.isFollowedBy(FUNCTION_VALUE);
  }

  /** `if (cart.size)`, `size && …` or `size?.()` */
  get isTested(): boolean {
    return this.isFollowedBy(TEST_OPERATOR);
  }

  /** `get size()`, or `size: { get: … }` in a property descriptor. */
  get isAccessor(): boolean {
    const before = this.code.slice(Math.max(0, this.start - 16), this.start);
    return ENDS_IN_GET.test(before) || this.isFollowedBy(ACCESSOR_DESCRIPTOR);
  }

  private isFollowedBy(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    return pattern.test(this.code);
  }
}

/** The first uses of a word outside comments, in the whole file or in part of it. */
export function usesIn(scan: Scan, word: string, within?: Span): Use[] {
  return scan
    .usesOf(word, within)
    .slice(0, MOST_USES)
    .map((at) => new Use(scan.text, at, at + word.length));
}
