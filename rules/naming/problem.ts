import { bareName, isNamePath, replace, type Fix, type Problem, type Project } from '../../src/rule/api.js';
import type { Stale } from './judge.js';
import { startsASentence } from './prose.js';

/** The report on a stale name, with its fix. */
export function staleNameProblem(stale: Stale, project: Project): Problem {
  const { tag, documented, actual, doubt } = stale;
  return {
    at: documented,
    code: actual,
    documented: documented.text,
    actual: actual.text,
    message: `@${tag.written} says "${documented.text}", but the code is named "${actual.text}".`,
    advice: doubt
      ? `${doubt} If it does document this code, name it "${actual.text}".`
      : `Rename it to "${actual.text}" in the comment.`,
    fix: canBeWritten(actual.text) ? fixFor(stale, project) : undefined,
  };
}

/** Whether a name would be read back from a comment as that same name, and as one segment. */
function canBeWritten(name: string): boolean {
  return isNamePath(name) && !/[.#~:"[]/.test(bareName(name));
}

function fixFor(stale: Stale, project: Project): Fix {
  const { doclet, documented, actual } = stale;
  const name = documented.start > doclet.documentedPath!.start ? bareName(actual.text) : actual.text;
  // The word may be the start of the description, which must not be lost.
  if (startsASentence(stale)) return { kind: 'suggestion', edits: [replace(documented, `${name} ${documented.text}`)] };
  return {
    kind: stale.doubt === undefined && !stale.isClassLevel ? 'safe' : 'suggestion',
    edits: [replace(documented, name)],
    followers: () =>
      project
        .referencesTo(doclet)
        .map((link) => ({ path: link.doclet.file.path, ...replace(link.segment, bareName(name)) })),
  };
}
