// The declaration has the documented name too, or has no name that could be held against it.
import { bareName, isCapitalised } from '../../../src/rule/api.js';
import type { Mismatch, Reason } from '../mismatch.js';
import { holdsString } from '../neighbours.js';

const OBJECT_TYPE = /\bobject\b/i;
const BUNDLERS_NUMBER = /\$\d+$/;

export const SPELT_IN_CODE: readonly Reason[] = [
  {
    text: 'A bundler has numbered the name.',
    example: '/** @function parse */\nfunction parse$1() {}',
    holds: ({ documented, actual }) => bareName(actual.text).replace(BUNDLERS_NUMBER, '') === documented.text,
  },
  {
    text: "The code's key is the documented name with its qualifier.",
    example: "var commands = {\n  /** @method file.save */\n  'file.save': function () {},\n};",
    holds: ({ doclet, actual }) => `.${doclet.documentedPath!.text}`.endsWith(`.${bareName(actual.text)}`),
  },
  {
    text: 'The code sets a key of the documented member.',
    example: '/** @name Tile#image */\nthis.image.depth = 1;',
    holds: ({ documented: { text }, actual }) => actual.qualifier.endsWith(`.${text}`) && !isCapitalised(text),
  },
  {
    text: 'The comment is about an object, and the code is one of its keys in flattened form.',
    example: 'var defaults = {\n  /** @name margin\n   * @type {object} */\n  margin_top: 0,\n  margin_left: 0,\n};',
    holds: ({ doclet: { comment }, documented, actual }) =>
      ['_', '.'].some((separator) => actual.text.startsWith(documented.text + separator)) &&
      comment.tags.some(
        ({ name, type, subject }) =>
          (name === 'type' && OBJECT_TYPE.test(type?.text ?? '')) || subject?.text.startsWith(`${documented.text}.`),
      ),
  },
  {
    text: 'The name runs into the description, with no space around the dash.',
    example: '/** @var size-in bytes */\nvar size;',
    holds: ({ documented, actual }) => documented.text.startsWith(`${bareName(actual.text)}-`),
  },
  {
    text: 'The comment documents the constructor, which has the name of its class.',
    example: '/** @method constructor */\nfunction Cart() {}',
    holds: ({ documented }) => documented.text === 'constructor',
  },
  {
    text: 'The code sets a whole prototype.',
    example: '/** @name Cart */\nCart.prototype = inherit(Bag);',
    holds: ({ actual }) => actual.text === 'prototype',
  },
  {
    text: "The code's value is the thing with the documented name.",
    example: '/** @method stop */\nplayer.halt = player.stop;',
    holds: ({ documented, code: { value } }) =>
      value.kind === 'reference' && `.${value.path}`.endsWith(`.${documented.text}`),
  },
  {
    text: "The code's value is the documented name, as a string.",
    example: "/** @constant {String} top */\nexports.EDGE_1 = 'top';",
    holds: ({ documented, code: { value }, actual }: Mismatch): boolean => {
      const name = documented.text.toLowerCase();
      return (
        value.kind === 'string' && value.text.toLowerCase() === name && bareName(actual.text).toLowerCase() !== name
      );
    },
  },
  {
    text: 'The code is a call or a list that is given the documented name.',
    example: "/** @method Shop#sell */\nvar made = command('sell', 1);",
    holds: ({ documented, code: { value } }: Mismatch): boolean => {
      const list = value.kind === 'call' ? value.arguments : value.kind === 'array' ? value.body : undefined;
      return list !== undefined && holdsString(list.declarations, documented.text);
    },
  },
  {
    text: 'The code is the default export, which has no name of its own.',
    example: '/** @function render */\nexports.default = draw;',
    holds: ({ actual }) => actual.text === 'default' && actual.qualifier.endsWith('exports'),
  },
];
