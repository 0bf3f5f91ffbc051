import type { Doclet, Edit, Tag } from '../../src/rule/api.js';

/** The edit that removes a tag, from the end of the text before it to the end of its own. */
export function removeTag({ comment, file }: Doclet, tag: Tag): Edit {
  const endOfTextBefore = (offset: number, floor: number): number => {
    let end = offset;
    while (end > floor && /[\s*]/.test(file.text.charAt(end - 1))) end--;
    return end;
  };
  return {
    start: endOfTextBefore(tag.start, comment.content.start),
    end: endOfTextBefore(tag.end, tag.start),
    text: '',
  };
}
