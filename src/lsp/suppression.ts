// Where to write a `jsdoclint-disable-next` comment.
import type { LintedFile } from '../lint/finding.js';
import { Page } from '../markdown/page.js';
import type { Edit } from '../rule/rule.js';
import { lineBreakOf } from '../source/lines.js';
import { countStartedBy } from '../source/span.js';

/** The `- ` or `1. ` of a list item. The `>` of a quote is needed on every line. */
const LIST_MARKS = /[^\s>]/g;
const CHECKBOX = /^\[[ xX]\] /;

/** The insertion that suppresses a rule at an offset, if a comment can stand there. */
export function suppressionOf(file: LintedFile, offset: number, rule: string): Edit | undefined {
  const directive = `jsdoclint-disable-next ${rule}`;
  return file instanceof Page ? inPage(file, offset, directive) : inSource(file, offset, directive);
}

function inSource(file: Exclude<LintedFile, Page>, offset: number, directive: string): Edit | undefined {
  const start = file.scan.commentAt(offset)?.start ?? offset - marginOf(file, offset).trimStart().length;
  const margin = marginOf(file, start);
  if (margin.trim() === '') return insertion(start, `// ${directive}${lineBreakOf(file.text)}${margin}`);
  return insertion(start, `/* ${directive} */ `);
}

function inPage(page: Page, offset: number, directive: string): Edit | undefined {
  const { blocks, flavour, text } = page;
  let index = countStartedBy(blocks, offset) - 1;
  const isInTable = (): boolean => blocks[index]?.kind === 'row' && blocks[index - 1]?.kind === 'row';
  while (isInTable()) index--;
  const block = blocks[index];
  // A comment would end front matter, and be a part of indented code.
  if (!block || ['frontMatter', 'indented', 'module'].includes(block.kind)) return undefined;
  const comment = flavour === 'mdx' ? `{/* ${directive} */}` : `<!-- ${directive} -->`;
  const checkbox = block.depth > 0 ? CHECKBOX.exec(text.slice(block.start, block.start + 4)) : null;
  if (checkbox) return insertion(block.start + checkbox[0].length, `${comment} `);
  return insertion(block.start, comment + lineBreakOf(text) + marginOf(page, block.start).replace(LIST_MARKS, ' '));
}

/** The line up to an offset. */
function marginOf({ text, lines }: LintedFile, offset: number): string {
  return text.slice(offset - lines.positionOf(offset).column + 1, offset);
}

function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}
