import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT } from './support/sandbox.js';

const LAYERS =
  'src/source src/conventions src/scan src/markdown src/doc src/doclet src/outline src/modules src/project src/resolve src/mention src/links src/change src/occurrence src/verdict src/rule rules src/lint src/fix src/files src/config src/git src/run src/report src/lsp src/cli src'.split(
    ' ',
  );
const IMPORT = /(?:^(?:import|export|\})[^'"\n]* from |\bawait import\()'(.+?)'/gm;
const layerOf = (path: string) => LAYERS.findIndex((folder) => path.startsWith(`${folder}/`));

const imports = ['src', 'rules']
  .flatMap((top) => readdirSync(CHECKOUT + top, { recursive: true, encoding: 'utf8' }).map((name) => `${top}/${name}`))
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    [...readFileSync(CHECKOUT + file, 'utf8').matchAll(IMPORT)].map(([, specifier = '']) => ({
      file,
      target: specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : specifier,
    })),
  );

test('a folder imports only from the layers before it', () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ file, target }) => layerOf(target) > layerOf(file))).toEqual([]);
});

test('no file imports itself by way of others, not even for types', () => {
  const sourceOf = (target: string) => target.replace(/\.js$/, '.ts');
  const cleared = new Set<string>();
  const cycleFrom = (file: string, trail: string[]): string[] | undefined => {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    for (const { target } of cleared.has(file) ? [] : imports.filter((each) => each.file === file)) {
      const cycle = cycleFrom(sourceOf(target), [...trail, file]);
      if (cycle) return cycle;
    }
    cleared.add(file);
    return undefined;
  };
  for (const { file } of imports) expect(cycleFrom(file, [])).toBeUndefined();
});

test('the built-in rules import from two doors alone', () => {
  const isAllowed = (target: string) => /^(?:rules\/|src\/rule\/(?:api|internal)\.js$|node:path$)/.test(target);
  expect(imports.filter(({ file, target }) => file.startsWith('rules/') && !isAllowed(target))).toEqual([]);
});

test('nothing up to the fixer touches the outside world', () => {
  expect(
    imports.filter(
      ({ file, target }) => layerOf(file) <= LAYERS.indexOf('src/fix') && /^node:(fs|child_process|os)/.test(target),
    ),
  ).toEqual([]);
});
