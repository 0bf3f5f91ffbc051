// Users know the code by another name than the one that it is declared with.
import { isExportTarget, isNearMiss, isPublishedAs, memoised } from '../../src/rule/api.js';
import type { Declaration, Project, SourceFile } from '../../src/rule/api.js';
import { folderOf, stemOf } from '../../src/rule/internal.js';
import type { Mismatch, Reason } from './mismatch.js';
import { isLocal } from './neighbours.js';

const EXPORTS = /^(?:module\.)?exports$/;
const MOST_NEIGHBOURS = 16;
const WORD_SEPARATORS = /[-_]/g;

export const PUBLISHED: readonly Reason[] = [
  {
    text: "The code is the module's only export, so its importer names it.",
    example: '/** @function Geo.between */\nvar distanceBetween = function () {};\nmodule.exports = distanceBetween;',
    isSameCode: true,
    holds: (mismatch) => isSoleExport(mismatch) && !isShownToBeStale(mismatch),
  },
  {
    text: 'The file has the documented name, and others beside it export the same name, so a loader names each after its file.',
    example: {
      'bake.js': '/** @method bake */\nexports.command = function () {};',
      'boil.js': 'exports.command = function () {};',
      'fry.js': 'exports.command = function () {};',
    },
    isSameCode: true,
    holds: isNamedByALoader,
  },
  {
    text: 'The comment stands above an import, and is about the module.',
    example: "/** @method bake */\nconst { preheat } = require('./oven');",
    holds: (mismatch: Mismatch): boolean => {
      const { value, modifiers } = mismatch.code;
      const isImport = value.kind === 'call' && value.callee === 'require' && !modifiers.includes('export');
      return isImport && isLocal(mismatch) && !isNearMiss(mismatch.documented.text, mismatch.actual.text);
    },
  },
  {
    text: 'The code is published under the documented name, by its own file or by an index file.',
    example: '/** @name clear */\nfunction bagClear() {}\nvar methods = { clear: bagClear };',
    isSameCode: true,
    holds: isPublishedUnderTheName,
  },
];

function isPublishedUnderTheName(mismatch: Mismatch): boolean {
  const {
    project,
    doclet: { file },
    documented,
    actual,
  } = mismatch;
  if (isLocal(mismatch) && isPublishedAs(file.scan, actual.text, documented.text) !== false) return true;
  if (!(isLocal(mismatch) || EXPORTS.test(actual.qualifier)) || !file.outline.isModule) return false;
  const isDefault = file.scan.surroundingsOf(actual.text).some(({ after }) => after.startsWith(' as default'));
  return project.isReexportedAs(file, isDefault ? 'default' : actual.text, documented.text);
}

function isSoleExport({ doclet, code, actual }: Mismatch): boolean {
  const isUnexported = !code.parent.holder && actual.qualifier === '' && !code.modifiers.includes('export');
  return exportsWholeModule(code) || (isUnexported && localsExportedWhole(doclet.file).includes(actual.text));
}

/** An importer that hands the module on under the code's name shows that, and so does a twin comment next door. */
function isShownToBeStale(mismatch: Mismatch): boolean {
  const { project, doclet, documented, actual } = mismatch;
  let isContradicted = false;
  for (const { name, isPublished } of project.importedNamesOf(doclet.file, 'nearby')) {
    if (name === documented.text) return false;
    isContradicted ||= isPublished && name === actual.text;
  }
  if (!isContradicted && !isCopiedFromASibling(mismatch)) return false;
  return ![...project.importedNamesOf(doclet.file, 'everywhere')].some(({ name }) => name === documented.text);
}

/** In `mean.js`, `@function Stats.sum` above `mean`, while `sum.js` has `@function Stats.sum` too. */
function isCopiedFromASibling({ project, doclet: { file, documentedPath }, documented, actual }: Mismatch): boolean {
  if (!isNamedAfter(file.path, actual.text) || isNamedAfter(file.path, documented.text)) return false;
  const { files } = project.symbols;
  return filesBeside(project, file)
    .filter((path) => isNamedAfter(path, documented.text))
    .flatMap((path) => files.consult(path)?.doclets ?? [])
    .some((other) => other.documentedPath?.text === documentedPath!.text);
}

function isNamedByALoader({ project, doclet: { file }, documented, code, actual }: Mismatch): boolean {
  const isExport = EXPORTS.test(actual.qualifier) || code.modifiers.includes('export');
  if (!isExport || !isNamedAfter(file.path, documented.text)) return false;
  const { files } = project.symbols;
  const declaresIt = (path: string): boolean =>
    files.consult(path)?.scan.root.declarations.some(({ names }) => names[0]?.text === actual.text) ?? false;
  return filesBeside(project, file).slice(0, MOST_NEIGHBOURS).filter(declaresIt).length >= 2;
}

function filesBeside({ symbols }: Project, { path }: SourceFile): string[] {
  return symbols.files.inFolder(folderOf(path)).filter((other) => other !== path);
}

/** `is-even.js` is named after `isEven`. */
function isNamedAfter(path: string, name: string): boolean {
  const lettersOf = (text: string): string => text.replace(WORD_SEPARATORS, '').toLowerCase();
  return lettersOf(stemOf(path)) === lettersOf(name);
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
