// Divides a comment or a page into running text and examples.
import type { Tag } from '../doc/tag.js';
import type { Doclet } from '../doclet/model.js';
import { joinLines, linesIn, type Block } from '../markdown/block.js';
import type { Page } from '../markdown/page.js';
import { isLiveCode } from '../markdown/page.js';
import { readBlocks } from '../markdown/read-blocks.js';
import { scriptBlocksOf } from '../source/script-blocks.js';
import { excerptAt, type Excerpt, type Span } from '../source/span.js';
import { isComment, type Home, type Passage } from './mention.js';

const SCRIPT_LANGUAGE = /^\{?\.?(?:[cm]?[jt]sx?|javascript|typescript|es6|node|g[jt]s)(?![\w-])/i;
const MARKUP_LANGUAGE = /^(?:html|vue|svelte)(?![\w-])/i;
/** What tells JavaScript in a fence that names no language. */
const SCRIPT_SIGN = /^[ \t]*(?:import .{1,200} from ['"]|(?:const|let|var) .{1,200} = |new [A-Z]\w*\()/m;
/** `Oven oven = …` or `Oven oven;`, as Java and C++ declare a variable. */
const TYPED_DECLARATION = /^[ \t]*[A-Z]\w* [a-z]\w*(?: =|;)/m;
/** `js diff`, and not `js title="diff.js"`. */
const DIFF_MARK = /(?:^|[\s{:-])diff(?![\w.])/;
/** `--8<-- "tour.js:intro"` and `<<< ./tour.js#intro` name a part of another file. */
const INCLUDE_LINE = /^(?:-+8<-+|<<<) /;
const STAR_MARGIN = /[ \t]*\*(?!\*\S)[ \t]?/y;
const INDENT = /[ \t]*/y;
/** A backtick, a fence, a `code` element, or a line that is indented far enough. */
const MAY_HOLD_CODE = /`|~~~|<code>| {4}[^\s*]|\t ?[^\s*]/;
const FENCE_MARK = /```|~~~/;
/** `<caption>…</caption>` and the `<div><code>` that some generators want around an example. */
const EXAMPLE_MARKUP =
  /<caption>[^<]{0,500}<\/caption>|<\/?(?:code|pre)\b[^<>]{0,200}>|^[ \t]*<\/?div\b[^<>]{0,200}>(?=\s{0,80}(?:<code|<div|$))/gm;
const TEXT_IN_FRONT_MATTER = /^((?:title|sidebar_label|description):)(.*)/gm;
const TAGS_WITHOUT_NAMES = new Set(['author', 'copyright', 'license', 'import', 'since', 'version']);

/** The passages of a comment or a page, in order. Code in other languages is left out, and so may be mere prose. */
export function passagesOf(home: Home, withProse: boolean): Passage[] {
  return isComment(home) ? passagesOfComment(home, withProse) : passagesOfPage(home);
}

function passagesOfPage({ blocks }: Page): Passage[] {
  return passagesIn(blocks, '', (block) => block.kind === 'fence' && SCRIPT_SIGN.test(block.content.text));
}

function passagesOfComment({ comment, file: { text } }: Doclet, withProse: boolean): Passage[] {
  const read = (span: Span, tag?: Tag): Passage[] => {
    if (!withProse && tag?.name !== 'example' && !MAY_HOLD_CODE.test(text.slice(span.start, span.end))) return [];
    const lines = withoutMargin(text, linesIn(text, span));
    const introduction = tag ? `@${tag.name}` : '';
    if (lines.length === 0) return [];
    if (tag?.name === 'example' && !FENCE_MARK.test(text.slice(span.start, span.end))) {
      return [{ kind: 'example', content: withoutMarkup(joinLines(text, lines)), headings: [], introduction }];
    }
    // Under `@param` and its like, indented lines only go on with the description.
    const isCode = ({ kind }: Block): boolean => kind === 'fence' || !tag?.definition.repeatable;
    return passagesIn(readBlocks(text, lines, 'markdown'), introduction, isCode);
  };
  return [
    ...read(comment.descriptionSpan),
    ...comment.tags.flatMap((tag) => (TAGS_WITHOUT_NAMES.has(tag.name) ? [] : read(tag.textSpan, tag))),
  ];
}

/** @param isScript Whether code that names no language is JavaScript. */
function passagesIn(blocks: readonly Block[], opening: string, isScript: (block: Block) => boolean): Passage[] {
  const passages: Passage[] = [];
  let levels: Block[] = [];
  let headings: readonly string[] = [];
  let introduction = opening;
  for (const block of blocks) {
    const { kind, content } = block;
    if (kind === 'heading') {
      levels = [...levels.filter(({ level }) => level < block.level), block];
      headings = levels.map((heading) => heading.content.text);
      introduction = opening;
      passages.push({ kind, content, headings, introduction });
    } else if (kind === 'frontMatter') {
      for (const { 1: key = '', 2: value = '', index } of content.text.matchAll(TEXT_IN_FRONT_MATTER)) {
        passages.push({ kind: 'paragraph', content: excerptAt(index + key.length, value), headings, introduction });
      }
    } else if (kind === 'fence' || kind === 'indented') {
      const code = scriptIn(block, isScript);
      if (code) passages.push({ kind: 'example', content: code, headings, introduction });
    } else if (isText(block)) {
      const isIntroduced = kind === 'row' || block.depth > 0;
      passages.push({
        kind: kind === 'row' ? kind : 'paragraph',
        content,
        headings,
        introduction: isIntroduced ? introduction : opening,
      });
      if (!isIntroduced) introduction = `${opening} ${content.text}`;
    }
  }
  return passages;
}

/** A fence right under a tag is part of the block of HTML, and nothing tells its language. */
function isText(block: Block): boolean {
  const { kind, content } = block;
  if (kind === 'html') return !isLiveCode(block) && !FENCE_MARK.test(content.text);
  return kind === 'row' || (kind === 'paragraph' && !INCLUDE_LINE.test(content.text));
}

function scriptIn(block: Block, isScript: (block: Block) => boolean): Excerpt | undefined {
  const { info, content } = block;
  if (DIFF_MARK.test(info)) return undefined;
  if (MARKUP_LANGUAGE.test(info)) return excerptAt(content.start, scriptBlocksOf(content.text).text);
  if (info !== '') return SCRIPT_LANGUAGE.test(info) ? content : undefined;
  return isScript(block) && !TYPED_DECLARATION.test(content.text) ? content : undefined;
}

/** Takes the stars from a comment's lines or, where it has none, the indent that they share. */
function withoutMargin(text: string, lines: readonly Span[]): Span[] {
  const after = (margin: RegExp, { start, end }: Span): number => {
    margin.lastIndex = start;
    return margin.test(text) ? Math.min(margin.lastIndex, end) : start;
  };
  const unstarred = lines.map((line, at) => ({ start: after(at === 0 ? INDENT : STAR_MARGIN, line), end: line.end }));
  const bare = lines.filter((line, at) => at > 0 && unstarred[at]!.start === line.start);
  const starred = lines.length - 1 - bare.length;
  if (starred > bare.filter((line) => after(INDENT, line) < line.end).length) return unstarred;
  const written = lines.filter((line, at) => at > 0 && after(INDENT, line) < line.end);
  const indent = written.reduce((least, line) => Math.min(least, after(INDENT, line) - line.start), Infinity);
  return lines.map(({ start, end }, at) => (at === 0 ? unstarred[0]! : { start: Math.min(start + indent, end), end }));
}

function withoutMarkup(code: Excerpt): Excerpt {
  if (!code.text.includes('<c') && !code.text.includes('<pre')) return code;
  return excerptAt(
    code.start,
    code.text.replace(EXAMPLE_MARKUP, (markup) => ' '.repeat(markup.length)),
  );
}
