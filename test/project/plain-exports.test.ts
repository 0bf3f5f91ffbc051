import { expect, test } from 'vitest';
import { settingsOf } from '../../src/lint/settings.js';
import { FileSet } from '../../src/project/file-set.js';
import { plainExportFinder } from '../../src/project/plain-exports.js';
import { textSourceOf } from '../../src/source/text-source.js';

function exportedAmong(names: string, texts: Record<string, string>) {
  const plainlyExports = plainExportFinder(new FileSet(textSourceOf(new Map(Object.entries(texts))), settingsOf({})));
  return names
    .split(' ')
    .filter((name) => plainlyExports('index.ts', name))
    .join(' ');
}

test('declarations and lists export their names, and a renamed item only its new one', () => {
  const text = `export class Cart {}
export async function pay() {}
export const enum Coin {}
export { add, drop as remove };
export type { Line } from './line.js';
export default class Till {}
const local = 1;`;
  expect(exportedAmong('Cart pay Coin enum add drop remove Line Till local', { 'index.ts': text })).toBe(
    'Cart pay Coin add remove Line',
  );
});

test('what only looks like an export is none', () => {
  const text =
    '/*\nexport class Old {}\n*/\nconst code = `\nexport class Made {}`;\nnamespace Shop {\nexport class Inner {}\n}';
  expect(exportedAmong('Old Made Inner', { 'index.ts': text })).toBe('');
});

test('barrels hand on all but the default, even in a cycle', () => {
  const texts = {
    'index.ts': "export * from './a.js';\n/*\nexport * from './old.js';\n*/",
    'a.ts': "export * from './index.js';\nexport const size = 1;\nexport { size as default };",
    'old.ts': 'export const gone = 1;',
  };
  expect(exportedAmong('size default gone', texts)).toBe('size');
});
