// Looks at the text around a mention.
import type { Mention, Passage } from '../../src/rule/internal.js';

const LOOK_BEHIND = 80;
const LOOK_AHEAD = 300;
const LONGEST_HEADING = 300;

/** The end of what stands before a mention in its passage. */
export function textBefore({ start, passage: { content } }: Mention): string {
  const from = start - content.start;
  return content.text.slice(Math.max(0, from - LOOK_BEHIND), from);
}

/** The start of what follows a mention in its passage. */
export function textAfter({ end, passage: { content } }: Mention): string {
  return content.text.slice(end - content.start, end - content.start + LOOK_AHEAD);
}

/** Whether a passage, or a heading that it stands under, has some sign. */
export function isInOrAbove({ content, headings }: Passage, sign: RegExp): boolean {
  return sign.test(content.text) || headings.some((heading) => sign.test(heading.slice(0, LONGEST_HEADING)));
}
