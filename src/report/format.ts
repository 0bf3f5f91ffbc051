import type { Finding } from '../lint/finding.js';
import type { Rule } from '../rule/rule.js';
import type { Outcome } from '../run/outcome.js';

/** What a format may need beside the outcome. */
export interface FormatOptions {
  readonly rules: readonly Rule[];
  readonly version: string;
  readonly colour: boolean;
  /** The width of the screen. */
  readonly columns: number;
}

/** Turns an outcome into the text of a report. */
export type Format = (outcome: Outcome, options: FormatOptions) => string;

/** The message with its advice, for formats that have one field for both. */
export function fullMessage({ message, advice }: Finding): string {
  return advice ? `${message} ${advice}` : message;
}

/** A number with its noun: "1 problem", "2 problems". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
