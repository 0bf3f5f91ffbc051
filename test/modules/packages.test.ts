import { describe, expect, test } from 'vitest';
import { modulesOf } from '../support/modules.js';

describe('the package of a file', () => {
  test('is the nearest, past a manifest that only sets the module type', () => {
    const modules = modulesOf('index.js', {
      'package.json': { name: 'kit', peerDependencies: { jar: '*' } },
      'bin/package.json': { type: 'module' },
      'demo/package.json': { private: true, devDependencies: { lid: '*' } },
    });
    expect(modules.packageOf('bin/run.js')).toMatchObject({
      folder: '.',
      name: 'kit',
      isPrivate: false,
      hasEntries: true,
      dependencies: new Set(['jar']),
    });
    expect(modules.packageOf('bin/run.js')).toBe(modules.packageOf('README.md'));
    expect(modules.packageOf('demo/src/a.js')).toMatchObject({ folder: 'demo', isPrivate: true, hasEntries: false });
  });

  test('is none without a manifest, or outside the project', () => {
    expect(modulesOf('a.js').packageOf('a.js')).toBeUndefined();
    expect(modulesOf('a.js', { 'package.json': {} }).packageOf('../other/a.js')).toBeUndefined();
  });
});

describe('code can see', () => {
  const member = (name: string, ...dependencies: string[]) => ({
    [`${name}/package.json`]: {
      name,
      main: 'index.js',
      devDependencies: Object.fromEntries(dependencies.map((each) => [each, 'workspace:*'])),
    },
  });
  const modules = modulesOf('a.js', {
    'package.json': { workspaces: ['*'] },
    ...member('glass', 'jar'),
    ...member('jar', 'glass'),
    ...member('shelf', 'jar'),
    ...member('lid'),
    ...member('label'),
    ...member('docs'),
    'label/tsconfig.json': { compilerOptions: { paths: { '@lid/*': ['../lid/src/*'] } } },
  });

  test.each([
    ['its own package', 'lid/a.js', 'lid/src/b.js'],
    ['a dependency', 'shelf/a.js', 'jar/a.js'],
    ['a dependency of a dependency', 'shelf/a.js', 'glass/a.js'],
    ['where an alias leads', 'label/a.ts', 'lid/a.js'],
    ['every member from the root', 'guide/start.md', 'lid/a.js'],
    ['every package from a page of the documentation site', 'docs/start.md', 'lid/a.js'],
  ])('%s', (_, from, to) => expect(modules.canSee(from, to)).toBe(true));

  test.each([
    ['a package that depends on it', 'jar/a.js', 'shelf/a.js'],
    ['an unrelated package', 'label/a.ts', 'jar/a.js'],
    ['the root from a member', 'lid/a.js', 'a.js'],
    ["other packages from the site's own code", 'docs/theme.js', 'lid/a.js'],
  ])('not %s', (_, from, to) => expect(modules.canSee(from, to)).toBe(false));

  test('everything where there are no manifests', () => {
    expect(modulesOf('a/a.js b/b.js').canSee('a/a.js', 'b/b.js')).toBe(true);
  });
});

test('the entries of a package are listed by subpath, with patterns expanded', () => {
  const modules = modulesOf('src/index.ts src/parts/lid.ts src/parts/inner/seal.ts', {
    'package.json': {
      exports: {
        '.': './dist/index.js',
        './parts/*': './dist/parts/*.js',
        './parts/inner/*': null,
        './min': './dist/kit.min.js',
        './package.json': './package.json',
      },
    },
  });
  expect(Object.fromEntries(modules.entriesOf(modules.packageOf('a.ts')!))).toEqual({
    '.': ['src/index.ts'],
    './parts/lid': ['src/parts/lid.ts'],
    './min': [],
  });
});
