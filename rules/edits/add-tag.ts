import { lineBreakOf, type Doclet, type Edit } from '../../src/rule/api.js';

/** The edit that adds a tag at the end of a comment, in the comment's own layout. */
export function addTag({ comment, file }: Doclet, tag: string): Edit {
  const { text, start } = comment.content;
  const end = start + text.trimEnd().length;
  const lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
  if (lastBreak < 0) return { start: end, end, text: ` ${tag}` };
  const prefixes = text
    .split(/\r\n?|\n/)
    .slice(1)
    .filter((line) => /[^\s*]/.test(line))
    .map((line) => /^\s*(?:\*\s?)?/.exec(line)![0]);
  const prefix = prefixes.reduce(
    (a, b) => (b.length < a.length ? b : a),
    prefixes[0] ?? `${/^\s*/.exec(text.slice(lastBreak + 1))![0]}* `,
  );
  return { start: end, end, text: `${lineBreakOf(file.text)}${prefix}${tag}` };
}
