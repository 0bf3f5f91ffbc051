// Puts anyone's text into Markdown. GitHub finds mentions, references, links and emoji codes after it has rendered a
// text, so a backslash does not stop it. A code span does, and so all but plain words go into one.
import { printable } from './escape.js';

const LONGEST_CODE = 200;
const LONGEST_PROSE = 600;

const BACKTICKS = /`+/g;
/** Parsers limit the length of a code span's fence, which has to be longer than any run inside it. */
const MANY_BACKTICKS = /`{10,}/g;
const NEEDS_PADDING = /^[` ]|[` ]$/;
const WHITE_SPACE = /\s+/g;
/** A quotation or a word, and the punctuation after it. */
const PIECE = /(?:"([^"]+)"|(\S+?))([.,;:?]?)(?= |$)/g;
const PLAIN_WORD = /^(?:\p{L}+(?:['-]\p{L}+)*|\d{1,6})$/u;
/** The start of an address, or what could be the hash of a commit. */
const LINKED_WORD = /\bwww\b|[a-f]{7}/i;

/** The text as a code span, on one line, and cut if it is long. */
export function code(text: string, longest = LONGEST_CODE): string {
  const shown = printable(cut(text, longest))
    .replaceAll('\t', ' ')
    .replace(MANY_BACKTICKS, (run) => '\\u0060'.repeat(run.length));
  if (shown.trim() === '') return '` `';
  const fence = '`'.repeat(Math.max(0, ...(shown.match(BACKTICKS) ?? []).map((run) => run.length)) + 1);
  const padding = NEEDS_PADDING.test(shown) ? ' ' : '';
  return fence + padding + shown + padding + fence;
}

/** A message on one line. What it quotes, and whatever is no plain word, becomes a code span. */
export function prose(text: string): string {
  const line = cut(text.replace(WHITE_SPACE, ' ').trim(), LONGEST_PROSE);
  const pieces = [...line.matchAll(PIECE)].map(([, quoted, word = '', punctuation], index) => {
    // At the start of a line, `1.` would open a list.
    const isPlain = PLAIN_WORD.test(word) && !LINKED_WORD.test(word) && (index > 0 || Number.isNaN(Number(word)));
    return (isPlain ? word : code(quoted ?? word, LONGEST_PROSE)) + punctuation!;
  });
  return pieces.join(' ');
}

function cut(text: string, longest: number): string {
  const characters = [...text.slice(0, 2 * longest + 1)];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : text;
}
