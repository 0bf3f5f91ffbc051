// A blank line after a comment is evidence only against the file's own habit.
import type { Doclet, SourceFile } from '../../src/rule/api.js';

const BLANK_LINE = /[ \t]*(?:\r\n?|\n)[ \t]*(?:(?<!\r)\n|\r)/y;

const habits = new WeakMap<SourceFile, boolean>();

/** Whether a blank line follows the comment. */
export function hasBlankLineAfter({ file, comment }: Doclet): boolean {
  BLANK_LINE.lastIndex = comment.end;
  return BLANK_LINE.test(file.text);
}

/** Whether the comment is set apart from the next declaration, in a file whose comments usually are not. */
export function isDetached(doclet: Doclet): boolean {
  return hasBlankLineAfter(doclet) && !leavesBlankLines(doclet.file);
}

/** Only comments that plainly belong to their code show the habit. */
function leavesBlankLines(file: SourceFile): boolean {
  let habit = habits.get(file);
  if (habit === undefined) {
    const attached = file.doclets.filter((doclet) => doclet.codeName && doclet.agreesWithCode);
    habits.set(file, (habit = attached.filter(hasBlankLineAfter).length * 2 > attached.length));
  }
  return habit;
}

/** Whether the comment ends a line of code, so that it may describe what stands before it. */
export function trailsCode({ file, comment, code }: Doclet): boolean {
  const before = file.text.slice(Math.max(0, comment.start - 8), comment.start);
  return /[^\s{([/][ \t]*$/.test(before) && code !== undefined && /^[ \t]*[\r\n]/.test(file.text.slice(comment.end, comment.end + 8));
}
