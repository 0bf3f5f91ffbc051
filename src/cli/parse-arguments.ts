import { resolve } from 'node:path';
import yargs from 'yargs';
import { DIALECT_SETTINGS } from '../config/schema.js';
import { choiceOf } from '../config/validate.js';
import { FORMATS, type FormatName } from '../report/formats.js';
import { InputError } from '../source/input-error.js';
import { isSourcePath } from '../source/language.js';
import { didYouMean } from '../source/spelling.js';
import { CONFLICTS, EXAMPLES, FLAGS } from './flags.js';
import type { Options } from './options.js';

const USAGE =
  'Usage: $0 [options] [files, folders, globs]\n\nFinds names in doc comments and Markdown that the code no longer has, and rewrites them.';
const EPILOGUE = 'Exit codes: 0 nothing found, 1 findings, 2 the run failed.';

/** Reads the command line. A fault in it throws an {@link InputError}. */
export async function parseArguments(words: readonly string[]): Promise<Options> {
  const parser = yargs()
    .scriptName('jsdoclint')
    .locale('en')
    .help(false)
    .version(false)
    .parserConfiguration({ 'greedy-arrays': false, 'parse-positional-numbers': false, 'dot-notation': false })
    .options(FLAGS)
    .fail((message) => {
      throw new InputError(`${message}. See --help.`);
    });
  const given: Record<string, unknown> = parser.parseSync(checked(words));
  if (given['help']) {
    const help = await parser.usage(USAGE).example(EXAMPLES).epilogue(EPILOGUE).wrap(null).getHelp();
    return { paths: [], help: help.replace(/ +\[(?:boolean|string|array)\]$/gm, '') };
  }
  for (const [flag, others] of Object.entries(CONFLICTS)) {
    const other = given[flag] ? others.find((each) => given[each]) : undefined;
    if (other) throw new InputError(`--${flag} cannot be used with --${other}.`);
  }
  // Of a flag that takes one value and is given twice, the last counts.
  for (const [key, value] of Object.entries(given)) {
    if (Array.isArray(value) && key !== '_' && !FLAGS[key]?.array) given[key] = value.at(-1);
  }
  const { _: paths, dialect, format, maxWarnings } = given;
  if (given['stdinFilename'] !== undefined && !given['stdin']) throw new InputError('--stdin-filename needs --stdin.');
  if (given['stdio'] && !given['lsp']) throw new InputError('--stdio needs --lsp.');
  const outputFile = given['outputFile'] as string | undefined;
  if (
    outputFile &&
    (isSourcePath(outputFile) || (paths as string[]).some((path) => resolve(path) === resolve(outputFile)))
  ) {
    throw new InputError('--output-file names a file to check, which the report would overwrite.');
  }
  if (maxWarnings !== undefined && !/^\d+$/.test(maxWarnings as string)) {
    throw new InputError('--max-warnings takes a whole number, 0 or more.');
  }
  return {
    ...given,
    help: undefined,
    paths: paths as string[],
    dialect: dialect === undefined ? undefined : choiceOf(dialect, DIALECT_SETTINGS, '--dialect'),
    format: choiceOf(format ?? 'text', Object.keys(FORMATS) as FormatName[], '--format'),
    maxWarnings: Number(maxWarnings ?? 0),
  };
}

/**
 * Refuses unknown flags, and gives each flag its value outright. Otherwise `--warnings -tag` would read as two flags,
 * and `--fix true` as one.
 */
function checked(words: readonly string[]): string[] {
  const result: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at]!;
    if (word === '--') return [...result, ...words.slice(at)];
    // The language server's library reads this one itself.
    if (words.includes('--lsp') && word.startsWith('--clientProcessId')) {
      if (!word.includes('=')) at++;
      continue;
    }
    const [, dashes, written, sign] = /^(--?)([^=]+)(=)?/.exec(word) ?? [];
    if (written === undefined) {
      result.push(word);
      continue;
    }
    const name = Object.keys(FLAGS).find((each) => (dashes === '-' ? FLAGS[each]!.alias : each) === written);
    if (!name && !/^--no-(?:config|baseline|color)$/.test(word)) {
      const hint =
        didYouMean(
          `--${written}`,
          Object.keys(FLAGS).map((each) => `--${each}`),
        ) || ' See --help.';
      throw new InputError(`There is no option ${dashes}${written}.${hint}`);
    }
    if (sign && word.endsWith(`${written}=`) && name !== 'warnings') {
      throw new InputError(`${word.slice(0, -1)} needs a value.`);
    }
    if (!name || sign) result.push(word);
    else if (FLAGS[name]!.type === 'boolean') result.push(`--${name}=true`);
    else if (
      at + 1 < words.length &&
      (!words[at + 1]!.startsWith('--') || (name === 'rename' && words[at + 1]!.includes('=--')))
    ) {
      result.push(`--${name}=${words[++at]}`);
    } else throw new InputError(`${word} needs a value.`);
  }
  return result;
}
