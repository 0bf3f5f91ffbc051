import type { Scan } from '../scan/scan.js';
import { isCapitalised } from '../source/identifier.js';
import type { Comment } from './comment.js';
import type { Tag } from './tag.js';

/** The families of doc comment. `jsdoc` also covers TSDoc and Closure. */
export const DIALECTS = ['jsdoc', 'jsduck', 'yuidoc', 'jgrouse'] as const;

/** One family of doc comment. */
export type Dialect = (typeof DIALECTS)[number];

/** Something that has a dialect, and may put off deciding it until it is asked. */
export interface HasDialect {
  readonly dialect: Dialect;
}

/** A dialect, or `auto` to decide it for each file. */
export type DialectSetting = Dialect | 'auto';

const CROSS_LINK = '#crossLink';
const NO_CODE = /\s*(?:\/\*\*|$)/y;

const TELLING_TAGS: Record<Dialect, string> = {
  jsdoc: 'callback memberof lends augments classdesc name mixes summary',
  jsduck: 'cfg mixins singleton alternateClassName localdoc inheritable xtype hide',
  yuidoc: 'for main submodule attribute extensionfor writeOnce',
  jgrouse: 'scope end paramset ... inheritdesc variable ifunction',
};

const DIALECT_OF_TAG = new Map(
  DIALECTS.flatMap((dialect) => TELLING_TAGS[dialect].split(' ').map((name) => [name, dialect] as const)),
);

/** Decides a file's dialect: each comment votes for the one that its tags give away, and JSDoc wins ties. */
export function detectDialect(scan: Scan, comments: readonly Comment[]): Dialect {
  if (scan.callsPlainly('Ext.define')) return 'jsduck';
  const votes = { jsdoc: 0, jsduck: 0, yuidoc: 0, jgrouse: 0 };
  const hasCrossLinks = scan.text.includes(CROSS_LINK);
  for (const comment of comments) {
    const dialect = voteOf(comment);
    if (dialect) votes[dialect]++;
    else if (hasCrossLinks && comment.content.text.includes(CROSS_LINK)) votes.yuidoc++;
    else if (isLoneProperty(scan.text, comment)) votes.jsduck++;
  }
  // `@property name` with `@type` looks the same in JSDuck as in YUIDoc, but only JSDuck has the other signs.
  if (votes.jsduck > votes.jsdoc && !hasCrossLinks) votes.jsduck += votes.yuidoc;
  return DIALECTS.reduce((best, dialect) => (votes[dialect] > votes[best] ? dialect : best));
}

function voteOf(comment: Comment): Dialect | undefined {
  if (comment.has('typedef')) return 'jsdoc';
  // YUIDoc's `@type` is that of the one `@property` beside it. Above a list of them, it names the whole.
  const typeTag = comment.has('type') && !listsProperties(comment) ? comment.tag('type') : undefined;
  let vote: Dialect | undefined;
  for (const tag of comment.tags) {
    if (tag.placement === 'prose') continue;
    const dialect = DIALECT_OF_TAG.get(tag.written === 'memberOf' ? tag.name : tag.written) ?? voteOfText(tag, typeTag);
    if (dialect === 'jsdoc' || dialect === 'jgrouse') return dialect;
    vote ??= dialect;
  }
  return vote;
}

function listsProperties({ tags }: Comment): boolean {
  return tags.filter(({ name }) => name === 'property').length > 1;
}

function voteOfText(tag: Tag, typeTag: Tag | undefined): Dialect | undefined {
  if (tag.definition.kind !== 'member') return undefined;
  const { type, subject, modifiers, bracketed } = tag.head;
  if (modifiers.length > 0) return 'jgrouse';
  if (tag.name === 'member') return !type && subject && namesAClass(subject.text) ? 'jsduck' : undefined;
  if (tag.name !== 'property') return undefined;
  if (!subject) return type || bracketed || tag.text === '' ? 'jsduck' : undefined;
  return !type && typeTag && !/object/i.test(typeTag.type?.text ?? '') ? 'yuidoc' : undefined;
}

/** With no code after it, a comment with one `@property` has no object whose key it could be listing. */
function isLoneProperty(source: string, comment: Comment): boolean {
  if (!comment.has('property')) return false;
  NO_CODE.lastIndex = comment.end;
  const named = comment.tags.filter(({ definition }) => definition.kind === 'member' || definition.named);
  return named.length === 1 && NO_CODE.test(source);
}

function namesAClass(path: string): boolean {
  return isCapitalised(path) && !/[#~]/.test(path);
}

/** Whether `@property` declares a member of the class, and does not list the keys of an object. */
export function propertyDeclaresMember(dialect: Dialect): boolean {
  return dialect !== 'jsdoc';
}

/** Whether a member belongs to the class that is documented above it, wherever its code is. */
export function classAboveOwns(dialect: Dialect): boolean {
  return dialect === 'jsduck' || dialect === 'yuidoc';
}
