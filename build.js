// Bundles the entries into dist/. It must print nothing: pre-commit reads the output of `npm pack` as a file name.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  outdir: 'dist',
  logLevel: 'error',
  minifySyntax: true,
};
const commonJs = {
  ...common,
  format: 'cjs',
  minify: true,
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: "'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
};

const useBundledYargs = {
  name: 'bundled-yargs',
  setup: (esbuild) => esbuild.onResolve({ filter: /^yargs$/ }, () => ({ path: './yargs.cjs', external: true })),
};

// Our help is ASCII, so yargs can do without the Unicode tables that are a third of its start-up.
const measureAscii = {
  name: 'measure-ascii',
  setup: (esbuild) =>
    esbuild.onLoad({ filter: /string-width[\\/]index\.js$/ }, () => ({
      contents: 'export default (text) => text.length;',
    })),
};

/** The licences of the packages that went into a bundle, which must travel with it. */
function licencesOf({ inputs }) {
  const folders = new Set(Object.keys(inputs).flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  return [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
}

// V8 tells a stale cache only by the length of the source.
for (const file of existsSync('dist') ? readdirSync('dist') : []) if (file.endsWith('.cache')) rmSync(`dist/${file}`);

await build({
  ...common,
  entryPoints: ['src/index.ts', 'src/eslint.ts'],
  format: 'esm',
  splitting: true,
  chunkNames: 'shared',
  packages: 'external',
});
await build({ ...commonJs, entryPoints: { cli: 'src/cli/main.ts' }, packages: 'external', plugins: [useBundledYargs] });

// esbuild leaves the `©` of a regular expression as it is, and one such character makes the whole bundle slower to read.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync('dist/cli.cjs', readFileSync('dist/cli.cjs', 'utf8').replace(/[\x80-\uffff]/g, escape));

// Loading yargs from its many ES modules takes about as long as starting Node, so the command line gets one file of it.
const { metafile } = await build({
  ...commonJs,
  stdin: { contents: "module.exports = require('yargs').default;", resolveDir: '.' },
  outdir: undefined,
  outfile: 'dist/yargs.cjs',
  plugins: [measureAscii],
  metafile: true,
});
writeFileSync('dist/yargs.licences.txt', licencesOf(metafile).join('\n\n'));

// V8 compiles a function when it is first called, so a cache is taken after a run. That run ends in a file, so that it
// sets no V8 flags: a cache is refused by a process that has others.
function makeCache(words, options) {
  const program = `
    const { main, script, cacheFile } = require(${JSON.stringify(resolve('bin/bundle.js'))});
    main(process.argv.slice(1)).then(() => require('node:fs').writeFileSync(cacheFile(), script.createCachedData()));`;
  execFileSync(process.execPath, ['--input-type=commonjs', '--eval', program, '--', ...words], {
    ...options,
    stdio: 'ignore',
  });
}

makeCache(['fixtures', 'fixtures/demo/cart.js']);

// pnpm may point the temporary folder into node_modules, which prepare.js has just made anew.
mkdirSync(tmpdir(), { recursive: true });
const cwd = mkdtempSync(join(tmpdir(), 'jsdoclint-build-'));
try {
  // The build may itself be run by a hook, whose repository must stay out of this.
  const own = Object.entries(process.env).filter(([name]) => !/^(?:GIT_|PRE_COMMIT)/.test(name));
  const env = { ...Object.fromEntries(own), GIT_CONFIG_GLOBAL: join(cwd, 'none'), GIT_CONFIG_NOSYSTEM: '1' };
  const git = (words) => execFileSync('git', words.split(' '), { cwd, env, stdio: 'ignore' });
  cpSync('fixtures/demo', cwd, { recursive: true });
  const declare = (name) =>
    writeFileSync(join(cwd, 'kit.ts'), `/** Kit. */\nexport class Kit {\n  ${name}(tray: Tray) {}\n}\n`);
  writeFileSync(
    join(cwd, 'kit.md'),
    '# `loadTray`\n\n```js\nimport { Kit } from "./kit.js";\nnew Kit().loadTray();\n```\n',
  );
  declare('loadTray');
  ['init', 'add .', '-c user.name=build -c user.email=build@example.test commit -m Start'].forEach(git);
  declare('stackTray');
  git('add .');
  makeCache(['--staged', '.', 'kit.ts'], { cwd, env });
} catch {
  // Without git there is no hook to speed up.
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
