// What a declaration is called, including the names that calls give as strings.
import { splitPath } from '../doc/name-path.js';
import type { Body, CallValue, CodeName, Declaration, FunctionValue } from '../scan/declaration.js';

const DEFINING_CALLEE = /(?:^|\.)(?:register\w*|define[A-Z]\w*|__define[GS]etter__)$|\.define$/;
const DOTTED_NAME = /^[\w$.]+$/;
const EXPORT_TARGETS = new Set(['module.exports', 'exports']);

/** The names that a declaration binds. A call binds one if it defines something: `register('x', …)`. */
export function namesOf(code: Declaration): readonly CodeName[] {
  if (code.names.length > 0 || code.kind !== 'expression') return code.names;
  const { value } = code;
  const name = value.kind === 'call' && DEFINING_CALLEE.test(value.callee) ? nameGivenBy(value) : undefined;
  return name ? [name] : code.names;
}

/** In `defineProperty(Text.prototype, 'tabs', …)` the name is `tabs` and its qualifier `Text.prototype`. */
function nameGivenBy(call: CallValue): CodeName | undefined {
  const [first, second, third] = call.arguments.declarations.map((argument) => argument.value);
  const hasTarget = first?.kind === 'reference' && third !== undefined;
  const given = hasTarget ? second : first;
  if (given?.kind !== 'string' || !second || !DOTTED_NAME.test(given.text)) return undefined;
  const [owner, text] = splitPath(given.text);
  return { text, start: given.end - text.length, end: given.end, qualifier: hasTarget ? first.path : owner };
}

/** Whether the name is `module.exports` or `exports` itself, which says nothing of what is exported. */
export function isExportTarget({ qualifier, text }: CodeName): boolean {
  return text === 'exports' && EXPORT_TARGETS.has(qualifier ? `${qualifier}.${text}` : text);
}

/** The function whose parameters a comment on this declaration describes. For a class, its constructor. */
export function functionOf(code: Declaration): FunctionValue | undefined {
  const { value } = code;
  if (value.kind === 'function') return value;
  if (value.kind === 'class') {
    const constructors = value.body.declarations.filter((member) => member.names[0]?.text === 'constructor');
    return constructors.length === 1 && constructors[0]!.value.kind === 'function' ? constructors[0]!.value : undefined;
  }
  if (value.kind !== 'call' || code.names.length > 0 || namesOf(code).length === 0) return undefined;
  const definition = value.arguments.declarations.at(-1)?.value;
  return definition?.kind === 'function' && /register/.test(value.callee) ? definition : undefined;
}

/** The declarations around a body, innermost first. */
export function* holdersOf(body: Body): Generator<Declaration> {
  for (let holder = body.holder; holder; holder = holder.parent.holder) yield holder;
}

/** A name without the `#` of a private member, which comments may leave out. */
export function bareName(name: string): string {
  return name.startsWith('#') ? name.slice(1) : name;
}
