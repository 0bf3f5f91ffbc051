import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The file that `--init` writes. */
export const CONFIG_FILE = '.jsdoclintrc';

const CONFIG_FILES = [
  ...['', '.json', '.jsonc', '.yaml', '.yml', '.js', '.cjs', '.mjs'].map((extension) => CONFIG_FILE + extension),
  ...['.js', '.cjs', '.mjs'].map((extension) => `jsdoclint.config${extension}`),
];

/** The nearest configuration file of each folder that has been asked about. */
export type ConfigFiles = Map<string, string | undefined>;

/** The nearest configuration file, in a folder or above it. */
export function findConfigFile(folder: string, known: ConfigFiles = new Map()): string | undefined {
  if (!known.has(folder)) {
    const parent = dirname(folder);
    known.set(folder, configFileIn(folder) ?? (parent === folder ? undefined : findConfigFile(parent, known)));
  }
  return known.get(folder);
}

function configFileIn(folder: string): string | undefined {
  const names = namesIn(folder);
  const name = CONFIG_FILES.find((each) => names.includes(each));
  if (name) return join(folder, name);
  const manifest = join(folder, 'package.json');
  return names.includes('package.json') && hasOurKey(manifest) ? manifest : undefined;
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
