// The keys of option bags that have no name, and so are in no outline.
import { functionOf } from '../doclet/code-names.js';
import type { Body, Declaration } from '../scan/declaration.js';
import type { Scan } from '../scan/scan.js';
import { NAME } from '../source/identifier.js';
import type { Span } from '../source/span.js';

const KEY_AND_TYPE = new RegExp(`(?<=(?:[{;,/]|^)[ \\t]{0,80}(?:readonly )?)(${NAME})\\??:([^;,{}\\r\\n]*)`, 'gm');
const KEY_THAT_IS_READ = new RegExp(`^\\??\\.(${NAME})(?![\\w$(])`);

/** One key of an option bag. */
export interface Key {
  readonly name: string;
  readonly type?: Span;
  /** Whether the code only reads it, as `options.size`, and declares it nowhere. */
  readonly isRead?: boolean;
}

/** The keys in a declaration's type and in its parameters: `{ size }`, `options: { size: number }`, `options.size`. */
export function keysOf(code: Declaration, scan: Scan): Key[] {
  const callable = functionOf(code);
  const parameters = callable?.parameters.declarations ?? [];
  const keys = [
    ...(callable ? [] : keysInType(code.annotation, scan)),
    ...parameters.flatMap((parameter) => [
      ...keysInType(parameter.annotation, scan),
      ...(parameter.kind === 'pattern' ? keysInPattern(parameter.pattern) : []),
      ...(parameter.kind === 'parameter' && !parameter.annotation ? keysReadFrom(parameter, callable?.body, scan) : []),
    ]),
  ];
  const firsts = new Map<string, Key>();
  for (const key of keys) if (!firsts.has(key.name)) firsts.set(key.name, key);
  return [...firsts.values()];
}

function keysInType(type: Span | undefined, scan: Scan): Key[] {
  const text = type ? scan.text.slice(type.start, type.end) : '';
  if (!type || !text.includes('{')) return [];
  return [...text.matchAll(KEY_AND_TYPE)].flatMap(({ 0: whole, 1: name, 2: written, index }) => {
    const end = type.start + index + whole.length;
    return scan.commentAt(type.start + index) ? [] : { name: name!, type: { start: end - written!.length, end } };
  });
}

function keysInPattern({ declarations }: Body): Key[] {
  return declarations.flatMap((part) => [
    ...(part.value.kind === 'reference' && !part.modifiers.includes('rest') ? [{ name: part.value.path }] : []),
    ...(part.kind === 'pattern' ? keysInPattern(part.pattern) : []),
  ]);
}

/** `options.size`, and `const { size } = options`. */
function keysReadFrom({ names: [name] }: Declaration, body: Body | undefined, scan: Scan): Key[] {
  if (!name || !body) return [];
  const destructured = body.declarations.flatMap((code) => {
    const source = code.initialiser && scan.text.slice(code.initialiser.start, code.initialiser.end);
    return code.kind === 'pattern' && source?.split(' ', 1)[0] === name.text ? keysInPattern(code.pattern) : [];
  });
  const read = scan.surroundingsOf(name.text, body).flatMap(({ after }) => KEY_THAT_IS_READ.exec(after)?.[1] ?? []);
  return [...destructured.map((key) => key.name), ...read].map((key) => ({ name: key, isRead: true }));
}
