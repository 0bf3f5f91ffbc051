import { cached } from '../source/cached.js';
import type { BuildOutput } from './build-output.js';
import type { Compilations } from './compilations.js';
import { isSource, isTypes, platformsOf, targetsFor, type Importer } from './conditions.js';
import { findFileOrIndex, isDeclaration, isTypeScript, withTypes, type Order } from './extensions.js';
import { firstFound } from './first-found.js';
import type { Listing } from './listing.js';
import type { Manifest } from './manifest.js';
import type { Packages } from './packages.js';
import { below, join } from './paths.js';
import { fillIn } from './pattern-map.js';
import { targetsIn, type Target } from './targets.js';

const ASSET = /\.(?:json|s?css|less|wasm|node|svg|png|md)$/;

/** A target, and the source file that it leads to. */
interface Entry extends Target {
  readonly file: string | undefined;
}

/** The source files behind the subpaths of a package. */
export class Entries {
  constructor(
    private readonly listing: Listing,
    private readonly packages: Packages,
    private readonly compilations: Compilations,
    private readonly output: BuildOutput,
  ) {}

  /** The one file that an importer gets. */
  forImporter(manifest: Manifest, subpath: string, importer: Importer): string | undefined {
    const targets = targetsFor(importer, this.targetsOf(manifest, subpath));
    const file = firstFound(targets, (target) => this.fileOf(manifest, target, subpath, importer.order));
    return file ?? (targets.length > 0 ? this.ownAlias(manifest, subpath) : undefined);
  }

  /** The file that an importer gets when it names a package's folder by its path, which passes over `exports`. */
  forFolder(manifest: Manifest, importer: Importer): string | undefined {
    const targets = targetsFor(importer, mainOf(manifest));
    return firstFound(targets, (target) => this.fileOf(manifest, target, '.', importer.order));
  }

  /** Every file that some importer may get, or none if one of them is unknown. */
  forAnyone(manifest: Manifest, subpath: string, targets?: readonly Target[]): string[] {
    return targets ? this.filesOf(manifest, subpath, targets) : [...this.filesBehind(manifest)(subpath)];
  }

  private readonly filesBehind = cached((manifest: Manifest) =>
    cached((subpath: string) => this.filesOf(manifest, subpath, this.targetsOf(manifest, subpath))),
  );

  private filesOf(manifest: Manifest, subpath: string, targets: readonly Target[]): string[] {
    const entries = targets
      .filter(isModule)
      .map((target): Entry => ({ ...target, file: this.fileOf(manifest, target, subpath, 'node') }));
    const unknown = entries.filter(({ file }) => file === undefined);
    const alias = unknown.length > 0 ? this.ownAlias(manifest, subpath) : undefined;
    const known = [...entries, { path: null, conditions: ['source'], file: alias }].filter(({ file }) => file);
    if (!unknown.every((entry) => known.some((each) => this.speaksFor(manifest, each, entry)))) return [];
    return [...new Set(known.flatMap(({ file }) => withTypes(this.listing, file!)))];
  }

  /** Whether a subpath leads to code, and not to an asset or to `null`. */
  offers(manifest: Manifest, subpath: string): boolean {
    return this.targetsOf(manifest, subpath).some(isModule);
  }

  private targetsOf(manifest: Manifest, subpath: string): readonly Target[] {
    if (manifest.exports) {
      const targets = targetsIn(manifest.exports, subpath) ?? targetsIn(manifest.publishedExports, subpath) ?? [];
      return subpath === '.' && targets.length > 0 ? [...manifest.main.filter(isSource), ...targets] : targets;
    }
    if (subpath === '.') return mainOf(manifest);

    // `shop/cart` may be a folder that holds only `{ "main": "../dist/cart.js" }`.
    const [inner] = this.packages.manifestsIn(join(manifest.folder, subpath));
    const targets = inner?.main.map((each) => ({ ...each, path: join(subpath, each.path!) })) ?? [];
    const types = manifest.typesVersions.match(subpath.slice('./'.length));
    return [
      ...(types?.value.slice(0, 1).map((path) => ({ path: fillIn(path, types.star), conditions: ['types'] })) ?? []),
      ...(targets.length > 0 ? targets : [{ path: subpath, conditions: [], isImplied: true }]),
    ];
  }

  private fileOf({ folder }: Manifest, target: Target, subpath: string, order: Order): string | undefined {
    if (target.path === null) return undefined;
    const path = join(folder, target.path);
    const file = this.output.sourceOf(folder, path, isTypes(target) ? 'typescript' : order, subpath);
    return file ?? (target.isImplied ? undefined : this.output.sourceOfFlatBuild(folder, path));
  }

  /** `"paths": { "shop": ["./src/main.ts"] }` in the package `shop` tells what `dist/shop.js` is built from. */
  private ownAlias({ folder, name }: Manifest, subpath: string): string | undefined {
    if (name === undefined) return undefined;
    const specifier = join(name, subpath);
    const compilations = [...this.compilations.in(folder), this.compilations.of(join(folder, 'index.ts'))];
    const paths = compilations.flatMap((each) => (each?.aliases.match(specifier) ? each.pathsFor(specifier) : []));
    const file = firstFound(paths, (path) => findFileOrIndex(this.listing, path, 'node'));
    return file && below(folder, file) && this.output.sourceOf(folder, file, 'node', subpath);
  }

  /** Whether an entry whose source is known shows what another exports, such as a bundle named `dist/shop.min.js`. */
  private speaksFor({ folder }: Manifest, known: Entry, unknown: Entry): boolean {
    const [own, other] = [platformsOf(known), platformsOf(unknown)];
    if (!own.every((each) => other.includes(each))) return false;
    if (isSource(known) || isTypes(known)) return true;
    // Declarations may add types to what a script exports, unless the compiler makes them from it.
    const typesAreMade = isTypeScript(known.file!) || this.compilations.in(folder).some((each) => each.declaresScripts);
    if (isTypes(unknown) || isDeclaration(unknown.path!)) return own.length === other.length && typesAreMade;
    return own.length === other.length;
  }
}

function isModule({ path }: Target): boolean {
  return path !== null && !ASSET.test(path);
}

/** Without `main`, Node takes `index.js`. */
function mainOf({ main }: Manifest): readonly Target[] {
  const runs = main.some((each) => !isTypes(each) && !isSource(each) && platformsOf(each).length === 0);
  return runs ? main : [...main, { path: 'index', conditions: [], isImplied: true }];
}
