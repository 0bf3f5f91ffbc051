import type { Context, Declaration, Doclet, Excerpt, SourceFile, Span } from '../src/rule/api.js';
import {
  defineRule,
  holdersOf,
  isCapitalised,
  isKnownGlobal,
  isNearMiss,
  listsParameter,
  memoised,
  replace,
  typeNamesOf,
} from '../src/rule/api.js';
import {
  glanceAtTypeParameters,
  indexOfWord,
  isTypeParameter,
  NAME_CHARACTERS,
  templateNamesOf,
  typeParameterMentionsOf,
  typeParametersDeclaredBy,
  wordsOf,
} from '../src/rule/internal.js';
import { firstThatHolds, manualOf, type Evidence } from './evidence.js';
import { isProse } from './naming/prose.js';
import { align, type Displaced, type Documented, type Stray } from './parameters/alignment.js';
import type { Doubt } from './parameters/doubt.js';
import { isNumberedByACompiler, speaksOf, spellsOut, wordsOnlyIn } from './parameters/names.js';
import { otherOverloadsOf } from './parameters/overloads.js';
import { displacedProblem, namelessProblem, surplusProblem } from './parameters/problem.js';
import { belongsToCode } from './parameters/signature.js';
import { slotNamed, type Slot } from './parameters/slot.js';

const CAPITALISED_WORD = new RegExp(`(?<![${NAME_CHARACTERS}])[A-Z][${NAME_CHARACTERS}]*`, 'g');
const CONSTRAINT = /^\s+extends\b/;
const LOOK_AHEAD = 40;
const TYPE_PREFIX = /^T(?=[A-Z][a-z])/;
/** `K` and `K2`. */
const NUMBERED_LETTER = /^([A-Z])\d?$/;
const SAYS_NOTHING = /^(?:.{1,3}|types?|that|this)$/;

export const REASONS: readonly Evidence<Stray & { readonly slot?: Slot }>[] = [
  {
    text: 'The class or the function around it declares the name.',
    example: { 'a.ts': 'class Bag<T> {\n  /** @typeParam T - The items. */\n  clear(): void {}\n}' },
    holds: ({ doclet, name }) => [...holdersOf(doclet.code!.parent)].some((holder) => declares(holder, name.text)),
  },
  {
    text: 'Another overload, with no comment of its own, declares the name.',
    example: { 'a.ts': '/** @typeParam T - The items. */\nfunction bag(): Bag;\nfunction bag<T>(first: T): Bag;' },
    holds: ({ doclet, name }) =>
      otherOverloadsOf(doclet).some((other) => !doclet.file.docletOf(other) && declares(other, name.text)),
  },
  {
    text: 'The code has the name further in, as in a generic function that it returns.',
    example: { 'a.ts': '/** @typeParam T - The items. */\nconst taker = () => <T>(list: T[]) => list[0];' },
    holds: ({ doclet: { file, code }, name, slot }) =>
      !(slot && code!.value.kind === 'class') && file.scan.usesOf(name.text, code).length > 0,
  },
  {
    text: 'The tag describes a key of a type parameter.',
    example: { 'a.ts': '/** @typeParam Shape.deep - Whether to go on. */\nfunction copy<Shape>() {}' },
    holds: ({ name, slots }) => slots.some((slot) => name.text.startsWith(`${slot.name}.`)),
  },
  {
    text: 'A compiler has numbered the type parameter.',
    example: { 'a.ts': '/** @typeParam T - The items. */\ndeclare function first<T_1>(list: T_1[]): T_1;' },
    holds: ({ name, slot }) => slot !== undefined && isNumberedByACompiler(slot.name, name.text),
  },
  {
    text: 'One tag covers several numbered type parameters.',
    example: { 'a.ts': '/** @typeParam R - The results. */\nfunction pipe<R1, R2>(first: R1, second: R2) {}' },
    holds: ({ name, room, rivals }) => rivals < room.length && room.some((slot) => slot.name === `${name.text}2`),
  },
  {
    text: "No type parameter stands in its place, and the comment's own types use it.",
    example: { 'a.ts': '/**\n * @template T\n * @param {T[]} list\n */\nfunction first(list: unknown[]) {}' },
    holds: ({ doclet, name, slot }) => !slot && typesIn(doclet).some(({ text }) => text === name.text),
  },
  {
    text: 'No type parameter stands in its place, and the word starts a sentence.',
    example: { 'a.ts': '/** @template for subclasses to fill in */\nfunction render() {}' },
    holds: ({ doclet, tag, name, slot }) => !slot && (!isCapitalised(name.text) || isProse(doclet, tag, name)),
  },
];

/** Signs that the description is that of another type parameter. */
export const DOUBTS: readonly Doubt[] = [
  {
    text: 'The new type parameter has a constraint, and the description fits the old name as well or better.',
    example: { 'a.ts': '/** @typeParam TInput - What goes in. */\nfunction pad<TCodec extends Codec>() {}' },
    holds: ({ doclet, tag, name, slot }) =>
      name.text.length > 1 &&
      tag.text !== '' &&
      CONSTRAINT.test(doclet.file.text.slice(slot.at!.end, slot.at!.end + LOOK_AHEAD)) &&
      !isNearMiss(name.text, slot.name) &&
      !spellsOut(meaningOf(slot.name), meaningOf(name.text)) &&
      (!speaksOf(tag.text, meaningOf(slot.name)) ||
        wordsOnlyIn(name.text, slot.name).some((word) => speaksOf(tag.text, word))),
  },
  {
    text: 'Both names are letters, and the description has a word for the old one only.',
    example: { 'a.ts': '/** @typeParam S - The state. */\nfunction combine<M>() {}' },
    holds: describesTheOldLetter,
  },
];

export default defineRule({
  name: 'template_mismatch',
  summary: "A @template or @typeParam name is not the declaration's.",
  description: `
In TypeScript, the tags are matched with the type parameters of the function, class, interface or type alias below
them, as \`param_mismatch\` matches parameters. \`--fix\` follows a plain rename, into the comment's types, inline code
and links too. A name may differ when:

${manualOf(REASONS)}

The fix is only a suggestion when one of that rule's doubts holds, or one of these:

${manualOf(DOUBTS)}

In JavaScript the tag is itself the declaration. It is reported when nothing uses it, while one of the comment's types
is declared nowhere: one of the two was renamed, and the other was not. That fix is a suggestion.`,
  example: {
    wrong: '/**\n * @template Item\n * @param {Row} first\n */\nfunction listOf(first) {}',
    right: '/**\n * @template Row\n * @param {Row} first\n */\nfunction listOf(first) {}',
  },
  fix: 'safe',

  comment(doclet, context) {
    if (!doclet.comment.has('template') && !doclet.comment.has('typeParam')) return;
    const documented = doclet.comment.tags.flatMap((tag) =>
      templateNamesOf(tag, doclet.file).map((name) => ({ tag, name })),
    );
    if (doclet.file.scan.typescript) checkDeclared(doclet, documented, context);
    else checkUsed(doclet, documented, context);
  },
});

function checkDeclared(doclet: Doclet, documented: readonly Documented[], context: Context): void {
  const list = glanceAtTypeParameters(doclet.file.scan.text, doclet.comment.end);
  if (documented.every(({ name }) => listsParameter(list, name.text))) return;
  const { code } = doclet;
  if (!code || !mayBeGeneric(code) || !belongsToCode(doclet, context.project)) return;
  const { displaced, surplus, vacant } = align(doclet, documented, typeParametersDeclaredBy(code).map(slotNamed));
  const isExcused = (stray: Stray): boolean => {
    const reason = firstThatHolds(REASONS, stray);
    if (reason) context.explain(`${stray.name.text}: ${reason.text}`);
    return reason !== undefined;
  };
  for (const each of displaced.filter((each) => !isExcused(each))) {
    if (isProse(doclet, each.tag, each.name) && each.name.text.length > 1) {
      context.report(namelessProblem(each, 'type parameter'));
    } else reportDisplaced(each, context);
  }
  for (const each of surplus.filter((each) => !isExcused(each))) {
    context.report(surplusProblem(each, 'type parameter', vacant));
  }
}

function reportDisplaced(displaced: Displaced, context: Context): void {
  const { doclet, name } = displaced;
  const doubt = firstThatHolds(DOUBTS, displaced);
  if (doubt) context.explain(`${name.text}: ${doubt.text}`);
  const mentions = typeParameterMentionsOf(doclet, name.text);
  context.report(displacedProblem(displaced, 'type parameter', mentions, doubt && 'replaced'));
}

/** `T` suits any description. */
function describesTheOldLetter({ tag, name, slot }: Displaced): boolean {
  const initials = wordsOf(tag.text).flatMap((word) => (SAYS_NOTHING.test(word) ? [] : word[0]!.toUpperCase()));
  const letter = NUMBERED_LETTER.exec(slot.name)?.[1];
  return letter !== undefined && slot.name !== 'T' && initials.includes(name.text) && !initials.includes(letter);
}

/** `Codec` for `TCodec`. */
function meaningOf(name: string): string {
  return name.replace(TYPE_PREFIX, '');
}

/** A variable whose value is made by a call, or whose type has a name, may be generic without showing it. */
function mayBeGeneric({ kind, value, annotation, initialiser }: Declaration): boolean {
  return kind === 'type' || ((value.kind === 'function' || value.kind === 'class') && !(annotation && initialiser));
}

function declares(code: Declaration, name: string): boolean {
  return typeParametersDeclaredBy(code).some(({ text }) => text === name);
}

function typesIn({ comment }: Doclet): Excerpt[] {
  return comment.tags.flatMap(({ type }) => (type ? typeNamesOf(type) : []));
}

function checkUsed(doclet: Doclet, documented: readonly Documented[], context: Context): void {
  const { file, comment } = doclet;
  const { text, start } = comment.content;
  const standsOnce = ({ name }: Documented): boolean =>
    indexOfWord(text, name.text) === name.start - start && indexOfWord(text, name.text, name.end - start) < 0;
  const [unused, another] = documented.filter(standsOnce);
  if (!unused || another || !isCapitalised(unused.name.text)) return;
  // The members of a class use its type parameters, wherever in the file they stand.
  const codeEnd = doclet.code?.end ?? comment.end;
  const reach = doclet.kind === 'class' ? file.text.length : codeEnd;
  if (indexOfWord(file.text.slice(comment.end, codeEnd), unused.name.text) >= 0) return;
  const extents = extentsOfTypeNames(file);
  if (reach > codeEnd && (extents.get(unused.name.text)?.end ?? 0) > codeEnd) return;
  const types = new Map(typesIn(doclet).map((type) => [type.text, type]));
  const [unknown, more] = [...types.values()].filter(({ text: name }) => {
    // A type that other comments use as well is more likely declared out of sight.
    const extent = extents.get(name);
    return extent && extent.start >= comment.start && extent.end <= reach && isDeclaredNowhere(name, doclet, context);
  });
  if (!unknown || more) return;
  context.report({
    at: unused.name,
    code: unknown,
    documented: unused.name.text,
    actual: unknown.text,
    message: `Nothing uses the type parameter "${unused.name.text}", and nothing declares the type "${unknown.text}".`,
    advice: 'If they are the same, give them one name.',
    fix: { kind: 'suggestion', edits: [replace(unused.name, unknown.text)] },
  });
}

/** From the first to the last place where each capitalised word stands in a file, comments included. */
const extentsOfTypeNames = memoised(({ text }: SourceFile) => {
  const extents = new Map<string, Span>();
  for (const { 0: word, index } of text.matchAll(CAPITALISED_WORD)) {
    extents.set(word, { start: extents.get(word)?.start ?? index, end: index + word.length });
  }
  return extents;
});

/** A name such as `ANY_VALUE` is no type parameter, but a global of the project's build. */
function isDeclaredNowhere(name: string, doclet: Doclet, { project }: Context): boolean {
  if (name.includes('_') || isKnownGlobal(name) || isTypeParameter(doclet, name)) return false;
  if (doclet.file.scan.usesOf(name).length > 0 || doclet.file.outline.imports.has(name)) return false;
  const { vocabulary } = project.symbols;
  // The words of `@property {Row[]} rows` count as those of a tag, so this file's own are looked up.
  const isInAnotherTag = vocabulary.filesWithTag(name).some((path) => path !== doclet.file.path);
  return (
    !vocabulary.isInCode(name) && !isInAnotherTag && !doclet.file.outline.entities.some((each) => each.name === name)
  );
}
