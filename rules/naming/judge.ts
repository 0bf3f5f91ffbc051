import { isClassLevel, type Doclet, type Project } from '../../src/rule/api.js';
import { firstThatHolds } from '../evidence.js';
import { DOUBTS } from './doubts.js';
import { nameGivenToHelper } from './helper-calls.js';
import type { Mismatch } from './mismatch.js';
import { REASONS } from './reasons.js';

/** A documented name that the code no longer has. */
export interface Stale extends Mismatch {
  readonly is: 'stale';
  readonly isClassLevel: boolean;
  /** Why rewriting it might be wrong. Without a doubt, the fix is safe. */
  readonly doubt: string | undefined;
}

/** A documented name that differs from the code's for a reason. */
export interface Allowed {
  readonly is: 'allowed';
  readonly reason: string;
  /** Whether the comment describes the code below it all the same, under another name. */
  readonly isSameCode: boolean;
}

/** What to make of a comment's name. */
export type Verdict = { readonly is: 'right' } | Allowed | Stale;

const RIGHT: Verdict = { is: 'right' };
const TAGS_WITHOUT_CODE = new Set(['event', 'ifunction', 'typedef', 'callback', 'external']);

/** Reports on evidence, stays silent when unsure, and calls a rewrite safe only when sure. */
export function judgeName(doclet: Doclet, project: Project): Verdict {
  const name = doclet.documentedName?.text;
  if (name === undefined || name === doclet.glance?.name) return RIGHT;
  const codeless = doclet.kind === 'event' ? doclet.kindTag! : doclet.nameTag!;
  if (TAGS_WITHOUT_CODE.has(codeless.name)) {
    return allowed(`A @${codeless.written} has no code of its own.`, false);
  }
  return doclet.agreesWithCode ? RIGHT : judgeDifference(doclet, project);
}

function allowed(reason: string, isSameCode: boolean): Allowed {
  return { is: 'allowed', reason, isSameCode };
}

function judgeDifference(doclet: Doclet, project: Project): Verdict {
  const { nameTag: tag, documentedName: documented, code } = doclet;
  if (!tag || !documented) return RIGHT;
  const actual = doclet.codeName ?? nameGivenToHelper(doclet);
  if (!code || !actual) return allowed('No named declaration follows the comment.', doclet.codeNames.length > 0);

  const mismatch: Mismatch = { project, doclet, tag, documented, code, actual };
  const reason = firstThatHolds(REASONS, mismatch);
  if (reason) return allowed(reason.text, reason.isSameCode === true);
  const doubt = firstThatHolds(DOUBTS, mismatch)?.text;
  return { is: 'stale', ...mismatch, isClassLevel: isClassLevel(doclet.kind), doubt };
}
