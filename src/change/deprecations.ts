// Old names that stay in the code, deprecated.
import { splitPath } from '../doc/name-path.js';
import type { Entity, SourceFile } from '../doclet/model.js';
import { cached } from '../source/cached.js';
import { NAME, indexOfWord, literalPattern } from '../source/identifier.js';
import { appendTo } from '../source/multimap.js';
import { declaredByOwner, entitiesNamed, isDeprecated, type Declared } from './declared.js';
import type { FileChange } from './departure.js';
import { deprecatedExportsOf } from './exports.js';

const ADVISED_NAME = new RegExp(
  `@deprecated[^@]{0,200}?\\b(?:use|renamed to|replaced (?:by|with)|in favou?r of)[\\s*]+(?:the )?` +
    `(?:\\{@link(?:code)?\\s+|\`)(?:${NAME}[.#])?(${NAME})(?:\\(\\))?[\`}]`,
  'i',
);

/** What a deprecated declaration stood for, or told its users to use. It is the heir when the declaration is deleted. */
export function replacementNamedBy(declared: Declared): string | undefined {
  if (!isDeprecated(declared)) return undefined;
  const value = declared.declaration?.value;
  const name = value?.kind === 'reference' ? splitPath(value.path)[1] : ADVISED_NAME.exec(declared.comment)?.[1];
  return name === declared.name ? undefined : name;
}

/** A deprecated declaration, with the text in which it may name its replacement. */
interface Alias {
  readonly text: string;
  readonly code: string;
  readonly entities: readonly Entity[];
}

/** The deprecated declarations of one name that speak of one successor. */
export interface Aliases {
  readonly entities: readonly Entity[];
  /** Whether they all do no more than stand for it. */
  readonly areBare: boolean;
}

/** Finds the aliases that the changed files keep of a name. It gives one object for each name and successor. */
export function aliasFinder(changes: readonly FileChange[]): (name: string, successor: string) => Aliases | undefined {
  const deprecated = deprecatedIn(changes);
  const known = cached((name: string) =>
    cached((successor: string) => {
      const all = deprecated.get(name)!.filter(({ text }) => text.includes(successor));
      const areBare = all.every(({ code }) => onlyStandsFor(code, name, successor));
      return all.length > 0 ? { entities: all.flatMap(({ entities }) => entities), areBare } : undefined;
    }),
  );
  return (name, successor) => (deprecated.has(name) ? known(name)(successor) : undefined);
}

function deprecatedIn(changes: readonly FileChange[]): ReadonlyMap<string, readonly Alias[]> {
  const aliases = new Map<string, Alias[]>();
  for (const { after } of changes) {
    if (!after?.text.includes('@deprecated')) continue;
    for (const declared of [...declaredByOwner(after).values()].flat().filter(isDeprecated)) {
      const entities = entitiesNamed(after, declared.name);
      const isItsOwn = ({ owner }: Entity): boolean => declared.entities.some((own) => own.owner === owner);
      appendTo(aliases, declared.name, {
        text: declared.code + declared.comment,
        code: declared.code,
        entities: entities.filter(isItsOwn),
      });
    }
    for (const { entity, target } of deprecatedExportsOf(after)) {
      appendTo(aliases, entity.name, { text: target, code: `= ${target}`, entities: [entity] });
    }
  }
  return aliases;
}

/** Whether code does no more than hand on another name: `const old = fresh`, `old(a, b) { return this.fresh(a, b); }`. */
export function onlyStandsFor(code: string, name: string, successor: string): boolean {
  const target = `(?:[\\w$]+\\.)?${literalPattern(successor)}(?:<[^()]*>)?`;
  if (new RegExp(`(?:=|\\bextends|\\b${literalPattern(name)}:) ${target}(?: \\{\\s*\\})?[;,]?$`).test(code.trim())) {
    return true;
  }
  const call = new RegExp(`(?:=>|\\{\\s*(?:return)?)\\s*${target}\\(([\\w$\\s,.]*)\\);?\\s*\\}?;?$`).exec(code.trim());
  const head = code.slice(0, call?.index);
  // Its own parameters are handed on, and in their order.
  const places = call?.[1]!.match(/[\w$]+/g)?.map((word) => indexOfWord(head, word, head.indexOf('('))) ?? [];
  return call !== null && places.every((place, at) => place > (places[at - 1] ?? 0));
}

/** The declarations that a change has deprecated in favour of another, which need not be like them. */
export function newlyDeprecatedIn(before: SourceFile, after: SourceFile): { declared: Declared; successor: string }[] {
  return [...(after.text.includes('@deprecated') ? declaredByOwner(after) : [])].flatMap(([owner, all]) => {
    const wasInUse = new Set(
      declaredByOwner(before)
        .get(owner)
        ?.flatMap((each) => (isDeprecated(each) ? [] : each.name)),
    );
    // One overload may be deprecated while the name lives on in the others.
    const isInUse = new Set(all.flatMap((each) => (isDeprecated(each) ? [] : each.name)));
    return all.flatMap((declared) => {
      const successor =
        wasInUse.has(declared.name) && !isInUse.has(declared.name) ? replacementNamedBy(declared) : undefined;
      return successor === undefined ? [] : { declared, successor };
    });
  });
}
