// The reasons for which a documented name may rightly differ from the next declaration's.
import {
  bareName,
  functionOf,
  groupsMembers,
  holdersOf,
  isCapitalised,
  isClassLevel,
  isNearMiss,
  type Declaration,
  type Doclet,
} from '../../src/rule/api.js';
import type { Evidence, Mismatch } from './mismatch.js';
import { isDeclaredIn, undocumentedSiblingAfter } from './neighbours.js';
import { followsClosureConst, isPartOfProse } from './prose.js';
import { isNamedByImporter, isPublishedInFile, isReexported } from './published.js';
import { isDetached, trailsCode } from './spacing.js';

/** Each reason is enough for silence. The cheap ones come first. */
export const REASONS: readonly Evidence[] = [
  { text: 'The word after the tag is prose, or the tag is part of a sentence.', holds: isPartOfProse },
  { text: "The word after Closure's `@const` is a type or prose.", holds: followsClosureConst, isSameCode: true },
  { text: '`@name` gives a title, or the name under which a framework registers something.', holds: isPublicTitle },
  { text: '`@alias` gives the code another name on purpose.', holds: isAliased, isSameCode: true },
  { text: 'The code has the documented name too, as a string, a longer key or its value.', holds: isSpeltInTheCode },
  { text: 'The code is the default export, which has no name of its own.', holds: isDefaultExport },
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
  { text: 'The code is published under the documented name in the file.', holds: isPublishedInFile, isSameCode: true },
  { text: 'An index file exports the code under the documented name.', holds: isReexported, isSameCode: true },
  { text: 'The next declaration is a local, and the comment is about a member.', holds: isOnlyALocal },
  { text: 'The next declaration only prepares for the documented one.', holds: preparesForIt },
];

// What follows a name where it is given a value, and where the code asks whether it exists.
const IS_GIVEN = /^['"]?\s*(?::|=(?!=))/;
const GIVEN_AN_INSTANCE = /^\s*[=:]\s*new\s+(?!\s|Function\b|Proxy\b)/;
const IS_TESTED = /^\s*(?:[=!]==?|&&|\|\||\)|\?\.)/;
const AFTER_GET = /\bget\s+$/;
const BEFORE_A_DESCRIPTOR = /^['"]?\s*[:,]\s*\{\s*[gs]et\b/;
const ACCESSOR_PREFIX = /^_*[gs]et_?/;
const BUNDLERS_NUMBER = /\$\d+$/;
const BACKING_MARKS = /^[_$#]*_|^#|_+$/g;
const FUNCTION_TYPE = /function|=>|callback|handler/i;
const DATA_VALUES = new Set(['object', 'array', 'string', 'literal']);

function isPublicTitle({ doclet: { comment }, tag }: Mismatch): boolean {
  if (tag.name !== 'name') return false;
  const isSeveralWords = /^[^\s(-]/.test(tag.lines[0]!) && !comment.has('type');
  return isSeveralWords || comment.has('ngdoc');
}

function isAliased({ doclet, actual }: Mismatch): boolean {
  return doclet.comment.tags.some((tag) => tag.name === 'alias' && tag.subject?.text.endsWith(actual.text));
}

function isSpeltInTheCode({ doclet, documented: { text: name }, code: { value }, actual }: Mismatch): boolean {
  const codeName = bareName(actual.text);
  const isDottedKey = `.${doclet.documentedPath!.text}`.endsWith(`.${codeName}`);
  const setsAKeyOfIt = actual.qualifier.endsWith(`.${name}`) && !isCapitalised(name);
  if (codeName.replace(BUNDLERS_NUMBER, '') === name) return true;
  const runsIntoProse = name.startsWith(`${codeName}-`);
  if (isDottedKey || setsAKeyOfIt || runsIntoProse || name === 'constructor' || codeName === 'prototype') return true;
  if (value.kind === 'reference') return `.${value.path}`.endsWith(`.${name}`);
  if (value.kind === 'string') return differOnlyInCase(value.text, name) && !differOnlyInCase(codeName, name);
  const list = value.kind === 'call' ? value.arguments : value.kind === 'array' ? value.body : undefined;
  return list !== undefined && holdsString(list.declarations, name);
}

function isDefaultExport({ actual }: Mismatch): boolean {
  return actual.text === 'default' && actual.qualifier.endsWith('exports');
}

function declaresSeveral({ doclet, tag }: Mismatch): boolean {
  const keyPrefix = `${tag.subject?.text}.`;
  return doclet.comment.tags.some(
    (other) => other !== tag && other.name === tag.name && other.subject?.text.startsWith(keyPrefix) === false,
  );
}

function standsApart({ doclet, documented, actual }: Mismatch): boolean {
  return trailsCode(doclet) || (isDetached(doclet) && !differOnlyInCase(documented.text, actual.text));
}

function isAnotherKind({ doclet, code, actual, documented }: Mismatch): boolean {
  const { value } = code;
  if (doclet.kind === 'method' && value.kind === 'class') return true;
  if (isNearMiss(documented.text, actual.text)) return false;
  if (code.kind === 'parameter' || actual.text === 'constructor' || groupsMembers(code)) return true;
  if (isClassLevel(doclet.kind)) return !isCapitalised(actual.text) && isCapitalised(documented.text);
  const exportsAClass = value.kind === 'reference' && value.path === actual.text && /^[A-Z][a-z]/.test(actual.text);
  if (exportsAClass && !isCapitalised(documented.text)) return true;
  const isAnInstance = GIVEN_AN_INSTANCE.test(doclet.file.text.slice(actual.end, actual.end + 32));
  if (doclet.kind === 'method') return DATA_VALUES.has(value.kind) || isAnInstance;
  return value.kind === 'function' && code.kind !== 'accessor' && describesData(doclet);
}

/** `@name` and custom tags say nothing of the kind, but a type does. */
function describesData({ nameTag, comment, kind }: Doclet): boolean {
  const typeTag = comment.tag('type');
  const type = (nameTag?.type ?? typeTag?.type)?.text ?? typeTag?.text;
  return !comment.has('param') && (type === undefined ? kind === 'cfg' : !FUNCTION_TYPE.test(type));
}

function namesWhatItSitsIn({ documented: { text: name }, code }: Mismatch): boolean {
  const { holder, kind, declarations } = code.parent;
  // Further down a constructor, `this.x = …` is a member in its own right.
  const isLocal = kind === 'block' && code.names.every(({ qualifier }) => qualifier === '');
  if (!holder || !(isLocal || declarations[0] === code)) return false;
  const { names, value, parent } = holder;
  const isDescriptor = parent.kind === 'list' && holdsString(parent.declarations.slice(0, 3), name);
  return isDescriptor || names.some(({ text }) => text === name) || (value.kind === 'function' && value.name === name);
}

function namesSomethingNested({ doclet, documented, code }: Mismatch): boolean {
  if (code.value.kind === 'function' || code.value.kind === 'class') return false;
  return doclet.file.scan.surroundingsOf(documented.text, code).some(({ after }) => IS_GIVEN.test(after));
}

function backsAnAccessor({ doclet, tag, documented, actual }: Mismatch): boolean {
  const [name, codeName] = [documented.text.toLowerCase(), actual.text.toLowerCase()];
  if (name === codeName || tag.name === 'function') return false;
  if (codeName.replace(ACCESSOR_PREFIX, '') === name) return true;
  if (doclet.kind === 'method') return false;
  const unmarked = codeName.replace(BACKING_MARKS, '');
  if (unmarked !== name) return /^[_#]/.test(codeName) && isPublicAccessor(doclet, documented.text);
  // A comment that is marked private is about the field itself, unless the accessor does exist.
  const getter = `get${documented.text.charAt(0).toUpperCase()}${documented.text.slice(1)}`;
  return !doclet.visibility || [documented.text, getter].some((word) => doclet.file.scan.usesOf(word).length > 0);
}

function isPublicAccessor({ file, visibility = 'public' }: Doclet, name: string): boolean {
  const uses = visibility === 'public' ? file.scan.surroundingsOf(name) : [];
  return uses.some(({ before, after }) => AFTER_GET.test(before) || BEFORE_A_DESCRIPTOR.test(after));
}

/** A renamed method leaves no call behind, and a copied comment names a member that is declared. */
function callsAHook({ doclet: { kind, visibility = 'public', file }, documented, code, actual }: Mismatch): boolean {
  if (kind !== 'method') return false;
  const isPublicAbovePrivate = visibility === 'public' && actual.text[0] === '_' && documented.text[0] !== '_';
  const uses = file.scan.surroundingsOf(documented.text, isPublicAbovePrivate ? undefined : code);
  return (
    uses.some(({ before, after }) => before.endsWith('.') && IS_TESTED.test(after)) &&
    !isDeclaredIn(file, documented.text)
  );
}

function isOnlyALocal({ doclet, tag, documented, code, actual }: Mismatch): boolean {
  const isAboutAMember = doclet.documentedPath!.text.includes('#') || tag.name === 'property' || doclet.kind === 'cfg';
  if (!isAboutAMember || code.parent.kind !== 'block' || actual.qualifier !== '' || functionOf(code)) return false;
  return (
    !isNearMiss(documented.text, actual.text) &&
    [...holdersOf(code.parent)].some(({ value }) => value.kind === 'function')
  );
}

function preparesForIt(mismatch: Mismatch): boolean {
  const { doclet, documented, code, actual } = mismatch;
  if (code.parent.kind !== 'block') return false;
  // A function is hoisted, so its statics may come first: `Card.propTypes = …; function Card() {}`.
  if (undocumentedSiblingAfter(mismatch, actual.qualifier)?.kind === 'function' && !functionOf(code)) return true;
  const later = undocumentedSiblingAfter(mismatch);
  if (!later) return false;
  // Compilers put `exports.previous = previous` between a comment and its variable.
  if (actual.qualifier !== '') return code.value.kind === 'reference' && later.names[0]?.qualifier === '';
  const isItsHelper = !functionOf(code) || doclet.file.scan.usesOf(actual.text, later).length > 0;
  return isItsHelper && !isNearMiss(documented.text, actual.text);
}

function holdsString(items: readonly Declaration[], text: string): boolean {
  return items.some(({ value }) => value.kind === 'string' && value.text === text);
}

function differOnlyInCase(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
