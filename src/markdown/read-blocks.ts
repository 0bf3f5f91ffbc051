// CommonMark's block structure, with tables, front matter and MDX. Each line is looked at once.
import { excerptAt, type Span } from '../source/span.js';
import { joinLines, type Block, type Flavour } from './block.js';
import { htmlBlockOpenedBy } from './html-blocks.js';
import { LineCursor } from './line.js';

const CODE_INDENT = 4;
/** A marker beyond this depth is read as text, so that a line of a million `>` takes linear time. */
const DEEPEST = 64;
const LONGEST_MODULE = 20_000;
const HEADING_OPENING = /^#{1,6}(?=[ \t]|$)/;
const HEADING_UNDERLINE = /^(?:=+|-+)[ \t]*$/;
const FENCE_OPENING = /^(?:`{3,}(?!`)(?=[^`]*$)|~{3,})/;
const FENCE_CLOSING = /^(`{3,}|~{3,})[ \t]*$/;
const THEMATIC_BREAK = /^(?:\*[ \t]*\*[ \t]*\*[* \t]*|_[ \t]*_[ \t]*_[_ \t]*|-[ \t]*-[ \t]*-[- \t]*)$/;
const LIST_MARKER = /^(?:[*+-]|(\d{1,9})[.)])(?=([ \t]*$)|[ \t])/;
const TABLE_DELIMITERS = /^(?=[^|]*\|)(?=[^-]*-)[|: \t-]+$/;
const MODULE_STATEMENT = /^(?:import|export)[ {*]/;
/** In a `.md` page a sentence may start with "import" too. */
const PLAIN_MODULE_STATEMENT = /^(?:import .{0,400}(?:from ['"]|\{$)|export (?:const|function|default) )/;
/** What MkDocs indents the content of, `!!! note` and `=== "Tab"`, and a footnote, `[^1]:`. */
const INDENTING_MARKER = /^(?:(?:!!!|\?\?\?\+?)(?= \w)|===[!+]?(?= ")|\[\^[^\]\s]{1,50}\]:)/;
/** `<Tabs>` and `</Tabs>`. A site that has components reads what is between them as MDX. */
const COMPONENT_TAG = /^<(\/?)[A-Z][a-z][^<>]{0,400}(?<!\/)>[ \t]*$/;
const MAY_OPEN_BLOCK = /[#`~*+_=<>{|:!?[\d-]/;

/** A quote, or a list item whose content is indented by `width`. */
interface Container {
  readonly width: number | undefined;
  isEmpty: boolean;
}

/** The block that further lines may belong to. */
interface OpenBlock {
  kind: Block['kind'];
  readonly start: number;
  end: number;
  readonly lines: Span[];
  level?: number;
  readonly info?: string;
  readonly fence?: string;
  readonly closing?: RegExp;
}

/** Reads some lines of a text into blocks. The lines of a comment are given without their stars. */
export function readBlocks(text: string, lines: readonly Span[], flavour: Flavour, isPage = false): Block[] {
  const reader = new BlockReader(text, flavour === 'mdx', isPage || flavour === 'mdx');
  for (const line of lines) reader.read(line);
  reader.close();
  return reader.blocks;
}

class BlockReader {
  readonly blocks: Block[] = [];
  private readonly containers: Container[] = [];
  private readonly line: LineCursor;
  private open: OpenBlock | undefined = undefined;
  /** How many of the containers the current line goes on with. */
  private matched = 0;
  private openComponents = 0;

  constructor(
    private readonly text: string,
    private readonly isMdx: boolean,
    private readonly hasModules: boolean,
  ) {
    this.line = new LineCursor(text);
  }

  read(span: Span): void {
    const { line, containers } = this;
    line.begin(span);
    this.matched = 0;
    while (this.matched < containers.length && this.continues(containers[this.matched]!)) this.matched++;
    if (this.matched === containers.length && this.takesRawLine()) return;
    if (this.open && this.open.kind !== 'paragraph' && this.open.kind !== 'row') this.close();

    while (!line.isBlank && (this.isIndented() || MAY_OPEN_BLOCK.test(line.character))) {
      if (this.opensLeaf()) return;
      if (!this.opensContainer()) break;
    }
    if (line.isBlank) this.leaveUnmatched();
    else if (this.open?.kind === 'paragraph') this.addLine(line.first);
    else {
      const isRow = this.open?.kind === 'row' && this.matched === containers.length;
      const statement = this.isMdx ? MODULE_STATEMENT : PLAIN_MODULE_STATEMENT;
      const isModule = this.hasModules && line.first === span.start && statement.test(line.rest);
      this.begin(isRow ? 'row' : isModule ? 'module' : 'paragraph');
      this.addLine(line.first);
    }
  }

  close(): void {
    if (!this.open) return;
    const { kind, start, end, lines, info = '', level = 0 } = this.open;
    const content = lines.length > 0 ? joinLines(this.text, lines) : excerptAt(end, '');
    this.blocks.push({ kind, start, end, content, info, level, depth: this.containers.length });
    this.open = undefined;
  }

  private isIndented(): boolean {
    return !this.isMdx && this.openComponents === 0 && this.line.indent >= CODE_INDENT;
  }

  private continues({ width, isEmpty }: Container): boolean {
    const { line } = this;
    if (width === undefined) return this.takesQuoteMarker();
    if (line.isBlank ? isEmpty : line.indent < width) return false;
    line.skipColumns(width);
    return true;
  }

  private takesQuoteMarker(): boolean {
    if (this.isIndented() || this.line.character !== '>') return false;
    this.line.skipMarker(1);
    this.line.skipColumns(1);
    return true;
  }

  /** Gives the line to an open block in which nothing is Markdown, and returns whether it belongs there. */
  private takesRawLine(): boolean {
    const { open, line } = this;
    if (!open || open.kind === 'paragraph' || open.kind === 'row') return false;
    if (
      open.kind === 'indented'
        ? !line.isBlank && !this.isIndented()
        : line.isBlank && !open.fence && !open.closing && !this.isUnfinished(open)
    ) {
      return false;
    }
    const mayClose = open.fence !== undefined && line.character === open.fence[0] && !this.isIndented();
    if (mayClose && FENCE_CLOSING.exec(line.rest)?.[1]!.startsWith(open.fence)) {
      open.end = line.end;
      this.close();
    } else if (open.kind !== 'indented' || !line.isBlank) {
      this.addLine(line.at);
      if (open.closing?.test(line.rest)) this.close();
    }
    return true;
  }

  /** An `export function Demo() {` goes on over blank lines until its braces close. */
  private isUnfinished({ kind, start, end }: OpenBlock): boolean {
    const code = kind === 'module' && end - start < LONGEST_MODULE ? this.text.slice(start, end) : '';
    return code.split('{').length > code.split('}').length;
  }

  /** Reads the rest of the line if it starts a block other than a paragraph, and returns whether it did. */
  private opensLeaf(): boolean {
    const { line, open } = this;
    const { rest } = line;
    const isInParagraph = open?.kind === 'paragraph';
    const goesOn = isInParagraph && this.matched === this.containers.length;
    if (this.isIndented()) {
      if (isInParagraph) return false;
      this.begin('indented');
      this.addLine(line.at);
      return true;
    }
    const component = this.isMdx || !this.hasModules ? null : COMPONENT_TAG.exec(rest);
    if (component) {
      this.openComponents = Math.max(0, this.openComponents + (component[1] ? -1 : 1));
      this.begin('html');
      this.addLine(line.first);
      this.close();
      return true;
    }
    const fence = FENCE_OPENING.exec(rest)?.[0];
    const heading = HEADING_OPENING.exec(rest)?.[0];
    const html = '<{'.includes(line.character) ? htmlBlockOpenedBy(rest, this.isMdx, isInParagraph) : undefined;
    if (fence) this.begin('fence', { fence, info: rest.slice(fence.length).trim() });
    else if (heading) {
      this.begin('heading', { level: heading.length });
      line.skipMarker(heading.length);
      this.addLine(line.first);
      this.close();
    } else if (html) {
      this.begin(html.isComment ? 'comment' : 'html', { closing: html.closing });
      this.addLine(line.first);
      if (html.closing?.test(rest)) this.close();
    } else if (goesOn && HEADING_UNDERLINE.test(rest)) {
      Object.assign(open, { kind: 'heading', level: rest.startsWith('=') ? 1 : 2, end: line.end });
      this.close();
    } else if (goesOn && TABLE_DELIMITERS.test(rest) && !LIST_MARKER.test(rest)) open.kind = 'row';
    else if (THEMATIC_BREAK.test(rest)) this.beginChild();
    else return false;
    return true;
  }

  /** Steps over the marker of a new quote or list item, and returns whether there was one. */
  private opensContainer(): boolean {
    if (this.isIndented() || this.matched >= DEEPEST) return false;
    const isQuote = this.takesQuoteMarker();
    const width = isQuote ? undefined : (this.takeListMarker() ?? this.takeIndentingMarker());
    if (!isQuote && width === undefined) return false;
    this.beginChild();
    this.matched = this.containers.push({ width, isEmpty: true });
    return true;
  }

  private takeIndentingMarker(): number | undefined {
    const { line } = this;
    const marker = INDENTING_MARKER.exec(line.rest)?.[0];
    if (!marker) return undefined;
    const width = line.indent + CODE_INDENT;
    line.skipMarker(marker.length);
    line.skipColumns(line.indent);
    return width;
  }

  /** Steps over a list item's marker, and returns by how much the item's content is indented. */
  private takeListMarker(): number | undefined {
    const { line } = this;
    const [marker, number = '1', emptyRest] = LIST_MARKER.exec(line.rest) ?? [];
    const wouldInterrupt = this.open?.kind === 'paragraph' && this.matched === this.containers.length;
    if (!marker || (wouldInterrupt && (emptyRest !== undefined || Number(number) !== 1))) return undefined;
    const margin = line.indent + marker.length;
    line.skipMarker(marker.length);
    const gap = line.isBlank || line.indent > CODE_INDENT ? 1 : line.indent;
    line.skipColumns(gap);
    return margin + gap;
  }

  private begin(kind: Block['kind'], details?: Pick<OpenBlock, 'level' | 'info' | 'fence' | 'closing'>): void {
    this.beginChild();
    this.open = { kind, start: this.line.first, end: this.line.end, lines: [], ...details };
  }

  private beginChild(): void {
    this.leaveUnmatched();
    if (this.matched > 0) this.containers[this.matched - 1]!.isEmpty = false;
  }

  private leaveUnmatched(): void {
    this.close();
    this.containers.length = this.matched;
  }

  private addLine(start: number): void {
    this.open!.lines.push({ start, end: (this.open!.end = this.line.end) });
  }
}
