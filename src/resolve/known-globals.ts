import { createRequire } from 'node:module';

// The types of TypeScript, Closure and JSDuck that have no value at run time, and the globals of other runtimes.
const TYPE_NAMES = `
  any unknown never void null undefined this true false boolean number string symbol bigint object function array
  integer int float mixed Mixed Arguments TextNode CSSStyleRule XMLElement
  Partial Required Readonly Record Pick Omit Exclude Extract NonNullable Parameters ConstructorParameters ReturnType
  InstanceType ThisType ThisParameterType OmitThisParameter Awaited NoInfer Uppercase Lowercase Capitalize Uncapitalize
  ReadonlyArray ReadonlyMap ReadonlySet ArrayLike PromiseLike PropertyKey PropertyDescriptor TemplateStringsArray
  Iterable IterableIterator IteratorResult AsyncIterable AsyncIterator AsyncIterableIterator Generator AsyncGenerator
  RegExpMatchArray RegExpExecArray ArrayBufferView ArrayBufferLike TypedArray NodeJS IArrayLike IThenable IObject
  Deno Bun typeof keyof readonly extends infer new is in asserts import unique`;

let known: Set<string> | undefined;

/** Whether JavaScript, a browser, Node or the type checker provides this name. The list is loaded on first use. */
export function isKnownGlobal(name: string): boolean {
  if (!known) {
    const { builtin, browser, node, worker } = createRequire(import.meta.url)('globals') as typeof import('globals');
    known = new Set([...[builtin, browser, node, worker].flatMap(Object.keys), ...TYPE_NAMES.trim().split(/\s+/)]);
  }
  return known.has(name);
}

/** Whether every object has a member of this name. */
export function isUniversalMember(name: string): boolean {
  return name in Object.prototype;
}
