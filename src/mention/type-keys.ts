// The keys that TypeScript lets an object literal have, where it is given for a type.
import { holdersOf } from '../doclet/code-names.js';
import type { SourceFile } from '../doclet/model.js';
import type { Project } from '../resolve/project.js';
import { typeParametersDeclaredBy, type Declaration } from '../scan/declaration.js';
import { operandsOf, type TypeOperand } from '../scan/type-operands.js';
import { NAME } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { excerptAt } from '../source/span.js';

/** The text of a type, and the declaration in which its names are meant. */
export interface StatedType {
  readonly text: string;
  readonly code: Declaration;
  readonly file: SourceFile;
}

/** A key, with its type if it states one. A union may have a key several times. */
export interface Key {
  readonly name: string;
  readonly type: StatedType | undefined;
}

/** `undefined` stands for a type that may have any key, or whose keys the project does not show. */
type Keys = readonly Key[] | undefined;

/** `string`, `'fast'`, `2`, `Tin[]` and `[Tin, Dish]`: no object literal is one of these. */
const KEYLESS =
  /^(?:(?:string|number|boolean|bigint|symbol|null|undefined|void|never|true|false)$|['"`\d[]|(?:Readonly)?Array<)|\[\]$/;
/** `Omit<Tin, 'lid'>` has no key that `Tin` lacks. */
const KEEPS_OR_DROPS_KEYS = new RegExp(
  String.raw`^(?:(?:Partial|Required|Readonly|NonNullable)<([^]*)>|(?:Omit|Pick)<([^]*),[^,<>{}]*>|\(([^]*)\))$`,
);
const NAMED = new RegExp(String.raw`^(${NAME}(?:\.${NAME}){0,8})(?:<[^]*>)?$`);
const DEEPEST = 16;
export const MOST_KEYS = 2000;

/** Every key that an object may have if it is of one of some types. */
export function keysOfTypes(project: Project, types: readonly (StatedType | undefined)[]): Keys {
  return allOf(types, (type) => type && keysOfStatedType(project)(type));
}

const keysOfStatedType = memoised((project: Project) => memoised((type: StatedType) => keysOfType(project, type, 0)));

/** The named types that give a type its keys: `Tin` and `Dish` for `Omit<Tin, 'lid'> | Dish | { deep: Flag }`. */
export function namedPartsOf(type: string, depth = 0): string[] {
  const operands = depth < DEEPEST ? (operandsOf(type) ?? []) : [];
  return operands.flatMap((operand) => {
    if (operand.kind !== 'other' || KEYLESS.test(operand.text)) return [];
    const inner = innerTypeOf(operand.text);
    return inner === undefined ? (NAMED.exec(operand.text)?.[1] ?? []) : namedPartsOf(inner, depth + 1);
  });
}

function innerTypeOf(type: string): string | undefined {
  return KEEPS_OR_DROPS_KEYS.exec(type)?.slice(1).join('');
}

function keysOfType(project: Project, type: StatedType, depth: number): Keys {
  const operands = depth < DEEPEST ? operandsOf(type.text) : undefined;
  return operands && allOf(operands, (operand) => keysOfOperand(project, operand, type, depth + 1));
}

function keysOfOperand(project: Project, operand: TypeOperand, whole: StatedType, depth: number): Keys {
  if (operand.kind === 'function') return [];
  if (operand.kind === 'literal') {
    // `{}` takes any object, and an empty interface is there for users to fill.
    if (operand.members.length === 0) return undefined;
    return allOf(operand.members, ({ name, type: text }) =>
      name === undefined ? undefined : [{ name, type: text === undefined ? undefined : { ...whole, text } }],
    );
  }
  if (KEYLESS.test(operand.text)) return [];
  const inner = innerTypeOf(operand.text);
  if (inner !== undefined) return keysOfType(project, { ...whole, text: inner }, depth);
  const name = NAMED.exec(operand.text)?.[1];
  return name === undefined ? undefined : keysOfNamedType(project, name, whole, depth);
}

function keysOfNamedType(project: Project, name: string, { code, file }: StatedType, depth: number): Keys {
  const root = name.split('.', 1)[0]!;
  const typeParameters = [code, ...holdersOf(code.parent)].flatMap(typeParametersDeclaredBy);
  if (typeParameters.some(({ text }) => text === root) || !project.symbols.isInScope(root, file)) return undefined;
  const resolution = project.resolve(excerptAt(code.start, name), file);
  if (resolution.status !== 'found' || !resolution.isInScope) return undefined;
  const declarations = project.symbols.declarationsOf(resolution.steps.at(-1)!.entities);
  if (declarations.length === 0) return undefined;
  return allOf(declarations, (each) => each.code && keysOfDeclaration(project, each.code, each.file, depth));
}

const knownKeysIn = memoised<Project, WeakMap<Declaration, Keys>>(() => new WeakMap());

function keysOfDeclaration(project: Project, code: Declaration, file: SourceFile, depth: number): Keys {
  const known = knownKeysIn(project);
  if (known.has(code)) return known.get(code);
  // A type that leads back to itself finds this entry, and so has no known keys.
  known.set(code, undefined);
  const text = definitionOf(code, file);
  known.set(code, text === undefined ? undefined : keysOfType(project, { text, code, file }, depth));
  return known.get(code);
}

/** What an alias stands for, or `Tin, Dish & { … }` for an interface with two parents. */
function definitionOf({ kind, value, annotation }: Declaration, { text }: SourceFile): string | undefined {
  if (kind === 'type') return annotation && text.slice(annotation.start, annotation.end);
  if (kind !== 'interface' || value.kind !== 'class') return undefined;
  const { parents, body } = value;
  const own = text.slice(body.start, body.end);
  if (parents.length === 0) return own;
  const inherited = text.slice(parents[0]!.start, body.start);
  return body.declarations.length === 0 ? inherited : `${inherited} & ${own}`;
}

/** The keys of all the items, unless those of one are not known. */
function allOf<Item>(items: readonly Item[], keysOf: (item: Item) => Keys): Keys {
  const all = new Set<Key>();
  for (const item of items) {
    const keys = keysOf(item);
    if (!keys || all.size > MOST_KEYS) return undefined;
    for (const key of keys) all.add(key);
  }
  return [...all];
}
