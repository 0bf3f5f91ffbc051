// The reasons for which a documented name may rightly differ from the next declaration's.
import {
  bareName,
  functionOf,
  groupsMembers,
  holdersOf,
  isCapitalised,
  isClassLevel,
  isExportTarget,
  isNearMiss,
  isPublishedAs,
  restOfLine,
  type Declaration,
  type Doclet,
  type Excerpt,
} from '../../src/rule/api.js';
import type { Evidence, Mismatch } from './mismatch.js';
import { endsASentence, isProse, startsASentence } from './prose.js';
import { isDeclaredIn, nextSiblingNamed } from './neighbours.js';
import { isDetached, trailsCode } from './spacing.js';

// What follows a name where it is given a value, and where the code asks whether it exists.
const IS_GIVEN = /^['"]?\s*(?::|=(?!=))/;
const IS_TESTED = /^\s*(?:[=!]==?|&&|\|\||\)|\?\.)/;

/** Each reason is enough for silence. The cheap ones come first. */
export const REASONS: readonly Evidence[] = [
  { text: 'The word after the tag is prose, or the tag is part of a sentence.', holds: isPartOfProse },
  { text: "The word after Closure's `@const` is a type or a description.", holds: isClosureConst, isSameCode: true },
  { text: '`@alias` gives the code another name on purpose.', holds: isAliased, isSameCode: true },
  { text: 'The code has the documented name too, as a string, a longer key or its value.', holds: isSpeltInTheCode },
  { text: 'The comment declares several members.', holds: declaresSeveral },
  { text: 'The comment is set apart from the next declaration, against the habit of the file.', holds: standsApart },
  { text: 'The next declaration is another kind of thing: an undocumented neighbour.', holds: isAnotherKind },
  { text: 'The comment names the function or the object that it sits in.', holds: namesWhatItSitsIn },
  { text: 'The comment names something inside the next statement.', holds: namesSomethingNested },
  { text: 'The code is the backing field or the getter of the documented accessor.', holds: backsAnAccessor },
  { text: 'The code calls the documented member, which is a hook that users supply.', holds: callsAHook },
  {
    text: "The code is the module's only export, so its importer names it.",
    holds: isNamedByImporter,
    isSameCode: true,
  },
  {
    text: 'The code is published under the documented name elsewhere in the file.',
    holds: isPublishedLater,
    isSameCode: true,
  },
  { text: 'An index file exports the code under the documented name.', holds: isReexported, isSameCode: true },
  { text: 'The next declaration only prepares for the documented one, or is a local.', holds: preparesForIt },
];

function isPartOfProse(mismatch: Mismatch): boolean {
  const { doclet, tag, documented, actual } = mismatch;
  if (isProse(doclet, tag, documented) || endsASentence(mismatch)) return true;
  // An English word is capitalised where the code's name is not.
  const isSentenceCase = isCapitalised(documented.text) && !isCapitalised(actual.text);
  return isSentenceCase && startsASentence(mismatch);
}

function isClosureConst({ doclet, tag, documented }: Mismatch): boolean {
  if (tag.written !== 'const') return false;
  const after = restOfLine(doclet.file.text, tag.head.end, tag.end).trim();
  const mayBeType = !tag.type && /^[A-Z].*[a-z]|^(?:string|number|boolean|object)$/.test(documented.text);
  return mayBeType || (after !== '' && !after.startsWith('- ') && !/_|[a-z][A-Z]/.test(documented.text));
}

function isAliased({ doclet, actual }: Mismatch): boolean {
  return doclet.comment.tags.some((tag) => tag.name === 'alias' && (tag.subject?.text.endsWith(actual.text) ?? false));
}

function isSpeltInTheCode({ doclet, documented, code, actual }: Mismatch): boolean {
  const { value } = code;
  const path = doclet.documentedPath!.text;
  const [name, codeName] = [documented.text, bareName(actual.text)];
  if (path.endsWith(codeName) && !/[\w$]/.test(path.at(-codeName.length - 1) ?? '')) return true; // 'a.b' as a key
  if (actual.qualifier.endsWith(`.${name}`) && !isCapitalised(name)) return true; // `this.image.depth = …` under `image`
  if (name.startsWith(`${codeName}-`) || name === 'constructor' || codeName === 'prototype') return true;
  if (value.kind === 'reference') return value.path === name || value.path.endsWith(`.${name}`);
  if (value.kind === 'string')
    return value.text.toLowerCase() === name.toLowerCase() && name.toLowerCase() !== codeName.toLowerCase();
  const list = value.kind === 'call' ? value.arguments : value.kind === 'array' ? value.body : undefined;
  return list?.declarations.some((each) => each.value.kind === 'string' && each.value.text === name) ?? false;
}

function declaresSeveral({ doclet, tag }: Mismatch): boolean {
  return doclet.comment.tags.some(
    (other) =>
      other !== tag &&
      other.name === tag.name &&
      other.subject !== undefined &&
      !other.subject.text.startsWith(`${tag.subject?.text}.`),
  );
}

function standsApart({ doclet, documented, actual }: Mismatch): boolean {
  return trailsCode(doclet) || (isDetached(doclet) && documented.text.toLowerCase() !== actual.text.toLowerCase());
}

function isAnotherKind({ doclet, code, actual, documented }: Mismatch): boolean {
  const { kind } = code.value;
  const isData = kind === 'object' || kind === 'array' || kind === 'string' || kind === 'literal';
  if (doclet.kind === 'method' && kind === 'class') return true;
  if (isNearMiss(documented.text, actual.text)) return false;
  if (code.kind === 'parameter' || actual.text === 'constructor' || groupsMembers(code)) return true;
  if (isClassLevel(doclet.kind)) return !isCapitalised(actual.text) && isCapitalised(documented.text);
  const exportsAClass =
    code.value.kind === 'reference' && /^[A-Z][a-z]/.test(actual.text) && code.value.path === actual.text;
  if (exportsAClass && !isCapitalised(documented.text)) return true;
  if (doclet.kind === 'method') return isData;
  // `@name` and custom tags say nothing of the kind, but a type does.
  const type = (doclet.nameTag?.type ?? doclet.comment.tag('type')?.type)?.text ?? doclet.comment.tag('type')?.text;
  const describesData = type === undefined ? doclet.kind === 'cfg' : !/function|=>|callback|handler/i.test(type);
  return kind === 'function' && code.kind !== 'accessor' && describesData && !doclet.comment.has('param');
}

function namesWhatItSitsIn({ documented, code }: Mismatch): boolean {
  const isNamed = ({ names, value }: Declaration): boolean =>
    names.some(({ text }) => text === documented.text) || (value.kind === 'function' && value.name === documented.text);
  const [holder] = holdersOf(code.parent);
  const isFirst = code.parent.declarations[0] === code;
  // In a constructor, `this.x = …` is a member in its own right.
  const isLocal = code.parent.kind === 'block' && code.names.every(({ qualifier }) => qualifier === '');
  return (
    (isFirst || isLocal) && holder !== undefined && (isNamed(holder) || namesItsArguments(holder, documented.text))
  );
}

/** For `Object.defineProperty(a, 'x', { … })`, where the comment stands inside the descriptor. */
function namesItsArguments({ parent }: Declaration, name: string): boolean {
  return (
    parent.kind === 'list' &&
    parent.declarations.slice(0, 3).some(({ value }) => value.kind === 'string' && value.text === name)
  );
}

function namesSomethingNested({ doclet, documented, code }: Mismatch): boolean {
  if (code.value.kind === 'function' || code.value.kind === 'class') return false;
  return doclet.file.scan
    .usesOf(documented.text, code)
    .some((at) => IS_GIVEN.test(textAfterUse(doclet, documented, at)));
}

function backsAnAccessor({ doclet, documented, actual }: Mismatch): boolean {
  if (doclet.kind === 'method') return false;
  const name = documented.text.toLowerCase();
  const codeName = actual.text.toLowerCase();
  if (/^_*[gs]et_?/.test(codeName) && codeName.replace(/^_*[gs]et_?/, '') === name) return true;
  if (codeName === name || codeName.replace(/^[_$#]*_|^#|_+$/g, '') !== name) return false;
  const getter = `get${documented.text.charAt(0).toUpperCase()}${documented.text.slice(1)}`;
  return (
    [documented.text, getter].some((word) => doclet.file.scan.usesOf(word).length > 0) ||
    doclet.visibility === undefined
  );
}

function preparesForIt({ doclet, documented, code, actual }: Mismatch): boolean {
  if (code.parent.kind !== 'block') return false;
  const later = nextSiblingNamed(code, documented.text);
  const isWaiting = later !== undefined && !doclet.file.docletOf(later);
  // Compilers put `exports.previous = previous` between a comment and its variable.
  if (actual.qualifier !== '') return isWaiting && code.value.kind === 'reference' && !later.names[0]?.qualifier;
  if (isNearMiss(documented.text, actual.text)) return false;
  const namesAMember =
    doclet.documentedPath!.text.includes('#') || doclet.nameTag?.name === 'property' || doclet.kind === 'cfg';
  if (namesAMember && !functionOf(code) && [...holdersOf(code.parent)].some(({ value }) => value.kind === 'function'))
    return true;
  return isWaiting && (!functionOf(code) || doclet.file.scan.usesOf(actual.text, later).length > 0);
}

/** A renamed method leaves no call behind, and a copied comment names a member that is declared. */
function callsAHook({ doclet, documented, code, actual }: Mismatch): boolean {
  if (doclet.kind !== 'method') return false;
  const { scan } = doclet.file;
  const isPublicAbovePrivate =
    actual.text.startsWith('_') && !documented.text.startsWith('_') && !/^pr/.test(doclet.visibility ?? '');
  const isTested = (at: number): boolean => IS_TESTED.test(textAfterUse(doclet, documented, at));
  const uses = scan.usesOf(documented.text, isPublicAbovePrivate ? undefined : code);
  return uses.some((at) => scan.text[at - 1] === '.' && isTested(at)) && !isDeclaredIn(doclet.file, documented.text);
}

function textAfterUse({ file }: Doclet, { text }: Excerpt, at: number): string {
  return file.scan.text.slice(at + text.length, at + text.length + 8);
}

function isNamedByImporter({ project, doclet, documented, code, actual }: Mismatch): boolean {
  if (!isOnlyExport(code, actual.text, doclet.file.scan.root.declarations)) return false;
  // An importer that hands the module on under the code's own name shows the comment to be stale, unless another
  // importer uses the documented name.
  let isContradicted = false;
  for (const { name, isPublished } of project.importedNamesOf(doclet.file, 'nearby')) {
    if (name === documented.text) return true;
    isContradicted ||= isPublished && name === actual.text;
  }
  return (
    !isContradicted ||
    [...project.importedNamesOf(doclet.file, 'everywhere')].some(({ name }) => name === documented.text)
  );
}

function isOnlyExport(code: Declaration, name: string, topLevel: readonly Declaration[]): boolean {
  const exportsWholeModule = ({ names, modifiers }: Declaration): boolean =>
    names.some(isExportTarget) || modifiers.includes('default');
  if (exportsWholeModule(code)) return true;
  if (code.parent.holder || code.names[0]?.qualifier || code.modifiers.includes('export')) return false;
  const value = topLevel.findLast(exportsWholeModule)?.value;
  const exported = value?.kind === 'call' ? value.arguments.declarations.map((each) => each.value) : [value];
  return exported.some((each) => each?.kind === 'reference' && each.path === name);
}

function isReexported({ project, doclet, documented, code, actual }: Mismatch): boolean {
  const isTopLevel =
    actual.qualifier === '' ? code.parent.kind === 'block' : /^(?:module\.)?exports$/.test(actual.qualifier);
  return (
    isTopLevel && doclet.file.outline.isModule && project.isReexportedAs(doclet.file, actual.text, documented.text)
  );
}

function isPublishedLater({ doclet, documented, code, actual }: Mismatch): boolean {
  const { scan } = doclet.file;
  if (actual.qualifier === '' && code.parent.kind === 'block')
    return isPublishedAs(scan, actual.text, documented.text) !== false;
  // A member gets a second name by plain assignment: `p.stop = p.halt`.
  const later = nextSiblingNamed(code, documented.text);
  return (
    later?.value.kind === 'reference' && later.value.path.endsWith(`.${actual.text}`) && !doclet.file.docletOf(later)
  );
}
