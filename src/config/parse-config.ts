// Reads one configuration file through cosmiconfig, which is loaded only when there is such a file.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import type { PublicExplorerSync } from 'cosmiconfig';
import type { ParseError } from 'jsonc-parser';
import { decode } from '../source/encoding.js';
import { InputError } from '../source/input-error.js';
import { Lines } from '../source/lines.js';
import { loadScript } from './load-script.js';

const require = createRequire(import.meta.url);
const SCRIPT_EXTENSIONS = ['.js', '.cjs', '.mjs', '.ts'];
const STARTS_AS_JSON = /^\s*(?:\{|\/[/*])/;
const HAS_JSON_COMMENT = /^\s*\/[/*]|\s\/\//m;

/** The data in a configuration file, or under the `jsdoclint` key of a `package.json`, with what its `$import` names. */
export function parseConfigFile(path: string): unknown {
  // `cosmiconfigSync()` would first load its own settings from the working folder, and run a `.config/config.js` that
  // is there. Its explorer alone reads only the file that it is given.
  const { ExplorerSync } = require('cosmiconfig/dist/ExplorerSync.js') as {
    ExplorerSync: new (options: object) => PublicExplorerSync;
  };
  const scriptLoader = SCRIPT_EXTENSIONS.includes(extname(path)) ? loadScript : refuseScript;
  const explorer = new ExplorerSync({
    moduleName: 'jsdoclint',
    searchPlaces: [],
    loaders: { default: parseData, ...Object.fromEntries(SCRIPT_EXTENSIONS.map((each) => [each, scriptLoader])) },
    mergeImportArrays: true,
    transform: (result: unknown) => result,
  });
  return explorer.load(path)?.config as unknown;
}

function refuseScript(): never {
  throw new InputError('A JSON or YAML configuration cannot "$import" code.');
}

/** cosmiconfig reads every file as UTF-8, so it is read again here as it was saved. */
function parseData(path: string): unknown {
  const text = decode(readFileSync(path))?.text;
  if (text === undefined) throw new InputError('It is not a text file.');
  return STARTS_AS_JSON.test(text) ? parseJson(text) : parseYaml(text);
}

function parseYaml(text: string): unknown {
  return (require('js-yaml') as typeof import('js-yaml')).load(text);
}

/** JSON with comments and trailing commas. Bare keys and single quotes make it YAML, which also opens with `{`. */
function parseJson(text: string): unknown {
  const { getNodeValue, parseTree, printParseErrorCode } = require('jsonc-parser') as typeof import('jsonc-parser');
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (!error) return tree && getNodeValue(tree);
  try {
    if (!HAS_JSON_COMMENT.test(text)) return parseYaml(text);
  } catch {
    // The fault in the JSON is the one to show.
  }
  const { line, column } = new Lines(text).positionOf(error.offset);
  const fault = printParseErrorCode(error.error).replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  throw new InputError(`${fault} at line ${line}, column ${column}.`);
}
