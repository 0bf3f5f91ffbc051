// A quick first test for whether a text may spell some names. Git and JavaScript read its pattern alike.

const ASCII_RUNS = /[a-z\d]+/g;
/** A search for more than this many strings at once costs more than it saves. */
const MOST_NEEDLES = 1000;
/** No letter or digit stands before, unless it is the end of a `%20`. */
const AT_START_OF_RUN = '(?:(?<![a-z0-9])|(?<=%[0-9a-f]{2}))';
const AT_END_OF_RUN = '(?![a-z0-9])';
const STARTS_A_RUN = new RegExp(AT_START_OF_RUN, 'iy');

/** Strings of small ASCII letters and digits, to be found in either case. */
export interface Needles {
  readonly texts: readonly string[];
  /** Whether each is a whole run of letters and digits, and not any part of one. */
  readonly areWhole: boolean;
}

/** What any text that spells one of some names must hold. There is nothing for a name without ASCII, or for very many. */
export function needlesOf(names: Iterable<string>, areWhole = true): Needles | undefined {
  const texts = new Set<string>();
  for (const name of names) {
    texts.add((name.toLowerCase().match(ASCII_RUNS) ?? []).reduce((a, b) => (b.length > a.length ? b : a), ''));
  }
  return texts.has('') || texts.size > MOST_NEEDLES ? undefined : { texts: [...texts], areWhole };
}

/** A pattern for some needles, which is to be matched without regard to case. */
export function patternOf({ texts, areWhole }: Needles): string {
  return areWhole ? `${AT_START_OF_RUN}(?:${texts.join('|')})${AT_END_OF_RUN}` : texts.join('|');
}

/** Finds the offsets at which a text holds one of some needles. Without needles, it cannot tell. */
export function finderOf(needles: Needles | undefined): ((text: string) => number[]) | undefined {
  if (!needles) return undefined;
  // V8 skips quickly through a text only if the pattern starts with letters, so what stands before is tested apart.
  const pattern = new RegExp(`(?:${needles.texts.join('|')})${needles.areWhole ? AT_END_OF_RUN : ''}`, 'gi');
  return (text) => {
    const places: number[] = [];
    for (let match; needles.texts.length > 0 && (match = pattern.exec(text)); pattern.lastIndex = match.index + 1) {
      STARTS_A_RUN.lastIndex = match.index;
      if (!needles.areWhole || STARTS_A_RUN.test(text)) places.push(match.index);
    }
    return places;
  };
}
