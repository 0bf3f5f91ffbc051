import type { Doclet, Entity, SourceFile } from '../doclet/model.js';
import type { Excerpt } from '../source/span.js';

/** Where a name is written: in a comment, or in a file's code. */
export type Origin = Doclet | SourceFile;

/** One segment of a name, and what it stands for. A parameter stands for no entity. */
export interface Step {
  readonly segment: Excerpt;
  readonly entities: readonly Entity[];
}

interface Walked {
  /** The segments that were found, from the left. */
  readonly steps: readonly Step[];
}

/** The name stands for something. */
export interface Found extends Walked {
  readonly status: 'found';
  /** Whether its first segment is in scope where it is written, and not merely somewhere in the project. */
  readonly isInScope: boolean;
}

/** The name stands for nothing, and the project would know if it did. */
export interface Missing extends Walked {
  readonly status: 'missing';
  /** The first segment that was not found. */
  readonly segment: Excerpt;
  /** The name of what should have held it. */
  readonly holder: string | undefined;
  readonly nearest: string | undefined;
}

/** Nobody can tell from this project. */
export interface Unknown extends Walked {
  readonly status: 'unknown';
  readonly reason: string;
}

/** What a name in a comment stands for. */
export type Resolution = Found | Missing | Unknown;
