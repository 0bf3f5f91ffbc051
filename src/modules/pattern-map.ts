import { appendTo } from '../source/multimap.js';

export interface Match<Value> {
  readonly value: Value;
  /** What the key's `*` stood for. An exact key has none. */
  readonly star?: string;
}

/**
 * A map whose keys may hold one `*`, as in `paths`, `exports` and `imports`. An exact key wins, then the pattern with
 * the longest text before its `*`, then the earliest. A look-up does not go through the keys.
 */
export class PatternMap<Value> {
  private readonly exact = new Map<string, Value>();
  private readonly byPrefix = new Map<string, { suffix: string; value: Value }[]>();
  private readonly prefixLengths: readonly number[];

  constructor(readonly entries: readonly (readonly [key: string, value: Value])[]) {
    for (const [key, value] of entries) {
      const [prefix = '', suffix, more] = key.split('*');
      if (suffix === undefined) this.exact.set(key, value);
      else if (more === undefined) appendTo(this.byPrefix, prefix, { suffix, value });
    }
    this.prefixLengths = [...new Set([...this.byPrefix.keys()].map(({ length }) => length))].sort((a, b) => b - a);
  }

  match(text: string): Match<Value> | undefined {
    if (this.exact.has(text)) return { value: this.exact.get(text)! };
    for (const length of this.prefixLengths) {
      const rest = text.slice(length);
      const found = this.byPrefix.get(text.slice(0, length))?.find(({ suffix }) => rest.endsWith(suffix));
      if (found) return { value: found.value, star: rest.slice(0, rest.length - found.suffix.length) };
    }
    return undefined;
  }
}

/** Puts what a key's `*` stood for into the key's target. */
export function fillIn(target: string, star: string | undefined): string {
  return star === undefined ? target : target.split('*').join(star);
}
