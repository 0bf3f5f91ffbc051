import { Lines } from '../source/lines.js';
import { excerptAt, type Excerpt, type Span } from '../source/span.js';
import { linesIn, type Block, type Flavour } from './block.js';
import { readBlocks } from './read-blocks.js';
import { readInlines, type Inline } from './read-inlines.js';

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*[\r\n]+(?=[\w#"'])[^]*?[\r\n]\1[ \t]*(?=[\r\n]|$)/;
const COMMENT = /<!--[^]*?(?:-->|$)|\{\s*\/\*[^]*?(?:\*\/\s*\}?|$)/g;
const WITH_INLINES: ReadonlySet<Block['kind']> = new Set(['paragraph', 'heading', 'row']);

/** A file of Markdown or MDX. It is read when it is first asked about. */
export class Page {
  readonly flavour: Flavour;
  private readBlocks: readonly Block[] | undefined = undefined;
  private readLines: Lines | undefined = undefined;

  /** @param path The path from the project root, with `/` between folders. */
  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.flavour = path.toLowerCase().endsWith('.mdx') ? 'mdx' : 'markdown';
  }

  get blocks(): readonly Block[] {
    return (this.readBlocks ??= blocksOf(this));
  }

  get lines(): Lines {
    return (this.readLines ??= new Lines(this.text));
  }
}

function blocksOf({ text, flavour }: Page): Block[] {
  const content = excerptAt(0, FRONT_MATTER.exec(text)?.[0] ?? '');
  const blocks = readBlocks(text, linesIn(text, { start: content.end, end: text.length }), flavour);
  const frontMatter: Block = { kind: 'frontMatter', start: 0, end: content.end, content, info: '', level: 0, depth: 0 };
  return content.end > 0 ? [frontMatter, ...blocks] : blocks;
}

function inlinesOf({ kind, content }: Block, flavour: Flavour, wanted: Inline['kind']): Inline[] {
  return WITH_INLINES.has(kind) ? readInlines(content, flavour).filter((inline) => inline.kind === wanted) : [];
}

/** Where a page's links lead. */
export function linkTargetsOf({ blocks, flavour }: Page): Excerpt[] {
  return blocks.flatMap((block) => inlinesOf(block, flavour, 'target'));
}

/** A page's comments, with their delimiters. One that is shown as code is none. */
export function commentsOf({ blocks, flavour }: Page): Span[] {
  return blocks.flatMap((block): Span[] => {
    if (block.kind !== 'comment' && block.kind !== 'html') return inlinesOf(block, flavour, 'comment');
    const { start, text } = block.content;
    return [...text.matchAll(COMMENT)].map((comment) => excerptAt(start + comment.index, comment[0]));
  });
}

/** The code that an MDX page runs: its own imports, exports and expressions. */
export function scriptsOf(page: Page): Excerpt[] {
  if (page.flavour !== 'mdx') return [];
  return page.blocks.flatMap((block) =>
    block.kind === 'module' ? block.content : inlinesOf(block, 'mdx', 'expression'),
  );
}
