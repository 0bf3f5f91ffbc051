// The folders that ESLint is told to keep out of. Its configuration is code, so it is searched as text and never run.
import { join } from 'node:path';
import { fieldsOf, stringsOf } from '../../modules/fields.js';
import { parseJson, parseYaml } from '../../modules/libraries.js';
import { readIfPossible } from '../read-source.js';
import { isPlaceForOwnWork } from './folder-names.js';

const FLAT_CONFIGURATION = /^eslint\.config\.[cm]?[jt]s$/;
const LEGACY_CONFIGURATION = /^\.eslintrc(?:\.(?:c?js|json|ya?ml))?$/;

const STRING = String.raw`(?:'[^'\n]*'|"[^"\n]*"|\`[^\`\n]*\`)`;
const LIST = String.raw`\[(?:${STRING}|[^[\]'"\`])*\]`;
const STRINGS = new RegExp(STRING, 'g');
const STRING_OR_COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?(?:\*/|$)`, 'g');
const NAME_KEY = String.raw`(?:name: ?${STRING},? ?)?`;
/**
 * `globalIgnores(['vendor'])` and `{ ignores: ['vendor'] }`. Beside `files` or `rules`, that key only narrows those, and
 * in `['error', { ignores: ['modules'] }]` it is a rule's option.
 */
const GLOBAL_IGNORES = new RegExp(
  String.raw`\bglobalIgnores\( ?(${LIST})|(?<!['"\d], ?)\{ ?${NAME_KEY}['"]?ignores['"]?: ?(${LIST}),? ?${NAME_KEY}\}`,
  'g',
);
const IGNORE_PATTERNS = new RegExp(String.raw`\bignorePatterns['"]?: ?(${LIST}|${STRING})`, 'g');

/** The end of `vendor/`, `vendor/**` and `vendor/*.js`. */
const ALL_IN_A_FOLDER = /(?:\/\*\*)?(?:\/\*(?:\.js)?)?\/?$/;
/** `vendor`, but not `*.d.ts`, `build.js` or `*`. */
const FOLDER_NAME = /^[^*{}]*$(?<!\.\w+)/;

/**
 * The patterns, in the syntax of `.gitignore`, by which the configuration in a folder ignores what may be copies of other
 * projects. One for a file, or for the project's own tests, examples or manual, shows only what ESLint is not set up for.
 */
export function eslintIgnoresIn(folder: string, names: readonly string[]): string[] {
  return names
    .flatMap((name) => patternsIn(name, () => readIfPossible(join(folder, name)) ?? ''))
    .filter((pattern) => pattern.startsWith('!') || mayHoldCopies(pattern));
}

function mayHoldCopies(pattern: string): boolean {
  const folders = pattern.replace(ALL_IN_A_FOLDER, '').split('/');
  return folders.at(-1) !== '' && FOLDER_NAME.test(folders.at(-1)!) && !isPlaceForOwnWork(folders);
}

function patternsIn(name: string, read: () => string): string[] {
  // A flat configuration's `vendor` is `/vendor` in the syntax of `.gitignore`.
  if (FLAT_CONFIGURATION.test(name)) {
    return listedIn(read(), GLOBAL_IGNORES).map((pattern) => pattern.replace(/^(!?)(?:\.?\/)?/, '$1/'));
  }
  if (name === 'package.json') {
    const text = read();
    const { eslintIgnore, eslintConfig } = text.includes('"eslint') ? fieldsOf(parseJson(text)) : fieldsOf({});
    return [eslintIgnore, fieldsOf(eslintConfig).ignorePatterns].flatMap(stringsOf);
  }
  const text = LEGACY_CONFIGURATION.test(name) ? read() : '';
  if (!text.includes('ignorePatterns')) return [];
  if (name.endsWith('js')) return listedIn(text, IGNORE_PATTERNS);
  return stringsOf(fieldsOf(parseJson(text) ?? parseYaml(text)).ignorePatterns);
}

function listedIn(code: string, lists: RegExp): string[] {
  const bare = code.replace(STRING_OR_COMMENT, (_, string = '') => string as string).replace(/\s+/g, ' ');
  return [...bare.matchAll(lists)].flatMap(([, one, other]) =>
    Array.from((one ?? other!).matchAll(STRINGS), ([string]) => string.slice(1, -1)),
  );
}
