import { isBuiltin } from 'node:module';
import { reachOf } from '../conventions/aside.js';
import { cached } from '../source/cached.js';
import type { CodeImports } from './code-imports.js';
import { DenoLand } from './deno-land.js';
import { fits, onlyPackage, type Dependencies } from './dependencies.js';
import type { Entries } from './entries.js';
import { withTypes } from './extensions.js';
import type { Listing } from './listing.js';
import type { Manifest } from './manifest.js';
import { once } from './once.js';
import { parsePackageUrl } from './package-url.js';
import { isPrivate, type Packages } from './packages.js';
import { folderOf } from './paths.js';
import { parseRequest } from './specifier.js';
import { targetsIn } from './targets.js';
import type { Workspaces } from './workspaces.js';

/** A manifest in such a folder, as in a test or an example, often borrows the name of a real package. */
const BORROWING_FOLDER = /(?:^|\/)_*(?:templates?|vendor|third[-_]party)_*(?:\/|$)/;
/** The end of `shop/worker?url`. */
const BUNDLER_QUERY = /\?.*/;
const MAJOR_VERSION = /^[v~^=]?(\d+)/;

/** Resolves the imports of examples, which are written as a user of the project's packages would write them. */
export class DocImports {
  private readonly denoLand: DenoLand;

  constructor(
    private readonly listing: Listing,
    private readonly packages: Packages,
    private readonly workspaces: Workspaces,
    private readonly dependencies: Dependencies,
    private readonly entries: Entries,
    private readonly code: CodeImports,
  ) {
    this.denoLand = new DenoLand(listing, packages);
  }

  resolve(fromPath: string, specifier: string): string[] {
    const served = this.denoLand.fileAt(fromPath, specifier);
    if (served) {
      const manifests = this.packages.manifestsAround(folderOf(served.path));
      return manifests.some((each) => asksForOlder(served.version, each)) ? [] : [served.path];
    }

    const url = parsePackageUrl(specifier);
    const request = url ?? parseRequest(specifier);
    const manifest = request && this.packageFor(fromPath, request.name);
    if (!manifest) return this.asCode(fromPath, specifier);
    if (asksForOlder(request.version, manifest)) return [];
    const { subpath } = request;
    const files = this.entries.forAnyone(manifest, subpath);
    if (files.length > 0 || !url || subpath === '.') return files;
    // A CDN serves any file of a package, whatever `exports` says.
    return this.entries.forAnyone(manifest, subpath, [{ path: subpath, conditions: [], isImplied: true }]);
  }

  /** The subpaths that a package does offer, if the specifier asks it for one that its `exports` refuse. */
  subpathsInPlaceOf(fromPath: string, specifier: string): string[] | undefined {
    const request = parseRequest(specifier.replace(BUNDLER_QUERY, ''));
    const manifest = request && request.subpath !== '.' ? this.packageFor(fromPath, request.name) : undefined;
    if (!request || !manifest?.exports || asksForOlder(request.version, manifest)) return undefined;
    const maps = [manifest.exports, manifest.publishedExports];
    const isOffered = maps.some((map) => targetsIn(map, request.subpath)?.some(({ path }) => path !== null));
    // An alias in `tsconfig.json` may lead past `exports`.
    if (isOffered || this.asCode(fromPath, specifier).length > 0) return undefined;
    return manifest.exports.entries.flatMap(([key]) => (key.includes('*') ? [] : request.name + key.slice(1)));
  }

  private asCode(fromPath: string, specifier: string): string[] {
    const scope = specifier.startsWith('#') ? this.packages.scopeOf(folderOf(fromPath)) : undefined;
    const targets = scope && targetsIn(scope.imports, specifier);
    if (scope && targets && targets.length > 1) {
      return this.entries.forAnyone(scope, `./${specifier.slice(1)}`, targets);
    }
    const file = this.code.resolveLocally(fromPath, specifier);
    return file === undefined ? [] : withTypes(this.listing, file);
  }

  private packageFor(fromPath: string, name: string): Manifest | undefined {
    const around = this.packages.manifestsAround(folderOf(fromPath));
    const own = around.find((each) => each.name === name && this.packages.hasEntries(each));
    if (own || isBuiltin(name)) return own;

    const dependent = around.find(({ isNpm, dependencies }) => isNpm && dependencies.has(name));
    if (!dependent) return this.offered(name);
    const linked = this.dependencies.declared(dependent, name);
    const offered = this.offered(name);
    if (linked || !offered || isPrivate(offered)) return linked;
    // An example may install today's release of the project's package, and a documentation site any release.
    const isRelease = this.packages.isPageOfSite(fromPath) || fits(offered, this.dependencies.rangeOf(dependent, name));
    return isRelease ? offered : undefined;
  }

  /** The package that the project offers under a name. */
  private readonly offered = cached((name: string): Manifest | undefined => {
    const isMember = ({ folder }: Manifest) => this.workspaces.rootsOf(folder).length > 0;
    const isListed = ({ folder }: Manifest) => this.workspaces.rootsOf(folder).some((root) => root !== folder);
    const all = this.packages.named.get(name) ?? [];
    // Beside the `packages/shop` that the workspace lists, `attic/shop` is an old copy, even if only that one is public.
    const hasListed = all.some((each) => isListed(each) && this.packages.hasEntries(each));
    const mayBorrow = ({ folder }: Manifest) => reachOf(`${folder}/`) !== '' || BORROWING_FOLDER.test(folder);
    const named = all.filter((each) => isMember(each) || (!hasListed && !mayBorrow(each)));
    // A package with no entries may still publish its files one by one.
    const candidates = named.filter((each) => this.packages.hasEntries(each));
    if (candidates.length === 0) return onlyPackage(named.filter((each) => !isPrivate(each)));
    const published = candidates.filter((each) => !isPrivate(each));
    if (published.length > 0) return onlyPackage(published) ?? onlyPackage(published.filter(isMember));
    // A private `examples/react` named `react` is not what a page means by `react`.
    return this.installed().has(name) ? undefined : onlyPackage(candidates);
  });

  /** The names that some package takes from a registry. */
  private readonly installed = once(() => {
    return new Set(
      this.packages
        .all()
        .flatMap((manifest) =>
          [...manifest.dependencies.keys()].filter(
            (name) => this.packages.named.has(name) && !this.dependencies.declared(manifest, name),
          ),
        ),
    );
  });
}

/** `npm:shop@1` still works as written when the package is at version 2. */
function asksForOlder(version: string | undefined, manifest: Manifest): boolean {
  const majorOf = (text = '') => Number(MAJOR_VERSION.exec(text)?.[1]);
  return majorOf(version) < majorOf(manifest.version);
}
