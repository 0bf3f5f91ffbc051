// Renames things in the code alone, and prints a table of which tools report the old name and which rewrite it.
// A tool reports a name if it prints something for the stale project that it does not print for the corrected one.
// With --verbose, those lines are printed too. With a word, only the rows whose label holds that word are.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { PLANTED } from './planted.js';
import { COMMANDS, HOME, installPeers, TSCONFIG, VERSIONS } from './workbench.js';

const { values, positionals } = parseArgs({ options: { verbose: { type: 'boolean' } }, allowPositionals: true });

// Every check of each peer that holds a name in a comment against the code.
const ESLINT_CONFIG = `import jsdoc from 'eslint-plugin-jsdoc';
import typescript from 'typescript-eslint';
export default [{
  files: ['src/*.{js,ts}'],
  languageOptions: { parser: typescript.parser },
  plugins: { jsdoc },
  settings: { jsdoc: { tagNamePreference: { template: 'typeParam' } } },
  rules: {
    'jsdoc/check-param-names': ['error', { enableFixer: true }],
    'jsdoc/check-property-names': 'error',
    'jsdoc/check-template-names': 'error',
    'jsdoc/no-undefined-types': 'error',
    'jsdoc/require-param': 'error',
    'jsdoc/require-template': 'error',
    'jsdoc/valid-types': 'error',
  },
}];`;
const OXLINT_CONFIG = {
  plugins: ['jsdoc'],
  categories: { correctness: 'off' },
  rules: { 'jsdoc/check-property-names': 'error', 'jsdoc/require-param': 'error' },
};

const TOOLS = [
  { title: 'jsdoclint', words: [...COMMANDS.jsdoclint, '.'], fix: '--fix' },
  { title: 'jsdoclint --staged', words: [...COMMANDS.jsdoclint, '--staged'], fix: '--fix' },
  { title: `eslint-plugin-jsdoc ${VERSIONS['eslint-plugin-jsdoc']}`, words: [...COMMANDS.eslint, 'src'], fix: '--fix' },
  { title: `oxlint ${VERSIONS.oxlint}`, words: [...COMMANDS.oxlint, '--format', 'unix', 'src'], fix: '--fix' },
  { title: `TypeDoc ${VERSIONS.typedoc}`, words: [...COMMANDS.typedoc, '--validation.invalidLink', 'src/index.*'] },
];

function write(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof text === 'string' ? text : JSON.stringify(text));
  }
}

/** A repository whose last commit has the old name throughout. */
function repositoryOf({ files, oldName }) {
  const folder = mkdtempSync(join(HOME, 'planted-'));
  const before = files(oldName, oldName);
  write(folder, {
    ...before,
    'package.json': {
      name: 'shop',
      type: 'module',
      exports: 'src/index.js' in before ? './src/index.js' : './src/index.ts',
    },
    'tsconfig.json': TSCONFIG,
    'eslint.config.js': ESLINT_CONFIG,
    '.oxlintrc.json': OXLINT_CONFIG,
  });
  const git = (...words) => execFileSync('git', words, { cwd: folder, stdio: 'pipe' });
  git('init');
  git('add', '.');
  git('-c', 'user.name=bench', '-c', 'user.email=bench@example.com', 'commit', '--no-gpg-sign', '-nm', 'Start');
  return {
    folder,
    stage(texts) {
      write(folder, texts);
      git('add', '.');
    },
  };
}

function linesOf(words, cwd) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, env, encoding: 'utf8' });
  if (status !== 0 && status !== 1) throw new Error(`node ${words.join(' ')} failed: ${stdout}${stderr}`);
  return `${stdout}${stderr}`.split('\n').filter((line) => line.trim() !== '');
}

function outcomeOf({ title, words, fix }, { place, files, oldName, newName }, { folder, stage }) {
  const [corrected, stale] = [files(newName, newName), files(oldName, newName)];
  stage(corrected);
  const anyway = linesOf(words, folder);
  stage(stale);
  const reported = linesOf(words, folder).filter((line) => !anyway.includes(line));
  if (reported.length === 0) return 'no';
  if (values.verbose) console.error([`${place}, ${title}:`, ...reported].join('\n  '));
  if (!fix) return 'reports';

  linesOf([...words, fix], folder);
  const holds = (texts) => Object.keys(texts).every((path) => readFileSync(join(folder, path), 'utf8') === texts[path]);
  if (holds(corrected)) return 'rewrites';
  return holds(stale) ? 'reports' : 'reports, and makes another edit';
}

installPeers();
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
printRow(['Stale name', ...TOOLS.map(({ title }) => title)]);
printRow(['---', ...TOOLS.map(() => '---')]);
for (const planted of PLANTED.filter(({ place }) => place.includes(positionals[0] ?? ''))) {
  const repository = repositoryOf(planted);
  printRow([planted.place, ...TOOLS.map((tool) => outcomeOf(tool, planted, repository))]);
  rmSync(repository.folder, { recursive: true });
}
