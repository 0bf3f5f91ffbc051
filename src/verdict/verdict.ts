// Rewrite on proof, fail on evidence, list the rest.
import type { Rename } from '../change/departure.js';
import type { Occurrence } from '../occurrence/occurrence.js';

/**
 * - `rewrite`: a finding with a safe fix.
 * - `finding`: it fails the run, and its fix is at most a suggestion.
 * - `leftover`: it is listed, and fails nothing.
 * - `unrelated`: nothing is said, except by `--inspect`.
 */
export type Verdict = 'rewrite' | 'finding' | 'leftover' | 'unrelated';

/** An occurrence, with what is to be done about it and why. */
export interface Judged extends Occurrence {
  readonly verdict: Verdict;
  readonly reason: string;
}

/** The one place where the fix of a rename becomes safe. */
export function verdictOf({ rename, binding, edits, guess, obstacle }: Occurrence): Pick<Judged, 'verdict' | 'reason'> {
  if (binding.to === 'other') return { verdict: 'unrelated', reason: binding.reason };
  if (binding.to === 'rename' && guess === undefined) {
    const isSafe = rename.proof !== undefined && edits.length > 0 && obstacle === undefined;
    return { verdict: isSafe ? 'rewrite' : 'finding', reason: obstacle ?? binding.reason };
  }
  return { verdict: 'leftover', reason: (binding.to === 'rename' && guess) || binding.reason };
}

/** The rename that a problem is about, and the reason for its verdict. */
export interface AboutRename {
  readonly rename: Rename;
  readonly reason: string;
  /** Whether it is only listed. */
  readonly isLeftover: boolean;
  /** Whether its fix would be safe if the rename were proven. */
  readonly lacksOnlyProof: boolean;
}
