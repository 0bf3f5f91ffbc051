import { distance } from 'fastest-levenshtein';
import { wordsOf } from './identifier.js';

/** Longer strings are data, not names, and the distance between two of them takes quadratic time. */
const LONGEST_NAME = 120;

/** The number of slips between two names. Case is free, and two swapped neighbours count as one slip. */
function slipsBetween(one: string, other: string, most: number): number {
  if (Math.abs(one.length - other.length) > most || one.length > LONGEST_NAME) return Infinity;
  const a = one.toLowerCase();
  const b = other.toLowerCase();
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] ? 1 : 2;
}

/** The slips that a typing mistake can explain. Short words differ by one letter and are still different words. */
function slipsAllowedIn(name: string): number {
  return name.length < 4 ? 0 : name.length < 9 ? 1 : 2;
}

/** Whether two different names are so close that one is probably a misspelling of the other. */
export function isNearMiss(one: string, other: string): boolean {
  const most = slipsAllowedIn(one);
  return one !== other && slipsBetween(one, other, most) <= most;
}

/** The candidate that `name` is a near miss of. Ties go to the alphabet, so the order of candidates never matters. */
export function nearMissOf(
  name: string,
  candidates: Iterable<string>,
  most = slipsAllowedIn(name),
): string | undefined {
  let best: string | undefined;
  let fewest = most;
  for (const candidate of candidates) {
    const slips = candidate === name ? Infinity : slipsBetween(name, candidate, most);
    if (slips < fewest || (slips === fewest && (best === undefined || candidate < best))) {
      best = candidate;
      fewest = slips;
    }
  }
  return best;
}

/** The closest candidate that is worth offering for a name known to be wrong. More generous than a near miss. */
export function nearestTo(name: string, candidates: Iterable<string>): string | undefined {
  return nearMissOf(name, candidates, slipsWorthOffering(name));
}

/** A test for the candidates that {@link nearestTo} could choose. */
export function closeEnoughTo(name: string): (candidate: string) => boolean {
  const most = slipsWorthOffering(name);
  return (candidate) => slipsBetween(name, candidate, most) <= most;
}

/** The most slips that {@link nearestTo} allows. */
export function slipsWorthOffering(name: string): number {
  return Math.min(4, Math.max(1, Math.floor(name.length / 3)));
}

/** A sentence to append to an error about `name`, or nothing if no candidate is close. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestTo(name, candidates);
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}

/** Whether a name is another with letters left out: `opts` and `options`, `cb` and `callback`, `fName` and `filename`. */
export function abbreviates(short: string, long: string): boolean {
  const [few, all] = [wordsOf(short).join(''), wordsOf(long).join('')];
  if (few.length >= all.length || few[0] !== all[0]) return false;
  let found = 0;
  for (const letter of all) if (letter === few[found]) found++;
  return found === few.length;
}
