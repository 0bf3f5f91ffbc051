// The reasons for which a documented name may rightly differ from the next declaration's.
import { functionOf, holdersOf, isCapitalised, isClassLevel, isNearMiss } from '../../src/rule/api.js';
import type { Doclet, Value } from '../../src/rule/api.js';
import { lastSegmentOf, usesIn } from '../../src/rule/internal.js';
import type { Mismatch, Reason } from './mismatch.js';
import { isDeclaredIn, isLocal, undocumentedSiblingAfter } from './neighbours.js';
import { isProse, startsASentence, textAfter } from './prose.js';
import { PUBLISHED } from './published.js';
import { isDetached } from './spacing.js';

const LIKE_A_TYPE = /^[A-Z].*[a-z]|^(?:string|number|boolean|object)$/;
const LIKE_CODE = /_|[a-z][A-Z]/;
const ANOTHER_WORD = /^[^\s(-]/;
const FUNCTION_TYPE = /function|=>|callback|handler/i;
const OBJECT_TYPE = /\bobject\b/i;
const ACCESSOR_VERB = /^_*[gs]et_?/;
const PRIVATE_MARKS = /^[_$#]*_|^#|_+$/g;
const STRUCTURAL_NAMES = new Set(['prototype', 'constructor']);
const DATA_VALUES = new Set(['object', 'array', 'string', 'literal']);
const MAKES_FUNCTIONS = new Set(['Function', 'Proxy']);

/** Each reason is enough for silence. The cheap ones come first. */
export const REASONS: readonly Reason[] = [
  {
    text: 'The word after the tag is no name: it is prose, or a placeholder in quotes.',
    example: '/** @var {Number} Distance between two rows. */\nvar gap;',
    holds: (mismatch: Mismatch): boolean => {
      const { doclet, tag, documented, actual } = mismatch;
      const isSentenceCase = isCapitalised(documented.text) && !isCapitalised(actual.text);
      return (
        tag.subject!.text.startsWith('"') ||
        isProse(doclet, tag, documented) ||
        (isSentenceCase && startsASentence(mismatch))
      );
    },
  },
  {
    text: "The word after Closure's `@const`, which takes no name, may be a type or a description.",
    example: '/** @const {number} rows per page */\nthis.PAGE_SIZE = 3;',
    isSameCode: true,
    holds: ({ doclet, tag, documented: { text } }) =>
      tag.written === 'const' &&
      ((!tag.type && LIKE_A_TYPE.test(text)) ||
        (ANOTHER_WORD.test(textAfter(doclet, tag).trim()) && !LIKE_CODE.test(text))),
  },
  {
    text: '`@name` gives a title of several words, or the name under which AngularJS registers something.',
    example: '/** @name GET /users */\nexports.list = function () {};',
    holds: ({ doclet: { comment }, tag }) =>
      tag.name === 'name' && (comment.has('ngdoc') || (ANOTHER_WORD.test(tag.lines[0]!) && !comment.has('type'))),
  },
  {
    text: '`@alias` gives one of the two names, so the other is a second name.',
    example: '/** @function each\n * @alias forEach */\nfunction forEach() {}',
    isSameCode: true,
    holds: ({ doclet, documented, actual }) =>
      doclet.comment.tags.some(
        ({ name, subject }) =>
          name === 'alias' &&
          subject &&
          [documented.text, actual.text].includes(lastSegmentOf(subject).text.split(/[:/]/).at(-1)!),
      ),
  },
  {
    text: 'One of the two names is `prototype` or `constructor`, which stand for the class.',
    example: '/** @method constructor */\nfunction Cart() {}',
    holds: ({ documented, actual }) => STRUCTURAL_NAMES.has(documented.text) || STRUCTURAL_NAMES.has(actual.text),
  },
  {
    text: 'The statement below is no function, and has the documented name too: as a key, a value or an argument.',
    example: '/** @name Shape#move */\nvar methods = { move: slide };',
    holds: isSpeltInStatement,
  },
  {
    text: 'The comment is about an object, and the code is one of its keys in flattened form.',
    example: 'var defaults = {\n  /** @name margin\n   * @type {object} */\n  margin_top: 0,\n  margin_left: 0,\n};',
    holds: ({ doclet: { comment }, documented: { text }, actual }) =>
      actual.text.startsWith(`${text}_`) &&
      comment.tags.some(
        ({ type, subject }) => OBJECT_TYPE.test(type?.text ?? '') || subject?.text.startsWith(`${text}.`),
      ),
  },
  {
    text: 'The comment declares several members.',
    example: "Ext.define('Box', {\n  /** @cfg {Number} x\n   * @cfg {Number} y */\n  hidden: false,\n});",
    holds: ({ doclet, tag }) =>
      doclet.comment.tags.some(
        (other) =>
          other !== tag && other.name === tag.name && other.subject?.text.startsWith(`${tag.subject?.text}.`) === false,
      ),
  },
  {
    text: 'The comment is set apart from the next declaration, against the habit of the file.',
    example: 'var panel = {\n  /** @var title */\n\n  focusable: true,\n};',
    holds: ({ doclet }) => isDetached(doclet),
  },
  {
    text: 'The comment is about another kind of thing than the code: a method, data, a class or a member.',
    example: 'var job = {\n  /** @method onDone */\n  retries: 3,\n};',
    holds: (mismatch) => isOfAnotherKind(mismatch) && !isMisspelt(mismatch),
  },
  {
    text: 'The comment names the function, the object or the property descriptor that it sits in.',
    example: 'function bake(dish) {\n  /** @function bake */\n  const tray = load(dish);\n}',
    holds: namesItsHolder,
  },
  {
    text: 'The code is the getter, the setter or the private side of the documented member.',
    example: '/** @name Filter#blur */\nthis._blur = 0;',
    holds: standsBehindIt,
  },
  ...PUBLISHED,
  {
    text: 'The code only prepares for the documented declaration, which follows with no comment.',
    example: '/** @function sum */\nvar scratch = make();\nfunction sum() {}',
    holds: (mismatch: Mismatch): boolean => {
      const { doclet, code, actual } = mismatch;
      const later = isLocal(mismatch) ? undocumentedSiblingAfter(mismatch) : undefined;
      if (!later || isMisspelt(mismatch)) return false;
      return !functionOf(code) || doclet.file.scan.usesOf(actual.text, later).length > 0;
    },
  },
];

/** A slip shows that the comment is about that code. `getSize` is one letter from `setSize`, and no slip for it. */
function isMisspelt({ documented: { text: documented }, actual: { text: actual } }: Mismatch): boolean {
  return isNearMiss(documented, actual) && documented.replace(ACCESSOR_VERB, '') !== actual.replace(ACCESSOR_VERB, '');
}

/** `this.image.depth = 1`, `player.halt = player.stop`, `made = command('sell')`, `EDGE_1 = 'top'`. */
function isSpeltInStatement({ doclet, documented: { text: name }, code, actual }: Mismatch): boolean {
  const { value } = code;
  if (value.kind === 'function' || value.kind === 'class') return false;
  if (value.kind === 'string') {
    return value.text.toLowerCase() === name.toLowerCase() && name.toLowerCase() !== actual.text.toLowerCase();
  }
  if (
    `${actual.qualifier} ${value.kind === 'reference' ? `.${value.path}` : ''}`
      .split(' ')
      .some((path) => path.endsWith(`.${name}`))
  ) {
    return true;
  }
  const { scan, text } = doclet.file;
  return usesIn(scan, name, code).some((use) => use.isGivenAValue || `'"`.includes(text[use.end] ?? ' '));
}

function isOfAnotherKind(mismatch: Mismatch): boolean {
  const { doclet, tag, documented, code, actual } = mismatch;
  if (isClassLevel(doclet.kind)) return isCapitalised(documented.text) && !isCapitalised(actual.text);
  if (doclet.kind === 'method' && isData(code.value)) return true;
  if (code.value.kind === 'function') return code.kind !== 'accessor' && describesData(doclet);
  // `@name Grid#format` above a type, or above a variable in a function. The name in `column('surname')` is neither.
  const isAMember = doclet.documentedPath!.text.includes('#') || tag.name === 'property' || doclet.kind === 'cfg';
  if (!isAMember || !doclet.codeName) return false;
  const isInAFunction = [...holdersOf(code.parent)].some(({ value }) => value.kind === 'function');
  return code.kind === 'type' || code.kind === 'interface' || (isLocal(mismatch) && isInAFunction);
}

function isData(value: Value): boolean {
  if (value.kind === 'call') return value.isNew && !MAKES_FUNCTIONS.has(value.callee);
  return value.kind === 'class' || DATA_VALUES.has(value.kind);
}

/** `@name` and custom tags say nothing of the kind, but a type does. */
function describesData({ nameTag, comment, kind }: Doclet): boolean {
  if (kind === 'method' || comment.has('param')) return false;
  const typeTag = comment.tag('type');
  const type = (nameTag?.type ?? typeTag?.type)?.text ?? typeTag?.text;
  return type === undefined ? kind === 'cfg' : !FUNCTION_TYPE.test(type);
}

/** Only a local or the first member counts. Further down, `this.x = …` is a member of its own. */
function namesItsHolder(mismatch: Mismatch): boolean {
  const {
    documented: { text: name },
    code,
  } = mismatch;
  const { holder, declarations } = code.parent;
  if (!holder || !(isLocal(mismatch) || declarations[0] === code)) return false;
  // In `Object.defineProperty(box, 'area', {`, the name is a string beside the holder.
  const beside = holder.parent.kind === 'list' ? holder.parent.declarations.slice(0, 3) : [];
  return (
    holder.names.some(({ text }) => text === name) ||
    (holder.value.kind === 'function' && holder.value.name === name) ||
    beside.some(({ value }) => value.kind === 'string' && value.text === name)
  );
}

/** `getWidth` and `_width` behind `width`, or `_onResize`, which calls the hook `resized` that users supply. */
function standsBehindIt({ doclet, tag, documented: { text: name }, actual }: Mismatch): boolean {
  const { file, kind, visibility } = doclet;
  const [documented, code] = [name.toLowerCase(), actual.text.toLowerCase()];
  if (documented === code) return false;
  if (tag.name !== 'function' && code.replace(ACCESSOR_VERB, '') === documented) return true;
  const uses = usesIn(file.scan, name);
  // With `@private`, `@name blur` above `this._blur` is about the field itself, unless `blur` exists.
  if (kind !== 'method' && code.replace(PRIVATE_MARKS, '') === documented) return !visibility || uses.length > 0;
  if ((visibility ?? 'public') !== 'public' || !code.startsWith('_') || documented.startsWith('_')) return false;
  if (kind !== 'method') return uses.some((use) => use.isAccessor);
  return uses.some((use) => use.isMember && use.isTested) && !isDeclaredIn(file, name);
}
