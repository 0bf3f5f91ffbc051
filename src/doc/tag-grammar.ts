/** The kinds of tag. `line` and `block` hold text, of one line or of many; a `member` tag names the code below it. */
export const TAG_KINDS = ['flag', 'line', 'block', 'member'] as const;

/** A tag as the configuration declares it. */
export interface CustomTag {
  readonly kind: (typeof TAG_KINDS)[number];
  /** Whether it may stand more than once in a section. */
  readonly repeatable?: boolean;
  readonly aliases?: readonly string[];
}

/** What may follow a tag's name. */
export interface TagGrammar extends CustomTag {
  readonly name: string;
  /** Whether a `{Type}` may follow the tag. */
  readonly typed?: boolean;
  /** Whether a name follows the tag. It always may after a `member` tag. */
  readonly named?: boolean;
}
