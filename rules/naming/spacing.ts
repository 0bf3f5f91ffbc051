// A blank line after a comment is evidence only against the file's own habit.
import { memoised, type Doclet, type SourceFile } from '../../src/rule/api.js';

const BLANK_LINE = /\n[ \t]*[\r\n]|\r[ \t]*\r/;
// Another comment with a blank line after it starts a new part of the file, whatever the habit.
const HEADING = /\S[ \t]*(?:\r?\n[ \t]*[\r\n]|\r[ \t]*\r)/;

function gapAfter({ file, comment, code }: Doclet): string {
  return code ? file.text.slice(comment.end, code.start) : '';
}

function hasBlankLineAfter(doclet: Doclet): boolean {
  return BLANK_LINE.test(gapAfter(doclet));
}

/** Whether the comment is set apart from the next declaration, in a file whose comments usually are not. */
export function isDetached(doclet: Doclet): boolean {
  return hasBlankLineAfter(doclet) && (HEADING.test(gapAfter(doclet)) || !leavesBlankLines(doclet.file));
}

/** Only comments that plainly belong to their code show the habit. */
const leavesBlankLines = memoised(({ doclets }: SourceFile): boolean => {
  const attached = doclets.filter((doclet) => doclet.codeName && doclet.agreesWithCode);
  return attached.filter(hasBlankLineAfter).length * 2 > attached.length;
});
