// Sets up what the benchmark needs, once, in the system's temporary folder.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const manifest = readFileSync(new URL('package.json', import.meta.url), 'utf8');

export const HOME = join(
  tmpdir(),
  `jsdoclint-bench-${createHash('sha256').update(manifest).digest('hex').slice(0, 8)}`,
);
export const TREE = join(HOME, 'tree');
export const VERSIONS = JSON.parse(manifest).dependencies;

/** The words that start each tool, after `node`. */
export const COMMANDS = {
  jsdoclint: [fileURLToPath(new URL('../bin/jsdoclint.js', import.meta.url))],
  oxlint: [join(HOME, 'node_modules/oxlint/bin/oxlint')],
  eslint: [join(HOME, 'node_modules/eslint/bin/eslint.js')],
  // It checks the comments and writes no site.
  typedoc: [
    join(HOME, 'node_modules/typedoc/bin/typedoc'),
    '--emit',
    'none',
    '--skipErrorChecking',
    '--disableSources',
  ],
};

/** The TypeScript packages, each a project of its own. */
export const TYPED = JSON.parse(manifest).typed.map((source) => ({
  source,
  folder: join(HOME, 'typed', source.replace(/\W+/g, '-')),
}));

export const TSCONFIG = {
  compilerOptions: { target: 'esnext', module: 'preserve', allowJs: true, skipLibCheck: true, types: [] },
  include: ['src'],
};

const PEER_RULES = ['check-tag-names', 'check-access', 'check-property-names', 'require-param'];
const rules = Object.fromEntries(PEER_RULES.map((rule) => [`jsdoc/${rule}`, 'error']));

const run = (command, ...words) => execFileSync(command, words, { cwd: HOME, encoding: 'utf8', maxBuffer: 2 ** 28 });

export function installPeers() {
  if (existsSync(join(HOME, 'package-lock.json'))) return;
  console.error(`Installing the peers in ${HOME}`);
  mkdirSync(HOME, { recursive: true });
  writeFileSync(join(HOME, 'package.json'), manifest);
  run('npm', 'install', '--silent');
}

/** Copies the scripts in some folders of a published package. */
function unpack(source, folders, destination) {
  const tarball = run('npm', 'pack', '--silent', source).trim();
  run('tar', 'xzf', tarball, ...folders.map((folder) => `package/${folder}`));
  const isWanted = (path) => statSync(path).isDirectory() || /\.[jt]s$/.test(path);
  cpSync(join(HOME, 'package'), destination, { recursive: true, filter: isWanted });
  for (const name of ['package', tarball]) rmSync(join(HOME, name), { recursive: true });
}

export function setUp() {
  installPeers();
  const done = join(TREE, 'package.json');
  if (existsSync(done)) return;
  console.error(`Unpacking the packages to lint in ${HOME}`);
  for (const [source, folders] of Object.entries(JSON.parse(manifest).linted)) {
    unpack(source, folders, join(TREE, source.split('@')[0]));
  }
  for (const { source, folder } of TYPED) {
    unpack(source, ['src'], folder);
    const name = source.slice(0, source.lastIndexOf('@'));
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, main: 'src/index.ts' }));
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG));
  }
  writeFileSync(
    join(HOME, 'oxlint.json'),
    JSON.stringify({ plugins: ['jsdoc'], categories: { correctness: 'off' }, rules }),
  );
  writeFileSync(
    join(HOME, 'eslint.config.js'),
    `import jsdoc from 'eslint-plugin-jsdoc';
    export default [{ plugins: { jsdoc }, linterOptions: { noInlineConfig: true }, rules: ${JSON.stringify(rules)} }];`,
  );
  writeFileSync(done, '{}');
}

/** A project that holds the tree ten times over. */
export function tenfoldTree() {
  const folder = join(HOME, 'tenfold');
  if (existsSync(join(folder, 'package.json'))) return folder;
  for (let copy = 0; copy < 10; copy++) cpSync(TREE, join(folder, `copy-${copy}`), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  return folder;
}

/** The value that `share` of the values lie below. */
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
export const median = (values) => quantile(values, 0.5);
