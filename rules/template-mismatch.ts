import type { Context, Declaration, Doclet, Excerpt, SourceFile, Span } from '../src/rule/api.js';
import {
  defineRule,
  holdersOf,
  isCapitalised,
  isKnownGlobal,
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
} from '../src/rule/internal.js';
import { firstThatHolds, type Evidence } from './evidence.js';
import { isProse } from './naming/prose.js';
import { align, type Documented, type Stray } from './parameters/alignment.js';
import { otherOverloadsOf } from './parameters/overloads.js';
import { namelessProblem, reportDisplaced, surplusProblem } from './parameters/problem.js';
import { belongsToCode } from './parameters/signature.js';
import { slotNamed, type Slot } from './parameters/slot.js';

const CAPITALISED_WORD = new RegExp(`(?<![${NAME_CHARACTERS}])[A-Z][${NAME_CHARACTERS}]*`, 'g');

export const REASONS: readonly Evidence<Stray & { readonly slot?: Slot }>[] = [
  {
    text: 'The name is declared nearby: around the code, further inside it, or by an overload with no comment.',
    example: { 'a.ts': 'class Bag<T> {\n  /** @typeParam T - The items. */\n  clear(): void {}\n}' },
    holds: ({ doclet, doclet: { file, code }, name, slot }) =>
      [...holdersOf(code!.parent), ...otherOverloadsOf(doclet).filter((other) => !file.docletOf(other))].some((other) =>
        declares(other, name.text),
      ) ||
      (!(slot && code!.value.kind === 'class') && file.scan.usesOf(name.text, code).length > 0),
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
];

export default defineRule({
  name: 'template_mismatch',
  summary: "A @template or @typeParam name is not the declaration's.",
  description: `
In TypeScript, the tags are matched with the type parameters of the function, class, interface or type alias below
them, as \`param_mismatch\` matches parameters. \`--fix\` follows a plain rename, into the comment's types, inline code
and links too. Where that rule would only suggest a fix, so does this one.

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
  const hasAReason = (stray: Stray): boolean => {
    const reason = firstThatHolds(REASONS, stray);
    if (reason) context.explain(`${stray.name.text}: ${reason.text}`);
    return reason !== undefined;
  };
  for (const each of displaced.filter((each) => !hasAReason(each))) {
    if (isProse(doclet, each.tag, each.name) && each.name.text.length > 1) {
      context.report(namelessProblem(each, 'type parameter'));
    } else reportDisplaced(each, 'type parameter', typeParameterMentionsOf(doclet, each.name.text), context);
  }
  for (const each of surplus.filter((each) => !hasAReason(each))) {
    context.report(surplusProblem(each, 'type parameter', vacant));
  }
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
