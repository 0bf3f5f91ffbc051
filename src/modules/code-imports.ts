import type { BuildOutput } from './build-output.js';
import type { Compilation, Compilations } from './compilations.js';
import { targetsFor, type Importer } from './conditions.js';
import type { Dependencies } from './dependencies.js';
import type { Entries } from './entries.js';
import { findFile, orderFor } from './extensions.js';
import type { Listing } from './listing.js';
import type { Packages } from './packages.js';
import { below, folderOf, isRelative, join } from './paths.js';
import { fillIn } from './pattern-map.js';
import { namesRegistry, parseRequest } from './specifier.js';
import { targetsIn } from './targets.js';

/** `.`, `..`, `./cart/`. */
const FOLDER_ONLY = /(?:^|\/)\.{0,2}$/;
const COMMON_JS_EXTENSION = /\.c[jt]s$/;

/** The file that an import stands in. */
interface Origin extends Importer {
  readonly folder: string;
  readonly compilation: Compilation | undefined;
}

/** Resolves the imports of code. */
export class CodeImports {
  constructor(
    private readonly listing: Listing,
    private readonly packages: Packages,
    private readonly dependencies: Dependencies,
    private readonly compilations: Compilations,
    private readonly output: BuildOutput,
    private readonly entries: Entries,
  ) {}

  resolve(fromPath: string, specifier: string): string | undefined {
    const folder = folderOf(fromPath);
    const order = orderFor(fromPath);
    // Most imports name a file beside them, and need no manifest.
    if (isRelative(specifier) && !FOLDER_ONLY.test(specifier)) {
      const file = findFile(this.listing, join(folder, specifier), order);
      if (file) return file;
    }

    const compilation = this.compilations.of(fromPath);
    const isCommonJs = COMMON_JS_EXTENSION.test(fromPath);
    const from: Origin = { folder, order, isCommonJs, compilation, conditions: compilation?.conditions ?? [] };
    if (isRelative(specifier)) return this.relative(from, specifier);
    if (specifier.startsWith('/') && !compilation?.aliases.match(specifier)) return undefined;
    return firstFound(compilation?.pathsFor(specifier), (path) => this.at(from, path)) ?? this.bare(from, specifier);
  }

  private relative(from: Origin, specifier: string): string | undefined {
    const path = join(from.folder, specifier);
    if (FOLDER_ONLY.test(specifier)) return this.inFolder(from, path);
    const roots = from.compilation?.rootDirs ?? [];
    const [rest] = roots.flatMap((root) => below(root, path) ?? []).sort((a, b) => a.length - b.length);
    const others = rest === undefined ? [] : roots.map((root) => join(root, rest));
    return firstFound([path, ...others], (each) => this.at(from, each));
  }

  private bare(from: Origin, specifier: string): string | undefined {
    const manifests = this.packages.manifestsAround(from.folder);
    const mapped = firstFound(manifests, ({ importMap }) => importMap?.match(specifier));
    if (mapped) {
      const target = fillIn(mapped.value, mapped.star);
      return isRelative(target) ? this.at(from, join(target)) : this.inPackage(from, target);
    }
    if (!specifier.startsWith('#')) return this.inPackage(from, specifier);

    const scope = manifests.find(({ isNpm }) => isNpm);
    if (!scope) return undefined;
    return firstFound(targetsFor(from, targetsIn(scope.imports, specifier) ?? []), ({ path }) => {
      if (path === null) return undefined;
      if (!isRelative(path)) return this.inPackage(from, path);
      return this.output.sourceOf(scope.folder, join(scope.folder, path), from.order, `./${specifier.slice(1)}`);
    });
  }

  private inPackage(from: Origin, specifier: string): string | undefined {
    const request = parseRequest(specifier);
    if (!request) return undefined;
    const manifest = namesRegistry(specifier)
      ? this.dependencies.member(from.folder, request.name, request.version ?? '*')
      : this.dependencies.find(from.folder, request.name);
    return manifest && this.entries.forImporter(manifest, request.subpath, from);
  }

  /** A file, a folder, or the source of a file that is not built yet. */
  private at(from: Origin, path: string): string | undefined {
    const found = findFile(this.listing, path, from.order) ?? this.inFolder(from, path);
    if (found) return found;
    const owner = this.packages.around(folderOf(path));
    return owner && this.output.sourceOf(owner.folder, path, from.order, path);
  }

  private inFolder(from: Origin, folder: string): string | undefined {
    const manifest = this.packages.manifestsIn(folder).find(({ main }) => main.length > 0);
    if (manifest) return this.entries.forFolder(manifest, from);
    return findFile(this.listing, join(folder, 'index'), from.order);
  }
}

function firstFound<Item, Found>(
  items: readonly Item[] | undefined,
  find: (item: Item) => Found | undefined,
): Found | undefined {
  for (const item of items ?? []) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
