import type { Body, Declaration } from '../scan/declaration.js';

/** Finds the declarations of one file's variables, functions and classes by name. */
export class Locals {
  private readonly byBlock = new Map<Body, Map<string, Declaration>>();

  /** The declaration in the nearest block that has one. */
  visibleFrom(where: Body, name: string): Declaration | undefined {
    for (let body: Body | undefined = where; body; body = body.holder?.parent) {
      const local = body.kind === 'block' ? this.in(body, name) : undefined;
      if (local) return local;
    }
    return undefined;
  }

  in(block: Body, name: string): Declaration | undefined {
    let locals = this.byBlock.get(block);
    if (!locals) this.byBlock.set(block, (locals = localsOf(block)));
    return locals.get(name);
  }
}

function localsOf({ declarations }: Body): Map<string, Declaration> {
  const locals = new Map<string, Declaration>();
  for (const declaration of declarations) {
    const name = declaration.names.find(({ qualifier }) => qualifier === '');
    if (!name || declaration.kind === 'pattern') continue;
    // `var Cart;` says less than the `Shop.Cart = Cart = …` that follows it, and an interface less than its class.
    const known = locals.get(name.text);
    const saysMore = known
      ? known.value.kind === 'none' || declaration.kind === 'class'
      : declaration.kind !== 'assignment';
    if (saysMore) locals.set(name.text, declaration);
  }
  return locals;
}
