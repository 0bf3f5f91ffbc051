import { expect, test } from 'vitest';
import { applyFixes, fixText, InputError, lintFiles, lintText } from '../src/index.js';
import { FIXED, Sandbox, STALE } from './support/sandbox.js';

test('lintText gives findings that applyFixes applies, past a byte-order mark', () => {
  const text = `\ufeff${STALE}/** @retruns */`;
  expect(applyFixes(text, lintText(text))).toBe(`\ufeff${FIXED}/** @retruns */`);
  expect(applyFixes(text, lintText(text), { suggestions: true })).toBe(`\ufeff${FIXED}/** @returns */`);
});

test('fixText returns the findings that remain', () => {
  expect(fixText(`${STALE}/** @retruns */`).findings).toMatchObject([{ rule: 'tag_typo' }]);
});

test('bad options throw an InputError', () => {
  for (const options of [{ warnings: 'nope' }, { dialect: 'nope' }, { warning: '-all' }]) {
    expect(() => lintText('', options as never)).toThrow(InputError);
  }
});

test('lintFiles follows the configuration, lists failures, and fixes on request', () => {
  const box = Sandbox.with({ '.jsdoclintrc': 'ignore: b.js', 'a.js': STALE, 'b.js': STALE });
  expect(lintFiles(['.', 'nope.js'], { cwd: box.folder })).toMatchObject({
    findings: [{ file: 'a.js' }],
    failures: [{ file: 'nope.js' }],
  });
  expect(lintFiles('.', { cwd: box.folder, fix: 'safe' }).summary.fixed).toBe(1);
  expect([box.read('a.js'), box.read('b.js')]).toEqual([FIXED, STALE]);
});
