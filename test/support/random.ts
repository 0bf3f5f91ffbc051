/** A small seeded generator, so that a failing case can be found again from its seed. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 2654435761) || 1;
  const below = (limit: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
  const pick = <T>(choices: readonly T[]) => choices[below(choices.length)]!;
  const some = (most: number, make: () => string) => Array.from({ length: below(most + 1) }, make);
  return { below, pick, some };
}

export const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
