import { describe, expect, test } from 'vitest';
import { Modules } from '../../src/modules/modules.js';
import { InputError } from '../../src/source/input-error.js';
import { modulesOf, type Files } from '../support/modules.js';

const aliases = (paths: object, more = {}) => ({ compilerOptions: { paths, ...more } });

describe('a relative import', () => {
  test.each([
    ['use.ts', './jar.js', 'jar.js jar.ts', 'jar.ts'],
    ['use.ts', './jar.js', 'jar.js jar.d.ts', 'jar.d.ts'],
    ['use.js', './jar.js', 'jar.js jar.ts jar.d.ts', 'jar.js'],
    ['use.js', './jar.js', 'jar.d.ts', 'jar.d.ts'],
    ['use.ts', './jar.mjs', 'jar.ts jar.mts', 'jar.mts'],
    ['use.ts', './jar.mjs', 'jar.ts', undefined],
    ['use.ts', './jar.svelte', 'jar.svelte.ts', 'jar.svelte.ts'],
    ['use.js', './jar', 'jar.vue', 'jar.vue'],
    ['use.js', './jar', 'jar.js jar/index.js', 'jar.js'],
    ['use.js', './jar/', 'jar.js jar/index.js', 'jar/index.js'],
    ['jar/lid/use.js', '..', 'jar.js jar/index.js', 'jar/index.js'],
    ['use.js', './jar.json', 'jar.json', undefined],
    ['use.js', '../jar.js', 'jar.js', undefined],
    ['test/use.js', '../dist/jar.js', 'package.json src/jar.ts', 'src/jar.ts'],
    ['use.ts', './types/jar', 'package.json src/jar.ts', undefined],
  ])('in %s, %s among %s leads to %s', (from, specifier, sources, expected) => {
    expect(modulesOf(sources).resolve(from, specifier)).toBe(expected);
  });

  test('of a folder follows its main and types, and not its exports', () => {
    const modules = modulesOf('jar/index.js jar/start.js jar/start.d.ts jar/other.js', {
      'jar/package.json': { main: 'start', types: 'start.d.ts', exports: './other.js' },
    });
    expect(modules.resolve('use.js', './jar')).toBe('jar/start.js');
    expect(modules.resolve('use.ts', './jar')).toBe('jar/start.d.ts');
  });

  test('of a file reads nothing', () => {
    const read = () => expect.unreachable();
    const modules = new Modules({ paths: () => ['package.json', 'tsconfig.json', 'jar.ts'], read });
    expect(modules.resolve('use.ts', './jar.js')).toBe('jar.ts');
  });
});

describe('a path alias', () => {
  test('of a jsconfig.json holds in the folders below it', () => {
    const modules = modulesOf('app/src/jar.js', { 'app/jsconfig.json': aliases({ '~/*': ['./src/*'] }) });
    expect(modules.resolve('app/test/use.js', '~/jar')).toBe('app/src/jar.js');
    expect(modules.resolve('use.js', '~/jar')).toBeUndefined();
  });

  test('comes from the referenced configuration that includes the file', () => {
    const modules = modulesOf('src/jar.ts tools/jar.ts', {
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }] },
      'tsconfig.app.json': { include: ['src/**/*'], ...aliases({ '@/*': ['./src/*'] }) },
      'tsconfig.node.json': { include: ['vite.config.ts'], ...aliases({ '@/*': ['./tools/*'] }) },
    });
    expect(modules.resolve('src/ui/use.ts', '@/jar')).toBe('src/jar.ts');
    expect(modules.resolve('vite.config.ts', '@/jar')).toBe('tools/jar.ts');
    expect(modules.resolve('other.ts', '@/jar')).toBeUndefined();
  });

  test('is inherited from a package of the workspace', () => {
    const modules = modulesOf('app/src/jar.ts', {
      'package.json': { workspaces: ['*'] },
      'config/package.json': { name: '@kit/config', exports: { './web': './web.json' } },
      'config/web.json': aliases({ '@/*': ['${configDir}/src/*'] }),
      'app/tsconfig.json': { extends: ['@tsconfig/strictest', '@kit/config/web'] },
    });
    expect(modules.resolve('app/use.ts', '@/jar')).toBe('app/src/jar.ts');
  });

  test.each<[string, Files]>([
    ['is cut short', { 'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] }' }],
    ['extends itself', { 'tsconfig.json': { extends: './tsconfig', ...aliases({ '@/*': ['./*'] }) } }],
    [
      'has a damaged base',
      { 'tsconfig.json': { extends: './base', ...aliases({ '@/*': ['./*'] }) }, 'base.json': '{' },
    ],
    ['holds the wrong types', { 'tsconfig.json': { extends: 1, references: 2, ...aliases({ '@/*': [3, null] }) } }],
  ])('is unknown if its file %s', (_, files) => {
    const modules = modulesOf('jar.ts', files);
    expect(modules.resolve('use.ts', '@/jar')).toBeUndefined();
    expect(modules.resolve('use.ts', './jar')).toBe('jar.ts');
  });

  test('is unknown if its file cannot be read', () => {
    const read = () => {
      throw new InputError('tsconfig.json: permission denied');
    };
    expect(new Modules({ paths: () => ['tsconfig.json', 'jar.ts'], read }).resolve('use.ts', 'jar')).toBeUndefined();
  });
});

describe('a dependency', () => {
  const resolve = (root: Files, range: string | undefined, name = 'jar') =>
    modulesOf('packages/jar/index.js', {
      ...root,
      'packages/jar/package.json': { name, version: '2.1.0' },
      'packages/app/package.json': { name: 'app', dependencies: { [name]: range } },
    }).resolve('packages/app/use.js', name);
  const npm = { 'package.json': { workspaces: ['packages/*'] } };

  test.each<Files>([
    npm,
    { 'package.json': { workspaces: { packages: ['./packages/jar/', 'packages/app'] } } },
    { 'pnpm-workspace.yaml': 'packages:\n  - packages/**' },
    { 'lerna.json': { packages: ['packages/*'] } },
  ])('is a member of the workspace %j', (root) => {
    expect(resolve(root, '^2.0.0')).toBe('packages/jar/index.js');
  });

  test.each(['workspace:^', 'workspace:../jar', 'file:../jar', 'link:../jar', '*', undefined])(
    'asked for as %s is the member',
    (range) => expect(resolve(npm, range)).toBe('packages/jar/index.js'),
  );

  test.each(['^1.0.0', '^3', 'npm:other@2.1.0', 'github:someone/jar', 'catalog:'])(
    'asked for as %s only shares the name of the member',
    (range) => expect(resolve(npm, range)).toBeUndefined(),
  );

  test('follows the overrides and catalogs of the workspace', () => {
    const yaml = (more: string) => ({ 'pnpm-workspace.yaml': `packages: [packages/*]\n${more}` });
    expect(resolve(yaml('overrides: { jar: "workspace:*" }'), '^1.0.0')).toBe('packages/jar/index.js');
    expect(resolve(yaml('catalog: { jar: ^2.0.0 }'), 'catalog:')).toBe('packages/jar/index.js');
  });

  test("follows Bun's catalogs in package.json", () => {
    const bun = (more: object) => ({ 'package.json': { workspaces: { packages: ['packages/*'], ...more } } });
    expect(resolve(bun({ catalog: { jar: '^2.0.0' } }), 'catalog:')).toBe('packages/jar/index.js');
    expect(resolve(bun({ catalogs: { next: { jar: '^2.0.0' } } }), 'catalog:next')).toBe('packages/jar/index.js');
    expect(resolve(bun({ catalog: { jar: '^1.0.0' } }), 'catalog:')).toBeUndefined();
  });

  test('is not a package outside the workspace, nor one that has the name of a module of Node', () => {
    expect(resolve({}, '^2.0.0')).toBeUndefined();
    expect(resolve({ 'package.json': { workspaces: ['packages/*', '!packages/jar'] } }, '*')).toBeUndefined();
    expect(resolve(npm, undefined, 'events')).toBeUndefined();
  });

  test('on an earlier release of the package itself is that release, unless the package has exports', () => {
    const resolveOwn = (entry: object) =>
      modulesOf('jar.js', { 'package.json': { name: 'jar', devDependencies: { jar: '^1' }, ...entry } }).resolve(
        'use.js',
        'jar',
      );
    expect(resolveOwn({ main: 'jar.js' })).toBeUndefined();
    expect(resolveOwn({ exports: './jar.js' })).toBe('jar.js');
  });
});

test('a file that calls require gets the entry for require', () => {
  const modules = modulesOf('jar.mjs jar.cjs', {
    'package.json': { name: 'jar', exports: { import: './jar.mjs', require: './jar.cjs' } },
    'old.js': "const jar = require('jar');",
    'new.js': "import jar from 'jar';",
  });
  expect(['old.js', 'use.cts', 'new.js'].map((from) => modules.resolve(from, 'jar'))).toEqual([
    'jar.cjs',
    'jar.cjs',
    'jar.mjs',
  ]);
});

describe('Deno', () => {
  const modules = modulesOf('jar/mod.ts jar/lid.ts app/parts/label.ts', {
    'deno.jsonc': '{ "workspace": ["./jar", "./app"], /* shared */ "importMap": "./map.json" }',
    'map.json': { imports: { pot: 'jsr:@kit/jar@^1', old: 'jsr:@kit/jar@0.1' } },
    'jar/jsr.json': { name: '@kit/jar', version: '1.2.0', exports: { '.': './mod.ts', './lid': './lid.ts' } },
    'app/deno.json': { imports: { '@/': './parts/' } },
  });

  test.each([
    ['@kit/jar', 'jar/mod.ts'],
    ['jsr:@kit/jar@1/lid', 'jar/lid.ts'],
    ['pot/lid', 'jar/lid.ts'],
    ['old', undefined],
    ['@/label.ts', 'app/parts/label.ts'],
  ])('resolves %s to %s', (specifier, expected) => {
    expect(modules.resolve('app/use.ts', specifier)).toBe(expected);
  });
});
