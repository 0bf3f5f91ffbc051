import type { BuildOutput } from './build-output.js';
import { isSource, isTypes, platformsOf, targetsFor, type Importer } from './conditions.js';
import { declarationBeside, isDeclaration, isTypeScript, withoutExtension, type Order } from './extensions.js';
import type { Listing } from './listing.js';
import type { Manifest } from './manifest.js';
import type { Packages } from './packages.js';
import { folderOf, join } from './paths.js';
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
    private readonly output: BuildOutput,
  ) {}

  /** The one file that an importer gets. */
  forImporter(manifest: Manifest, subpath: string, importer: Importer): string | undefined {
    return this.first(manifest, this.targetsOf(manifest, subpath), subpath, importer);
  }

  /** The file that an importer gets when it names a package's folder by its path, which passes over `exports`. */
  forFolder(manifest: Manifest, importer: Importer): string | undefined {
    return this.first(manifest, mainOf(manifest), '.', importer);
  }

  /** Every file that some importer may get, or none if one of them is unknown. */
  forAnyone(manifest: Manifest, subpath: string, targets = this.targetsOf(manifest, subpath)): string[] {
    const entries = targets
      .filter(({ path }) => path !== null && !ASSET.test(path))
      .map((target) => ({ ...target, file: this.fileOf(manifest, target, subpath, 'node') }));
    const known = entries.filter((each) => each.file !== undefined);
    if (!entries.every((entry) => entry.file !== undefined || known.some((each) => speaksFor(each, entry)))) return [];
    return [...new Set(known.flatMap(({ file }) => [file!, declarationBeside(this.listing, file!) ?? file!]))];
  }

  /** The subpaths that a manifest lists. A pattern gives one for each source file that fits it. */
  subpathsOf(manifest: Manifest): string[] {
    const listed = [manifest.exports, manifest.publishedExports].flatMap((map) => map?.entries ?? []);
    if (listed.length === 0) return ['.'];
    return listed.flatMap(([key, targets]) =>
      key.includes('*')
        ? targets.flatMap(({ path }) => this.starsOf(manifest, path ?? '', key)).map((star) => fillIn(key, star))
        : [key],
    );
  }

  first(manifest: Manifest, targets: readonly Target[], subpath: string, importer: Importer): string | undefined {
    for (const target of targetsFor(importer, targets)) {
      const file = this.fileOf(manifest, target, subpath, importer.order);
      if (file) return file;
    }
    return undefined;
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
      ...(targets.length > 0 ? targets : [{ path: subpath, conditions: [] }]),
    ];
  }

  private fileOf({ folder }: Manifest, target: Target, subpath: string, order: Order): string | undefined {
    if (target.path === null) return undefined;
    return this.output.sourceOf(folder, join(folder, target.path), isTypes(target) ? 'typescript' : order, subpath);
  }

  /** What the `*` of `./dist/*.js` may stand for, going by the files in `src`. */
  private starsOf({ folder }: Manifest, target: string, key: string): string[] {
    const path = join(folder, target);
    return [path, ...this.output.originsOf(folder, path, key).map((each) => each.path)].flatMap((pattern) => {
      const [prefix = '', suffix] = withoutExtension(pattern).split('*');
      if (suffix === undefined) return [];
      return this.listing
        .sourcesUnder(folderOf(`${prefix}*`))
        .map((file) => (path.endsWith('*') && pattern === path ? file : withoutExtension(file)))
        .map((stem) => (suffix !== '' && !stem.endsWith(suffix) ? stem.replace(/\.\w+$/, '') : stem))
        .filter((stem) => stem.startsWith(prefix) && stem.endsWith(suffix))
        .map((stem) => stem.slice(prefix.length, stem.length - suffix.length));
    });
  }
}

/** Without `main`, Node takes `index.js`. */
function mainOf({ main }: Manifest): readonly Target[] {
  const runs = main.some((each) => !isTypes(each) && !isSource(each) && platformsOf(each).length === 0);
  return runs ? main : [...main, { path: 'index', conditions: [] }];
}

/** Whether an entry whose source is known shows what another exports, such as a bundle named `dist/shop.min.js`. */
function speaksFor(known: Entry, unknown: Entry): boolean {
  const [own, other] = [platformsOf(known), platformsOf(unknown)];
  if (!own.every((each) => other.includes(each))) return false;
  if (isSource(known) || isTypes(known)) return true;
  // Declarations may add types to what a script exports, but those of a TypeScript file are made from it.
  const addsTypes = (isTypes(unknown) || isDeclaration(unknown.path!)) && !isTypeScript(known.file!);
  return own.length === other.length && !addsTypes;
}
