// Reads one configuration file through cosmiconfig, which is loaded only when there is such a file.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ParseError } from 'jsonc-parser';
import { decode } from '../source/encoding.js';
import { InputError } from '../source/input-error.js';
import { Lines } from '../source/lines.js';
import { loadModule } from './load-module.js';

const require = createRequire(import.meta.url);
const STARTS_AS_JSON = /^\s*(?:\{|\/[/*])/;

/** The data in a configuration file, or under the `jsdoclint` key of a `package.json`. */
export function parseConfigFile(path: string): unknown {
  const { cosmiconfigSync, defaultLoadersSync } = require('cosmiconfig') as typeof import('cosmiconfig');
  // cosmiconfig reads every file as UTF-8, so the loaders read it again as it was saved.
  const data = (file: string): unknown => {
    const text = decode(readFileSync(file))?.text;
    if (text === undefined) throw new InputError('It is not a text file.');
    const asYaml = (): unknown => defaultLoadersSync['.yaml'](file, text);
    return STARTS_AS_JSON.test(text) ? parseJson(text, asYaml) : asYaml();
  };
  const loaders = {
    ...Object.fromEntries(['.js', '.cjs', '.mjs'].map((extension) => [extension, loadModule])),
    ...Object.fromEntries(['noExt', 'default', '.json', '.yaml', '.yml'].map((extension) => [extension, data])),
  };
  return cosmiconfigSync('jsdoclint', { loaders, cache: false }).load(path)?.config as unknown;
}

/** JSON with comments and trailing commas. Bare keys and single quotes make it YAML, which also opens with `{`. */
function parseJson(text: string, asYaml: () => unknown): unknown {
  const { getNodeValue, parseTree, printParseErrorCode } = require('jsonc-parser') as typeof import('jsonc-parser');
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (!error) return tree && getNodeValue(tree);
  try {
    if (!/^\s*\/[/*]|\s\/\//m.test(text)) return asYaml();
  } catch {
    // The fault in the JSON is the one to show.
  }
  const { line, column } = new Lines(text).positionOf(error.offset);
  const fault = printParseErrorCode(error.error).replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  throw new InputError(`${fault} at line ${line}, column ${column}.`);
}
