import { test } from 'vitest';
import { REASONS } from '../../rules/dup-param.js';
import { testReasons } from '../support/evidence.js';
import { testerOf } from '../support/in-memory.js';

const tester = testerOf('dup_param');
const OVERLOAD = ' * @overload\n * @param {string} size\n * @returns {string}\n';

testReasons('dup_param', REASONS);

test("the tags after an overload's @returns are the implementation's", () => {
  const text = `/**\n${OVERLOAD}${OVERLOAD} * @param {*} size\n * @returns {*}\n */\nfunction f(size) {}`;
  tester.valid(text);
  testerOf('tag_repeated').valid(text);
});

test('the implementation may not repeat a name either', () => {
  tester.invalid(`/**\n${OVERLOAD} * @param {*} size\n * @param {*} size\n */\nfunction f(size) {}`);
});
