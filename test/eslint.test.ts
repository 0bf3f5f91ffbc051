import { rmSync } from 'node:fs';
import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';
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

describe('a process that lasts', () => {
  const USE = "import { Cart } from './cart.js';\n/** {@link Cart#add} */";

  function editorIn(box: Sandbox) {
    const eslint = new ESLint({
      cwd: box.folder,
      overrideConfigFile: true,
      overrideConfig: jsdoclint.configs.recommended,
    });
    return async (filePath: string, text = box.read(filePath)) =>
      (await eslint.lintText(text, { filePath }))[0]!.messages.map(({ message }) => message);
  }

  test('sees another file edited, deleted and added', async () => {
    const box = Sandbox.with({ 'a.js': USE, 'cart.js': 'export class Cart { add() {} }' });
    const check = editorIn(box);
    expect(await check('a.js')).toHaveLength(0);
    box.edit('cart.js', 'add', 'remove');
    expect(await check('a.js')).toHaveLength(1);
    rmSync(box.path('cart.js'));
    expect(await check('a.js')).toHaveLength(0);
    box.write({ 'cart.js': 'export class Cart {}' });
    expect(await check('a.js')).toHaveLength(1);
  });

  test('judges unsaved text, and forgets it afterwards', async () => {
    const check = editorIn(Sandbox.with({ 'a.js': USE, 'cart.js': 'export class Cart { add() {} }' }));
    expect(await check('cart.js', '/** {@link Cart#add} */\nexport class Cart {}')).toHaveLength(1);
    expect(await check('a.js')).toHaveLength(0);
    expect(await check('never-saved.js', USE.replace('#add', '#gone'))).toHaveLength(1);
  });

  test.each([
    ['.jsdoclintrc', ''],
    ['.jsdoclintrc.cjs', 'module.exports = '],
    ['.jsdoclintrc.mjs', 'export default '],
  ])('sees %s change, break and be mended', async (name, start) => {
    const box = Sandbox.with({ 'a.js': STALE, [name]: `${start}{}` });
    const check = editorIn(box);
    expect(await check('a.js')).toEqual([expect.stringContaining('name_mismatch')]);
    box.write({ [name]: `${start}{` });
    expect(await check('a.js')).toEqual([expect.stringContaining(name)]);
    box.write({ [name]: `${start}{ "warnings": "-all" }` });
    expect(await check('a.js')).toEqual([]);
  });

  test("takes up a monorepo's baseline when it is written", async () => {
    const box = Sandbox.with({ 'package.json': '{}', 'packages/a/package.json': '{}', 'packages/a/a.js': STALE });
    const check = editorIn(box);
    expect(await check('packages/a/a.js')).toHaveLength(1);
    box.run('--write-baseline');
    expect(await check('packages/a/a.js')).toHaveLength(0);
  });
});
