// The comment has no code of its own, and the next declaration is only a neighbour with no comment.
import {
  functionOf,
  groupsMembers,
  holdersOf,
  isCapitalised,
  isClassLevel,
  isNearMiss,
} from '../../../src/rule/api.js';
import type { Doclet, Value } from '../../../src/rule/api.js';
import type { Mismatch, Reason } from '../mismatch.js';
import { isDetached, trailsCode } from '../spacing.js';

const FUNCTION_TYPE = /function|=>|callback|handler/i;
const ACCESSOR_VERB = /^[gs]et/;
const CLASS_NAME = /^[A-Z][a-z]/;
const DATA_VALUES = new Set(['object', 'array', 'string', 'literal']);
const MAKES_FUNCTIONS = new Set(['Function', 'Proxy']);

/** A misspelling of the code's name shows that the comment is about that code, whatever its kind. */
function unlessMisspelt(holds: Reason['holds']): Reason['holds'] {
  return (mismatch) => holds(mismatch) && !isMisspelt(mismatch.documented.text, mismatch.actual.text);
}

/** `getSize` is one letter from `setSize`, and no slip for it. */
function isMisspelt(documented: string, actual: string): boolean {
  return isNearMiss(documented, actual) && documented.replace(ACCESSOR_VERB, '') !== actual.replace(ACCESSOR_VERB, '');
}

export const OTHER_KIND: readonly Reason[] = [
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
    text: 'The comment ends a line of code, and may describe that.',
    example: 'var size = {\n  width: 1, /** @var width */\n  height: 2,\n};',
    holds: ({ doclet }) => trailsCode(doclet),
  },
  {
    text: 'The comment is set apart from the next declaration, against the habit of the file.',
    example: 'var panel = {\n  /** @var title */\n\n  focusable: true,\n};',
    holds: ({ doclet, documented, actual }) =>
      isDetached(doclet) && documented.text.toLowerCase() !== actual.text.toLowerCase(),
  },
  {
    text: 'The comment is about a method, and the code is a class.',
    example: '/** @function createCart */\nclass Cart {}',
    holds: ({ doclet, code }) => doclet.kind === 'method' && code.value.kind === 'class',
  },
  {
    text: 'The comment is about a method, and the code is data.',
    example: 'var job = {\n  /** @method onDone */\n  retries: 3,\n};',
    holds: unlessMisspelt(({ doclet, code }) => doclet.kind === 'method' && isData(code.value)),
  },
  {
    text: 'The comment is about data, and the code is a function.',
    example: "Ext.define('Panel', {\n  /** @cfg {String} title */\n  render: function () {},\n});",
    holds: unlessMisspelt(
      ({ doclet, code }) => code.value.kind === 'function' && code.kind !== 'accessor' && describesData(doclet),
    ),
  },
  {
    text: 'The comment is about a public method with parameters, and the code is an unlike, private one with none.',
    example: 'class Knob {\n  /** @name Knob#on\n   * @param event */\n  _reset() {}\n}',
    holds: ({ doclet, documented, code, actual }) =>
      actual.text.startsWith('_') &&
      !documented.text.startsWith('_') &&
      !isNearMiss(documented.text, actual.text.slice(1)) &&
      !actual.text.includes(documented.text) &&
      doclet.comment.has('param') &&
      functionOf(code)?.parameters.declarations.length === 0,
  },
  {
    text: 'The next declaration is a parameter.',
    example: 'define(function (\n  /** @name jQuery */\n  dollar,\n) {});',
    holds: unlessMisspelt(({ code }) => code.kind === 'parameter'),
  },
  {
    text: 'The next declaration is the constructor.',
    example: 'class Cart {\n  /** @name Cart#total */\n  constructor() {}\n}',
    holds: unlessMisspelt(({ actual }) => actual.text === 'constructor'),
  },
  {
    text: 'The next declaration is a group of members.',
    example: "Ext.define('Tree', {\n  /** @cfg {String} folder */\n  config: { depth: 1 },\n});",
    holds: unlessMisspelt(({ code }) => groupsMembers(code)),
  },
  {
    text: "The comment is about a class, and the code's name is not that of one.",
    example: '/** @class Cart */\nvar helpers = {};',
    holds: unlessMisspelt(
      ({ doclet, documented, actual }) =>
        isClassLevel(doclet.kind) && isCapitalised(documented.text) && !isCapitalised(actual.text),
    ),
  },
  {
    text: 'The comment is about a member, and the code exports a class.',
    example: '/** @name Cart#total */\nshop.Cart = Cart;',
    holds: unlessMisspelt(
      ({ doclet, documented, code: { value }, actual }) =>
        value.kind === 'reference' &&
        value.path === actual.text &&
        CLASS_NAME.test(actual.text) &&
        !isCapitalised(documented.text) &&
        !isClassLevel(doclet.kind),
    ),
  },
  {
    text: 'The comment is about a member, and the code is a type, which may have that member.',
    example: { 'a.ts': '/** @name Mail#body */\ntype Letter = Paper & Stamped;' },
    holds: (mismatch) => isAboutAMember(mismatch) && ['type', 'interface'].includes(mismatch.code.kind),
  },
  {
    text: 'The comment is about a member, and the code is a local.',
    example: 'function Grid() {\n  setUp();\n  /** @name Grid#format */\n  var parser = make();\n}',
    holds: unlessMisspelt((mismatch) => isAboutAMember(mismatch) && isLocalData(mismatch)),
  },
];

function isData(value: Value): boolean {
  return DATA_VALUES.has(value.kind) || (value.kind === 'call' && value.isNew && !MAKES_FUNCTIONS.has(value.callee));
}

/** `@name` and custom tags say nothing of the kind, but a type does. */
function describesData({ nameTag, comment, kind }: Doclet): boolean {
  if (kind === 'method' || isClassLevel(kind) || comment.has('param')) return false;
  const typeTag = comment.tag('type');
  const type = (nameTag?.type ?? typeTag?.type)?.text ?? typeTag?.text;
  return type === undefined ? kind === 'cfg' : !FUNCTION_TYPE.test(type);
}

function isAboutAMember({ doclet, tag }: Mismatch): boolean {
  return doclet.documentedPath!.text.includes('#') || tag.name === 'property' || doclet.kind === 'cfg';
}

function isLocalData({ doclet, code, actual }: Mismatch): boolean {
  // The name that a helper is given, as in `column('surname')`, is no local.
  if (code.parent.kind !== 'block' || actual.qualifier !== '' || functionOf(code) || !doclet.codeName) return false;
  return [...holdersOf(code.parent)].some(({ value }) => value.kind === 'function');
}
