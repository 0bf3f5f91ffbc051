import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import jsdoclint from '../src/eslint.js';
import { FIXED, Sandbox, STALE } from './support/sandbox.js';

async function lint(files: Record<string, string>, fix = false, more = {}) {
  const eslint = new ESLint({
    cwd: Sandbox.with(files).folder,
    overrideConfigFile: true,
    overrideConfig: [jsdoclint.configs.recommended, more],
    fix,
  });
  return (await eslint.lintFiles('a.js'))[0]!;
}

test('drift is reported at the name', async () => {
  expect((await lint({ 'a.js': STALE })).messages).toMatchObject([
    {
      ruleId: 'jsdoclint/check',
      line: 1,
      column: 15,
      endColumn: 18,
      message: expect.stringMatching(/\(name_mismatch\)$/),
    },
  ]);
});

test('a safe fix is a fix, and a suggestion a suggestion', async () => {
  const { output, messages } = await lint({ 'a.js': `\ufeff${STALE}/** @retruns */` }, true);
  expect(output).toBe(`\ufeff${FIXED}/** @retruns */`);
  expect(messages).toMatchObject([{ suggestions: [{ fix: { text: 'returns' } }] }]);
});

test("the project's files and configuration count, and the rule's options come last", async () => {
  const files = {
    '.jsdoclintrc': 'warnings: -name_mismatch',
    'a.js': `${STALE}/** {@link B#gone}\n * @flavour */`,
    'b.js': 'class B {}',
  };
  const { messages } = await lint(files, false, { rules: { 'jsdoclint/check': ['warn', { warnings: '+tag' }] } });
  expect(messages.map(({ line }) => line)).toEqual([3, 4]);
});

test('a bad configuration is a message, not a crash', async () => {
  expect((await lint({ '.jsdoclintrc': 'warning: x', 'a.js': '' })).messages).toMatchObject([
    { message: expect.stringContaining('Did you mean "warnings"?') },
  ]);
});
