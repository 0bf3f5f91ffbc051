// What a file imports and exports.
import { joinPath } from '../doc/name-path.js';
import { isExportTarget } from '../doclet/code-names.js';
import { exportsPathOf } from '../doclet/paths.js';
import type { Declaration } from '../scan/declaration.js';
import { aliasOf, bindingsOf, requiredBy } from './module-links.js';
import type { OutlineBuilder } from './outline-builder.js';

/** Adds an `import`, or an `export` that declares nothing. */
export function outlineModuleStatement(outline: OutlineBuilder, { kind, start, end, parent }: Declaration): void {
  outline.isModule = true;
  // In `namespace Tree { export type { Leaf } }` it is the namespace that exports.
  const owner = outline.file.codeOwners.ofBody(parent) || exportsPathOf(outline.file);
  for (const { name, alias } of bindingsOf(outline.file.text.slice(start, end))) {
    if (kind === 'import') outline.imports.set(name, alias);
    else if (name !== '*') outline.add(owner, name, 'property', 'generated', { alias });
    else if (alias.module !== undefined) outline.reexports.push(alias.module);
  }
}

/** Adds what `const Cart = require('./cart')` imports, and returns whether the statement does no more than that. */
export function outlineRequire(outline: OutlineBuilder, code: Declaration): boolean {
  const bindings = code.kind === 'variable' || code.kind === 'pattern' ? requiredBy(code) : [];
  for (const { name, alias } of bindings) outline.imports.set(name, alias);
  outline.isModule ||= bindings.length > 0;
  return bindings.length > 0 && !code.names.some(({ qualifier }) => qualifier);
}

/** Adds a declaration to the module's exports, if it has `export` or is given to `module.exports`. */
export function outlineExport(outline: OutlineBuilder, code: Declaration): void {
  const isWholeModule = code.names.some(isExportTarget) || code.modifiers.includes('default');
  const isExported = code.modifiers.includes('export') && code.parent === outline.file.scan.root;
  outline.isModule ||= isWholeModule || isExported || /^(?:module\.)?exports$/.test(code.names[0]?.qualifier ?? '');
  if (!isWholeModule && !isExported) return;
  const exports = exportsPathOf(outline.file);
  if (isWholeModule) {
    const path = outline.file.codeOwners.pathOf(code) ?? joinPath(exports, 'default');
    outline.add(exports, 'default', 'class', 'generated', { path, alias: aliasOf(code.value) });
    if (code.value.kind === 'other' || code.value.kind === 'parenthesised') outline.leaveOpen(path);
  } else {
    for (const { text } of code.names) {
      outline.add(exports, text, 'property', 'generated', { alias: { module: undefined, path: text } });
    }
  }
}
