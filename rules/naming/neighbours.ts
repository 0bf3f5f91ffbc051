import { countWhile, type Body, type Declaration, type SourceFile } from '../../src/rule/api.js';

const byName = new WeakMap<Body, Map<string, Declaration[]>>();
const declaredNames = new WeakMap<SourceFile, Set<string>>();

/** Whether the file's code declares the name, as a member of anything or at its top level. */
export function isDeclaredIn(file: SourceFile, name: string): boolean {
  if (!declaredNames.has(file))
    declaredNames.set(file, new Set(file.outline.entities.flatMap((each) => (each.code ? each.name : []))));
  return declaredNames.get(file)!.has(name);
}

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

/** The first declaration after `code`, in the same body, that binds a name. */
export function nextSiblingNamed(code: Declaration, name: string): Declaration | undefined {
  const siblings = siblingsNamed(code, name);
  return siblings[countWhile(siblings.length, (index) => siblings[index]!.start <= code.start)];
}
