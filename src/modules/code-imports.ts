import { passingOverFaults } from '../source/input-error.js';
import type { BuildOutput } from './build-output.js';
import type { Compilation, Compilations } from './compilations.js';
import { targetsFor, type Importer } from './conditions.js';
import type { Dependencies } from './dependencies.js';
import type { Entries } from './entries.js';
import { findAsBundler, findFile, findIndex, orderFor } from './extensions.js';
import { firstFound } from './first-found.js';
import type { Listing } from './listing.js';
import type { Packages } from './packages.js';
import { below, folderOf, isRelative, join } from './paths.js';
import { fillIn } from './pattern-map.js';
import { namesRegistry, parseRequest } from './specifier.js';
import { targetsIn } from './targets.js';

/** `.`, `..`, `./cart/`. */
const FOLDER_ONLY = /(?:^|\/)\.{0,2}$/;
const COMMON_JS_EXTENSION = /\.c[jt]s$/;
const MODULE_STATEMENT = /^(?:import|export)[\s{*]/m;

/** The file that an import stands in. */
interface Origin extends Importer {
  readonly folder: string;
  readonly compilation: Compilation | undefined;
}

/** Resolves the imports of code. */
export class CodeImports {
  private readonly requirers = new Map<string, boolean>();

  constructor(
    private readonly listing: Listing,
    private readonly packages: Packages,
    private readonly dependencies: Dependencies,
    private readonly compilations: Compilations,
    private readonly output: BuildOutput,
    private readonly entries: Entries,
  ) {}

  resolve(fromPath: string, specifier: string): string | undefined {
    if (isRelative(specifier)) {
      // Most imports name a file beside them, and need no manifest.
      const path = FOLDER_ONLY.test(specifier) ? undefined : join(folderOf(fromPath), specifier);
      const file = path === undefined ? undefined : findFile(this.listing, path, orderFor(fromPath));
      return file ?? this.relative(this.originOf(fromPath), specifier);
    }
    const from = this.originOf(fromPath);
    return this.aliased(from, specifier) ?? this.bare(from, specifier);
  }

  /** Like {@link resolve}, but a specifier is never taken as the name of a package. */
  resolveLocally(fromPath: string, specifier: string): string | undefined {
    const from = this.originOf(fromPath);
    const isLocal = isRelative(specifier) || specifier.startsWith('#') || this.mapped(from, specifier) !== undefined;
    return isLocal ? this.resolve(fromPath, specifier) : this.aliased(from, specifier);
  }

  /** Forgets what a file's own text has said of its imports. */
  forget(path: string): void {
    this.requirers.delete(path);
  }

  private originOf(path: string): Origin {
    const compilation = this.compilations.of(path);
    return {
      folder: folderOf(path),
      compilation,
      order: orderFor(path),
      usesRequire: () => this.usesRequire(path),
      conditions: compilation?.conditions ?? [],
    };
  }

  private usesRequire(path: string): boolean {
    if (!path.endsWith('.js')) return COMMON_JS_EXTENSION.test(path);
    if (!this.requirers.has(path)) {
      const text = passingOverFaults(() => this.listing.source.read(path)) ?? '';
      this.requirers.set(path, text.includes('require(') && !MODULE_STATEMENT.test(text));
    }
    return this.requirers.get(path)!;
  }

  private relative(from: Origin, specifier: string): string | undefined {
    const path = join(from.folder, specifier);
    const roots = from.compilation?.rootDirs ?? [];
    const [rest] = roots.flatMap((root) => below(root, path) ?? []).sort((a, b) => a.length - b.length);
    const others = rest === undefined ? [] : roots.map((root) => join(root, rest));
    const isFolder = FOLDER_ONLY.test(specifier);
    return firstFound([path, ...others], (each) => (isFolder ? this.inFolder(from, each) : this.at(from, each)));
  }

  private aliased(from: Origin, specifier: string): string | undefined {
    return firstFound(from.compilation?.pathsFor(specifier), (path) => this.at(from, path));
  }

  /** What Deno's import map puts in the place of a specifier. */
  private mapped(from: Origin, specifier: string): string | undefined {
    const match = firstFound(this.packages.manifestsAround(from.folder), ({ importMap }) =>
      importMap?.match(specifier),
    );
    return match && fillIn(match.value, match.star);
  }

  private bare(from: Origin, specifier: string): string | undefined {
    const mapped = this.mapped(from, specifier);
    if (mapped !== undefined) return isRelative(mapped) ? this.at(from, join(mapped)) : this.inPackage(from, mapped);
    if (!specifier.startsWith('#')) return this.inPackage(from, specifier);

    const scope = this.packages.scopeOf(from.folder);
    if (!scope) return undefined;
    return firstFound(targetsFor(from, targetsIn(scope.imports, specifier) ?? []), ({ path }) => {
      if (path === null) return undefined;
      if (!isRelative(path)) return this.aliased(from, path) ?? this.inPackage(from, path);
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
    const found =
      findFile(this.listing, path, from.order) ?? this.inFolder(from, path) ?? findAsBundler(this.listing, path);
    if (found) return found;
    const owner = this.packages.around(folderOf(path));
    return owner && this.output.sourceOf(owner.folder, path, from.order, path);
  }

  private inFolder(from: Origin, folder: string): string | undefined {
    const manifest = this.packages.manifestsIn(folder).find(({ main }) => main.length > 0);
    if (manifest) return this.entries.forFolder(manifest, from);
    return findIndex(this.listing, folder, from.order);
  }
}
