// The comment is about something near the next declaration: around it, inside it, behind it or after it.
import { functionOf, isNearMiss, type Declaration } from '../../../src/rule/api.js';
import { usesIn } from '../../../src/rule/internal.js';
import type { Mismatch, Reason } from '../mismatch.js';
import { holdsString, isDeclaredIn, undocumentedSiblingAfter } from '../neighbours.js';

const ACCESSOR_PREFIX = /^_*[gs]et_?/;
const BACKING_MARKS = /^[_$#]*_|^#|_+$/g;
const PRIVATE_NAME = /^[_#]/;

export const OTHER_SUBJECT: readonly Reason[] = [
  {
    text: 'The comment names the function or the object that it sits in.',
    example: 'function bake(dish) {\n  /** @function bake */\n  const tray = load(dish);\n}',
    holds: ({ documented: { text: name }, code }: Mismatch): boolean => {
      const { names = [], value } = holderOpenedBy(code) ?? {};
      return names.some(({ text }) => text === name) || (value?.kind === 'function' && value.name === name);
    },
  },
  {
    text: 'The comment names the property whose descriptor it sits in.',
    example: "Object.defineProperty(box, 'area', {\n  /** @name area */\n  enumerable: true,\n});",
    holds: ({ documented, code }: Mismatch): boolean => {
      const list = holderOpenedBy(code)?.parent;
      return list?.kind === 'list' && holdsString(list.declarations.slice(0, 3), documented.text);
    },
  },
  {
    text: 'The comment names something inside the next statement.',
    example: '/** @name Shape#move */\nvar methods = { move: slide };',
    holds: ({ doclet, documented, code }) =>
      code.value.kind !== 'function' &&
      code.value.kind !== 'class' &&
      usesIn(doclet.file.scan, documented.text, code).some((use) => use.isGivenAValue),
  },
  {
    text: 'The code is the getter or the setter of the documented property.',
    example: 'class Layer {\n  /** @name Layer#width */\n  getWidth() {}\n}',
    holds: (mismatch) => mayBeAnAccessor(mismatch) && isNamedAfterIt(mismatch, ACCESSOR_PREFIX),
  },
  {
    text: 'The code is the backing field of the documented property.',
    example: '/** @name Filter#blur */\nthis._blur = 0;',
    holds: (mismatch) => mayBeAField(mismatch) && isNamedAfterIt(mismatch, BACKING_MARKS) && hasAPublicSide(mismatch),
  },
  {
    text: 'The code is a private field, and the file has an accessor of the documented name.',
    example: '/** @var muted */\nsound._silence = false;\nObject.defineProperties(sound, { muted: { get: read } });',
    holds: (mismatch: Mismatch): boolean => {
      const { doclet, documented, actual } = mismatch;
      const isPublicAboveAField = mayBeAField(mismatch) && PRIVATE_NAME.test(actual.text) && isPublic(mismatch);
      return isPublicAboveAField && usesIn(doclet.file.scan, documented.text).some((use) => use.isAccessor);
    },
  },
  {
    text: 'The code calls the documented member, which is a hook that users supply.',
    example: '/** @method resized */\nApp.prototype.onResize = function () {\n  if (this.resized) this.resized();\n};',
    holds: callsAHook,
  },
];

/** These come after the reasons that show the comment to be about the code, under its published name. */
export const PREPARATION: readonly Reason[] = [
  {
    text: 'The code only prepares a static of the documented function, which is hoisted.',
    example: '/** @function Card */\nCard.propTypes = types();\nfunction Card() {}',
    holds: (mismatch) =>
      mismatch.code.parent.kind === 'block' &&
      !functionOf(mismatch.code) &&
      undocumentedSiblingAfter(mismatch, mismatch.actual.qualifier)?.kind === 'function',
  },
  {
    text: 'A compiler has put the export of an earlier variable between the comment and its own.',
    example: '/** @var PI */\nexports.TAU = TAU;\nvar PI = 3;',
    holds: (mismatch) =>
      mismatch.actual.qualifier !== '' &&
      mismatch.code.value.kind === 'reference' &&
      laterStatementOf(mismatch)?.names[0]?.qualifier === '',
  },
  {
    text: 'The code only prepares for the documented declaration, which follows with no comment.',
    example: '/** @function sum */\nvar scratch = make();\nfunction sum() {}',
    holds: (mismatch: Mismatch): boolean => {
      const { doclet, documented, code, actual } = mismatch;
      const later = actual.qualifier === '' ? laterStatementOf(mismatch) : undefined;
      if (!later || isNearMiss(documented.text, actual.text)) return false;
      return !functionOf(code) || doclet.file.scan.usesOf(actual.text, later).length > 0;
    },
  },
];

function laterStatementOf(mismatch: Mismatch): Declaration | undefined {
  return mismatch.code.parent.kind === 'block' ? undocumentedSiblingAfter(mismatch) : undefined;
}

/** What holds the code, if the code is a local or comes first. Further down, `this.x = …` is a member of its own. */
function holderOpenedBy(code: Declaration): Declaration | undefined {
  const { holder, kind, declarations } = code.parent;
  const isLocal = kind === 'block' && code.names.every(({ qualifier }) => qualifier === '');
  return isLocal || declarations[0] === code ? holder : undefined;
}

function mayBeAnAccessor({ tag, documented, actual }: Mismatch): boolean {
  return tag.name !== 'function' && documented.text.toLowerCase() !== actual.text.toLowerCase();
}

function mayBeAField(mismatch: Mismatch): boolean {
  return mayBeAnAccessor(mismatch) && mismatch.doclet.kind !== 'method';
}

function isNamedAfterIt({ documented, actual }: Mismatch, affixes: RegExp): boolean {
  return actual.text.toLowerCase().replace(affixes, '') === documented.text.toLowerCase();
}

function isPublic({ doclet: { visibility = 'public' } }: Mismatch): boolean {
  return visibility === 'public';
}

/** With `@private`, `@name blur` above `this._blur` is about the field itself, unless `blur` or `getBlur` exists. */
function hasAPublicSide({ doclet, documented: { text: name } }: Mismatch): boolean {
  const getter = `get${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  return !doclet.visibility || [name, getter].some((word) => doclet.file.scan.usesOf(word).length > 0);
}

/** A renamed method leaves no call behind, and a copied comment names a member that is declared. */
function callsAHook(mismatch: Mismatch): boolean {
  const { doclet, documented, code, actual } = mismatch;
  if (doclet.kind !== 'method') return false;
  // Above a private `_onResize`, a public `resized` may be called from anywhere in the file.
  const isPublicAbovePrivate = isPublic(mismatch) && actual.text[0] === '_' && documented.text[0] !== '_';
  const uses = usesIn(doclet.file.scan, documented.text, isPublicAbovePrivate ? undefined : code);
  return uses.some((use) => use.isMember && use.isTested) && !isDeclaredIn(doclet.file, documented.text);
}
