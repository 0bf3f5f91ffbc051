import { bareName, isNamePath, replace } from '../../src/rule/api.js';
import type { Fix, Problem, Project, Reference } from '../../src/rule/api.js';
import { MAY_BE_PROSE } from './doubts.js';
import type { Stale } from './judge.js';
import { ownMentionsOf } from './own-mentions.js';

const EVENT_TAGS = new Set<string | undefined>(['fires', 'listens', 'event']);
const EVENT_PREFIX = /\bevent[:-]$/;
const PATH_SIGN = /[.#~:"[]/;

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
  return isNamePath(name) && !PATH_SIGN.test(bareName(name));
}

function fixFor(stale: Stale, project: Project): Fix {
  const { doclet, documented, actual } = stale;
  const bare = bareName(actual.text);
  const name = documented.start > doclet.documentedPath!.start ? bare : actual.text;
  // The word may be the start of the description, which must not be lost.
  if (stale.doubt === MAY_BE_PROSE.text) {
    return { kind: 'suggestion', edits: [replace(documented, `${name} ${documented.text}`)] };
  }
  const carried = ownMentionsOf(stale).filter(({ isSure }) => isSure);
  return {
    kind: stale.doubt === undefined && !stale.isClassLevel ? 'safe' : 'suggestion',
    edits: [replace(documented, name), ...carried.map((mention) => replace(mention, actual.text))],
    followers: () =>
      project
        .referencesTo(doclet)
        .filter((link) => !namesAnEvent(link))
        .map((link) => ({ path: link.doclet.file.path, ...replace(link.segment, bare) })),
  };
}

/** `Mill#event:grind` and `@fires Mill#grind` only share their spelling with the method `grind`. */
function namesAnEvent({ doclet: { file, comment }, target, segment }: Reference): boolean {
  if (segment.end < target.end) return false;
  const tag = comment.tags.find(({ start, head }) => start < segment.start && segment.end <= head.end);
  return EVENT_TAGS.has(tag?.name) || EVENT_PREFIX.test(file.text.slice(target.start, segment.start));
}
