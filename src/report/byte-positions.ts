import { Buffer } from 'node:buffer';
import type { Decoded } from '../source/encoding.js';
import { Lines, type Position } from '../source/lines.js';
import { countBelow } from '../source/span.js';

const LINE_FEED = /\n/g;
const MARK_BYTES = 3;

/** Turns our positions in a file into those of its diff: only a line feed ends a line, and columns count bytes. */
export function bytePositionsIn({ text, encoding }: Decoded): (position: Position) => Position {
  const lines = new Lines(text);
  const feeds = Array.from(text.matchAll(LINE_FEED), ({ index }) => index);
  const mark = encoding.byteOrderMark && !encoding.name.startsWith('utf16') ? MARK_BYTES : 0;
  return ({ line, column }) => {
    const offset = lines.spanOf(line).start + column - 1;
    const above = countBelow(feeds, offset);
    const before = text.slice((feeds[above - 1] ?? -1) + 1, offset);
    const bytes = encoding.name === 'legacy' ? before.length : Buffer.byteLength(before);
    return { line: above + 1, column: bytes + 1 + (above === 0 ? mark : 0) };
  };
}
