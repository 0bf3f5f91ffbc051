// The heuristics of a rule, as a list that the rule and the tests both read.

/** Source that shows a heuristic at work: the text of a JavaScript file, or texts by their paths. */
export type Sample = string | Readonly<Record<string, string>>;

/**
 * One condition on what a rule is judging. A *reason* keeps the rule silent. A *doubt* turns its safe fix into a
 * suggestion.
 */
export interface Evidence<Subject> {
  /** The condition, in a sentence. `--inspect` shows it. */
  readonly text: string;
  /** A few lines for which this condition decides the outcome, and no other of its list does. */
  readonly example: Sample;
  readonly holds: (subject: Subject) => boolean;
}

/** The first piece of evidence that holds. Cheap ones belong at the start of a list. */
export function firstThatHolds<Subject, Found extends Evidence<Subject>>(
  list: readonly Found[],
  subject: Subject,
): Found | undefined {
  return list.find(({ holds }) => holds(subject));
}
