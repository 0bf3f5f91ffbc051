import type { Finding } from '../lint/finding.js';
import type { FixKind, Rule } from '../rule/rule.js';
import type { Outcome } from '../run/outcome.js';

/** What a format may need beside the outcome. */
export interface FormatOptions {
  readonly rules: readonly Rule[];
  readonly version: string;
  readonly colour: boolean;
  /** The width of the screen. */
  readonly columns: number;
  readonly allLeftovers?: boolean;
}

/** Turns an outcome into the text of a report. */
export type Format = (outcome: Outcome, options: FormatOptions) => string;

/** The message with its advice, for formats that have one field for both. */
export function fullMessage({ message, advice }: Finding): string {
  return advice ? `${message} ${advice}` : message;
}

/** The flag that applies a kind of fix. */
export function flagFor(kind: FixKind): string {
  return kind === 'safe' ? '--fix' : '--fix-suggestions';
}

/** A number with its noun: "1 problem", "2 problems". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** What the formats put in the place of a rule's name for a failure. */
export const FAILURE_RULE = 'failure';

/** The findings, and then the failures in their shape, for formats in which an empty list would read as a clean run. */
export function findingsAndFailures({ reports, failures }: Outcome): Finding[] {
  const place = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return [
    ...reports.map(({ finding }) => finding),
    ...failures.map(({ file = '.', message }) => ({
      file,
      ...place,
      rule: FAILURE_RULE,
      message: `The run failed: ${message.split('\n', 1)[0]}`,
    })),
  ];
}

/** What the formats put in the place of a rule's name for a leftover. */
export const LEFTOVER_RULE = 'leftover';

/** The leftovers in the shape of findings, for the formats that have a level below that of a finding. */
export function leftoversAsFindings({ leftovers }: Outcome): Finding[] {
  return leftovers.map(({ finding: { file, line, column, endLine, endColumn, message }, about }) => ({
    ...{ file, line, column, endLine, endColumn },
    rule: LEFTOVER_RULE,
    message: `${message} This may still mean it.`,
    advice: about!.reason,
  }));
}
