// Builds the command with a `firstThatHolds` that asks every reason of a list, and records the answers.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DEFINITION = 'export function firstThatHolds';
const HAS_A_CONDITION = /^\s+holds[:(]/m;

const countingVersion = {
  name: 'counting-version',
  setup: (esbuild) =>
    esbuild.onLoad({ filter: /evidence\.ts$/ }, ({ path }) => {
      const text = readFileSync(path, 'utf8');
      if (!text.includes(DEFINITION)) return undefined;
      const replacement = `export { firstThatHolds } from ${JSON.stringify(join(ROOT, 'bench/recorder.js'))};`;
      return { contents: text.replace(DEFINITION, () => `${replacement}\nfunction original`), loader: 'ts' };
    }),
};

/** Gives the script to run, and the file in which each run leaves its record. */
export async function buildCountingLinter(folder) {
  const [script, record] = ['linter.cjs', 'record.json'].map((name) => join(folder, name));
  const files = ['rules', 'src']
    .flatMap((top) => readdirSync(join(ROOT, top), { recursive: true }).map((path) => join(top, path)))
    .filter((path) => path.endsWith('.ts') && HAS_A_CONDITION.test(readFileSync(join(ROOT, path), 'utf8')))
    .sort();
  const modules = files.map((file) => `[${JSON.stringify(file)}, require(${JSON.stringify(`./${file}`)})]`);
  const contents = `
    const { main } = require('./src/cli/main.ts');
    const { register, writeRecord } = require('./bench/recorder.js');
    register([${modules}]);
    main(process.argv.slice(2)).then(() => writeRecord(${JSON.stringify(record)}));`;
  const home = JSON.stringify(pathToFileURL(join(ROOT, 'dist/cli.cjs')).href);
  await build({
    stdin: { contents, resolveDir: ROOT },
    outfile: script,
    bundle: true,
    platform: 'node',
    packages: 'external',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': home },
    banner: { js: `'use strict';\nrequire = require('node:module').createRequire(${home});` },
    plugins: [countingVersion],
    logLevel: 'error',
  });
  return { script, record };
}
