// Most comments hold no example, and only names that some code holds. A look at their text settles them.
import { memoised, type Doclet, type Project, type Tag } from '../../src/rule/api.js';
import { NAME, ownerMentionsIn, pathOf, textMentionsIn, typeMentionsIn } from '../../src/rule/internal.js';
import type { Mention, Place } from '../../src/rule/internal.js';
import { isKnownToAll } from './known-words.js';
import { isLong, mayBeASlip } from './slip.js';

/** A blank line before an indented one. */
const INDENTED_BLOCK = /[\r\n][ \t]*\*?[ \t]*(?:\r\n?|\n)[ \t]*(?:\* {4}|\* ?\t| {4}[^\s*]|\t[^\s*])/;
const CODE_SPAN = /`[^`]*`|(?<=<code>)[^<]*/g;
/** `Cart#add`, `open().add`, `open({ size })`, `<Cart size>` and `import {`: what may be a member, a key or an export. */
const MAY_HAVE_AN_OWNER = /[A-Z][\w$]{0,80}[.#~]\w|\)\.|[(,] ?\{|<[A-Z]|\b(?:import|require)\b/;
const NAMES = new RegExp(NAME, 'g');

/** The mentions of a comment that a quick look cannot clear. */
export function mentionsWorthJudging(doclet: Doclet, project: Project): Mention[] {
  const { content, tags } = doclet.comment;
  const cleared = clearedTypesOf(project);
  const readsTypes = tags.some((tag) => tag.name === 'import' || hasATypeWorthReading(tag, cleared, doclet, project));
  const readsText = mayHaveAnExample(content.text) || hasCodeWorthReading(doclet, project);
  const owners = tags.length > 0 ? ownerMentionsIn(doclet) : [];
  if (!readsTypes && !readsText) return owners;
  return [
    ...(readsTypes ? typeMentionsIn(doclet) : []),
    ...owners,
    ...(readsText ? textMentionsIn(doclet, false) : []),
  ];
}

/** `import { Oven } from 'ovens'` is settled by the `export class Oven` in that module's text. */
export function isPlainlyImported({ via, use, segments, home }: Mention, { symbols }: Project): boolean {
  if (via.kind !== 'import' || use !== 'import' || segments.length !== 1) return false;
  const modules = symbols.files.modules.resolveInDocs(pathOf(home), via.module);
  return modules.some((module) => symbols.plainlyExports(module, segments[0]!.text));
}

function mayHaveAnExample(text: string): boolean {
  return text.includes('@example') || text.includes('```') || text.includes('~~~') || INDENTED_BLOCK.test(text);
}

/** A project writes the same few types again and again. */
const clearedTypesOf = memoised<Project, Set<string>>(() => new Set());

function hasATypeWorthReading({ type }: Tag, cleared: Set<string>, doclet: Doclet, project: Project): boolean {
  if (type === undefined || cleared.has(type.text)) return false;
  if (type.text.includes('import(')) return true;
  // A name that only this file's own tags declare does not clear the type for other files.
  const isCleared = (name: string): boolean => !isLong(name, 'type') || isKnownToAll(project, name, doclet);
  if (namesIn(type.text).every(isCleared)) cleared.add(type.text);
  return !cleared.has(type.text) && hasAnUnknownName(type.text, 'type', doclet, project);
}

function hasCodeWorthReading(doclet: Doclet, project: Project): boolean {
  const { text } = doclet.comment.content;
  const spans = text.includes('`') || text.includes('<code>') ? text.match(CODE_SPAN) : null;
  return (
    spans?.some((code) => MAY_HAVE_AN_OWNER.test(code) || hasAnUnknownName(code, 'inline', doclet, project)) ?? false
  );
}

function hasAnUnknownName(text: string, place: Place, doclet: Doclet, project: Project): boolean {
  return namesIn(text).some((name) => mayBeASlip(project, name, place, doclet));
}

function namesIn(text: string): string[] {
  return text.match(NAMES) ?? [];
}
