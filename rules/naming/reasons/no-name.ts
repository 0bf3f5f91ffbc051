// What follows the tag is not meant as the name of the code.
import { isCapitalised } from '../../../src/rule/api.js';
import { lastSegmentOf, wordsOf } from '../../../src/rule/internal.js';
import type { Mismatch, Reason } from '../mismatch.js';
import { isProse, startsASentence, textAfter } from '../prose.js';

const LIKE_A_TYPE = /^[A-Z].*[a-z]|^(?:string|number|boolean|object)$/;
const LIKE_CODE = /_|[a-z][A-Z]/;
const STOP_OR_COMMA = /^(?:\(\))?[.,]/;
const UNFINISHED_LINE = /[a-z][ \t]*[\r\n]+[\s*]*$/;
const ANOTHER_WORD = /^[^\s(-]/;

export const NO_NAME: readonly Reason[] = [
  {
    text: 'The word after the tag is prose: nobody would call anything that.',
    example: '/** @var {String} the selector for the rows */\nvar rowSelector;',
    holds: ({ doclet, tag, documented }) => isProse(doclet, tag, documented),
  },
  {
    text: "The word after the tag is prose: it starts a sentence with a capital, which the code's name lacks.",
    example: '/** @var {Number} Distance between two rows. */\nvar gap;',
    holds: (mismatch) =>
      isCapitalised(mismatch.documented.text) && !isCapitalised(mismatch.actual.text) && startsASentence(mismatch),
  },
  {
    text: 'The tag is prose: it ends a sentence that began on the line above.',
    example: '/**\n * The corners are set by\n * @method draw.\n */\nfunction size() {}',
    holds: endsASentence,
  },
  {
    text: 'The name is a placeholder in quotes, as in a template for contributors.',
    example: '/** @method "nameOfMethod" */\nShape.prototype.example = function () {};',
    holds: ({ tag }) => tag.subject?.text.startsWith('"') === true,
  },
  {
    text: "The word after Closure's `@const`, which takes no name, may be a type.",
    example: '/** @const Symbols */\nexports.german = {};',
    isSameCode: true,
    holds: ({ tag, documented }) => tag.written === 'const' && !tag.type && LIKE_A_TYPE.test(documented.text),
  },
  {
    text: "The word after Closure's `@const` is plain, and more text follows it.",
    example: '/** @const {number} rows per page */\nthis.PAGE_SIZE = 3;',
    isSameCode: true,
    holds: ({ doclet, tag, documented }: Mismatch): boolean => {
      const after = tag.written === 'const' ? textAfter(doclet, tag).trim() : '';
      return after !== '' && !after.startsWith('- ') && !LIKE_CODE.test(documented.text);
    },
  },
  {
    text: 'The tag names a prototype, which is the owner and not the member.',
    example: 'var methods = {\n  /** @member filters.Blur.prototype */\n  initialize() {},\n};',
    holds: ({ documented }) => documented.text === 'prototype',
  },
  {
    text: 'The name is that of an environment variable which sets the key.',
    example: 'var settings = {\n  /** @name OVEN_MAX_HEAT */\n  maxHeat: 250,\n};',
    holds: ({ tag, documented, code, actual }) =>
      tag.name === 'name' &&
      code.parent.kind === 'object' &&
      !isCapitalised(actual.text) &&
      documented.text.endsWith(`_${wordsOf(actual.text).join('_').toUpperCase()}`),
  },
  {
    text: 'The key has a sign before the name, which a tag cannot show.',
    example: { 'a.ts': "interface Card {\n  /** @member {string} type */\n  '@type'?: string;\n}" },
    isSameCode: true,
    holds: ({ documented, actual }) => actual.text === `@${documented.text}`,
  },
  {
    text: '`@name` gives a title of several words.',
    example: '/** @name GET /users */\nexports.list = function () {};',
    holds: ({ doclet, tag }) => tag.name === 'name' && ANOTHER_WORD.test(tag.lines[0]!) && !doclet.comment.has('type'),
  },
  {
    text: '`@name` gives the name under which AngularJS registers something.',
    example: '/** @ngdoc directive\n * @name myApp */\nfunction boot() {}',
    holds: ({ doclet, tag }) => tag.name === 'name' && doclet.comment.has('ngdoc'),
  },
  {
    text: "`@alias` gives the code's name, so the documented one is a second name.",
    example: '/** @function each\n * @alias forEach */\nfunction forEach() {}',
    isSameCode: true,
    holds: (mismatch) => aliasesOf(mismatch).some((alias) => alias.endsWith(mismatch.actual.text)),
  },
  {
    text: '`@alias` repeats the documented name, so it is deliberate.',
    example: '/** @function parse\n * @alias module:csv.parse */\nfunction parseLoosely() {}',
    isSameCode: true,
    holds: (mismatch) => aliasesOf(mismatch).includes(mismatch.documented.text),
  },
];

function endsASentence({ doclet, tag }: Mismatch): boolean {
  const { comment, file } = doclet;
  const before = file.text.slice(Math.max(comment.content.start, tag.start - 80), tag.start);
  return tag === comment.tags[0] && STOP_OR_COMMA.test(textAfter(doclet, tag)) && UNFINISHED_LINE.test(before);
}

/** The last name in each `@alias`: `parse` for `module:csv.parse`, and for `module:csv/parse`. */
function aliasesOf({ doclet }: Mismatch): string[] {
  return doclet.comment.tags.flatMap(({ name, subject }) =>
    name === 'alias' && subject ? lastSegmentOf(subject).text.split(/[:/]/).slice(-1) : [],
  );
}
