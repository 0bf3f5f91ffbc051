import { expect, test } from 'vitest';
import { modulesOf } from '../support/modules.js';
import { seeded, seeds } from '../support/random.js';

const SOURCES = ['index.js', 'jar/index.ts', 'jar/src/lid.ts', 'lid/use.ts'];
const FILES = ['package.json', 'tsconfig.json', 'deno.json', 'pnpm-workspace.yaml'];
const KEYS = `name version main types exports imports importMap workspaces packages dependencies typesVersions extends
  references path include compilerOptions paths baseUrl outDir rootDirs . ./* * #* jar import constructor`.split(/\s+/);
const TEXTS =
  `jar * ** . .. / ./ ./* ../../.. ./index.js ./dist/*.js ../tsconfig.json workspace:* file:.. ^1 ! [ ({ #jar
  constructor catalog: \${configDir}`.split(/\s+/);

test('whatever the manifests hold, every answer is a source file of the project or unknown', () => {
  let answers = 0;
  for (const seed of seeds(150)) {
    const { below, pick } = seeded(seed);
    const fields = (depth: number): object =>
      Object.fromEntries(Array.from({ length: below(14 >> depth) }, () => [pick(KEYS), value(depth + 1)]));
    const value = (depth: number): unknown =>
      depth < 3 && below(2)
        ? pick([fields, () => [value(depth + 1), value(depth + 1)]])(depth)
        : pick([pick(TEXTS), pick(TEXTS), '', null, 7]);
    const paths = ['', 'jar/', 'lid/'].flatMap((folder) => FILES.map((name) => folder + name));
    const modules = modulesOf(
      SOURCES.join(' '),
      Object.fromEntries(paths.map((path) => [path, below(8) ? { name: 'jar', ...fields(0) } : pick(TEXTS)])),
    );

    for (const from of SOURCES) {
      const files = [
        ...TEXTS.flatMap((specifier) => modules.resolve(from, specifier) ?? []),
        ...TEXTS.flatMap((specifier) => modules.resolveInDocs(from, specifier)),
        ...[...modules.entriesOf(modules.packageOf(from)!).values()].flat(),
      ];
      expect(SOURCES, `seed ${seed}`).toEqual(expect.arrayContaining(files));
      expect(modules.canSee(from, pick(SOURCES))).toBeTypeOf('boolean');
      answers += files.length;
    }
  }
  expect(answers).toBeGreaterThan(300);
});
