import type { Evidence } from '../evidence.js';
import { HABIT } from './habit.js';
import type { Unmarked } from './member.js';
import { IN_A_PRIVATE_CLASS, OVERRIDES_A_MARK, PRIVATE_OTHERWISE } from './private-otherwise.js';
import { PUBLIC_ON_PURPOSE } from './public-on-purpose.js';

/** Each reason is enough to leave an underscore without its mark. */
export const REASONS: readonly Evidence<Unmarked>[] = [
  IN_A_PRIVATE_CLASS,
  ...PUBLIC_ON_PURPOSE,
  ...PRIVATE_OTHERWISE,
  ...HABIT,
  OVERRIDES_A_MARK,
];

/** A generator publishes a member that a tag names, whatever the code around it shows. */
export const REASONS_IF_NAMED: readonly Evidence<Unmarked>[] = [IN_A_PRIVATE_CLASS];
