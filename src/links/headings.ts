// The anchors of a page. GitHub's are known exactly. Other sites differ from them mostly in punctuation.
import { createRequire } from 'node:module';
import type { Flavour } from '../markdown/block.js';
import { Page } from '../markdown/page.js';
import { readInlines } from '../markdown/read-inlines.js';
import { memoised } from '../source/memoised.js';
import { excerptAt, type Excerpt } from '../source/span.js';
import { decoded } from './address.js';

/** A heading of a page. */
export interface Heading {
  /** What it is written as, without its `#`. */
  readonly content: Excerpt;
  /** What a reader sees. */
  readonly title: string;
  readonly level: number;
  /** GitHub's anchor. The second heading with one title gets `title-1`. */
  readonly anchor: string;
  /** Whether the page gives it an id, as `{#firing}` does, which stays whatever the title becomes. */
  readonly hasOwnId: boolean;
}

const HTML_HEADING = /(<h([1-6])\b[^<>]{0,200}>)([^]{0,400}?)<\/h\2>/g;
/** `{#id}`, `[#id]` and `{/* #id *\/}` after a title, and kramdown's `{: #id }` below it. */
const OWN_ID = /(?:\\?\{(?::|\/\*)?\s*#[^{}]+\}|\[#[^\s\]]+\])\s*$/;
const ID_BELOW = /^\r?\n\{:\s*#/;
const IDS = /[{[](?::|\/\*)?\s*#([^\s{}*\]\\]+)|\b(?:id|name)=["']?([^\s"'<>]+)/g;
/** Emphasis, a character entity, an image's text, a reference link's label, a closing `#`. */
const MARKUP =
  /(?<![\p{L}\p{N}])_+(?=\S)(?=.*_)|(?<=_.*\S)_+(?![\p{L}\p{N}])|&#?\w+;|!\[[^\]]*$|(?<=\])\[\w[^\]]*\]| #+$/gu;
const NO_LETTER_OR_DIGIT = /[^\p{L}\p{N}]/gu;
const LONGEST_HEADING = 400;

/** The headings of a page, in order. */
export const headingsOf = memoised(({ blocks, flavour, text }: Page): readonly Heading[] => {
  const written = blocks.flatMap(({ kind, content, level }) => {
    if (kind === 'heading') return { content, level };
    const tags = kind === 'html' || kind === 'paragraph' ? [...content.text.matchAll(HTML_HEADING)] : [];
    return tags.map((tag) => ({
      content: excerptAt(content.start + tag.index + tag[1]!.length, tag[3]!),
      level: Number(tag[2]),
    }));
  });
  const titles = written.map(({ content }) => titleOf(content.text, flavour));
  return anchorsOf(titles).map((anchor, at) => {
    const { content, level } = written[at]!;
    const hasOwnId = OWN_ID.test(content.text) || ID_BELOW.test(text.slice(content.end, content.end + 20));
    return { content, level, title: titles[at]!, anchor, hasOwnId };
  });
});

/** What a reader sees of a heading's Markdown. */
export function titleOf(markdown: string, flavour: Flavour): string {
  const pieces = readInlines(excerptAt(0, markdown.slice(0, LONGEST_HEADING).replace(OWN_ID, '').trim()), flavour);
  return pieces
    .map(({ kind, text }) => (kind === 'code' ? text : kind === 'prose' ? text.replace(MARKUP, '') : ''))
    .join('');
}

/** GitHub's anchors for the titles of one page. */
export function anchorsOf(titles: readonly string[]): string[] {
  if (titles.length === 0) return [];
  const library = createRequire(import.meta.url)('github-slugger') as typeof import('github-slugger');
  const slugger = new library.default();
  return titles.map((title) => slugger.slug(title));
}

/** A fragment as it is compared with GitHub's anchors. */
export function anchorIn(fragment: string): string {
  return decoded(fragment)
    .toLowerCase()
    .replace(/^user-content-/, '');
}

/** What every site's anchor for a title has in common: its letters and digits. */
export function lettersOf(text: string): string {
  return text.normalize('NFKD').toLowerCase().replace(NO_LETTER_OR_DIGIT, '');
}

/** Whether some site would find a fragment in a page. */
export function hasAnchor(page: Page, fragment: string): boolean {
  return looseAnchorsOf(page).has(lettersOf(anchorIn(fragment)));
}

/** Whether a page gives this id to something in so many words. */
export function hasId(page: Page, fragment: string): boolean {
  return idsOf(page).has(anchorIn(fragment));
}

const idsOf = memoised(
  ({ text }: Page) => new Set([...text.matchAll(IDS)].map(([, one, other]) => anchorIn(one ?? other!))),
);

const looseAnchorsOf = memoised(
  (page: Page) => new Set([...headingsOf(page).map(({ anchor }) => anchor), ...idsOf(page)].map(lettersOf)),
);
