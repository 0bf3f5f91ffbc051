import { memoised, type Doclet, type Tag } from '../../src/rule/api.js';

/**
 * Whether one comment documents several signatures, each under a tag of the project's: `@sign load(url)` with its
 * parameters, and then `@sign load(list)` with theirs.
 */
export const hasDirectives = memoised(({ comment }: Doclet): boolean => {
  const [first, ...others] = comment.unknownTags;
  const second = others.find(({ text }) => text === first!.text);
  const isBetween = ({ name, start }: Tag): boolean =>
    name === 'param' && start > first!.start && start < second!.start;
  return second !== undefined && comment.tags.some(isBetween);
});
