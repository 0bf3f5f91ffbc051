import { defineRule, isNearMiss } from '../src/rule/api.js';
import type { Body, Context, Declaration, Doclet, Section, Tag } from '../src/rule/api.js';
import { usesIn } from '../src/rule/internal.js';
import { firstThatHolds, type Evidence } from './evidence.js';
import { isProse } from './naming/prose.js';
import { align, answersTo, type Documented, type Stray } from './parameters/alignment.js';
import { keysByHolder, reportStaleKeys } from './parameters/keys.js';
import { membersIn, membersOfInterface } from './parameters/members.js';
import type { Slot } from './parameters/slot.js';

/** A listed property that the code lacks, with the list that it stands in and the body that lacks it. */
interface Unlisted extends Stray {
  readonly list: readonly Documented[];
  readonly body: Body;
  readonly slot?: Slot;
}

const BUILT_IN_TYPE = /^(?:String|Number|Boolean|Object|Array|Function|string|number|boolean)$/;
/** `@property {string} 64 bit timestamp` has a description and no name. */
const NUMBER = /^\d+$/;
const UNREAD_KEY = /^\.\S/;
/** After `@property {Fan} fan`, `{false} fan` gives another value of the same property, and `{function(): Fan}` an overload. */
const FURTHER_TYPE = /^(?:false|true|null|undefined)$|^function\(/;
const HOLDS_SETTINGS = /config|options|settings|defaults/i;
const KEEPS_ITS_ARGUMENT = /^Object\.(?:freeze|seal)$/;

export const REASONS: readonly Evidence<Unlisted>[] = [
  {
    text: 'An object has none of the listed names, so the list describes something else.',
    example: '/**\n * @property {number} width\n * @property {number} depth\n */\nconst trays = { small: tray(1) };',
    holds: ({ list, slots, body }) =>
      body.kind === 'object' &&
      !list.some(({ name }) => slots.some((slot) => answersTo(slot, name.text) || isNearMiss(name.text, slot.name))),
  },
  {
    text: 'The word is a type without braces, or starts a description, so it is no name.',
    example: '/**\n * @property {number} size\n * @property {Baker} The owner.\n */\nconst tray = { size: 1 };',
    holds: ({ doclet, tag }) => hasNoName(doclet, tag),
  },
  {
    text: 'The name stands further in, or the file uses a member of that name, which an object may get later.',
    example: '/**\n * @property size\n * @property owner\n */\nconst tray = { size: 1 };\ntray.owner = baker;',
    holds: ({ doclet: { file }, name, body }) =>
      file.scan.usesOf(name.text, body).length > 0 ||
      (body.kind === 'object' && usesIn(file.scan, name.text).some((use) => use.isMember)),
  },
  {
    text: 'An object need not have a property that is optional, or a setting that has no default.',
    example: '/**\n * @property size\n * @property [owner]\n */\nconst tray = { size: 1 };',
    holds: ({ doclet: { codeName }, tag, body, slot }) =>
      body.kind === 'object' &&
      (tag.head.bracketed ||
        !!tag.type?.text.endsWith('=') ||
        (!slot && HOLDS_SETTINGS.test(`${codeName?.qualifier} ${codeName?.text}`))),
  },
];

export default defineRule({
  name: 'property_mismatch',
  summary: 'A @property list names something that the object or interface below it lacks.',
  description: `
In JSDoc, \`@property\` tags list the members of what the comment documents. The rule holds them against an object
literal, an enum, an interface or a type literal whose members are all known: it has no spread, computed key or index
signature, and the project shows all that it extends. It also reports a name that stands twice in one list, a
\`@typedef\`'s included. In the other dialects a \`@property\` declares a member, and \`name_mismatch\` checks it.

\`--fix\` follows a plain rename when just one member could be meant, unless a doubt of \`param_mismatch\` holds. An
object may lack a property that is optional, or that the file sets later.`,
  example: {
    wrong: '/**\n * @property {number} heat\n * @property {number} mins\n */\nconst recipe = { heat: 180, time: 40 };',
    right: '/**\n * @property {number} heat\n * @property {number} time\n */\nconst recipe = { heat: 180, time: 40 };',
  },
  fix: 'safe',

  comment(doclet, context) {
    if (!doclet.comment.has('property')) return;
    const isListed = (tag: Tag): boolean => namesAProperty(tag, doclet);
    const all = doclet.comment.tags.filter(isListed);
    if (all.length === 0 || (all.length === 1 && all[0]!.subject!.text === doclet.glance?.name)) return;
    for (const { opener, tags } of listsOf(doclet, all)) {
      const listed = tags.filter(isListed);
      checkRepeats(doclet, listed, context);
      const code = listed.length > 0 && codeOf(doclet, opener);
      if (code) checkList(doclet, listed, code, context);
    }
  },
});

/** Of `[route.@delay]`, whose key is no name, only the `route` is read, and the tag does not list that. */
function namesAProperty({ name, placement, subject }: Tag, { file }: Doclet): boolean {
  if (name !== 'property' || placement === 'prose' || subject === undefined) return false;
  return !UNREAD_KEY.test(file.text.slice(subject.end, subject.end + 2));
}

/** Several `@property` tags above a TypeScript type are a list of its members, whatever dialect the file seems to have. */
function listsOf(doclet: Doclet, tags: readonly Tag[]): readonly Section[] {
  if (doclet.file.dialect === 'jsdoc') return doclet.sections;
  const kind = tags.length > 1 && doclet.file.scan.typescript ? doclet.code?.kind : undefined;
  return kind === 'type' || kind === 'interface' ? [{ opener: undefined, tags }] : [];
}

/** `@property Array<Tray> trays`, `@property String name`, `@property {Baker} The owner.` */
function hasNoName(doclet: Doclet, tag: Tag): boolean {
  const { type, subject, text } = tag;
  if (isProse(doclet, tag, subject!) || NUMBER.test(subject!.text)) return true;
  return !type && (text.startsWith('<') || (BUILT_IN_TYPE.test(subject!.text) && /^[\w[]/.test(text)));
}

function checkRepeats(doclet: Doclet, listed: readonly Tag[], context: Context): void {
  const seen = new Set<string>();
  for (const tag of listed) {
    const subject = tag.subject!;
    if (seen.has(subject.text) && !FURTHER_TYPE.test(tag.type?.text ?? '') && !hasNoName(doclet, tag)) {
      context.report({
        at: subject,
        documented: subject.text,
        message: `The property "${subject.text}" is listed twice.`,
        advice: 'Rename this tag if it is meant for another property, or else remove it.',
      });
    }
    seen.add(subject.text);
  }
}

/** The code that a section describes. A `@typedef` has none, unless TypeScript declares that type right below it. */
function codeOf(doclet: Doclet, opener: Tag | undefined): Declaration | undefined {
  const { scan } = doclet.file;
  if (!opener) return doclet.agreesWithCode || doclet.nameTag?.name === 'property' ? doclet.code : undefined;
  const code =
    opener.name === 'typedef' && scan.typescript ? scan.declarationAfter(scan.docs[doclet.index]!) : undefined;
  return code?.names[0]?.text === opener.subject?.text ? code : undefined;
}

function checkList(doclet: Doclet, listed: readonly Tag[], code: Declaration, context: Context): void {
  const lists = keysByHolder(listed);
  const ownName = code.names[0]?.text ?? '';
  // `@property tray` and `@property tray.size`, above `tray = { size }`.
  const isOwnNameTheRoot =
    ownName !== '' && !bodyOf(code)?.declarations.some(({ names }) => names[0]?.text === ownName);
  const visit = (holder: string, declaration: Declaration): void => {
    const body = bodyOf(declaration);
    const own = body && membersIn(body, doclet.file);
    if (!own) return;
    const list = (lists.get(holder) ?? []).filter(({ name }) => holder || !isOwnNameTheRoot || name.text !== ownName);
    const isRight = list.every(({ name }) => own.some((slot) => slot.name === name.text));
    const mayHaveMore = !isRight && declaration.kind === 'interface';
    const slots = mayHaveMore ? membersOfInterface(declaration.names[0]!, doclet, context.project) : own;
    if (slots && !isRight) {
      reportStaleKeys(align(doclet, list, slots), holder || ownName, 'property', context, (stray) => {
        const reason = firstThatHolds(REASONS, { ...stray, list, body });
        if (reason) context.explain(`${stray.name.text}: ${reason.text}`);
        return reason !== undefined;
      });
    }
    for (const member of own) {
      const path = holder ? `${holder}.${member.name}` : member.name;
      if (lists.has(path)) visit(path, member.code!);
    }
  };
  visit('', code);
  if (isOwnNameTheRoot) visit(ownName, code);
}

/** The members that a declaration spells out. A variable with a type may have more than its value shows. */
function bodyOf({ kind, value, annotation, initialiser }: Declaration): Body | undefined {
  if (annotation && initialiser) return undefined;
  if (value.kind === 'object' || (value.kind === 'class' && (kind === 'interface' || kind === 'enum'))) {
    return value.body;
  }
  const argument =
    value.kind === 'call' && KEEPS_ITS_ARGUMENT.test(value.callee) ? value.arguments.declarations[0]?.value : undefined;
  return argument?.kind === 'object' ? argument.body : undefined;
}
