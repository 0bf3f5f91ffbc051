// The wording of a finding of `renamed`.
import { replace, type Departure, type Excerpt, type Fix, type Problem } from '../../src/rule/api.js';
import type { Commit } from '../../src/rule/internal.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** How a stale name is mended. Without edits, it is replaced by its successor. */
export interface Remedy extends Partial<Pick<Fix, 'edits' | 'followers'>> {
  readonly isSafe: boolean;
  /** Why it is only a suggestion here, though the rename is certain. */
  readonly doubt?: string | undefined;
}

/** Whether a name has certainly given way to its successor. */
export function isFinal({ isSure, isAliased }: Departure): boolean {
  return isSure && !isAliased;
}

/** The problem of a name that stands for something which has gone. */
export function problemOf(at: Excerpt, documented: string, departure: Departure, remedy: Remedy): Problem {
  const { name, successor, commit, isSure, isAliased } = departure;
  if (successor === undefined) {
    const message = `"${name}" was deleted from ${originOf(departure)}${whenOf(commit)}.`;
    return { at, documented, message, advice: 'Remove the mention, or point it elsewhere.' };
  }
  const { isSafe, doubt, edits = [replace(at, successor)], followers } = remedy;
  const rename = `${isSure ? 'was' : 'seems to have been'} renamed to "${successor}"${whenOf(commit)}`;
  const advice = `${isSure ? 'Rename' : 'If so, rename'} it to "${successor}".`;
  return {
    at,
    documented,
    actual: successor,
    message: `"${name}" ${rename}${isAliased ? ', and stays as a deprecated alias' : ''}.`,
    advice: doubt && isFinal(departure) ? `${doubt} If the name is meant here, rename it to "${successor}".` : advice,
    fix: { together: departure.name, kind: isSafe ? 'safe' : 'suggestion', edits, ...(followers && { followers }) },
  };
}

/** ` in 3f2a1c9, March 2023`, or nothing for the change at hand. */
export function whenOf(commit: Commit | undefined): string {
  if (!commit) return '';
  const [year, month] = commit.date.split('-');
  return ` in ${commit.id.slice(0, 7)}, ${MONTHS[Number(month) - 1]} ${year}`;
}

function originOf({ role, holder, file }: Departure): string {
  return role === 'declaration' ? file.path : `the signature of "${holder}"`;
}
