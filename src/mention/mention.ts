// A mention is a code name in documentation. Every place gives the same kind of value, so one function judges them all.
import type { Doclet, SourceFile } from '../doclet/model.js';
import type { Page } from '../markdown/page.js';
import type { Excerpt } from '../source/span.js';

/** What a mention is written in: a doc comment, or a page of Markdown. */
export type Home = Doclet | Page;

/** Where in its home a mention stands. */
export type Place =
  /** The target of an inline link, or of a tag that refers to something, such as `@see` or `@fires`. */
  | 'link'
  /** The label of a link, where it only repeats the name that the link leads to. */
  | 'label'
  /** A name in a tag's type, or in an `@import`. */
  | 'type'
  /** The `Cart` of `@memberof Cart` or of `@name Cart#total`. */
  | 'owner'
  /** An `@example`, a fence, or indented code in a comment. */
  | 'example'
  /** Backticks, or a `code` element. */
  | 'inline'
  /** A word of running text, or of a comment in an example, that is spelt as only code is. */
  | 'prose'
  /** A module's specifier or name, without its quotes. It has no segments. */
  | 'module';

/** What the context says of where a mention's first segment comes from. */
export type Via =
  /** Nothing: it is looked up from its home. */
  | { readonly kind: 'scope' }
  /** An example declares it, so it is nothing of the project's. */
  | { readonly kind: 'own' }
  /** It is a member or a key of something that cannot be told: `add` in `carts[0].add()`. */
  | { readonly kind: 'unknown' }
  /** It is an export of a module: `Cart` in `import { Cart } from 'shop'`, in later uses, and in `shop.Cart`. */
  | { readonly kind: 'import'; readonly module: string; readonly throughDefault: boolean }
  /** It is a member of what another mention names: `add` in `const Basket = Cart; Basket.add`. */
  | { readonly kind: 'member'; readonly of: Mention }
  /** It is a member of an instance of that: `add` in `new Cart().add`, or after `let cart: Cart`. */
  | { readonly kind: 'instance'; readonly of: Mention }
  /** It is a member of what that returns: `add` in `createCart().add`. */
  | { readonly kind: 'result'; readonly of: Mention }
  /** It is a key of an argument. For `max` in `ask(url, { retry: { max } })`, `index` is 1 and `keys` has `retry`. */
  | { readonly kind: 'argument'; readonly of: Mention; readonly index: number; readonly keys: readonly string[] };

/** What code does with a mention's last segment. */
export type Use =
  | 'read'
  | 'call'
  | 'new'
  /** It stands in the braces of an `import`, a `require` or an `@import`. */
  | 'import'
  | 'assign'
  /** It is the key of an object literal or a pattern, or the attribute of an element. */
  | 'key'
  /** It is a key and a variable at once, as in `{ url }`. Renaming it takes `address: url`. */
  | 'shorthand';

/** The paragraph, heading, row of a table, example or tag that a mention stands in. */
export interface Passage {
  readonly kind: 'paragraph' | 'heading' | 'row' | 'example' | 'tag';
  /** Its text at the file's own offsets, with the margins blank. */
  readonly content: Excerpt;
  /** The headings that it stands under, outermost first. */
  readonly headings: readonly string[];
  /** What introduces it: the paragraph before an example or a list, or the name of its tag. */
  readonly introduction: string;
}

/** Where some mentions stand. */
export interface Setting {
  readonly place: Place;
  readonly passage: Passage;
  readonly home: Home;
}

/** A name with its qualifiers, as it is written. */
export interface Mention extends Excerpt, Setting {
  /** Its names, each with its own span. `prototype` is left out. */
  readonly segments: readonly Excerpt[];
  readonly via: Via;
  readonly use: Use;
}

export const IN_SCOPE: Via = { kind: 'scope' };
export const OWN: Via = { kind: 'own' };
export const UNKNOWN: Via = { kind: 'unknown' };

/** Whether a home is a doc comment. */
export function isComment(home: Home): home is Doclet {
  return 'comment' in home;
}

/** The path of the file that a home is, or is in. */
export function pathOf(home: Home): string {
  return textOf(home).path;
}

/** The file that a comment is in, or the page itself. */
export function textOf(home: Home): SourceFile | Page {
  return isComment(home) ? home.file : home;
}

/** Makes a mention. */
export function mentionAt(
  { place, passage, home }: Setting,
  { start, end, text }: Excerpt,
  segments: readonly Excerpt[],
  via: Via = IN_SCOPE,
  use: Use = 'read',
): Mention {
  return { start, end, text, segments, place, via, use, passage, home };
}
