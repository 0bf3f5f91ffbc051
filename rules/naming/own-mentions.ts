// Where a comment speaks of its own subject by name, outside its tags' heads and its links.
import { bareName, excerptAt, memoised, mentionsOf, type Doclet, type Excerpt } from '../../src/rule/api.js';
import { hasSeveralWords, indexOfWord } from '../../src/rule/internal.js';
import type { Mismatch } from './mismatch.js';

const QUOTE_OR_PATH_BEFORE = /['"/:@-]$/;
const PATH_AFTER = /^[/-]/;
const EVENT_AFTER = /^`? event\b/i;
const EVENT_BEFORE = /\b(?:event|fires?|emits?|triggers?|dispatch(?:es)?):? `?$/i;
const OPEN_CODE_SPAN = /`[^`\s]*$/;
const REACH = 40;
const MOST_MENTIONS = 200;

/** The documented name, written as code in its own comment. */
export interface OwnMention extends Excerpt {
  /** Whether it can mean nothing else. A plain word, or a name that the file still has, may. */
  readonly isSure: boolean;
}

/** The places where the comment writes the documented name as code: in backticks, as a call, or in camel case. */
export const ownMentionsOf = memoised(({ doclet, documented: { text: name } }: Mismatch): OwnMention[] => {
  if (doclet.parameterTags.some(({ subject }) => subject?.text === name)) return [];
  const { text, scan } = doclet.file;
  const isGone = scan.usesOf(name).length === 0;
  return wordsInProse(doclet, name).flatMap((word) => {
    const before = text.slice(Math.max(0, word.start - REACH), word.start);
    const after = text.slice(word.end, word.end + REACH);
    // `'grind'`, `mill/grind.js` and "the `grind` event" only share its spelling.
    if (QUOTE_OR_PATH_BEFORE.test(before) || PATH_AFTER.test(after)) return [];
    if (EVENT_BEFORE.test(before) || EVENT_AFTER.test(after)) return [];
    const isCode =
      hasSeveralWords(name) || after.startsWith('(') || before.endsWith('.') || OPEN_CODE_SPAN.test(before);
    return isCode ? { ...word, isSure: isGone && hasSeveralWords(name) } : [];
  });
});

/** Whether the comment has the code's name anywhere in its prose or its examples. */
export function speaksOfTheCode({ doclet, actual }: Mismatch): boolean {
  return wordsInProse(doclet, bareName(actual.text)).length > 0;
}

/** Links and the heads of tags are left out: the project resolves those. */
function wordsInProse({ comment }: Doclet, word: string): Excerpt[] {
  const { text, start } = comment.content;
  const found: Excerpt[] = [];
  for (
    let at = indexOfWord(text, word);
    at >= 0 && found.length < MOST_MENTIONS;
    at = indexOfWord(text, word, at + 1)
  ) {
    found.push(excerptAt(start + at, word));
  }
  const resolved = [...comment.tags.map((tag) => ({ start: tag.start, end: tag.head.end })), ...mentionsOf(comment)];
  return found.filter((each) => !resolved.some((span) => span.start <= each.start && each.end <= span.end));
}
