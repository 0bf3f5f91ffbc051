// An occurrence is a place outside the code that spells a name which has gone.
import type { Rename } from '../change/departure.js';
import { Renames } from '../change/renames.js';
import { Project } from '../resolve/project.js';
import { excerptAt, type Excerpt, type Span } from '../source/span.js';

/** What a place stands for: what was renamed, something else, or nothing that can be told. */
export interface Binding {
  readonly to: 'rename' | 'other' | 'unknown';
  /** What shows it, or what is missing, in a sentence. */
  readonly reason: string;
}

/** Text to put in the place of a span. */
export interface Replacement extends Span {
  readonly text: string;
}

/** One place, with all that its verdict depends on. */
export interface Occurrence {
  readonly at: Excerpt;
  readonly rename: Rename;
  readonly binding: Binding;
  /** What gives the place the new name. There are none if the name has no successor. */
  readonly edits: readonly Replacement[];
  /** The name with its qualifiers, if it has any. */
  readonly written?: string;
  /** What the place should say, if that is not the successor as it stands, as with a relative path. */
  readonly wanted?: string;
  /** A sign that the old name may be meant as it is. */
  readonly guess?: string | undefined;
  /** Why the edits could do harm here, though the name is stale. */
  readonly obstacle?: string | undefined;
  /** The edits in other files that go with these, as the links do with a heading. */
  readonly followers?: readonly (Replacement & { readonly path: string })[];
}

/** The project as it is, and what has gone from it. */
export interface Search {
  readonly project: Project;
  readonly renames: Renames;
}

/** The place stands for what was renamed. */
export function bound(reason: string): Binding {
  return { to: 'rename', reason };
}

/** Nothing shows what the place stands for. */
export function unbound(reason: string): Binding {
  return { to: 'unknown', reason };
}

/** The place stands for something else. */
export function unrelated(reason: string): Binding {
  return { to: 'other', reason };
}

/** An occurrence that is mended by writing a text, by default the successor, in its place. */
export function occurrenceAt(at: Excerpt, rename: Rename, binding: Binding, text = rename.successor): Occurrence {
  const { start, end } = at;
  return {
    at: excerptAt(start, at.text),
    rename,
    binding,
    edits: text === undefined ? [] : [{ start, end, text }],
    ...(text !== rename.successor && { wanted: text }),
  };
}
