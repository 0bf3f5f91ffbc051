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

const CARRIAGE_RETURN = 13;
const REST_OF_LINE = /[^\r\n]*/y;
const ALL_BUT_LINE_BREAKS = /[^\r\n]/g;

/** The lines of a stretch of text, without their line breaks. */
export function linesIn(text: string, { start, end }: Span): Span[] {
  const stretch = text.slice(start, end);
  const lines: Span[] = [];
  for (let from = 0; from < stretch.length;) {
    REST_OF_LINE.lastIndex = from;
    REST_OF_LINE.test(stretch);
    const to = REST_OF_LINE.lastIndex;
    lines.push({ start: start + from, end: start + to });
    from = to + (stretch.charCodeAt(to) === CARRIAGE_RETURN && stretch[to + 1] === '\n' ? 2 : 1);
  }
  return lines;
}

/** The text from the first of some lines to the last, with the margins between them blank. */
export function joinLines(text: string, lines: readonly Span[]): Excerpt {
  const start = lines[0]!.start;
  let joined = '';
  let copied = start;
  // Line after line has the same margin.
  let margin = '';
  let blankMargin = '';
  for (let index = 1; index < lines.length; index++) {
    const from = lines[index - 1]!.end;
    const to = lines[index]!.start;
    if (to - from === 1) continue;
    if (to - from !== margin.length || !text.startsWith(margin, from)) {
      margin = text.slice(from, to);
      blankMargin = margin.replace(ALL_BUT_LINE_BREAKS, ' ');
    }
    joined += text.slice(copied, from) + blankMargin;
    copied = to;
  }
  return excerptAt(start, joined + text.slice(copied, lines.at(-1)!.end));
}
