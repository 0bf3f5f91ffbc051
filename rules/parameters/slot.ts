import type { Declaration, Excerpt, SourceFile, Span } from '../../src/rule/api.js';

/** Something in the code that a tag can describe: a parameter, a key, a property or a type parameter. */
export interface Slot {
  /** Empty for a destructured parameter. */
  readonly name: string;
  /** The names that a tag may give it. A destructured parameter has one for each of its parts. */
  readonly aliases: readonly string[];
  /** Where its name stands, if that is in the comment's own file. */
  readonly at?: Span;
  readonly code?: Declaration;
  /** Its type, as it is written. */
  readonly type?: string;
  /** Its default value, as it is written. */
  readonly initialiser?: string;
}

/** The slot of a parameter or a member. */
export function slotOf(code: Declaration, { text }: SourceFile): Slot {
  const at = code.kind === 'pattern' ? undefined : code.names[0];
  const { annotation, initialiser } = code;
  return {
    name: at?.text ?? '',
    aliases: code.names.map((name) => name.text),
    at,
    code,
    type: annotation && text.slice(annotation.start, annotation.end),
    initialiser: initialiser && text.slice(initialiser.start, initialiser.end),
  };
}

/** A slot of which only the name is known. */
export function slotNamed(at: Excerpt): Slot {
  return { name: at.text, aliases: [at.text], at };
}

/** Whether it is a rest parameter, `...names`, or the rest of a pattern. */
export function isRest({ code }: Slot): boolean {
  return code?.modifiers.includes('rest') ?? false;
}
