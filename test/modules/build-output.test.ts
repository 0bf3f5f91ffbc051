import { expect, test } from 'vitest';
import { modulesOf, type Files } from '../support/modules.js';

function sourceOf(target: string, sources: string, subpath = '.', more: Files = {}) {
  const modules = modulesOf(sources, { 'package.json': { name: 'kit', exports: { [subpath]: target } }, ...more });
  return modules.resolve('use.ts', `kit${subpath.slice(1)}`);
}

test.each([
  ['./dist/index.js', 'src/index.ts', 'src/index.ts'],
  ['./dist/index.js', 'dist/index.js src/index.ts', 'src/index.ts'],
  ['./dist/index.d.mts', 'src/index.js', 'src/index.js'],
  ['./dist/index.esm.min.js', 'src/index.tsx', 'src/index.tsx'],
  ['./dist/index.js', 'index.ts', 'index.ts'],
  ['./dist/index.js', 'src/lib/index.ts', 'src/lib/index.ts'],
  ['./lib/cjs/jar.js', 'source/jar.js', 'source/jar.js'],
  ['./build/kit/src/jar.js', 'src/jar.js', 'src/jar.js'],
  ['./dist/types/index.d.ts', 'src/index.ts src/types/index.ts', 'src/index.ts'],
  ['./jar.js', 'src/jar/index.ts', 'src/jar/index.ts'],
])('%s, among %s, is built from %s', (target, sources, expected) => {
  expect(sourceOf(target, sources)).toBe(expected);
});

test.each([
  ['./lib/jar.js', 'lib/jar.js'],
  ['./build_order.ts', 'build_order.ts'],
  ['./legacy/index.js', 'legacy/index.js src/index.js'],
  ['./types/index.d.ts', 'types/index.d.ts src/index.js'],
])('%s, among %s, is a source itself', (target, sources) => {
  expect(sourceOf(target, sources)).toBe(target.slice(2));
});

test.each([
  ['./dist/bundle.js', 'src/index.ts', '.'],
  ['./dist/bundle.js', 'dist/bundle.js src/index.ts', '.'],
  ['./dist/index.js', 'index.js', '.'],
  ['./dist/node/index.js', 'src/index.ts', '.'],
  ['./dist/types/index.js', 'src/index.ts', './types'],
  ['./dist/types/jar.d.ts', 'src/jar.ts src/types/jar.ts', './jar'],
])('the source of %s, among %s, is unknown', (target, sources, subpath) => {
  expect(sourceOf(target, sources, subpath)).toBeUndefined();
});

test.each([
  [{ compilerOptions: { outDir: 'release', rootDir: 'code' } }],
  [{ compilerOptions: { outDir: 'release' }, include: ['code/**/*.ts'] }],
  [{ compilerOptions: { paths: { kit: ['./code/jar.ts'] } } }],
])('the configuration %j tells the source', (config) => {
  expect(sourceOf('./release/jar.js', 'code/jar.ts src/jar.ts', '.', { 'tsconfig.build.json': config })).toBe(
    'code/jar.ts',
  );
});

test.each([
  [{ source: 'src/main.ts', main: 'dist/index.js' }],
  [{ source: 'src/main.ts', exports: './dist/kit.js' }],
  [{ exports: { '@kit/source': './src/main.ts', default: './dist/index.js' } }],
  [{ types: 'dist/main.d.ts', main: 'dist/kit.umd.js' }],
])('the manifest %j tells the source', (manifest) => {
  const modules = modulesOf('src/index.ts src/main.ts', { 'package.json': { name: 'kit', ...manifest } });
  expect(modules.resolve('use.js', 'kit')).toBe('src/main.ts');
});

test.each([
  ["{ jar: 'src/pot/index.ts' }", './dist/jar.js', 'src/pot/index.ts'],
  ['{\n  lid: "src/jar.ts",\n  "jar": "./src/pot/index.ts",\n}', './dist/jar.d.mts', 'src/pot/index.ts'],
  ["{ 'jar/index': 'src/pot/index.ts' }", './dist/jar/index.js', 'src/pot/index.ts'],
  ["{ jar: 'src/gone.ts' }", './dist/jar.js', 'src/jar.ts'],
  ["{ jar: 'src/pot/index.ts' }, outDir: 'dist'", './dist/jar.js', 'src/pot/index.ts'],
  ["{ jar: 'src/pot/index.ts' }, outDir: 'dist/pot'", './dist/jar.js', 'src/jar.ts'],
  ["'src/pot/index.ts', fileName: 'jar'", './dist/jar.js', 'src/pot/index.ts'],
  ["resolve(__dirname, 'src/pot/index.ts'), output: { file: 'dist/jar.js' }", './dist/jar.js', 'src/pot/index.ts'],
  ["'src/pot/index.ts', fileName: 'pot'", './dist/jar.js', 'src/jar.ts'],
  ["'src/pot/index.ts', more: { entry: 'src/jar.ts', fileName: 'jar' }", './dist/jar.js', 'src/jar.ts'],
  ["['src/pot/index.ts']", './dist/jar.js', 'src/jar.ts'],
])("with the bundler's entry %j, %s is built from %s", (entry, target, expected) => {
  const configuration = { 'tsup.config.ts': `export default { entry: ${entry} };` };
  expect(sourceOf(target, 'src/jar.ts src/pot/index.ts', './jar', configuration)).toBe(expected);
});

test('SvelteKit builds dist from src/lib, whatever else is in src', () => {
  const manifest = { name: 'kit', exports: './dist/index.js', devDependencies: { '@sveltejs/package': '2' } };
  const modules = modulesOf('src/index.js src/lib/index.js', { 'package.json': manifest });
  expect(modules.resolve('use.js', 'kit')).toBe('src/lib/index.js');
});
