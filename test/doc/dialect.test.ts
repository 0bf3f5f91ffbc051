import { expect, test } from 'vitest';
import { fileOf } from '../support/in-memory.js';

test.each([
  ['jsdoc', '/** Plain. @param {string} a */ function f(a) {}'],
  ['jsdoc', '/** @property {number} width */\nconst size = {};'],
  ['jsdoc', '/** @member {number} */ this.size = 1;'],
  ['jsdoc', '/** @type Size\n * @property width\n * @property height */\nconst size = {};'],
  ['jsduck', '/** @cfg {String} title */'],
  ['jsduck', "Ext.define('A', {});"],
  ['jsduck', '/** @method show\n * @member UI.Panel */'],
  ['jsduck', '/** @class Point */\n/** @property {Number} x */\n/** @property {Number} y */'],
  ['yuidoc', '/** @property size\n * @type Number */\nthis.size = 1;'],
  ['yuidoc', '/** @method show\n * @for Panel */'],
  ['jgrouse', '/** @function {public} show */'],
  ['jgrouse', '/** @scope kitchen */'],
])('%s is told from %j', (dialect, text) => {
  expect(fileOf(text).dialect).toBe(dialect);
});

test('@member names a variable in JSDoc and the owner in JSDuck', () => {
  const read = (dialect) => fileOf('/** @member Panel */\nvar size;', 'a.js', { dialect }).doclets[0]!;
  expect([read('jsdoc').name, read('jsdoc').owner]).toEqual(['Panel', '']);
  expect([read('jsduck').name, read('jsduck').owner]).toEqual(['size', 'Panel']);
});
