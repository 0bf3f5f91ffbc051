import { isComment, type Home, type Mention } from './mention.js';
import { tagMentionsIn } from './read-tags.js';
import { textMentionsIn } from './read-text.js';

/** Every mention in a comment or a page, in the order in which they are written. */
export function mentionsIn(home: Home): Mention[] {
  const inTags = isComment(home) ? tagMentionsIn(home) : [];
  // The target of an inline link stands in the prose too.
  const taken = new Set(inTags.flatMap(({ start, segments }) => [start, ...segments.map((segment) => segment.start)]));
  const inText = textMentionsIn(home, true).filter(({ start }) => !taken.has(start));
  return [...inTags, ...inText].sort((a, b) => a.start - b.start);
}
