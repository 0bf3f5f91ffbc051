import type { Outline, SourceFile } from '../doclet/model.js';
import { OutlineBuilder } from './outline-builder.js';
import { outlineCode } from './outline-code.js';
import { outlineComment } from './outline-comment.js';

/** Merges what a file's comments declare with what its code does. Members with no comment exist too. */
export function outlineOf(file: SourceFile): Outline {
  const outline = new OutlineBuilder(file);
  for (const doclet of file.doclets) if (!doclet.isIgnored) outlineComment(outline, doclet);
  outlineCode(outline);
  return outline;
}
