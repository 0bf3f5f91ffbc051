import { test } from 'vitest';
import { REASONS } from '../../rules/subproperty.js';
import { testReasons } from '../support/evidence.js';
import { testerOf } from '../support/in-memory.js';

const tester = testerOf('subproperty');

testReasons('subproperty', REASONS);

test.each(['cfg', 'property'])('a dotted @%s is offered the object before it', (tag) => {
  const text = (root: string) => `/**\n * @${tag} {Object} door\n * @${tag} {Number} ${root}.width\n */`;
  tester.invalid(text('gate'), { suggested: text('door') });
  tester.valid(text('door'));
});

test('a qualified name is no key', () => {
  tester.valid('/**\n * @property {Object} door\n * @property {Number} Barn.width\n */');
});
