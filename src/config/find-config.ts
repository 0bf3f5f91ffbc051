import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { foldersUpFrom } from '../files/folders.js';

/** The file that `--init` writes. */
export const CONFIG_FILE = '.jsdoclintrc';

const CONFIG_FILES = [
  ...['', '.json', '.jsonc', '.yaml', '.yml', '.js', '.cjs', '.mjs'].map((extension) => CONFIG_FILE + extension),
  ...['.js', '.cjs', '.mjs'].map((extension) => `jsdoclint.config${extension}`),
];

/** The nearest configuration file. */
export function findConfigFile(start: string): string | undefined {
  for (const folder of foldersUpFrom(start)) {
    const names = namesIn(folder);
    const name = CONFIG_FILES.find((each) => names.includes(each));
    if (name) return join(folder, name);
    if (names.includes('package.json') && hasOurKey(join(folder, 'package.json'))) return join(folder, 'package.json');
  }
  return undefined;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function hasOurKey(path: string): boolean {
  let text = '';
  try {
    text = readFileSync(path, 'utf8').replace(/^\ufeff/, '');
    return text.includes('"jsdoclint"') && 'jsdoclint' in (JSON.parse(text) as object);
  } catch {
    // If it is damaged and seems to configure us, loading it will say what is wrong.
    return /"jsdoclint"\s*:\s*\{/.test(text);
  }
}
