// What a fix may touch: the comments of a source file, and the names in a page.
import { Page, scriptsOf } from '../markdown/page.js';
import type { Edit } from '../rule/rule.js';
import { Scan } from '../scan/scan.js';
import { NAME_CHARACTERS } from '../source/identifier.js';
import { isPagePath } from '../source/language.js';
import { countWhile } from '../source/span.js';

/** A name, a path, an anchor, or the `new: old` that a shorthand key becomes. */
const NAME_OR_PATH = new RegExp(`^[${NAME_CHARACTERS}./@#~%:+ ()[\\]-]+$`);

/** Keeps the fixes of one text away from what they must not change. */
export interface Guard {
  allows(edit: Edit): boolean;
  /** What must be the same after all the edits. */
  readonly code: readonly string[];
}

/** The guard for a file's text. */
export function guardOf(path: string, text: string): Guard {
  return isPagePath(path) ? guardOfPage(new Page(path, text)) : guardOfSource(Scan.of(path, text));
}

/** Whether two versions of a file differ only where a fix may write. */
export function keepsCode(path: string, before: string, after: string): boolean {
  return areSame(guardOf(path, before).code, guardOf(path, after).code);
}

/** Whether two lists hold the same pieces of code. */
export function areSame(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((piece, index) => piece === other[index]);
}

function guardOfSource(scan: Scan): Guard {
  return {
    get code() {
      return scan.codePieces();
    },
    allows({ start, end, text }) {
      const comment = scan.commentAt(start);
      if (!comment || start < comment.start + 2 || end < start) return false;
      const isBlock = scan.text[comment.start + 1] === '*';
      return isBlock ? end <= comment.end - 2 && !text.includes('*/') : end <= comment.end && !/[\r\n]/.test(text);
    },
  };
}

function guardOfPage(page: Page): Guard {
  const scripts = scriptsOf(page);
  return {
    code: scripts.map(({ text }) => text),
    allows({ start, end, text }) {
      const script = scripts[countWhile(scripts.length, (index) => scripts[index]!.start < end) - 1];
      return (
        !(script && start < script.end) && NAME_OR_PATH.test(text) && NAME_OR_PATH.test(page.text.slice(start, end))
      );
    },
  };
}
