import type { Binding } from '../occurrence/occurrence.js';
import { Lines } from '../source/lines.js';
import type { Judged, Verdict } from '../verdict/verdict.js';

/** The values that the stages give one place: its rename, its binding and its verdict. */
export interface OccurrenceInspection {
  readonly line: number;
  readonly column: number;
  readonly text: string;
  readonly rename: {
    readonly kind: string;
    readonly old: string;
    readonly new: string | null;
    readonly proof: string | null;
  };
  readonly binding: Binding;
  readonly guess: string | null;
  readonly obstacle: string | null;
  readonly verdict: Verdict;
}

/** An occurrence as plain data. */
export function inspectOccurrence(
  { at, rename, binding, guess, obstacle, verdict }: Judged,
  lines: Lines,
): OccurrenceInspection {
  const { kind, name, successor = null, proof = null } = rename;
  return {
    ...lines.positionOf(at.start),
    text: at.text,
    rename: { kind, old: name, new: successor, proof },
    binding,
    guess: guess ?? null,
    obstacle: obstacle ?? null,
    verdict,
  };
}
