import { posix } from 'node:path';
import { cached } from '../source/cached.js';
import { soleOf } from '../source/sole.js';
import { fieldsOf, stringOf, stringsOf } from './fields.js';
import { globMatcher } from './libraries.js';
import type { Listing } from './listing.js';
import { once } from './once.js';
import { below, folderOf, join, parentOf } from './paths.js';
import { fillIn, PatternMap } from './pattern-map.js';
import { pathsOf, type Setting, type Settings, type TsconfigReader } from './tsconfig.js';

const DEFAULT_NAMES = ['tsconfig.json', 'jsconfig.json'];
const CONFIG_NAME = /^[jt]sconfig(?:[.-].+)?\.json$/;
const GLOB_TAIL = /(?:^|\/)[^/*]*\*.*/;

/** The `paths` of a configuration. Thousands of packages may inherit the same ones, which are indexed once. */
export type Aliases = PatternMap<readonly string[]>;

/** What one `tsconfig.json` or `jsconfig.json` compiles, and how it finds modules. */
export class Compilation {
  readonly baseUrl: string | undefined;
  /** Folders that relative imports see as one. */
  readonly rootDirs: readonly string[];
  readonly rootDir: string | undefined;
  readonly outDirs: readonly string[];
  readonly conditions: readonly string[];
  /** Whether it writes declarations for JavaScript files. */
  readonly declaresScripts: boolean;
  private inclusion: ((path: string) => boolean) | undefined;

  constructor(
    readonly folder: string,
    private readonly settings: Settings,
    readonly aliases: Aliases,
  ) {
    this.baseUrl = pathsOf(settings.baseUrl, folder)[0];
    this.rootDirs = pathsOf(settings.rootDirs, folder);
    this.rootDir = pathsOf(settings.rootDir, folder)[0];
    this.outDirs = [...pathsOf(settings.declarationDir, folder), ...pathsOf(settings.outDir, folder)];
    this.conditions = stringsOf(settings.customConditions?.value);
    this.declaresScripts =
      settings.declaration?.value === true && (settings.allowJs ?? settings.checkJs)?.value === true;
  }

  /** `code` for `"include": ["code/**"]`. Without a `rootDir`, the output may mirror this folder. */
  get includedFolder(): string | undefined {
    const folders = new Set(pathsOf(this.settings.include, this.folder).map((each) => each.replace(GLOB_TAIL, '')));
    return soleOf([...folders]);
  }

  /** The folder that the targets of the aliases start from. */
  get aliasBase(): string {
    return this.baseUrl ?? this.settings.paths?.folder ?? this.folder;
  }

  /** The paths that an alias or `baseUrl` gives for a specifier, in the order in which they are tried. */
  pathsFor(specifier: string): string[] {
    const match = this.aliases.match(specifier);
    if (!match) return this.baseUrl === undefined || specifier.startsWith('/') ? [] : [join(this.baseUrl, specifier)];
    const targets = match.value.map((target) => fillIn(target, match.star));
    return pathsOf({ value: targets, folder: this.aliasBase }, this.folder);
  }

  includes(path: string): boolean {
    if (!this.inclusion) {
      const { files, include, exclude } = this.settings;
      const named = new Set(pathsOf(files, this.folder));
      const isIncluded = anyOf(files || include ? pathsOf(include, this.folder) : [this.folder]);
      const isExcluded = anyOf(pathsOf(exclude, this.folder));
      this.inclusion = (each) => named.has(each) || (isIncluded(each) && !isExcluded(each));
    }
    return this.inclusion(path);
  }
}

/** Finds the configuration that governs a file. */
export class Compilations {
  constructor(
    private readonly listing: Listing,
    private readonly reader: TsconfigReader,
  ) {}

  /** The nearest configuration, unless it leaves the file to one that it references. */
  of(path: string): Compilation | undefined {
    const candidates = this.candidatesFor(folderOf(path));
    return (candidates.length > 1 ? candidates.find((each) => each.includes(path)) : undefined) ?? candidates[0];
  }

  /** Every configuration directly in a folder, such as `tsconfig.build.json`. */
  readonly in = cached((folder: string): readonly Compilation[] =>
    (this.configurations().get(folder) ?? [])
      .filter((path) => CONFIG_NAME.test(posix.basename(path)))
      .sort()
      .map(this.at),
  );

  private readonly configurations = once(() => this.listing.dataFilesWith(['tsconfig', 'jsconfig']));

  private readonly candidatesFor = cached((folder: string): readonly Compilation[] => {
    const path = DEFAULT_NAMES.map((name) => join(folder, name)).find((each) => this.listing.has(each));
    if (path !== undefined) return [...this.withReferences(path)].map(this.at);
    const parent = parentOf(folder);
    return parent === undefined ? [] : this.candidatesFor(parent);
  });

  /** A referenced `tsconfig.json` is the nearest one to its own files, so only those like `tsconfig.app.json` count. */
  private withReferences(start: string): Set<string> {
    const paths = new Set([start]);
    for (const path of paths) {
      for (const reference of [this.listing.data(path)?.references].flat()) {
        const target = join(folderOf(path), stringOf(fieldsOf(reference).path) ?? '.');
        if (this.listing.has(target) && !DEFAULT_NAMES.includes(posix.basename(target))) paths.add(target);
      }
    }
    return paths;
  }

  private readonly at = cached((path: string): Compilation => {
    const settings = this.reader.read(path);
    return new Compilation(folderOf(path), settings, this.aliasesOf(settings.paths));
  });

  private readonly aliasesOf = cached(
    (paths: Setting | undefined): Aliases =>
      new PatternMap(Object.entries(fieldsOf(paths?.value)).map(([key, targets]) => [key, stringsOf(targets)])),
  );
}

/** In `include` and `exclude`, a pattern that matches a folder takes in all below it. */
function anyOf(patterns: readonly string[]): (path: string) => boolean {
  const tests = patterns.flatMap((pattern) =>
    /[*?]/.test(pattern)
      ? [globMatcher(pattern), ...(pattern.endsWith('*') ? [] : [globMatcher(`${pattern}/**`)])]
      : [(path: string) => path === pattern || below(pattern, path) !== undefined],
  );
  return (path) => tests.some((test) => test(path));
}
