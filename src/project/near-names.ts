// Many wrong names are each held against the same list, so a long list is indexed.
import { memoised } from '../source/memoised.js';
import { nearestTo, slipsWorthOffering } from '../source/spelling.js';
import { Spellings } from './spellings.js';

const FEW_NAMES = 64;
/** Two swapped letters are one slip, and two edits. */
const EDITS_OF_A_SWAP = 2;

/** Those of some names that are at most two slips from a name, and maybe others. */
export function namesNear(name: string, names: readonly string[]): readonly string[] {
  return names.length > FEW_NAMES ? searchOf(names)(name, EDITS_OF_A_SWAP) : names;
}

/** The same as {@link nearestTo}, for a list that is asked again. */
export function nearestAmong(name: string, names: readonly string[]): string | undefined {
  const [nearest, most] = [nearestTo(name, namesNear(name, names)), slipsWorthOffering(name)];
  if (nearest !== undefined || names.length <= FEW_NAMES || most <= EDITS_OF_A_SWAP) return nearest;
  return nearestTo(name, searchOf(names)(name, most));
}

const searchOf = memoised((names: readonly string[]) => {
  const isAWord = (name: string): boolean => !name.includes(' ');
  const spellings = new Spellings(`${names.filter(isAWord).join(' ')} `);
  const others = names.filter((name) => !isAWord(name));
  return (name: string, edits: number): string[] => [...spellings.near(name, edits), ...others];
});
