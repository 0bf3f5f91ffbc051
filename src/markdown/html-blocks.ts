// CommonMark's seven kinds of HTML block, inside which nothing is Markdown.

const BLOCK_ELEMENTS = `address article aside base basefont blockquote body caption center col colgroup dd details
  dialog dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head header hr html iframe legend li
  link main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead
  title tr track ul`.replace(/\s+/g, '|');
const ATTRIBUTE = `\\s+[A-Za-z_:][\\w:.-]*(?:\\s*=\\s*(?:[^"'=<>\`\\0- ]+|'[^']{0,2000}'|"[^"]{0,2000}"))?`;

/** A pattern for an opening or a closing tag. */
export const HTML_TAG = `<[A-Za-z][A-Za-z\\d-]*(?:${ATTRIBUTE}){0,64}\\s*/?>|</[A-Za-z][A-Za-z\\d-]*\\s*>`;

/** How a block of HTML starts and ends. */
export interface HtmlBlock {
  readonly opening: RegExp;
  /** What its last line holds. Without this, a blank line ends it. */
  readonly closing?: RegExp;
  readonly isComment?: boolean;
}

const RAW_ELEMENT: HtmlBlock = {
  opening: /^<(?:script|pre|textarea|style)(?:\s|>|$)/i,
  closing: /<\/(?:script|pre|textarea|style)>/i,
};
const COMMENT: HtmlBlock = { opening: /^<!--/, closing: /-->/, isComment: true };
const LONE_TAG: HtmlBlock = { opening: new RegExp(`^(?:${HTML_TAG})\\s*$`) };
const MDX_COMMENT: HtmlBlock = { opening: /^\{\s*\/\*/, closing: /\*\//, isComment: true };

const IN_MARKDOWN: readonly HtmlBlock[] = [
  RAW_ELEMENT,
  COMMENT,
  { opening: /^<\?/, closing: /\?>/ },
  { opening: /^<![A-Za-z]/, closing: />/ },
  { opening: /^<!\[CDATA\[/, closing: /\]\]>/ },
  { opening: new RegExp(`^</?(?:${BLOCK_ELEMENTS})(?:\\s|/?>|$)`, 'i') },
  LONE_TAG,
];

/** The kind of block that a line opens. A lone tag such as `<b>` cannot interrupt a paragraph. */
export function htmlBlockOpenedBy(line: string, isMdx: boolean, isInParagraph: boolean): HtmlBlock | undefined {
  const block = (isMdx ? [COMMENT, MDX_COMMENT] : IN_MARKDOWN).find(({ opening }) => opening.test(line));
  return block === LONE_TAG && isInParagraph ? undefined : block;
}
