import { describe, expect, test } from 'vitest';
import { BUILTIN_RULES } from '../../rules/index.js';
import { lintText } from '../../src/index.js';

describe.each(BUILTIN_RULES.filter(({ example }) => example))('$name', ({ name, example }) => {
  const rulesIn = (text: string) => lintText(text, { warnings: `+${name}` }).map(({ rule }) => rule);
  test('reports the wrong example in its manual', () => expect(rulesIn(example!.wrong)).toEqual([name]));
  test('passes the right one', () => expect(rulesIn(example!.right)).toEqual([]));
});
