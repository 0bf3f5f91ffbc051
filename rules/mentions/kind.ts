import type { Excerpt, Project } from '../../src/rule/api.js';
import type { Mention } from '../../src/rule/internal.js';
import type { Sample } from '../evidence.js';

/** A mention that is being judged. */
export interface Subject {
  readonly mention: Mention;
  /** All that was read in the same comment or page. */
  readonly neighbours: readonly Mention[];
  readonly project: Project;
}

/** What some evidence says against a mention. */
export interface Charge {
  /** The name at fault. */
  readonly segment: Excerpt;
  readonly message: string;
  /** The name that was probably meant. */
  readonly nearest: string | undefined;
  /** What lacks the name, if the charge is that of a missing member. */
  readonly holder?: string;
  /** Whether it holds though the example itself declares or assigns the name. */
  readonly coversDefinitions?: boolean;
}

/** A mention with evidence against it. It is reported unless there is a reason for silence. */
export interface Suspect extends Subject, Charge {}

/** One kind of evidence that a mention is stale. */
export interface Kind {
  /** The evidence, in a sentence. The manual shows it. */
  readonly text: string;
  /** A few lines in which this kind, and no other, finds one name. */
  readonly example: Sample;
  readonly find: (subject: Subject) => Charge | undefined;
}
