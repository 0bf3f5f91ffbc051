import { Lines } from '../source/lines.js';
import { memoised } from '../source/memoised.js';
import { excerptAt, type Excerpt, type Span } from '../source/span.js';
import { linesIn, type Block, type Flavour } from './block.js';
import { readBlocks } from './read-blocks.js';
import { readInlines, type Inline } from './read-inlines.js';

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*[\r\n]+(?=[\w#"'])[^]*?[\r\n](?:\1|\.\.\.)[ \t]*(?=[\r\n]|$)/;
const COMMENT = /<!--[^]*?(?:-->|$)|\{\s*\/\*[^]*?(?:\*\/\s*\}?|$)/g;
const SCRIPT_OR_STYLE = /^<(?:script|style)[\s>]/i;
const WITH_INLINES: ReadonlySet<Block['kind']> = new Set(['paragraph', 'heading', 'row']);

/** A file of Markdown or MDX. It is read when it is first asked about. */
export class Page {
  readonly flavour: Flavour;
  private readLines: Lines | undefined = undefined;

  /**
   * @param path The path from the project root, with `/` between folders.
   * @param readBlocks Its blocks, if it stands for the plain comments of a source file.
   */
  constructor(
    readonly path: string,
    readonly text: string,
    private readBlocks?: readonly Block[],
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
  const blocks = readBlocks(text, linesIn(text, { start: content.end, end: text.length }), flavour, true);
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

/** The code that a page runs: its own imports, exports, scripts and styles, and the expressions of MDX. */
export const scriptsOf = memoised((page: Page): readonly Excerpt[] =>
  page.blocks.flatMap((block) =>
    isLiveCode(block) ? block.content : page.flavour === 'mdx' ? inlinesOf(block, 'mdx', 'expression') : [],
  ),
);

/** Whether a block is run, and not shown. */
export function isLiveCode({ kind, content }: Block): boolean {
  return kind === 'module' || (kind === 'html' && SCRIPT_OR_STYLE.test(content.text));
}
