import { cached } from '../source/cached.js';
import { bundlerEntriesOf } from './bundler-entries.js';
import type { Compilations } from './compilations.js';
import { findFile, findFileOrIndex, isDeclaration, isTypeScript, withoutExtension, type Order } from './extensions.js';
import { fieldsOf } from './fields.js';
import { firstFound } from './first-found.js';
import type { Listing } from './listing.js';
import { below, join } from './paths.js';

/** `dist`, `dist-esm`, `.output`: folders that hold nothing but what a build wrote. */
const OUTPUT_FOLDER = /^[._]?(?:build|out|output|distribution|dist(?:[-_.].+)?)$/;
/** `esm`, `es2020`, `lib-cjs`: folders that are named for the module format of what is in them. */
const FORMAT_FOLDER = /^_?(?:lib[-_.])?(?:f?esm?\d*|esnext|[cm]js|commonjs|umd|dts)$/;
/** These may be named for a format too, but sources have folders of the same names. */
const AMBIGUOUS_FOLDER = /^_?(?:module|modern|legacy|types|typings|declarations)$/;
/** `.esm` in `index.esm.js`. */
const FORMAT_SUFFIXES = /(?:\.(?:esm?|[cm]js|umd|module|modern|legacy|min)){1,3}$/;
const SOURCE_FOLDERS = ['src', 'source', 'src/lib'];

/** A place where the source of a built file may be. */
interface Origin {
  readonly path: string;
  /** Whether only TypeScript counts: `index.js` beside `dist` is more often a wrapper of the build than its source. */
  readonly mustBeTypeScript?: boolean;
}

/** Leads from a path in a package, which may be the output of a build that has not run, to a source file. */
export class BuildOutput {
  constructor(
    private readonly listing: Listing,
    private readonly compilations: Compilations,
  ) {}

  /**
   * The source of a built file, or else the file itself.
   * @param subpath What the path is imported as. In `shop/types`, `types` is a module and not a folder of declarations.
   */
  sourceOf(packageFolder: string, path: string, order: Order, subpath: string): string | undefined {
    const itself = findFileOrIndex(this.listing, path, order);
    const top = topFolderOf(packageFolder, path);
    if (itself && (isTypeScriptSource(itself) || AMBIGUOUS_FOLDER.test(top))) return itself;

    const source =
      this.bundledFrom(packageFolder, top, path) ??
      this.findSource(packageFolder, this.svelteKitOrigins(packageFolder, path)) ??
      this.findSource(packageFolder, this.configuredOrigins(packageFolder, path)) ??
      this.usualSource(packageFolder, path, subpath);
    if (!itself || OUTPUT_FOLDER.test(top)) return source;
    // `lib/cart.d.ts` is built from `src/cart.ts`, but beside `src/cart.js` it may be written by hand.
    const isBuilt = source && (isDeclaration(itself) ? isTypeScriptSource(source) : !isDeclaration(source));
    return isBuilt ? source : itself;
  }

  /** `src/cart.ts` for an entry `./cart.js` that is not there: some packages are built into their own folder. */
  sourceOfFlatBuild(packageFolder: string, path: string): string | undefined {
    return this.findSource(packageFolder, flatOrigins(packageFolder, path));
  }

  /** Every path that the source may have, but for its extension. A `*` in the path stays. */
  originsOf(packageFolder: string, path: string, subpath: string): string[] {
    const usual = usualOrigins(packageFolder, path, subpath).flat();
    return [...this.configuredOrigins(packageFolder, path), ...usual, ...flatOrigins(packageFolder, path)].map(
      (origin) => origin.path,
    );
  }

  private readonly bundlerEntries = cached((packageFolder: string) => bundlerEntriesOf(this.listing, packageFolder));

  /** `dist/cart.js` is what the bundler calls `cart`. */
  private bundledFrom(packageFolder: string, top: string, path: string): string | undefined {
    const name = OUTPUT_FOLDER.test(top) ? below(join(packageFolder, top), withoutExtension(path)) : undefined;
    return name === undefined ? undefined : this.bundlerEntries(packageFolder).get(name);
  }

  /** `svelte-package` builds `dist` from `src/lib`. The rest of `src` is a site that shows the library. */
  private svelteKitOrigins(packageFolder: string, path: string): Origin[] {
    const rest = below(join(packageFolder, 'dist'), path);
    const tools = fieldsOf(this.listing.data(join(packageFolder, 'package.json'))?.devDependencies);
    return rest !== undefined && '@sveltejs/package' in tools ? [{ path: join(packageFolder, 'src/lib', rest) }] : [];
  }

  /** By the `outDir` and `rootDir` of the package's `tsconfig.json` files, the deepest `outDir` first. */
  private configuredOrigins(packageFolder: string, path: string): Origin[] {
    return this.compilations
      .in(packageFolder)
      .flatMap((compilation) => compilation.outDirs.map((outDir) => ({ compilation, rest: below(outDir, path) })))
      .flatMap(({ compilation, rest }) => (rest === undefined ? [] : [{ compilation, rest }]))
      .sort((a, b) => a.rest.length - b.rest.length)
      .flatMap(({ compilation: { rootDir, includedFolder }, rest }) => {
        if (rootDir !== undefined) return [{ path: join(rootDir, rest) }];
        const included = includedFolder === undefined ? [] : [{ path: join(includedFolder, rest) }];
        return [...included, ...inSourceFolders(packageFolder, rest)];
      });
  }

  /** `dist/types/cart.d.ts` may come from `src/cart.ts` or `src/types/cart.ts`. With both, only `.` is sure. */
  private usualSource(packageFolder: string, path: string, subpath: string): string | undefined {
    const readings = usualOrigins(packageFolder, path, subpath);
    const sources = readings.flatMap((origins) => this.findSource(packageFolder, origins) ?? []);
    return sources.length === 1 || subpath === '.' ? sources[0] : undefined;
  }

  private findSource(packageFolder: string, origins: readonly Origin[]): string | undefined {
    return firstFound(origins, ({ path, mustBeTypeScript }) => {
      const stem = withoutExtension(path);
      const source =
        findFile(this.listing, path.replace(/\.d\.([cm]?)ts$/, '.$1js'), 'node') ??
        findFileOrIndex(this.listing, stem, 'node') ??
        findFileOrIndex(this.listing, stem.replace(FORMAT_SUFFIXES, ''), 'node');
      if (!source || OUTPUT_FOLDER.test(topFolderOf(packageFolder, source))) return undefined;
      if (!isTypeScriptSource(source) && mustBeTypeScript) return undefined;
      // Where both are there, `src/cart.js` is what a build left beside `src/cart.ts`.
      const original = findFile(this.listing, source, 'typescript');
      return original && isTypeScriptSource(original) ? original : source;
    });
  }
}

function isTypeScriptSource(path: string): boolean {
  return isTypeScript(path) && !isDeclaration(path);
}

function topFolderOf(packageFolder: string, path: string): string {
  return below(packageFolder, path)?.split('/')[0] ?? '';
}

/** The origins of `dist/esm/cart.js` by custom: those of `cart.js`, then those of `esm/cart.js`. */
function usualOrigins(packageFolder: string, path: string, subpath: string): Origin[][] {
  const [top = '', ...rest] = below(packageFolder, path)?.split('/') ?? [];
  const named = subpath.split('/');
  const isFormat = (folder: string) =>
    FORMAT_FOLDER.test(folder) || (AMBIGUOUS_FOLDER.test(folder) && !named.includes(folder));
  if (top !== 'lib' && !OUTPUT_FOLDER.test(top) && !isFormat(top)) return [];

  // `build/shop/src/cart.js` repeats the path of its source, and `"main": "dist"` means `dist/index.js`.
  if (rest.includes('src')) return [[{ path: join(packageFolder, ...rest.slice(rest.indexOf('src'))) }]];
  if (rest.length === 0) rest.push('index');
  const readings = [rest.join('/')];
  while (rest.length > 1 && isFormat(rest.shift()!)) readings.unshift(rest.join('/'));
  return readings.map((reading) => inSourceFolders(packageFolder, reading));
}

function flatOrigins(packageFolder: string, path: string): Origin[] {
  const rest = below(packageFolder, path);
  return rest === undefined ? [] : [{ path: join(packageFolder, 'src', rest) }];
}

function inSourceFolders(packageFolder: string, rest: string): Origin[] {
  return [
    ...SOURCE_FOLDERS.map((folder) => ({ path: join(packageFolder, folder, rest) })),
    { path: join(packageFolder, 'lib', rest), mustBeTypeScript: true },
    { path: join(packageFolder, rest), mustBeTypeScript: !rest.startsWith('src/') },
  ];
}
