import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The file that `--init` writes. */
export const CONFIG_FILE = '.jsdoclintrc';

const CONFIG_FILES = [
  ...['', '.json', '.jsonc', '.yaml', '.yml', '.js', '.cjs', '.mjs'].map((extension) => CONFIG_FILE + extension),
  ...['.js', '.cjs', '.mjs'].map((extension) => `jsdoclint.config${extension}`),
];

/** A folder and every folder above it. */
export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    if (dirname(folder) === folder) return;
  }
}

/** The nearest configuration file. Looking for one here spares a project without any the start-up of cosmiconfig. */
export function findConfigFile(start: string): string | undefined {
  for (const folder of foldersUpFrom(start)) {
    const names = namesIn(folder);
    const name = CONFIG_FILES.find((each) => names.includes(each));
    if (name) return join(folder, name);
    if (names.includes('package.json') && hasOurKey(join(folder, 'package.json'))) return join(folder, 'package.json');
  }
  return undefined;
}

/** The root of a project that has no configuration. */
export function findPackageRoot(start: string): string {
  const isRoot = (folder: string): boolean =>
    existsSync(join(folder, 'package.json')) || existsSync(join(folder, '.git'));
  return [...foldersUpFrom(start)].find(isRoot) ?? start;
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
