// The reasons for which a documented name may rightly differ from the next declaration's.
import type { Reason } from '../mismatch.js';
import { NO_NAME } from './no-name.js';
import { OTHER_KIND } from './other-kind.js';
import { OTHER_SUBJECT, PREPARATION } from './other-subject.js';
import { PUBLISHED } from './published.js';
import { SPELT_IN_CODE } from './spelt-in-code.js';

/** Each reason is enough for silence. The cheap ones come first. */
export const REASONS: readonly Reason[] = [
  ...NO_NAME,
  ...SPELT_IN_CODE,
  ...OTHER_KIND,
  ...OTHER_SUBJECT,
  ...PUBLISHED,
  ...PREPARATION,
];
