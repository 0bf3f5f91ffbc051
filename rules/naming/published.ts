// Code that its users know by another name than the one that it is declared with.
import { isExportTarget, isPublishedAs, memoised, type Declaration, type SourceFile } from '../../src/rule/api.js';
import type { Mismatch } from './mismatch.js';
import { undocumentedSiblingAfter } from './neighbours.js';

const EXPORTS = /^(?:module\.)?exports$/;

/** Whether the code is a module's only export, and no importer shows its documented name to be stale. */
export function isNamedByImporter({ project, doclet: { file }, documented, code, actual }: Mismatch): boolean {
  const isLocal = !code.parent.holder && actual.qualifier === '' && !code.modifiers.includes('export');
  if (!exportsWholeModule(code) && !(isLocal && localsExportedWhole(file).includes(actual.text))) return false;
  // An importer that hands the module on under the code's own name shows that, unless another uses the documented one.
  let isContradicted = false;
  for (const { name, isPublished } of project.importedNamesOf(file, 'nearby')) {
    if (name === documented.text) return true;
    isContradicted ||= isPublished && name === actual.text;
  }
  return (
    !isContradicted || [...project.importedNamesOf(file, 'everywhere')].some(({ name }) => name === documented.text)
  );
}

/** For `Bag.prototype.clear = bagClear`, and for `p.stop = p.halt`. */
export function isPublishedInFile(mismatch: Mismatch): boolean {
  const { doclet, documented, code, actual } = mismatch;
  if (actual.qualifier === '' && code.parent.kind === 'block') {
    return isPublishedAs(doclet.file.scan, actual.text, documented.text) !== false;
  }
  const value = undocumentedSiblingAfter(mismatch)?.value;
  return value?.kind === 'reference' && value.path.endsWith(`.${actual.text}`);
}

/** For `export { register as onWarning } from './warn.js'`. */
export function isReexported({ project, doclet: { file }, documented, code, actual }: Mismatch): boolean {
  const isTopLevel = actual.qualifier === '' ? code.parent.kind === 'block' : EXPORTS.test(actual.qualifier);
  return isTopLevel && file.outline.isModule && project.isReexportedAs(file, actual.text, documented.text);
}

function exportsWholeModule({ names, modifiers }: Declaration): boolean {
  return names.some(isExportTarget) || modifiers.includes('default');
}

/** The `a` of `module.exports = a`, or of `export default wrap(a)`. */
const localsExportedWhole = memoised(({ scan }: SourceFile): string[] => {
  const value = scan.root.declarations.findLast(exportsWholeModule)?.value;
  const values = value?.kind === 'call' ? value.arguments.declarations.map((each) => each.value) : [value];
  return values.flatMap((each) => (each?.kind === 'reference' ? each.path : []));
});
