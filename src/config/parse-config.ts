// Reads one configuration file. Nothing else is looked at, and a file of data never runs code.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import type { ParseError } from 'jsonc-parser';
import { decode } from '../source/encoding.js';
import { InputError } from '../source/input-error.js';
import { Lines } from '../source/lines.js';
import { loadScript } from './load-script.js';

const require = createRequire(import.meta.url);
const SCRIPT = /\.[cm]?[jt]s$/;
const STARTS_AS_JSON = /^\s*(?:\{|\/[/*])/;
const HAS_JSON_COMMENT = /^\s*\/[/*]|\s\/\//m;

type Fields = Record<string, unknown>;

/**
 * The data in a configuration file, or under the `jsdoclint` key of a `package.json`, on top of what its `$import` names.
 *
 * @param importers The files whose `$import` has led here.
 */
export function parseConfigFile(path: string, importers: readonly string[] = []): unknown {
  if (importers.includes(path)) throw new InputError('Its "$import" leads round in a circle.');
  if (SCRIPT.test(path) && !importers.every((importer) => SCRIPT.test(importer))) {
    throw new InputError('A JSON or YAML configuration cannot "$import" code.');
  }
  const whole = SCRIPT.test(path) ? loadScript(path) : parseData(path);
  const data = basename(path) === 'package.json' ? (whole as Fields | undefined)?.['jsdoclint'] : whole;
  if (!isFields(data) || !('$import' in data)) return data;
  const { $import, ...own } = data;
  const bases = [$import]
    .flat()
    .map((base) => parseConfigFile(resolve(dirname(path), String(base)), [...importers, path]));
  return [...bases, own].reduce(merged);
}

/** Lists are joined, and of any other value the later one counts. */
function merged(base: unknown, own: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(own)) return [base, own].flat();
  if (!isFields(base) || !isFields(own)) return own;
  return { ...base, ...Object.fromEntries(Object.entries(own).map(([key, value]) => [key, merged(base[key], value)])) };
}

function isFields(data: unknown): data is Fields {
  return typeof data === 'object' && data !== null && !Array.isArray(data);
}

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
