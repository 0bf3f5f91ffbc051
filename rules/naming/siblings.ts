import type { Body, Declaration } from '../../src/rule/api.js';

const byName = new WeakMap<Body, Map<string, Declaration[]>>();

/** The declarations in the same body as `code` that bind a name. */
export function siblingsNamed({ parent }: Declaration, name: string): readonly Declaration[] {
  let siblings = byName.get(parent);
  if (!siblings) {
    byName.set(parent, (siblings = new Map<string, Declaration[]>()));
    for (const sibling of parent.declarations) {
      for (const { text } of sibling.names) {
        if (!siblings.get(text)?.push(sibling)) siblings.set(text, [sibling]);
      }
    }
  }
  return siblings.get(name) ?? [];
}

/** The last declaration in the same body that binds a name, if it comes after `code`. */
export function laterSiblingNamed(code: Declaration, name: string): Declaration | undefined {
  const last = siblingsNamed(code, name).at(-1);
  return last && last.start > code.start ? last : undefined;
}
