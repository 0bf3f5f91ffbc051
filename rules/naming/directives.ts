import { memoised, type Doclet, type Tag } from '../../src/rule/api.js';

const YARD_DIRECTIVE = /[\s*]@![a-z]/;

/**
 * Whether one comment documents several things, each under a line of its own: YARD's `@!attribute size`, or a tag of the
 * project's, as in `@sign load(url)` with its parameters and then `@sign load(list)` with theirs.
 */
export const hasDirectives = memoised(({ file, comment }: Doclet): boolean => {
  if (YARD_DIRECTIVE.test(file.text.slice(comment.start, comment.end))) return true;
  const [first, ...others] = comment.unknownTags;
  const second = others.find(({ text }) => text === first!.text);
  const isBetween = ({ name, start }: Tag): boolean =>
    name === 'param' && start > first!.start && start < second!.start;
  return second !== undefined && comment.tags.some(isBetween);
});
