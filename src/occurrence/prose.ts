// All that a file has outside its code, whether or not a reader understands it.
import { isToolComment } from '../conventions/tool-comments.js';
import type { Doclet, SourceFile } from '../doclet/model.js';
import type { Block } from '../markdown/block.js';
import { Page, isLiveCode } from '../markdown/page.js';
import { isComment, mentionAt, type Home, type Passage, type Setting } from '../mention/mention.js';
import { passagesOf } from '../mention/passages.js';
import { speaksOfThePast } from '../mention/past.js';
import { memoised } from '../source/memoised.js';
import { countStartedBy, excerptAt, type Excerpt, type Span } from '../source/span.js';

/** What stands around a place. */
export interface Site extends Setting {
  /** The fence that it is in, on a page. */
  readonly fence: Block | undefined;
  /** The line up to the place, and from its end. */
  readonly before: string;
  readonly after: string;
}

const REACH = 300;
const BETWEEN_LINE_COMMENTS = /^\r?\n[ \t]*$/;
const COMMENT_MARGIN = /^\/[/*]+|^[ \t]*\*+(?!\/)|\*\/$/gm;
const OPENS_CODE_ELEMENT = /<(?:code|tt|kbd)\b[^<>]*>[^<]*$/;

/** A page, or the comments of a source file. */
export class Prose {
  readonly path: string;
  readonly text: string;
  /** The stretches that are searched, in order. */
  readonly regions: readonly Span[];
  /** What holds the text that is no doc comment: the page itself, or a stand-in with the plain comments as its paragraphs. */
  readonly page: Page;
  private lastStandIn: { readonly previous: Passage | undefined; readonly passage: Passage } | undefined;
  private last: (Span & { readonly site: Site }) | undefined;

  constructor(readonly file: SourceFile | Page) {
    ({ path: this.path, text: this.text } = file);
    if (file instanceof Page) {
      [this.regions, this.page] = [[{ start: 0, end: file.text.length }], file];
      return;
    }
    const isDoc = (comment: Span): boolean => this.docletAt(comment.start + 2) !== undefined;
    this.regions = file.scan.commentSpans.filter(
      (each) => isDoc(each) || !isToolComment(file.text.slice(each.start, each.end)),
    );
    this.page = new Page(
      file.path,
      file.text,
      paragraphsOf(
        file.text,
        this.regions.filter((each) => !isDoc(each)),
      ),
    );
  }

  /** Each match of a global pattern in the regions. */
  *matches(pattern: RegExp): Generator<Excerpt> {
    for (const { start, end } of this.regions) {
      for (const match of this.text.slice(start, end).matchAll(pattern)) yield excerptAt(start + match.index, match[0]);
    }
  }

  /** The doc comment or the page that a place is in. */
  homeAt(offset: number): Home {
    return this.docletAt(offset) ?? this.page;
  }

  /** A place is asked about several times in a row, so the last answer is kept. */
  siteOf({ start, end }: Span): Site {
    if (this.last?.start !== start || this.last.end !== end) {
      this.last = { start, end, site: this.readSite(start, end) };
    }
    return this.last.site;
  }

  private readSite(start: number, end: number): Site {
    const home = this.homeAt(start);
    const before = this.text
      .slice(Math.max(0, start - REACH), start)
      .split(/[\r\n]/)
      .at(-1)!;
    const after = this.text.slice(end, end + REACH).split(/[\r\n]/, 1)[0]!;
    const block = isComment(home) ? undefined : home.blocks[countStartedBy(home.blocks, start) - 1];
    const { passages, contents } = passagesIn(home);
    const last = passages[countStartedBy(contents, start) - 1];
    const isCode = block !== undefined && (block.kind === 'fence' || block.kind === 'indented' || isLiveCode(block));
    const passage =
      last && start < last.content.end
        ? last
        : this.standIn(
            isCode ? 'example' : 'paragraph',
            block && start >= block.content.start
              ? block.content
              : excerptAt(start - before.length, before + this.text.slice(start, end) + after),
            last,
          );
    const isInline = before.split('`').length % 2 === 0 || OPENS_CODE_ELEMENT.test(before);
    const place = passage.kind === 'example' ? 'example' : isInline ? 'inline' : 'prose';
    return { home, passage, place, fence: block?.kind === 'fence' ? block : undefined, before, after };
  }

  /** The sign, if there is one, that the text around a place tells what used to be. */
  guessAt(at: Excerpt): string | undefined {
    const site = this.siteOf(at);
    return speaksOfThePast(mentionAt(site, at, [])) ||
      MARKED_AS_OLD.test(site.after) ||
      (site.fence && site.before.startsWith('-') && /diff/.test(site.fence.info))
      ? 'The text may be about the past.'
      : undefined;
  }

  /** A passage for a text that no reader takes. Its places share one, so that what is known of it is worked out once. */
  private standIn(kind: Passage['kind'], content: Excerpt, previous: Passage | undefined): Passage {
    const known = this.lastStandIn;
    if (known?.passage.content === content && known.previous === previous) return known.passage;
    const introduction = previous?.kind === 'paragraph' ? previous.content.text : '';
    this.lastStandIn = { previous, passage: { kind, content, headings: previous?.headings ?? [], introduction } };
    return this.lastStandIn.passage;
  }

  private docletAt(offset: number): Doclet | undefined {
    const doclet = this.file instanceof Page ? undefined : this.file.docletBefore(offset);
    return doclet && offset < doclet.comment.end ? doclet : undefined;
  }
}

/** `fire(); // [!code --]` */
const MARKED_AS_OLD = /\[!code (?:--|error)/;

const passagesIn = memoised((home: Home) => {
  const passages = passagesOf(home, true);
  return { passages, contents: passages.map(({ content }) => content) };
});

/** A block comment is a paragraph, and so is a run of line comments. */
function paragraphsOf(text: string, comments: readonly Span[]): Block[] {
  const runs: Span[][] = [];
  for (const comment of comments) {
    const last = runs.at(-1)?.at(-1);
    const goesOn =
      last && text[last.start + 1] === '/' && BETWEEN_LINE_COMMENTS.test(text.slice(last.end, comment.start));
    if (goesOn) runs.at(-1)!.push(comment);
    else runs.push([comment]);
  }
  return runs.map((run) => {
    const [start, end] = [run[0]!.start, run.at(-1)!.end];
    const blank = (margin: string): string => ' '.repeat(margin.length);
    const content = text
      .slice(start, end)
      .replace(COMMENT_MARGIN, blank)
      .replace(/^[ \t]*\/\/+/gm, blank);
    return { kind: 'paragraph', start, end, content: excerptAt(start, content), info: '', level: 0, depth: 0 };
  });
}
