import type { Evidence } from '../evidence.js';
import type { Displaced } from './alignment.js';

/** A reason to think that the comment, with the code's name in it, would be false or poorer. */
export interface Doubt extends Evidence<Displaced> {
  /** Whether it also counts where the two names are only a slip apart. */
  readonly coversSlips?: boolean;
}
