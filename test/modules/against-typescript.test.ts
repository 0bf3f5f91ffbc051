import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { Modules } from '../../src/modules/modules.js';
import { textSourceOf } from '../../src/source/text-source.js';
import { textsOf, type Files } from '../support/modules.js';
import { seeded, seeds } from '../support/random.js';

const STEMS = ['index', 'jar', 'jar/index', 'jar/lid', 'lid', 'parts/index', 'parts/jar'];
const TYPESCRIPT = ['.ts', '.ts', '.tsx', '.d.ts'];
const LINK = /^\/project\/node_modules\/@kit\/core(?=\/|$)/;

/** A workspace of `app` and `core`, with nothing to build, and some imports to try in it. */
function generate(seed: number) {
  const { below, pick, some } = seeded(seed);
  const maybe = <T>(value: T) => (below(2) ? value : undefined);
  const files: Files = { 'package.json': { workspaces: ['app', 'core'] } };
  const sources = { app: [] as string[], core: [] as string[] };
  for (const [folder, paths] of Object.entries(sources)) {
    // In a dependency TypeScript takes any types that it can find before the script that runs, which we do not copy.
    const extensions = folder === 'app' ? [...TYPESCRIPT, '.js', '.jsx'] : TYPESCRIPT;
    for (const stem of STEMS) paths.push(...some(2, () => stem + pick(extensions)));
    paths.push('seal.mts', 'other.ts');
    for (const path of paths) files[`${folder}/${path}`] = '';
  }

  const target = (folder: 'app' | 'core') => {
    const path = pick(sources[folder]);
    return `./${pick([path, path.replace(/(?:\.d)?\.tsx?$/, '.js')])}`;
  };
  const conditional = (make: () => string): unknown =>
    pick([
      make(),
      [make(), make()],
      { types: maybe(make()), default: make() },
      { browser: make(), require: make(), custom: make(), import: { types: maybe(make()), default: make() } },
    ]);
  const pattern = () => pick(['./*.js', './jar/*.js', './parts/*.js', './*/index.js']);
  const map = (folder: 'app' | 'core', start: string) => ({
    [`${start}jar`]: conditional(() => target(folder)),
    [`${start}parts/*`]: maybe(pick([pattern(), pattern(), null])),
    [`${start}parts/*.js`]: maybe(pattern()),
    [`${start}*`]: maybe(pattern()),
  });
  files['core/package.json'] = {
    name: '@kit/core',
    main: maybe(target('core')),
    types: maybe(target('core')),
    exports: maybe({ '.': conditional(() => target('core')), ...map('core', './') }),
  };
  files['app/package.json'] = {
    name: 'app',
    dependencies: { '@kit/core': '*' },
    imports: { ...map('app', '#'), '#core': '@kit/core' },
    exports: map('app', './'),
  };

  const options = (up: string) => ({
    baseUrl: pick([undefined, undefined, `${up}app`, `${up}core`]),
    rootDirs: pick([undefined, undefined, [`${up}app`, `${up}core`]]),
    customConditions: maybe(['custom']),
    paths: maybe({
      '@/*': some(2, () => pick(['./*', './parts/*', '../core/*', '${configDir}/*'])),
      '@/parts/*': maybe(['./jar/*']),
      '@kit/core': maybe([pick(['./jar', '../core/lid'])]),
    }),
  });
  files['config/one.json'] = { compilerOptions: options('../') };
  files['two.json'] = { extends: maybe('./config/one'), compilerOptions: options('./') };
  files['app/tsconfig.json'] = {
    extends: maybe(pick<unknown>(['../two.json', ['../two', '../config/one.json']])),
    compilerOptions: options('../'),
  };

  const starts = ['./', '../', '../core/', '@/', '#', '', 'app/', '@kit/core/'];
  const specifiers = [
    ...['.', '..', '../core', './jar/', './seal.mjs', '#core', '@kit/core'],
    ...starts.flatMap((start) => some(6, () => start + pick([...STEMS, 'parts']) + pick(['', '', '.js']))),
  ];
  return { texts: textsOf(files), specifiers };
}

/** TypeScript's answers, with the link that an install would make in `node_modules`. */
function referenceResolver(texts: ReadonlyMap<string, string>) {
  const realpath = (path: string) => path.replace(LINK, '/project/core');
  const readFile = (path: string) => texts.get(posix.relative('/project', realpath(path)));
  const host = {
    realpath,
    readFile,
    fileExists: (path: string) => readFile(path) !== undefined,
    readDirectory: () => [],
    getCurrentDirectory: () => '/project',
    useCaseSensitiveFileNames: true,
    onUnRecoverableConfigFileDiagnostic: () => expect.unreachable(),
  };
  const fixed = { allowJs: true, module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const { options } = ts.getParsedCommandLineOfConfigFile('/project/app/tsconfig.json', fixed, host)!;
  return (from: string, specifier: string) =>
    ts
      .resolveModuleName(specifier, `/project/${from}`, options, host)
      .resolvedModule?.resolvedFileName.slice('/project/'.length);
}

test('imports lead where they lead for TypeScript', () => {
  let resolved = 0;
  for (const seed of seeds(300)) {
    const { texts, specifiers } = generate(seed);
    const modules = new Modules(textSourceOf(texts));
    const reference = referenceResolver(texts);
    for (const from of ['app/use.ts', 'app/parts/use.ts']) {
      const answers = (resolve: typeof reference) => specifiers.map((each) => `${each}: ${resolve(from, each)}`);
      const expected = answers(reference);
      expect(answers(modules.resolve.bind(modules)), `seed ${seed}, in ${from}`).toEqual(expected);
      resolved += expected.filter((answer) => !answer.endsWith('undefined')).length;
    }
  }
  expect(resolved).toBeGreaterThan(5000);
});
