// A quick first test for whether a text may spell a name that has gone.
import type { Renames } from './renames.js';

const ASCII_RUNS = /[a-z\d]+/g;
/** A search for more than this many strings at once costs more than it saves. */
const MOST_NEEDLES = 400;

/**
 * Strings of small ASCII letters and digits. A text that spells any of the names holds one of them, in either case.
 * There are none to give if a name has no such letter, or if the names are too many.
 */
export function needlesOf({ names, texts, moves }: Renames): string[] | undefined {
  const needles = new Set([...names.keys(), ...texts.hints, ...moves.hints].map(needleOf));
  return needles.has('') || needles.size > MOST_NEEDLES ? undefined : [...needles];
}

/** The longest run of ASCII letters and digits in a name. */
export function needleOf(name: string): string {
  return (name.toLowerCase().match(ASCII_RUNS) ?? []).reduce((a, b) => (b.length > a.length ? b : a), '');
}

/** A test for the texts that hold one of some needles. Without needles, every text passes. */
export function sieveOf(needles: readonly string[] | undefined): (text: string) => boolean {
  if (!needles) return () => true;
  const pattern = new RegExp(needles.join('|'), 'i');
  return (text) => needles.length > 0 && pattern.test(text);
}
