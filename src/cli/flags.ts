import type { Options as Flag } from 'yargs';
import { DIALECT_SETTINGS } from '../config/schema.js';
import { FORMATS } from '../report/formats.js';

function group(title: string, flags: Record<string, Flag>): Record<string, Flag> {
  return Object.fromEntries(Object.entries(flags).map(([name, flag]) => [name, { ...flag, group: `${title}:` }]));
}

const on = (describe: string, more?: Flag): Flag => ({ type: 'boolean', describe, ...more });
const value = (describe: string, more?: Flag): Flag => ({ type: 'string', requiresArg: true, describe, ...more });

/** Every flag, as yargs takes it. */
export const FLAGS: Record<string, Flag> = {
  ...group('What to check', {
    staged: on('Only what the staged change introduces, in any file'),
    since: value('Only what was introduced since the merge base with this git ref'),
    history: on('Also the names that earlier commits renamed or deleted'),
    rename: value('Follow a rename that you state, as OLD=NEW; may be repeated', { array: true }),
    stdin: on('The text on standard input'),
    'stdin-filename': value('The path that the text on standard input stands for'),
    ignore: value('Leave out these files, in the syntax of .gitignore; may be repeated', { array: true }),
    'include-generated': on('Check vendored, generated and bundled files too'),
  }),
  ...group('Rules', {
    warnings: value('Switch rules, as in +tag,-nodoc(class):src/old; may be repeated', { alias: 'w', array: true }),
    dialect: value(`How to read comments: ${DIALECT_SETTINGS.join(', ')}`),
    config: value('Use this configuration file; --no-config uses none', { alias: 'c' }),
    plugin: value('Load rules and tags from this file or package; may be repeated', { array: true }),
  }),
  ...group('Fixing', {
    fix: on('Rewrite the stale names that are certain'),
    'fix-suggestions': on('Apply the suggested fixes too'),
    review: on('Fix, and ask about each suggestion and leftover'),
    'fix-dry-run': on('Print the fixes as a diff, and write nothing'),
  }),
  ...group('Baseline', {
    'write-baseline': on("Accept today's findings, so that only new ones fail"),
    'prune-baseline': on('Drop the findings that are mended from the baseline'),
    baseline: on('Use the baseline; --no-baseline shows every finding'),
  }),
  ...group('Output', {
    format: value(Object.keys(FORMATS).join(', '), { alias: 'f' }),
    'output-file': value('Write the report to this file', { alias: 'o' }),
    color: on('Force colour on; --no-color forces it off'),
    'max-warnings': value('Exit with 0 up to this many findings'),
    'all-leftovers': on('List every leftover, and not only the first few'),
    'fail-on-leftovers': on('Count leftovers as findings for the exit code'),
    'exit-zero': on('Exit with 0 whatever is found'),
  }),
  ...group('Commands', {
    init: on('Write a .jsdoclintrc that fits this project'),
    'install-hook': on('Write a git pre-commit hook; with --fix, one that fixes'),
    inspect: value('Show what the linter makes of FILE[:LINE]'),
    lsp: on('Be a language server, on standard input and output'),
    stdio: on('Changes nothing; editors pass it with --lsp'),
    'list-rules': on('List the rules, and which of them are on'),
    help: on('Show this help', { alias: 'h' }),
    version: on('Show the version', { alias: 'v' }),
  }),
};

/** Pairs of flags that make no sense together. */
export const CONFLICTS: Record<string, readonly string[]> = {
  lsp: 'staged since history rename stdin fix fix-suggestions fix-dry-run review write-baseline prune-baseline'.split(
    ' ',
  ),
  staged: ['since', 'stdin', 'prune-baseline'],
  since: ['stdin', 'prune-baseline'],
  history: ['staged', 'since', 'stdin'],
  stdin: ['write-baseline', 'prune-baseline', 'rename', 'review'],
  'write-baseline': ['prune-baseline', 'fix-dry-run'],
};

/** The examples at the end of `--help`. */
export const EXAMPLES: [string, string][] = [
  ['$0', 'Check the working folder'],
  ['$0 --fix src', 'Rewrite the stale names in src'],
  ['$0 --staged --fix', 'Check a commit, and follow its renames'],
  ['$0 --since HEAD --fix', 'Follow the renames that are not yet committed'],
  ['$0 --rename Oven#load=stack --fix', 'Follow a rename that git cannot show'],
  ['$0 --since origin/main -f github', 'Annotate a pull request'],
  ['$0 -w +tag,-all:vendor/', 'Switch a rule on, and a folder off'],
  ['$0 --inspect src/cart.js:40', 'See why a comment is reported or not'],
];
