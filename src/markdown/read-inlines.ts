// What stands inside a paragraph, a heading or a row. No stretch is searched twice for the same closing mark.
import { matchAt } from '../source/match-at.js';
import { appendTo } from '../source/multimap.js';
import { countBelow, excerptAt, type Excerpt } from '../source/span.js';
import type { Flavour } from './block.js';
import { HTML_TAG } from './html-blocks.js';

/** One piece of a block's content. */
export interface Inline extends Excerpt {
  readonly kind:
    | 'prose'
    /** What stands between backticks. */
    | 'code'
    /** Where a link leads, or an address that stands alone. */
    | 'target'
    /** An HTML or JSX tag. */
    | 'tag'
    | 'comment'
    /** MDX's braces with the code in them. */
    | 'expression';
}

const MARK = /\\[!-/:-@[-`{-~]|`+|<|\{|\[|\]\(?|\bhttps?:\/\/|^[ \t]{0,3}\[[^\]\r\n]{1,200}\]:[ \t]*/gm;
const BACKTICKS = /`+/g;
const AUTOLINK = `<[A-Za-z][A-Za-z\\d.+-]{1,31}:[^<>\\0- ]*>|<[\\w.!#$%&'*+/=?^\`{|}~-]+@[A-Za-z\\d][A-Za-z\\d.-]*>`;
const TAG_OR_AUTOLINK = new RegExp(`(${AUTOLINK})|${HTML_TAG}`, 'y');
const DESTINATION = `<[^<>\\r\\n]{0,2000}>|(?!<)(?:[^\\s()\\\\]|\\\\.|\\([^\\s()]{0,200}\\)){0,2000}`;
const TITLE = `"[^"]{0,500}"|'[^']{0,500}'|\\([^()]{0,500}\\)`;
const REST_OF_LINK = new RegExp(`(\\s{0,200})(${DESTINATION})(?:\\s{1,200}(?:${TITLE}))?\\s{0,200}\\)`, 'y');
const ADDRESS = /[^\s<>`)\]]*/y;
const DEFINITION_START = /^[ \t]*\[[^^][^]*\]:/;
const MDX_COMMENT = /^\{\s*\/\*[^]*\*\/\s*\}$/;
const IN_EXPRESSION = /[{}]|\/\*/g;
/** The other things in angle brackets that are no Markdown, each with its closing mark. */
const RAW_HTML = [
  { opening: /<!(?=--)/y, closing: '-->', kind: 'comment' },
  { opening: /<\?/y, closing: '?>', kind: 'tag' },
  { opening: /<!\[CDATA\[/y, closing: ']]>', kind: 'tag' },
  { opening: /<![A-Za-z]/y, closing: '>', kind: 'tag' },
] as const;

/** Splits a block's content into code, prose and the rest. Backticks and the brackets of links belong to no piece. */
export function readInlines(content: Excerpt, flavour: Flavour): Inline[] {
  return new InlineReader(content, flavour === 'mdx').read();
}

class InlineReader {
  private readonly inlines: Inline[] = [];
  private readonly text: string;
  /** The offset up to which the text has been given to a piece. */
  private taken = 0;
  /** The offsets of the `[` that are still open. */
  private readonly brackets: number[] = [];
  private lastLinkEnd = 0;
  private runsByLength: Map<number, number[]> | undefined = undefined;
  private neverClosed: readonly string[] = [];

  constructor(
    private readonly content: Excerpt,
    private readonly isMdx: boolean,
  ) {
    this.text = content.text;
  }

  read(): Inline[] {
    const { text } = this;
    MARK.lastIndex = 0;
    for (let mark; (mark = MARK.exec(text));) {
      const end = MARK.lastIndex;
      this.readAt(mark[0], mark.index, end);
      MARK.lastIndex = Math.max(end, this.taken);
    }
    this.addProseUpTo(text.length);
    return this.inlines;
  }

  private readAt(mark: string, start: number, end: number): void {
    if (mark.startsWith('`')) this.readCode(start, end);
    else if (mark === '<') this.readAngles(start);
    else if (mark === '{' && this.isMdx) this.readExpression(start);
    else if (mark === '[') this.brackets.push(start);
    else if (mark.startsWith(']')) this.readLinkEnd(mark, start, end);
    else if (mark.startsWith('http')) this.readAddress(start);
    else if (DEFINITION_START.test(mark)) this.readAddress(end);
  }

  private readCode(start: number, end: number): void {
    if (!this.runsByLength) {
      this.runsByLength = new Map();
      for (const { 0: run, index } of this.text.matchAll(BACKTICKS)) appendTo(this.runsByLength, run.length, index);
    }
    const runs = this.runsByLength.get(end - start) ?? [];
    const closing = runs[countBelow(runs, end)];
    if (closing !== undefined) this.add('code', end, closing, start, closing + end - start);
  }

  private readAngles(start: number): void {
    const tag = matchAt(TAG_OR_AUTOLINK, this.text, start);
    if (tag) return this.add(tag[1] ? 'target' : 'tag', start, start + tag[0].length);
    const raw = RAW_HTML.find(({ opening }) => matchAt(opening, this.text, start));
    const end = raw && this.endOf(raw.closing, start + 2);
    if (end) this.add(raw.kind, start, end);
  }

  private readLinkEnd(mark: string, start: number, end: number): void {
    const opening = this.brackets.pop();
    if (opening === undefined || mark !== '](') return;
    const isImage = this.text[opening - 1] === '!';
    // A link holds no other link.
    if (!isImage && opening < this.lastLinkEnd) return;
    const [rest, gap = '', target = ''] = matchAt(REST_OF_LINK, this.text, end) ?? [];
    if (!rest) return;
    this.add('target', end + gap.length, end + gap.length + target.length, start, end + rest.length);
    if (!isImage) this.lastLinkEnd = end;
  }

  private readAddress(start: number): void {
    this.add('target', start, start + matchAt(ADDRESS, this.text, start)![0].length);
  }

  /** Braces that never close take the rest of the block, which is then safe from fixes. */
  private readExpression(start: number): void {
    const { text } = this;
    let at = start + 1;
    for (let depth = 1; depth > 0 && at < text.length;) {
      const mark = matchAt(IN_EXPRESSION, text, at);
      if (!mark) at = text.length;
      else if (mark[0] === '/*') at = this.endOf('*/', mark.index + 2) ?? mark.index + 2;
      else [at, depth] = [mark.index + 1, depth + (mark[0] === '{' ? 1 : -1)];
    }
    this.add(MDX_COMMENT.test(text.slice(start, at)) ? 'comment' : 'expression', start, at);
  }

  private endOf(closing: string, from: number): number | undefined {
    if (this.neverClosed.includes(closing)) return undefined;
    const at = this.text.indexOf(closing, from);
    if (at < 0) this.neverClosed = [...this.neverClosed, closing];
    return at < 0 ? undefined : at + closing.length;
  }

  private add(kind: Inline['kind'], start: number, end: number, outerStart = start, outerEnd = end): void {
    this.addProseUpTo(outerStart);
    this.inlines.push({ kind, ...excerptAt(this.content.start + start, this.text.slice(start, end)) });
    this.taken = outerEnd;
  }

  private addProseUpTo(end: number): void {
    if (end <= this.taken) return;
    const start = this.content.start + this.taken;
    this.inlines.push({ kind: 'prose', ...excerptAt(start, this.text.slice(this.taken, end)) });
  }
}
