// A link whose first name the resolver cannot place may lead into another package. One that no code holds seldom does.
import { isCapitalised, isIdentifier, isNamePath, nearestTo, segmentsOf } from '../../src/rule/api.js';
import type { Doclet, Excerpt, Project } from '../../src/rule/api.js';
import { hasSeveralWords, isFileOrHost, isOfAPlatformFamily } from '../../src/rule/internal.js';
import { isBuiltIn } from '../mentions/known-words.js';

const PLURAL_S = /s$/;

/** The first name of a link, if it has several words and nothing in the project has heard of it. */
export function rootThatNoCodeHolds(project: Project, target: Excerpt, doclet: Doclet): Excerpt | undefined {
  const [root] = isNamePath(target.text) && !isFileOrHost(target.text) ? segmentsOf(target) : [];
  if (!root || !isIdentifier(root.text) || !hasSeveralWords(root.text) || mayBeBuiltIn(root.text)) return undefined;
  // TypeDoc's `!TextDecoder` is how one links to a global that a plugin knows.
  if (doclet.file.text[target.start - 1] === '!') return undefined;
  const { vocabulary } = project.symbols;
  if (vocabulary.isInCode(root.text)) return undefined;
  // `@typedef {object} SeatPlan` declares a name that no code holds.
  return vocabulary.isInTag(root.text) && project.resolve(target, doclet).steps.length > 0 ? undefined : root;
}

/** The word of the project's code that a name may be a slip for. */
export function nearestInCode({ symbols }: Project, name: string): string | undefined {
  // `KeyRing` is no slip for the variable `keyString`.
  const isAlike = (word: string): boolean =>
    (isCapitalised(word) && word.toLowerCase() === name.toLowerCase()) ||
    (isCapitalised(word) === isCapitalised(name) && hasSeveralWords(word));
  return nearestTo(name, symbols.vocabulary.codeWordsNear(name, 2).filter(isAlike));
}

function mayBeBuiltIn(name: string): boolean {
  return isOfAPlatformFamily(name) || isBuiltIn(name) || isBuiltIn(name.replace(PLURAL_S, ''));
}
