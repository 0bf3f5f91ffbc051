import { describe, expect, test } from 'vitest';
import { modulesOf } from '../support/modules.js';

describe('an example imports a package', () => {
  const modules = modulesOf('jar/src/index.ts jar/src/lid.ts', {
    'jar/package.json': {
      name: '@kit/glass-jar',
      version: '2.0.0',
      exports: { '.': './dist/index.js', './lid': './dist/lid.js' },
    },
    'jar/jsr.json': { name: '@other/name', exports: './src/index.ts' },
  });
  const resolve = (specifier: string) => modules.resolveInDocs('README.md', specifier);

  test.each([
    '@kit/glass-jar',
    'npm:@kit/glass-jar@^2',
    'jsr:@other/name',
    'https://esm.sh/@kit/glass-jar@2.0.0?bundle',
    'https://cdn.skypack.dev/@kit/glass-jar',
    'https://cdn.jsdelivr.net/npm/@kit/glass-jar@latest/+esm',
    'https://jsr.io/@other/name/2.0.0/src/index.ts',
  ])('as %s', (specifier) => expect(resolve(specifier)).toEqual(['jar/src/index.ts']));

  test.each([
    '@kit/glass-jar/lid',
    'npm:@kit/glass-jar@2/lid',
    'https://esm.sh/v135/@kit/glass-jar/lid',
    'https://unpkg.com/@kit/glass-jar@2/dist/lid.js?module',
  ])('by the subpath %s', (specifier) => expect(resolve(specifier)).toEqual(['jar/src/lid.ts']));

  test.each([
    '@kit/glass-jar/src/lid.ts',
    'npm:@kit/glass-jar@1',
    'https://example.com/@kit/glass-jar',
    'https://esm.sh/glass-jar',
    '',
  ])('but not as "%s"', (specifier) => expect(resolve(specifier)).toEqual([]));
});

test("an address of Deno's standard library names the package of its folder", () => {
  const modules = modulesOf('file_type/sniff.ts', {
    'file_type/deno.json': { name: '@std/file-type', exports: { './sniff': './sniff.ts' } },
  });
  expect(modules.resolveInDocs('README.md', 'https://deno.land/std/file_type/sniff.ts')).toEqual([
    'file_type/sniff.ts',
  ]);
});

describe('an address on deno.land', () => {
  const resolve = (url: string, files = {}, from = 'guide.md') =>
    modulesOf('mod.ts log/mod.ts', files).resolveInDocs(from, `https://deno.land/${url}`);

  test("is the repository's own if its package, its README or a placeholder says so", () => {
    expect(resolve('x/glass_jar@v2/mod.ts', { 'deno.json': { name: '@kit/glass-jar' } })).toEqual(['mod.ts']);
    expect(resolve('x/jar/log/mod.ts', { 'README.md': '# Jar\n\nKeeps things.' })).toEqual(['log/mod.ts']);
    expect(resolve('x/jar@$MODULE_VERSION/mod.ts')).toEqual(['mod.ts']);
    expect(resolve('std/log/mod.ts', {}, 'log/levels.ts')).toEqual(['log/mod.ts']);
  });

  test('is not, if it only shares the path of a file or is of an earlier release', () => {
    expect(resolve('x/lid/mod.ts', { 'README.md': '# Jar' })).toEqual([]);
    expect(resolve('std/log/mod.ts')).toEqual([]);
    expect(resolve('x/jar@1.0.0/mod.ts', { 'deno.json': { name: '@kit/jar', version: '2.0.0' } })).toEqual([]);
  });
});

describe('the entries of a specifier', () => {
  const entries = (exports: object, sources: string, more = {}) =>
    modulesOf(sources, { 'package.json': { name: 'kit', exports }, ...more }).resolveInDocs('README.md', 'kit');

  test('are those of every condition, with the declarations beside them', () => {
    expect(entries({ browser: './web.js', deno: null, default: './node.js' }, 'web.js node.js node.d.ts')).toEqual([
      'web.js',
      'node.js',
      'node.d.ts',
    ]);
  });

  test('are unknown if that of one platform is', () => {
    expect(entries({ browser: './dist/web.js', default: './dist/index.js' }, 'src/index.ts')).toEqual([]);
  });

  test('are known from the types, or from another format', () => {
    expect(entries({ types: './dist/index.d.ts', browser: './dist/web.js' }, 'src/index.ts')).toEqual(['src/index.ts']);
    expect(entries({ import: './src/index.js', require: './dist/kit.cjs' }, 'src/index.js')).toEqual(['src/index.js']);
  });

  test("are unknown if a script's types are, unless the compiler makes them", () => {
    const exports = { types: './dist/kit.d.ts', default: './src/index.js' };
    const config = { 'tsconfig.json': { compilerOptions: { allowJs: true, declaration: true } } };
    expect(entries(exports, 'src/index.js')).toEqual([]);
    expect(entries(exports, 'src/index.js', config)).toEqual(['src/index.js']);
  });

  test('include the types of a #name', () => {
    const modules = modulesOf('jar.js shapes.d.ts', {
      'package.json': { imports: { '#jar': { types: './shapes.d.ts', default: './jar.js' } } },
    });
    expect(modules.resolveInDocs('use.js', '#jar')).toEqual(['shapes.d.ts', 'jar.js']);
  });
});

describe("a package that shares a dependency's name", () => {
  const modules = modulesOf('packages/jar/index.js examples/vue/index.js test/fixtures/lid/index.js', {
    'package.json': { workspaces: ['packages/*', 'examples/*', 'website'] },
    'packages/jar/package.json': { name: 'jar', version: '2.0.0' },
    'packages/app/package.json': { name: 'app', dependencies: { jar: '^1.0.0', vue: '^3.0.0' } },
    'examples/vue/package.json': { name: 'vue', private: true },
    'test/fixtures/lid/package.json': { name: 'lid' },
    'website/package.json': { dependencies: { jar: '^1.0.0' } },
  });

  test.each([
    ['packages/app/README.md', 'jar'],
    ['README.md', 'vue'],
    ['README.md', 'lid'],
  ])('is not what %s means by %s', (page, name) => expect(modules.resolveInDocs(page, name)).toEqual([]));

  test('is what the documentation site means, whichever release it installs', () => {
    expect(modules.resolveInDocs('website/start.md', 'jar')).toEqual(['packages/jar/index.js']);
  });
});

test('a package that the workspace lists outranks a copy that it does not, even if only the copy is public', () => {
  const modules = modulesOf('packages/jar/index.js attic/jar/index.js', {
    'package.json': { workspaces: ['packages/*'] },
    'packages/jar/package.json': { name: 'jar', private: true },
    'attic/jar/package.json': { name: 'jar' },
  });
  expect(modules.resolveInDocs('README.md', 'jar')).toEqual(['packages/jar/index.js']);
});

test('a `browser` map offers what it puts in the place of the entry, and of no other file', () => {
  const browser = { './node.js': './web.js', './disk.js': './memory.js', fs: false };
  const modules = modulesOf('node.js web.js disk.js memory.js', {
    'package.json': { name: 'kit', main: 'node', browser },
  });
  expect(modules.resolveInDocs('README.md', 'kit')).toEqual(['node.js', 'web.js']);
});
