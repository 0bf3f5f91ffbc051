import type { Entity } from '../../src/rule/api.js';

const LONGEST_READ = 400;

/** What the `@deprecated` of some declarations says. A setter or the body of overloads needs no comment of its own. */
export function deprecationOf(declarations: readonly Entity[]): string | undefined {
  const documented = declarations.filter(({ doclet, tag }) => doclet && !tag);
  const tags = documented.map(({ doclet }) => doclet!.comment.tag('deprecated'));
  const isCovered = ({ file, code }: Entity): boolean =>
    documented.some((each) => each.file === file && each.code?.parent === code?.parent);
  const bare = declarations.filter(
    (each) => !documented.includes(each) && !documented.some(({ code }) => code === each.code),
  );
  if (
    tags.length === 0 ||
    tags.some((tag) => !tag || tag.placement === 'prose') ||
    bare.length > 1 ||
    !bare.every(isCovered)
  ) {
    return undefined;
  }
  return tags[0]!.text
    .slice(0, LONGEST_READ)
    .split(/\n\s*\n/, 1)[0]!
    .replace(/\s+/g, ' ')
    .replace(/^[,:-] /, '');
}
