// The start of a file: the comments that stand before its first code, or a page's first lines.

/** A header is looked for in this many characters, so a file of any size costs the same. */
const REACH = 8192;
const SCRIPT_PREAMBLE = /(?:\s|#!.*|\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->|(["'])use strict\1;?)*/y;
/** Front matter, comments, headings and quotations, up to the first paragraph. */
const PAGE_PREAMBLE =
  /(?:---\r?\n[^]*?\n---)?(?:\s|<!--[^]*?-->|\{\/\*[^]*?\*\/\}|\[\/\/\]:.*|#+ .*|>.*|<!doctype.*?>)*/iy;

/** A text, split where its header ends. */
export interface Opening {
  readonly text: string;
  readonly header: string;
  /** Whether it is JavaScript or TypeScript from its first line on, which Markdown, HTML and components are not. */
  readonly isScript: boolean;
}

/** Finds the header of a file. */
export function openingOf(path: string, text: string): Opening {
  const isScript = /\.[cm]?[jt]sx?$/i.test(path);
  const preamble = /\.(?:mdx?|html?)$/i.test(path) ? PAGE_PREAMBLE : SCRIPT_PREAMBLE;
  preamble.lastIndex = 0;
  preamble.test(text.slice(0, REACH));
  return { text, header: text.slice(0, preamble.lastIndex), isScript };
}
