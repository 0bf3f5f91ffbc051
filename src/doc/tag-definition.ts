import type { Span } from '../source/span.js';
import type { Tag } from './tag.js';

/** The kinds of tag. `line` and `block` hold text, of one line or of many; a `member` tag names the code below it. */
export const TAG_KINDS = ['flag', 'line', 'block', 'member'] as const;

/** A tag as the configuration declares it. */
export interface CustomTag {
  readonly kind: (typeof TAG_KINDS)[number];
  /** Whether it may stand more than once in a section. */
  readonly repeatable?: boolean;
  readonly aliases?: readonly string[];
}

/** Reports a fault in a tag's text, at the tag itself unless a span is given. */
export type ReportTagFault = (message: string, at?: Span) => void;

/** An entry of the tag registry. Built-in tags and those of plugins are declared alike. */
export interface TagDefinition extends CustomTag {
  readonly name: string;
  /** Whether a `{Type}` may follow the tag. */
  readonly typed?: boolean;
  /** Whether a name follows the tag. It always may after a `member` tag. */
  readonly named?: boolean;
  /** Reads the tag's text. The result becomes {@link Tag.value}, and the `tag_syntax` rule reports the faults. */
  parse?(tag: Tag, report: ReportTagFault): unknown;
}
