// The mentions that a comment's tags and links hold.
import { importedTypesOf, mentionsOf, moduleLinksOf, typeNamesOf } from '../doc/mentions.js';
import { segmentsOf } from '../doc/name-path.js';
import type { Tag } from '../doc/tag.js';
import type { Doclet } from '../doclet/model.js';
import { NAME } from '../source/identifier.js';
import { countStartedBy, excerptAt, type Excerpt } from '../source/span.js';
import { importFrom, pathFrom, through } from './example/scope.js';
import { IN_SCOPE, mentionAt, type Mention, type Passage, type Place, type Setting } from './mention.js';

const OWNER_TAGS = new Set(['memberof', 'for', 'lends', 'scope', 'end']);
const TYPE_TAGS = new Set(['type', 'this', 'throws']);
const SPECIFIER_IN_TYPE = /\bimport\(['"]([^'"\s]{1,200})(?=['"]\))/dg;
const SPECIFIER_IN_LINK = /\{@link\w* import\(['"]([^'"\s]{1,200})(?=['"]\))/dg;
const SPECIFIER_IN_IMPORT = /["']([^"'\s]{1,200})["']/dg;
const MODULE_PREFIX = /\bmodule:([\w@/-]{1,200})/dg;
const LABEL = `\`?([.#]?${NAME}(?:[.#~]${NAME}){0,16})(?:\\(\\))?\`?`;
const LABEL_AFTER = new RegExp(`(?:\\(\\))?[\\s*|]{1,80}${LABEL}\\s?\\}`, 'dy');
const LABEL_BEFORE = new RegExp(`\\[${LABEL}\\](?:\\(|\\{@link\\w*\\s)$`, 'd');
const LONGEST_LABEL = 120;

/** The names in a comment's types, those that it takes from modules among them. */
export function typeMentionsIn(doclet: Doclet): Mention[] {
  const { comment } = doclet;
  const mentions: Mention[] = [];
  for (const tag of comment.tags) {
    if (!tag.type || tag.placement === 'prose') continue;
    const setting = settingOf(doclet, 'type', tag);
    for (const name of typeNamesOf(tag.type)) mentions.push(mentionAt(setting, name, segmentsOf(name)));
  }
  for (const { module, target } of comment.content.text.includes('import') ? importedTypesOf(comment) : []) {
    const setting = settingOf(doclet, 'type', tagAt(doclet, target.start));
    mentions.push(mentionAt(setting, target, segmentsOf(target), importFrom(module), 'import'));
  }
  return mentions;
}

/** The owners that a comment names: the `Cart` of `@memberof Cart` and of `@name Cart#total`. */
export function ownerMentionsIn(doclet: Doclet): Mention[] {
  const mentions: Mention[] = [];
  for (const tag of doclet.comment.tags) {
    const isOwnerTag = OWNER_TAGS.has(tag.name);
    if (tag.placement === 'prose' || !(isOwnerTag || tag.definition.kind === 'member' || tag === doclet.nameTag)) {
      continue;
    }
    const { subject } = tag;
    if (!subject || !(isOwnerTag || /.[.#~]/.test(subject.text))) continue;
    const segments = segmentsOf(subject).slice(0, isOwnerTag ? undefined : -1);
    const isKey = !isOwnerTag && /^[a-z][^#~]*$/.test(subject.text) && tag !== doclet.nameTag;
    if (segments.length === 0 || isKey) continue;
    const path = excerptAt(subject.start, subject.text.slice(0, segments.at(-1)!.end - subject.start));
    mentions.push(mentionAt(settingOf(doclet, 'owner', tag), path, segments));
  }
  return mentions;
}

/** Every mention in a comment's tags and links. The name that the comment gives its own subject is none. */
export function tagMentionsIn(doclet: Doclet): Mention[] {
  const mentions = [...typeMentionsIn(doclet), ...ownerMentionsIn(doclet)];
  const taken = new Set([doclet.documentedPath?.start, ...mentions.map(({ start }) => start)]);
  for (const target of mentionsOf(doclet.comment)) {
    if (taken.has(target.start)) continue;
    const tag = tagAt(doclet, target.start);
    const isType =
      tag && !tag.type && TYPE_TAGS.has(tag.name) && /^\s*$/.test(between(doclet, tag.head.end, target.start));
    const link = mentionAt(settingOf(doclet, isType ? 'type' : 'link', tag), target, segmentsOf(target));
    if (link.segments.length > 0) mentions.push(link, ...labelOf(link, doclet));
  }
  for (const { module, target } of moduleLinksOf(doclet.comment)) {
    const setting = settingOf(doclet, 'link', tagAt(doclet, target.start));
    mentions.push(mentionAt(setting, target, segmentsOf(target), importFrom(module), 'import'));
  }
  return [...mentions, ...moduleMentionsIn(doclet)];
}

/** The label of `{@link Cart#add | add}` or of `[add]{@link Cart#add}`, if it repeats the end of the link's name. */
function labelOf(link: Mention, doclet: Doclet): Mention[] {
  const { start, text } = doclet.comment.content;
  const from = Math.max(start, link.start - LONGEST_LABEL);
  const before = LABEL_BEFORE.exec(between(doclet, from, link.start));
  LABEL_AFTER.lastIndex = link.end - start;
  const match = before ?? LABEL_AFTER.exec(text);
  if (!match) return [];
  const label = excerptAt((before ? from : start) + match.indices![1]![0], match[1]!);
  const segments = segmentsOf(label);
  const qualifiers = link.segments.slice(0, Math.max(0, link.segments.length - segments.length));
  if (!segments.every((segment, at) => segment.text === link.segments[qualifiers.length + at]?.text)) return [];
  const owner = qualifiers[0] && pathFrom(doclet.comment.content, qualifiers[0], qualifiers.at(-1)!);
  const via = owner ? through('member', mentionAt(link, owner, qualifiers)) : IN_SCOPE;
  return [mentionAt({ ...link, place: 'label' }, label, segments, via)];
}

function moduleMentionsIn(doclet: Doclet): Mention[] {
  const { comment } = doclet;
  const found = (pattern: RegExp, { start, text }: Excerpt): Excerpt[] =>
    [...text.matchAll(pattern)].map((match) => excerptAt(start + match.indices![1]![0], match[1]!));
  const specifiers = comment.tags.flatMap((tag) => {
    if (tag.name === 'import') return found(SPECIFIER_IN_IMPORT, contentOf(doclet, tag)).slice(0, 1);
    return tag.type ? found(SPECIFIER_IN_TYPE, tag.type) : [];
  });
  specifiers.push(...found(SPECIFIER_IN_LINK, comment.content));
  const own = comment.tag('module');
  const names = [
    ...(own ? found(/^@module\s+(?!module:)([\w@/.-]+)/dg, contentOf(doclet, own)) : []),
    ...found(MODULE_PREFIX, comment.content),
  ];
  const mentionOf = (path: Excerpt, isSpecifier: boolean): Mention =>
    mentionAt(
      settingOf(doclet, 'module', tagAt(doclet, path.start)),
      path,
      [],
      isSpecifier ? importFrom(path.text) : IN_SCOPE,
    );
  return [...specifiers.map((path) => mentionOf(path, true)), ...names.map((path) => mentionOf(path, false))];
}

function settingOf(home: Doclet, place: Place, tag: Tag | undefined): Setting {
  const content = contentOf(home, tag);
  const passage: Passage = {
    kind: tag ? 'tag' : 'paragraph',
    content,
    headings: [],
    introduction: tag ? `@${tag.name}` : '',
  };
  return { place, passage, home };
}

function contentOf(doclet: Doclet, tag: Tag | undefined): Excerpt {
  const { start, end } = tag ?? doclet.comment.descriptionSpan;
  return excerptAt(start, between(doclet, start, end));
}

function between({ file }: Doclet, start: number, end: number): string {
  return file.text.slice(start, end);
}

function tagAt({ comment: { tags } }: Doclet, offset: number): Tag | undefined {
  return tags[countStartedBy(tags, offset) - 1];
}
