import { isLineBreak } from '../source/lines.js';
import { excerptAt, type Excerpt, type Span } from '../source/span.js';

/** Which Markdown a text is. MDX has imports and expressions, and neither indented code nor blocks of HTML. */
export type Flavour = 'markdown' | 'mdx';

/** A block that holds no other. Quotes and lists only give the blocks in them a margin. */
export interface Block extends Span {
  readonly kind:
    | 'paragraph'
    | 'heading'
    /** One row of a table. */
    | 'row'
    | 'fence'
    | 'indented'
    | 'html'
    | 'comment'
    | 'frontMatter'
    /** An `import` or `export` of MDX itself. */
    | 'module';
  /** What it holds, without its fences or its `#`. Margins are blank, so that offsets stay true. */
  readonly content: Excerpt;
  /** What follows the opening of a fence, such as `ts title="a.ts"`. */
  readonly info: string;
  /** The level of a heading, from 1. Other blocks have 0. */
  readonly level: number;
  /** How many quotes and list items it stands in. */
  readonly depth: number;
}

const ALL_BUT_LINE_BREAKS = /[^\r\n]/g;

/** The lines of a stretch of text, without their line breaks. */
export function linesIn(text: string, { start, end }: Span): Span[] {
  const lines: Span[] = [];
  for (let from = start; from < end;) {
    let to = from;
    while (to < end && !isLineBreak(text.charCodeAt(to))) to++;
    lines.push({ start: from, end: to });
    from = to + (text.startsWith('\r\n', to) ? 2 : 1);
  }
  return lines;
}

/** The text from the first of some lines to the last, with the margins between them blank. */
export function joinLines(text: string, lines: readonly Span[]): Excerpt {
  const start = lines[0]!.start;
  let joined = '';
  let copied = start;
  for (let index = 1; index < lines.length; index++) {
    const [from, to] = [lines[index - 1]!.end, lines[index]!.start];
    if (to - from === 1) continue;
    joined += text.slice(copied, from) + text.slice(from, to).replace(ALL_BUT_LINE_BREAKS, ' ');
    copied = to;
  }
  return excerptAt(start, joined + text.slice(copied, lines.at(-1)!.end));
}
