import type { Excerpt, Span } from '../source/span.js';

/** A name that code binds. In `Cart.prototype.add = …` the text is `add` and the qualifier `Cart.prototype`. */
export interface CodeName extends Excerpt {
  readonly qualifier: string;
}

/** What stands between a pair of brackets, or in the whole file. */
export type BodyKind =
  | 'block'
  | 'class'
  | 'object'
  | 'enum'
  /** The members of an interface or a type literal. */
  | 'type'
  | 'parameters'
  /** A destructuring pattern. */
  | 'pattern'
  /** Arguments, array elements, or an expression in parentheses. */
  | 'list'
  /** Brackets inside a type. */
  | 'types'
  /** Text that declares nothing, such as a template. */
  | 'opaque';

/** A pair of brackets, or the whole file. Its content is read when it is first asked for. */
export interface Body extends Span {
  readonly kind: BodyKind;
  readonly declarations: readonly Declaration[];
  /** The declaration that this body is part of. The file has none. */
  readonly holder: Declaration | undefined;
}

/** A TypeScript or Flow type, without the `:` before it. */
export interface Annotation extends Span {
  /** An `object` for a type literal, a `function` for a function type, and otherwise `other`. */
  readonly value: Value;
}

/** A function, a method, an arrow function or a function type. */
export interface FunctionValue {
  readonly kind: 'function';
  readonly start: number;
  /** The function's own name, as in `a.b = function name() {}`. */
  readonly name: string | undefined;
  readonly parameters: Pick<Body, 'declarations'>;
  /** Absent from signatures, and from arrow functions that are one expression. */
  readonly body: Body | undefined;
  /** The `T` and `U` of `<T extends Tray, U>`. @internal */
  readonly typeParameters: readonly Excerpt[];
  /** @internal */
  readonly returnType: Span | undefined;
}

/** A class, an interface, an enum or a TypeScript namespace. */
export interface ClassValue {
  readonly kind: 'class';
  readonly start: number;
  readonly name: string | undefined;
  /** What it extends or implements. A parent that is no plain name, such as `mix(A, B)`, has empty text. */
  readonly parents: readonly Excerpt[];
  /** @internal */
  readonly typeParameters: readonly Excerpt[];
  readonly body: Body;
}

/** A call, with or without `new`. */
export interface CallValue {
  readonly kind: 'call';
  /** The dotted name that is called. */
  readonly callee: string;
  readonly arguments: Body;
  /** What follows the call: `Cart` in `require('./shop').Cart`. */
  readonly tail: string;
  /** @internal */
  readonly isNew: boolean;
}

/** As much of an expression or a type as documentation can be held against. */
export type Value =
  | FunctionValue
  | ClassValue
  | CallValue
  | { readonly kind: 'object' | 'array' | 'block'; readonly body: Body }
  /** An expression that starts with a parenthesis, such as a function that is called on the spot. */
  | { readonly kind: 'parenthesised'; readonly body: Body }
  | { readonly kind: 'reference'; readonly path: string }
  | ({ readonly kind: 'string' } & Excerpt)
  /** A number, a boolean, a regular expression or a template. */
  | { readonly kind: 'literal' }
  /** No value is given, or it is `null` or `undefined`. */
  | { readonly kind: 'none' }
  | { readonly kind: 'other' };

interface DeclarationBase extends Span {
  /** Every name bound: `a = b.c = 1` has two, and a computed key has none. */
  readonly names: readonly CodeName[];
  /** Keywords such as `export`, `static` and `private`. A parameter may be `optional` or `rest`. */
  readonly modifiers: readonly string[];
  readonly value: Value;
  /** What encloses it. */
  readonly parent: Body;
  /** The type of a parameter, a variable or a property, or what a type alias stands for. @internal */
  readonly annotation: Annotation | undefined;
  /** What follows the `=` of a parameter, a variable, a class field or a part of a pattern. @internal */
  readonly initialiser: Span | undefined;
  /** Those of a type alias. A function or a class has its own in its value. @internal */
  readonly typeParameters: readonly Excerpt[];
}

/** A declaration that binds its names one by one. */
export interface PlainDeclaration extends DeclarationBase {
  readonly kind:
    | 'function'
    | 'class'
    | 'interface'
    | 'enum'
    | 'namespace'
    | 'type'
    | 'variable'
    | 'parameter'
    | 'method'
    | 'accessor'
    /** A class field, an object key, or a member of an interface or an enum. */
    | 'property'
    | 'assignment'
    /** A bare `this.x;`. */
    | 'reference'
    // The rest bind no name.
    | 'spread'
    | 'import'
    | 'export'
    | 'return'
    | 'expression'
    | 'statement';
}

/** A variable or a parameter that is destructured. */
export interface PatternDeclaration extends DeclarationBase {
  readonly kind: 'pattern';
  /** Its parts. In an object pattern, each has the key that it is taken from as a `reference` value. */
  readonly pattern: Body;
}

/** One statement, member, parameter or list item. */
export type Declaration = PlainDeclaration | PatternDeclaration;

/** The empty list, shared so that most declarations allocate none. */
export const NOTHING: readonly never[] = [];
export const NO_VALUE: Value = { kind: 'none' };
export const OTHER_VALUE: Value = { kind: 'other' };

/** The type parameters of a function, a class, an interface or a type alias. */
export function typeParametersDeclaredBy(declaration: Declaration): readonly Excerpt[] {
  const { kind, value, typeParameters } = declaration;
  if (value.kind !== 'function' && value.kind !== 'class') return typeParameters;
  // `type Mapper<T> = <U>(item: T) => U` has both.
  return kind === 'type' ? [...typeParameters, ...value.typeParameters] : value.typeParameters;
}
