// The keys of a value, where the code shows them all.
import { excerptAt, isIdentifier } from '../../src/rule/api.js';
import type { Body, Doclet, Entity, Excerpt, Project, SourceFile } from '../../src/rule/api.js';
import { slotOf, type Slot } from './slot.js';

const OPTIONAL_TYPE =
  /^(?:(?:Partial|Readonly|Required)<\s*([\w$.]+)\s*>|([\w$.]+)(?:<[^|&]*>)?)(?:\s*\|\s*(?:undefined|null))*$/;

/** The members of an object or of a type literal, unless a spread, a computed key or an index signature adds more. */
export function membersIn({ declarations }: Body, file: SourceFile): Slot[] | undefined {
  if (declarations.some(({ names }) => names.length === 0)) return undefined;
  const slots = declarations.map((member) => slotOf(member, file));
  // A getter and its setter are one member, and so are overloads.
  return [...new Map(slots.map((slot) => [slot.name, slot])).values()];
}

/** The keys that a destructured parameter takes, unless it has a `...rest` or a computed key. */
export function keysOfPattern(pattern: Body, file: SourceFile): Slot[] | undefined {
  if (file.text[pattern.start] !== '{') return undefined;
  const slots: Slot[] = [];
  for (const part of pattern.declarations) {
    const { value, modifiers, start } = part;
    if (value.kind !== 'reference' || modifiers.includes('rest') || file.text[start] === '[') return undefined;
    const at = isIdentifier(value.path) ? excerptAt(start, value.path) : undefined;
    slots.push({ ...slotOf(part, file), name: value.path, aliases: [value.path], at });
  }
  return slots;
}

/** `Trip` in `Trip<T> | undefined` and in `Partial<Trip>`. */
function nameOfType(type: string): string | undefined {
  const [, wrapped, plain] = OPTIONAL_TYPE.exec(type) ?? [];
  return wrapped ?? plain;
}

/** Whether a type has a member. It reads fewer files than listing them all does. */
export function hasMember(type: string, member: string, doclet: Doclet, project: Project): boolean {
  const name = nameOfType(type);
  return name !== undefined && !project.check(excerptAt(doclet.comment.start, `${name}.${member}`), doclet);
}

/** The members of the interface or the type alias that a type names, if the project shows them all. */
export function membersOfType(type: string, doclet: Doclet, project: Project): Slot[] | undefined {
  const name = nameOfType(type);
  const resolution = name === undefined ? undefined : project.resolve(excerptAt(doclet.comment.start, name), doclet);
  if (resolution?.status !== 'found' || !resolution.isInScope) return undefined;
  const holder = resolution.steps.at(-1)?.entities ?? [];
  const declarations = project.symbols.declarationsOf(holder);
  if (declarations.length === 0 || !declarations.every(listsItsMembers)) return undefined;
  return membersOfHolder(holder, doclet.file, project);
}

/** The members that the code gives an interface: in each of its declarations, and through their parents. */
export function membersOfInterface(name: Excerpt, doclet: Doclet, project: Project): Slot[] | undefined {
  const declarations = project.resolve(name, doclet).steps[0]?.entities ?? [];
  const lists = declarations.flatMap(({ code, file }) => {
    if (code?.kind !== 'interface' || code.value.kind !== 'class' || file !== doclet.file) return [undefined];
    const inherited = code.value.parents.map(({ text }) => membersOfType(text, doclet, project));
    return [membersIn(code.value.body, file), ...inherited];
  });
  return lists.length > 0 && lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The members of an interface, with those that it inherits, if the project shows them all. */
function membersOfHolder(holder: readonly Entity[], from: SourceFile, project: Project): Slot[] | undefined {
  const { byName, isComplete } = project.symbols.membersOf(holder);
  if (!isComplete || byName.size === 0) return undefined;
  const members = [...byName].map(([name, entities]) => ({ name, entity: entities[0]! }));
  // An index signature in a parent takes any key, too.
  const bodies = new Set(members.flatMap(({ entity }) => entity.code?.parent ?? []));
  if ([...bodies].some(({ declarations }) => declarations.some(({ names }) => names.length === 0))) return undefined;
  return members.map(({ name, entity: { code, file } }) => {
    const slot = code && slotOf(code, file);
    return { ...slot, name, aliases: [name], ...(file === from ? {} : { at: undefined, code: undefined }) };
  });
}

/** A class may be given more members anywhere, and a union or a mapped type has no one list. */
function listsItsMembers({ code, file }: Entity): boolean {
  if (code?.kind !== 'interface' && code?.kind !== 'type') return false;
  const { value } = code;
  return (value.kind === 'class' || value.kind === 'object') && membersIn(value.body, file) !== undefined;
}
