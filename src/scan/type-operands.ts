// The parts of a union or an intersection, for those who need to know which keys a type has.
import { Cursor } from './cursor.js';
import type { Body } from './declaration.js';
import { ROOT } from './groups.js';
import { readOperand } from './read-type.js';
import { Scan } from './scan.js';

/** A member of a type literal. An index signature, a computed key and a call signature have no name. */
export interface TypeMember {
  readonly name: string | undefined;
  readonly type: string | undefined;
}

/** One of the types that `|` and `&` join. */
export type TypeOperand =
  | { readonly kind: 'literal'; readonly members: readonly TypeMember[] }
  | { readonly kind: 'function' }
  | { readonly kind: 'other'; readonly text: string };

/** Splits `Tin | Dish & { deep: true }` in three, and the `Tin, Dish` after `extends` in two. A conditional type has none. */
export function operandsOf(type: string): TypeOperand[] | undefined {
  const scan = Scan.of('type.ts', type);
  const cursor = new Cursor(scan, scan.root, 0, ROOT + 1);
  const operands: TypeOperand[] = [];
  if (cursor.is('|') || cursor.is('&')) cursor.advance();
  do {
    const { start } = cursor;
    const value = readOperand(cursor);
    // All that follows its arrow is the function's return type.
    if (value.kind === 'function') return [...operands, { kind: 'function' }];
    operands.push(
      value.kind === 'object' && value.body.start === start
        ? { kind: 'literal', members: membersIn(value.body, type) }
        : { kind: 'other', text: type.slice(start, cursor.previousEnd) },
    );
  } while (cursor.take('|') || cursor.take('&') || cursor.take(','));
  return cursor.has('end') ? operands : undefined;
}

function membersIn({ declarations }: Body, text: string): TypeMember[] {
  return declarations.map(({ names, annotation }) => ({
    name: names[0]?.text,
    type: annotation && text.slice(annotation.start, annotation.end),
  }));
}
