import { isCapitalised, type Body, type Doclet } from '../../src/rule/api.js';
import { isComment, splitPath } from '../../src/rule/internal.js';
import type { Kind } from './kind.js';

export const lostOwner: Kind = {
  text: "A member's tag names an owner that nothing declares, inside a class of another name.",
  example: 'class Oven {\n  /** @memberof Stove */\n  bake() {}\n}',

  find({ mention, project }) {
    const { place, segments, home } = mention;
    if (place !== 'owner' || !isComment(home)) return undefined;
    const segment = segments.at(-1)!;
    if (!isCapitalised(segment.text) || home.file.scan.usesOf(segment.text).length > 0) return undefined;
    const actual = classAround(home);
    if (actual === undefined) return undefined;
    const { steps, status } = project.resolve(mention, home);
    const found = status === 'found' ? steps.at(-1)!.entities : [];
    const namesakes = [...found, ...project.symbols.topLevel(segment.text, home.file.path)];
    if (namesakes.some(({ origin }) => origin !== 'implied')) return undefined;
    return {
      segment,
      nearest: actual,
      message: `Nothing declares the owner "${segment.text}", and this comment stands in ${actual}.`,
    };
  },
};

/** The name of the nearest class or interface that a comment stands in. */
function classAround({ file: { scan, codeOwners }, index }: Doclet): string | undefined {
  for (let body: Body | undefined = scan.bodyOf(scan.docs[index]!.group); body; body = body.holder?.parent) {
    const { holder } = body;
    if (holder?.kind !== 'class' && holder?.kind !== 'interface') continue;
    const name = splitPath(codeOwners.pathInCode(holder) ?? '')[1];
    return isCapitalised(name) ? name : holder.names[0]?.text;
  }
  return undefined;
}
