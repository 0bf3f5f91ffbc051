// Text that tells what used to be keeps the old names.
import { hasASign, IT } from '../conventions/past-signs.js';
import { isRecord } from '../conventions/records.js';
import type { Page } from '../markdown/page.js';
import { memoised } from '../source/memoised.js';
import { countStartedBy, type Span } from '../source/span.js';
import { isComment, type Mention, type Passage } from './mention.js';

const SENTENCE_END = /[.!?](?=\s+[^a-z\s])/g;
const SENTENCE_REACH = 300;

/** Whether a page is a changelog, a migration guide, a blog post or the manual of an older version. */
export const isRecordOfThePast = memoised((page: Page): boolean => {
  if (isRecord(page.path) || hasASign('path', page.path)) return true;
  const [first] = page.blocks;
  return first?.kind === 'frontMatter' && hasASign('heading', /^title:(.*)/m.exec(first.content.text)?.[1] ?? '');
});

/** Whether the page, the section, the sentence or the example around a mention tells what used to be. */
export function speaksOfThePast(mention: Mention): boolean {
  const { home, passage } = mention;
  if (!isComment(home) && (isRecordOfThePast(home) || isUnderANotice(mention, home))) return true;
  if (isAboutThePast(passage)) return true;
  return (passage.kind !== 'example' || mention.place === 'prose') && hasASign('sentence', sentenceAround(mention));
}

function isUnderANotice({ start }: Mention, page: Page): boolean {
  const stretches = stretchesUnderNoticesIn(page);
  return start < (stretches[countStartedBy(stretches, start) - 1]?.end ?? 0);
}

/** A notice holds to the end of its section, and so one under the title holds for the whole page. */
const stretchesUnderNoticesIn = memoised(({ blocks, text }: Page): Span[] => {
  const stretches: { start: number; end: number }[] = [];
  let level = 1;
  let isOpen = false;
  for (const block of blocks) {
    if (block.kind === 'heading' && (!isOpen || block.level <= level)) {
      if (isOpen) stretches.at(-1)!.end = block.start;
      [level, isOpen] = [block.level, false];
    } else if (block.kind === 'paragraph' && !isOpen && hasASign('notice', block.content.text)) {
      stretches.push({ start: block.start, end: text.length });
      isOpen = true;
    }
  }
  return stretches;
});

/** A heading holds for all below it, and an introduction for the example or the list that follows. */
const isAboutThePast = memoised(({ kind, content, headings, introduction }: Passage): boolean => {
  const lead = introduction.slice(-SENTENCE_REACH).replace(/^@\w+/, '');
  return (
    headings.some((heading) => hasASign('heading', heading.slice(0, SENTENCE_REACH))) ||
    hasASign('sentence', lead) ||
    hasASign('introduction', lead) ||
    (kind === 'example' && hasASign('example', content.text))
  );
});

/** The sentence that a mention stands in, with a mark in its place, and without the name of a tag that opens it. */
export function sentenceAround({ start, end, passage: { content } }: Mention): string {
  const [from, to] = [start - content.start, end - content.start];
  const before = content.text.slice(Math.max(0, from - SENTENCE_REACH), from).replace(/^@\w+/, '');
  const after = content.text.slice(to, to + SENTENCE_REACH);
  return `${before.split(SENTENCE_END).at(-1)}${IT}${after.split(SENTENCE_END)[0]}`.replace(/[\s*]+/g, ' ');
}
