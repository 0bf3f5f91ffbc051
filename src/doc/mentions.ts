import { NAME, NAME_CHARACTERS } from '../source/identifier.js';
import { excerptAt, type Excerpt } from '../source/span.js';
import type { Comment } from './comment.js';
import { readReference, withoutMeaning, type DeclarationReference } from './declaration-reference.js';
import { isNamePath } from './name-path.js';
import { restOfLine } from './prose.js';
import type { Tag } from './tag.js';

const INLINE_TAG = /\{@(link|linkcode|linkplain|inheritdoc)\s[\s*]*([^\s|{}]+)|\{\{#crossLink\s+["']([^"'\s]+)["']/gi;
const CROSS_LINK_KIND = /:\w+$/;
const IMPORTED_TYPE = new RegExp(
  `\\bimport\\(['"](?<module>[^'"\\s]{1,200})['"]\\)\\.(?<name>${NAME}(?:\\.${NAME}){0,32})`,
  'g',
);
const IMPORTED_NAME = new RegExp(`[{,][\\s*]{0,80}(?:type )?(?<name>${NAME})`, 'g');
const MARKDOWN_TARGET = new RegExp(`\\]\\(([A-Z][${NAME_CHARACTERS}.#~]{1,200})\\)`, 'g');
const SEVERAL_NAMES = new RegExp(`[${NAME_CHARACTERS}.#~]+`, 'g');
// Strings, `import(…)` with the names that follow it, and the keys of records are matched in order to be dropped.
const NAME_IN_TYPE = new RegExp(
  `'[^'\\r\\n]{0,200}'|"[^"\\r\\n]{0,200}"|\\)(?:\\.${NAME}){1,32}|\\d[${NAME_CHARACTERS}]*|` +
    `((?:module:[\\w@/-]+|${NAME})(?:[.#~]${NAME}){0,32})(\\??\\s{0,8}:)?`,
  'g',
);

/** The targets of a comment's `{@link}`, `{@linkcode}`, `{@linkplain}` and YUIDoc `crossLink` tags, if they name no module. */
export function linksOf(comment: Comment): Excerpt[] {
  return withoutModule(linkReferencesOf(comment));
}

/** The targets of `@inheritdoc`, `@inheritdesc` and TSDoc's inline `inheritDoc`, if they name no module. */
export function inheritdocTargetsOf(comment: Comment): Excerpt[] {
  return withoutModule(inheritdocReferencesOf(comment));
}

/** The targets of links and of `inheritDoc` that do name a module: `Cart` and `@shop/core` in `@shop/core#Cart`. */
export function moduleLinksOf(comment: Comment): { module: string; target: Excerpt }[] {
  return [...inlineReferencesOf(comment, false), ...inlineReferencesOf(comment, true)].flatMap(({ module, target }) =>
    module === undefined ? [] : { module, target },
  );
}

/** Every link of a comment or another text, whether it names a module or not. */
export function linkReferencesOf(comment: Pick<Comment, 'content'>): DeclarationReference[] {
  return inlineReferencesOf(comment, false);
}

/** Every target of `@inheritdoc` and its kin, whether it names a module or not. */
export function inheritdocReferencesOf(comment: Comment): DeclarationReference[] {
  const tags = comment.tags.filter((tag) => tag.name === 'inheritdoc' || tag.name === 'inheritdesc');
  return [...tags.flatMap((tag) => soleReferenceOf(comment, tag) ?? []), ...inlineReferencesOf(comment, true)];
}

/** What a tag such as `@see` refers to, if that is all that its line holds. */
export function soleReferenceOf(comment: Comment, tag: Tag): DeclarationReference | undefined {
  const subject = soleSubjectOf(comment, tag);
  return subject && { module: undefined, target: withoutMeaning(subject) };
}

function withoutModule(references: DeclarationReference[]): Excerpt[] {
  return references.flatMap(({ module, target }) => (module === undefined ? target : []));
}

function inlineReferencesOf({ content }: Pick<Comment, 'content'>, inheritdoc: boolean): DeclarationReference[] {
  const references: DeclarationReference[] = [];
  if (!content.text.includes('{@') && !content.text.includes('{{#')) return references;
  INLINE_TAG.lastIndex = 0;
  for (let match; (match = INLINE_TAG.exec(content.text));) {
    const [, tag, written, crossLink] = match;
    if ((tag?.toLowerCase() === 'inheritdoc') !== inheritdoc) continue;
    const end = content.start + INLINE_TAG.lastIndex;
    if (written) references.push(readReference(excerptAt(end - written.length, written)));
    else if (crossLink) {
      // `Class/member:kind` is spelt as other links are. It keeps its length, so its offsets hold.
      const target = excerptAt(end - 1 - crossLink.length, crossLink.replace(CROSS_LINK_KIND, '').replace('/', '#'));
      references.push({ module: undefined, target });
    }
  }
  return references;
}

/** A tag's name if nothing but `()` follows it on the line. In `@see the manual` the word is prose. */
export function soleSubjectOf({ content }: Comment, tag: Tag): Excerpt | undefined {
  const { subject } = tag;
  if (!subject || tag.placement === 'prose') return undefined;
  const rest = restOfLine(content.text, subject.end - content.start, tag.end - content.start).trim();
  return rest === '' || rest === '()' ? subject : undefined;
}

/** The classes or events that a tag such as `@extends {Base<T>}`, `@mixins A B` or `@fires A#b` refers to. */
export function referencesOf({ content }: Comment, tag: Tag): Excerpt[] {
  if (tag.placement === 'prose') return [];
  if (tag.type) return typeNamesOf(tag.type).slice(0, 1);
  const { subject } = tag;
  if (!subject) return [];
  const line = restOfLine(content.text, subject.start - content.start, tag.end - content.start);
  const isList =
    (tag.name === 'mixes' || tag.written === 'fires') &&
    line
      .trim()
      .split(/[\s,]+/)
      .every(isNamePath);
  const names = isList && !/[:-]/.test(line) ? [...line.matchAll(SEVERAL_NAMES)] : [];
  const areAlike = names.every(([name]) => /^[A-Z]/.test(name) === /^[A-Z]/.test(subject.text));
  return names.length > 1 && areAlike ? names.map((name) => excerptAt(subject.start + name.index, name[0])) : [subject];
}

/** The names in a type expression. */
export function typeNamesOf({ text, start }: Excerpt): Excerpt[] {
  const names: Excerpt[] = [];
  NAME_IN_TYPE.lastIndex = 0;
  for (let match; (match = NAME_IN_TYPE.exec(text));) {
    if (match[1] && !match[2]) names.push(excerptAt(start + match.index, match[1]));
  }
  return names;
}

const REFERRING_TAGS = new Set(
  'extends implements mixes fires listens memberof for lends scope end alias borrows'.split(' '),
);
const UNBRACED_TYPES = new Set(['type', 'this', 'throws']);
const QUALIFYING_TAGS = new Set('class interface namespace typedef callback enum mixin constructs'.split(' '));

/** The names that a comment takes from a module: `Cart` in `import('./shop').Cart` or in an `@import`. */
export function importedTypesOf({ tags, content }: Comment): { module: string; target: Excerpt }[] {
  return tags.flatMap(({ name, type, start, end }) => {
    const text =
      name === 'import' ? content.text.slice(start - content.start, end - content.start) : (type?.text ?? '');
    const specifier = name === 'import' ? /["']([^"'\s]+)["']/.exec(text) : null;
    const matches = specifier ? text.slice(0, specifier.index).matchAll(IMPORTED_NAME) : text.matchAll(IMPORTED_TYPE);
    return [...matches].map(({ 0: whole, groups = {}, index }) => ({
      module: specifier?.[1] ?? groups['module']!,
      target: excerptAt((type?.start ?? start) + index + whole.length - groups['name']!.length, groups['name']!),
    }));
  });
}

/** Every name in a comment that stands for a declaration, and so must follow that declaration's rename. */
export function mentionsOf(comment: Comment): Excerpt[] {
  const { text, start } = comment.content;
  const inMarkdown = [...text.matchAll(MARKDOWN_TARGET)].map((match) => excerptAt(start + match.index + 2, match[1]!));
  const mentions = [...linksOf(comment), ...inheritdocTargetsOf(comment), ...inMarkdown];
  for (const tag of comment.tags) {
    if (tag.placement === 'prose') continue;
    const { type, subject } = tag;
    for (const name of type ? typeNamesOf(type) : []) mentions.push(name);
    if (!type && UNBRACED_TYPES.has(tag.name)) mentions.push(...unbracedTypeOf(comment, tag));
    if (!subject) continue;
    if (tag.name === 'see') {
      if (/[.#~]/.test(subject.text) || soleSubjectOf(comment, tag)) mentions.push(withoutMeaning(subject));
    } else if (REFERRING_TAGS.has(tag.name)) {
      for (const name of type ? [] : referencesOf(comment, tag)) mentions.push(name);
    } else if (tag.name === 'member' || isQualified(tag, subject)) mentions.push(subject);
  }
  return mentions;
}

/** The `Cart` of `@type Cart`. */
function unbracedTypeOf({ content }: Comment, { head, end }: Tag): Excerpt[] {
  const line = restOfLine(content.text, head.end - content.start, end - content.start);
  const word = line.trim();
  return /^[A-Z]/.test(word) && isNamePath(word) ? [excerptAt(head.end + line.indexOf(word), word)] : [];
}

function isQualified(tag: Tag, subject: Excerpt): boolean {
  return (tag.definition.kind === 'member' || QUALIFYING_TAGS.has(tag.name)) && /^[A-Z].*[.#~]|#/.test(subject.text);
}
