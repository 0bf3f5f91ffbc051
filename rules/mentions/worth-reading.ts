// Most comments hold no example, and only names that some code holds. A look at their text settles them.
import type { Mention, Place } from '../../src/mention/mention.js';
import { ownerMentionsIn, typeMentionsIn } from '../../src/mention/read-tags.js';
import { textMentionsIn } from '../../src/mention/read-text.js';
import type { Doclet, Project } from '../../src/rule/api.js';
import { NAME } from '../../src/source/identifier.js';
import { isKnownWord } from './known-words.js';
import { mayBeASlip } from './slip.js';

/** A tag, a fence, or a blank line before an indented one. */
const EXAMPLE_SIGN = /@example|```|~~~|[\r\n][ \t]*\*?[ \t]*(?:\r\n?|\n)[ \t]*(?:\* {4}|\* ?\t| {4}[^\s*]|\t[^\s*])/;
const CODE_SPAN = /`[^`]*`|(?<=<code>)[^<]*/g;
/** `Cart#add`, `open().add`, `open({ size })`, `<Cart size>` and `import {`: what may be a member, a key or an export. */
const MAY_HAVE_AN_OWNER = /[A-Z][\w$]{0,80}[.#~]\w|\)\.|[(,] ?\{|<[A-Z]|\b(?:import|require)\b/;
const NAMES = new RegExp(NAME, 'g');

/** The mentions of a comment that a quick look cannot clear. */
export function mentionsWorthJudging(doclet: Doclet, project: Project): Mention[] {
  const { content, tags } = doclet.comment;
  const hasAnUnknownName = (text: string, place: Place): boolean =>
    text.match(NAMES)?.some((name) => mayBeASlip(name, place) && !isKnownWord(project, name, doclet)) ?? false;
  const readsTypes = tags.some(
    ({ name, type }) =>
      name === 'import' ||
      (type !== undefined && (type.text.includes('import(') || hasAnUnknownName(type.text, 'type'))),
  );
  const readsText =
    EXAMPLE_SIGN.test(content.text) ||
    (content.text.match(CODE_SPAN)?.some((code) => MAY_HAVE_AN_OWNER.test(code) || hasAnUnknownName(code, 'inline')) ??
      false);
  const owners = tags.length > 0 ? ownerMentionsIn(doclet) : [];
  if (!readsTypes && !readsText) return owners;
  return [
    ...(readsTypes ? typeMentionsIn(doclet) : []),
    ...owners,
    ...(readsText ? textMentionsIn(doclet, false) : []),
  ];
}
