// Classes that are built by calling a function with an object literal: `Ext.define`, `Base.extend`, `new Class`.
import type { Body, CallValue, Declaration, Value } from '../scan/declaration.js';

const CLASS_DEFINER = /^Ext\.(?:define|extend)$/;

/** Keys of a class literal whose own keys are the class's members. */
export const MEMBER_GROUPS: ReadonlyMap<string, 'config' | 'static' | 'plain'> = new Map([
  ['config', 'config'],
  ['cachedConfig', 'config'],
  ['eventedConfig', 'config'],
  ['statics', 'static'],
  ['inheritableStatics', 'static'],
  ['privates', 'plain'],
  ['proto', 'plain'],
  ['prototype', 'plain'],
]);

/** Whether a declaration is one of the {@link MEMBER_GROUPS} of a class literal. */
export function groupsMembers({ names, value, parent }: Declaration): boolean {
  return (
    value.kind === 'object' &&
    MEMBER_GROUPS.has(names[0]?.text ?? '') &&
    parent.kind === 'object' &&
    parent.holder?.names.length === 0
  );
}

/** Whether the value is a call that certainly defines a class. */
export function definesClass(value: Value): value is CallValue & { readonly callee: `Ext.${string}` } {
  return value.kind === 'call' && CLASS_DEFINER.test(value.callee);
}

/** The object literal among a call's arguments. `Ext.define` also takes a function that returns it. */
export function literalOf(call: CallValue): Body | undefined {
  for (const { value } of call.arguments.declarations) {
    const literal = value.kind === 'object' ? value.body : definesClass(call) ? returnedLiteralOf(value) : undefined;
    if (literal) return literal;
  }
  return undefined;
}

function returnedLiteralOf(value: Value): Body | undefined {
  const inner = value.kind === 'parenthesised' ? value.body.declarations[0]?.value : value;
  const result =
    inner?.kind === 'function' ? inner.body?.declarations.findLast(({ kind }) => kind === 'return') : undefined;
  return result?.value.kind === 'object' ? result.value.body : undefined;
}

/** The member of an object literal with this key. */
export function keyOf(literal: Body | undefined, key: string): Declaration | undefined {
  return literal?.declarations.find((member) => member.names[0]?.text === key);
}

/** The items of an array or an object literal, or else the value itself. */
export function itemsOf(value: Value): Value[] {
  return value.kind === 'array' || value.kind === 'object'
    ? value.body.declarations.map((item) => item.value)
    : [value];
}

/** The getter and the setter that a class system generates for a config. */
export function accessorsOf(config: string): string[] {
  return ['get', 'set'].map((verb) => verb + config.charAt(0).toUpperCase() + config.slice(1));
}
