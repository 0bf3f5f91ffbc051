// What a file imports and exports, in ES and CommonJS syntax.
import type { Alias } from '../doclet/model.js';
import type { Declaration, Value } from '../scan/declaration.js';
import { NAME } from '../source/identifier.js';

const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;
const SPECIFIER = /["']([^"'\r\n]*)["']/;
const KEYWORDS = /^(?:import|export)(?:\s+type\b(?!\s*(?:,|from\b)))?/;
const BINDING = new RegExp(`^(?:type\\s+)?(\\*|${NAME})(?:\\s+as\\s+(${NAME}))?`);

/** One name that an `import` or `export` statement binds. `*` alone stands for `export * from`. */
export interface ModuleBinding {
  readonly name: string;
  readonly alias: Alias;
}

/** The names in an `import` statement, or in an `export` that declares nothing. */
export function bindingsOf(statement: string): ModuleBinding[] {
  const code = statement.replace(COMMENT, ' ');
  const specifier = SPECIFIER.exec(code);
  const clause = code.slice(0, specifier?.index).replace(KEYWORDS, '');
  const [outside = '', inside = ''] = clause.split(/[{}]/);
  const read = (list: string, isBraced: boolean): ModuleBinding[] =>
    list.split(',').flatMap((item) => {
      const [, source, local] = BINDING.exec(item.trim()) ?? [];
      if (source === undefined || (!isBraced && source === 'from')) return [];
      const isWhole = source === '*' || item.includes('=');
      const path = isWhole ? '' : isBraced ? source : 'default';
      return [{ name: local ?? source, alias: { module: specifier?.[1], path } }];
    });
  return [...read(outside, false), ...read(inside, true)];
}

/** What a value is another name for: a dotted name, or something that it requires. */
export function aliasOf(value: Value): Alias | undefined {
  if (value.kind === 'reference') return { module: undefined, path: value.path };
  if (value.kind !== 'call' || !/^(?:goog\.)?require(?:Type)?$/.test(value.callee)) return undefined;
  const specifier = value.arguments.declarations[0]?.value;
  if (specifier?.kind !== 'string') return undefined;
  // Closure requires a dotted name, not a file.
  return value.callee === 'require'
    ? { module: specifier.text, path: value.tail }
    : { module: undefined, path: specifier.text };
}

/** The names that `const a = require(…)` or `const { a, b: c } = require(…)` imports. */
export function requiredBy(code: Declaration): ModuleBinding[] {
  const alias = code.value.kind === 'call' ? aliasOf(code.value) : undefined;
  if (!alias) return [];
  if (code.kind !== 'pattern') {
    return code.names.filter((name) => !name.qualifier).map(({ text }) => ({ name: text, alias }));
  }
  return code.pattern.declarations.flatMap(({ names, value }) => {
    const path = [alias.path, value.kind === 'reference' ? value.path : ''].filter(Boolean).join('.');
    return names.map(({ text }) => ({ name: text, alias: { module: alias.module, path } }));
  });
}
