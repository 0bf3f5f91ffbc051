import type { Compilations } from './compilations.js';
import { findFile, findFileOrIndex, isDeclaration, isTypeScript, withoutExtension, type Order } from './extensions.js';
import type { Listing } from './listing.js';
import { below, join } from './paths.js';

/** `dist`, `dist-esm`, `.output`: folders that hold nothing but what a build wrote. */
const OUTPUT_FOLDER = /^[._]?(?:dist|distribution|build|out|output)(?:[-_.].+)?$/;
/** `esm`, `es2020`, `lib-cjs`, `types`: folders that are named for the form of what is in them. */
const FORMAT_FOLDER =
  /^_?(?:lib[-_.])?(?:f?esm?\d*|esnext|[cm]js|commonjs|umd|module|modern|legacy|types|typings|dts|declarations)$/;
/** `.esm` in `index.esm.js`. */
const FORMAT_SUFFIXES = /(?:\.(?:esm?|[cm]js|umd|module|modern|legacy|min))+$/;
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
  sourceOf(packageFolder: string, path: string, order: Order, subpath = '.'): string | undefined {
    const itself = findFileOrIndex(this.listing, path, order);
    const isOutput = this.isOutput(packageFolder, path);
    // `types/index.d.ts` beside `src/index.js` may be written by hand, and `lib/index.ts` was not built.
    if (itself && !isOutput && isTypeScript(itself) && !isDeclaration(itself)) return itself;
    for (const origin of this.originsOf(packageFolder, path, subpath)) {
      const source = this.findSource(origin.path);
      if (!source || this.isOutput(packageFolder, source)) continue;
      if (origin.mustBeTypeScript && (!isTypeScript(source) || isDeclaration(source))) continue;
      if (itself && !isOutput && isDeclaration(itself) && !isTypeScript(source)) return itself;
      return source;
    }
    return isOutput ? undefined : itself;
  }

  /** Where the source may be, likeliest first. A `*` in the path stays. */
  originsOf(packageFolder: string, path: string, subpath: string): Origin[] {
    return [
      ...this.configuredOrigins(packageFolder, path),
      ...usualOrigins(packageFolder, below(packageFolder, path) ?? '', subpath),
    ];
  }

  private configuredOrigins(packageFolder: string, path: string): Origin[] {
    return this.compilations
      .in(packageFolder)
      .flatMap(({ outDirs, rootDir }) => outDirs.map((outDir) => ({ rest: below(outDir, path), rootDir })))
      .flatMap(({ rest, rootDir }) => (rest === undefined ? [] : [{ rest, rootDir }]))
      .sort((a, b) => a.rest.length - b.rest.length)
      .flatMap(({ rest, rootDir }) =>
        rootDir === undefined ? inSourceFolders(packageFolder, rest) : [{ path: join(rootDir, rest) }],
      );
  }

  private isOutput(packageFolder: string, path: string): boolean {
    return OUTPUT_FOLDER.test(below(packageFolder, path)?.split('/')[0] ?? '');
  }

  private findSource(path: string): string | undefined {
    const stem = withoutExtension(path);
    const script = isDeclaration(path) ? stem + path.slice(stem.length).replace(/\.d\.([cm]?)ts/, '.$1js') : path;
    return (
      findFile(this.listing, script, 'node') ??
      findFileOrIndex(this.listing, stem, 'node') ??
      findFileOrIndex(this.listing, stem.replace(FORMAT_SUFFIXES, ''), 'node')
    );
  }
}

/** `src/cart.js` for `dist/esm/cart.js`. */
function usualOrigins(packageFolder: string, path: string, subpath: string): Origin[] {
  const [top = '', ...rest] = path.split('/');
  if (rest.length === 0 || !(top === 'lib' || OUTPUT_FOLDER.test(top) || FORMAT_FOLDER.test(top))) return [];
  const named = subpath.split('/');
  if (top !== 'lib' && !OUTPUT_FOLDER.test(top) && named.includes(top) && rest[0]!.startsWith('index.')) return [];
  while (rest.length > 1 && FORMAT_FOLDER.test(rest[0]!) && !named.includes(rest[0]!)) rest.shift();
  // `build/shop/src/cart.js` repeats the path of its source.
  const repeated = rest.indexOf('src');
  return inSourceFolders(packageFolder, rest.slice(Math.max(repeated, 0)).join('/'));
}

function inSourceFolders(packageFolder: string, rest: string): Origin[] {
  return [
    ...SOURCE_FOLDERS.map((folder) => ({ path: join(packageFolder, folder, rest) })),
    { path: join(packageFolder, 'lib', rest), mustBeTypeScript: true },
    { path: join(packageFolder, rest), mustBeTypeScript: !rest.startsWith('src/') },
  ];
}
