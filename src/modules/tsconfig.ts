import type { Dependencies } from './dependencies.js';
import { fieldsOf, stringOf, stringsOf, type Fields } from './fields.js';
import type { Listing } from './listing.js';
import { folderOf, isRelative, join } from './paths.js';
import { parseRequest } from './specifier.js';
import { targetsIn } from './targets.js';

/** A setting, and the folder of the file that wrote it. */
export interface Setting {
  readonly value: unknown;
  readonly folder: string;
}

export const COMPILER_OPTIONS = [
  'baseUrl',
  'paths',
  'rootDir',
  'rootDirs',
  'outDir',
  'declarationDir',
  'customConditions',
  'allowJs',
  'checkJs',
  'declaration',
] as const;
export const FILE_LISTS = ['files', 'include', 'exclude'] as const;

/** The settings of a `tsconfig.json` that bear on modules, with those that it inherits. */
export type Settings = {
  readonly [Name in (typeof COMPILER_OPTIONS | typeof FILE_LISTS)[number]]?: Setting;
};

/** A damaged file may have set anything. This `baseUrl` leads nowhere, so no alias that rests on it does. */
const DAMAGED: Settings = { paths: undefined, baseUrl: { value: '.', folder: '/unknown' } };
const LONGEST_CHAIN = 100;
const CONFIG_DIR = '${configDir}';

/** Reads `tsconfig.json` and `jsconfig.json` files through their `extends`. */
export class TsconfigReader {
  private readonly known = new Map<string, Settings>();

  constructor(
    private readonly listing: Listing,
    private readonly dependencies: Dependencies,
  ) {}

  read(path: string, depth = 0): Settings {
    if (!this.known.has(path)) {
      // A file that is met again while it is being read extends itself.
      this.known.set(path, DAMAGED);
      const fields = this.listing.data(path);
      if (fields && depth < LONGEST_CHAIN) this.known.set(path, this.merge(folderOf(path), fields, depth));
    }
    return this.known.get(path)!;
  }

  private merge(folder: string, fields: Fields, depth: number): Settings {
    const bases = stringsOf(fields.extends).flatMap((specifier) => this.findBase(folder, specifier) ?? []);
    const own = (from: Fields, names: readonly string[]) =>
      Object.fromEntries(names.filter((name) => name in from).map((name) => [name, { value: from[name], folder }]));
    return [
      ...bases.map((base) => this.read(base, depth + 1)),
      own(fieldsOf(fields.compilerOptions), COMPILER_OPTIONS),
      own(fields, FILE_LISTS),
    ].reduce((merged, each) => ({ ...merged, ...each }));
  }

  /** A base that is not in the project, such as `@tsconfig/node20`, is taken to set no paths. */
  private findBase(folder: string, specifier: string): string | undefined {
    const paths = isRelative(specifier) ? [join(folder, specifier)] : this.pathsInPackage(folder, specifier);
    return paths
      .flatMap((path) => [path, `${path}.json`, join(path, 'tsconfig.json')])
      .find((path) => /\.jsonc?$/.test(path) && this.listing.has(path));
  }

  private pathsInPackage(folder: string, specifier: string): string[] {
    const request = parseRequest(specifier);
    const manifest = request && this.dependencies.find(folder, request.name);
    if (!manifest) return [];
    const exported = targetsIn(manifest.exports, request.subpath)?.flatMap(({ path }) => path ?? []);
    const main = request.subpath === '.' ? stringOf(manifest.fields.tsconfig) : undefined;
    return (exported ?? [main ?? request.subpath]).map((path) => join(manifest.folder, path));
  }
}

/** The paths that a setting names, from the project's root. `${configDir}` is the folder of the inheriting file. */
export function pathsOf(setting: Setting | undefined, configFolder: string): string[] {
  return stringsOf(setting?.value).map((written) => {
    const path = written.replaceAll('\\', '/');
    if (path.startsWith(CONFIG_DIR)) return join(configFolder, path.slice(CONFIG_DIR.length));
    return path.startsWith('/') ? path : join(setting!.folder, path);
  });
}
