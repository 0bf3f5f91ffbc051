import { copiedExample, outdatedExample } from './copied-example.js';
import { lostOwner } from './lost-owner.js';
import { missingExport } from './missing-export.js';
import { missingMember } from './missing-member.js';
import { missingOption } from './missing-option.js';
import { otherSpelling } from './other-spelling.js';
import { outdatedType } from './outdated-type.js';
import { slip } from './slip.js';
import type { Kind } from './kind.js';
import { unknownType } from './unknown-type.js';

/** The kinds of evidence. The first that finds something against a mention gives the message. */
export const KINDS: readonly Kind[] = [
  missingExport,
  missingMember,
  missingOption,
  outdatedType,
  slip,
  unknownType,
  otherSpelling,
  copiedExample,
  outdatedExample,
  lostOwner,
];
