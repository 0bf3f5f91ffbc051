import { isBuiltin } from 'node:module';
import { cached } from './cached.js';
import type { CodeImports } from './code-imports.js';
import { fits, onlyPackage, type Dependencies } from './dependencies.js';
import type { Entries } from './entries.js';
import { declarationBeside } from './extensions.js';
import type { Listing } from './listing.js';
import type { Manifest } from './manifest.js';
import { denoModuleName, parsePackageUrl, type UrlRequest } from './package-url.js';
import { isPrivate, type Packages } from './packages.js';
import { folderOf, join } from './paths.js';
import { parseRequest } from './specifier.js';
import type { Workspaces } from './workspaces.js';

/** A manifest in such a folder often borrows the name of a real package. */
const SAMPLE_FOLDER = /(?:^|\/)_*(?:tests?|fixtures?|mocks?|examples?|templates?|vendor|third[-_]party)_*(?:\/|$)/;
const MAJOR_VERSION = /^[v~^=]?(\d+)/;

/** Resolves the imports of examples, which are written as a user of the project's packages would write them. */
export class DocImports {
  constructor(
    private readonly listing: Listing,
    private readonly packages: Packages,
    private readonly workspaces: Workspaces,
    private readonly dependencies: Dependencies,
    private readonly entries: Entries,
    private readonly code: CodeImports,
  ) {}

  resolve(fromPath: string, specifier: string): string[] {
    const url = parsePackageUrl(specifier);
    const request = url ?? parseRequest(specifier);
    const manifest = request && this.packageFor(folderOf(fromPath), request);
    if (!manifest) return this.asCode(fromPath, specifier);
    if (asksForOlder(request.version, manifest)) return [];
    const files = this.entries.forAnyone(manifest, request.subpath);
    return files.length === 0 && url ? this.servedFile(manifest, url) : files;
  }

  private asCode(fromPath: string, specifier: string): string[] {
    const file = this.code.resolve(fromPath, specifier);
    return file === undefined ? [] : [...new Set([file, declarationBeside(this.listing, file) ?? file])];
  }

  /** A CDN serves any file of a package, whatever `exports` says. */
  private servedFile(manifest: Manifest, { subpath, isDenoModule }: UrlRequest): string[] {
    if (subpath === '.') return [];
    if (isDenoModule && this.listing.hasSource(join(subpath))) return [join(subpath)];
    return this.entries.forAnyone(manifest, subpath, [{ path: subpath, conditions: [] }]);
  }

  private packageFor(folder: string, { name, isDenoModule }: UrlRequest): Manifest | undefined {
    if (isDenoModule) return this.denoModules(undefined).get(name);
    const around = this.packages.manifestsAround(folder);
    const own = around.find((each) => each.name === name && this.packages.hasEntries(each));
    if (own || isBuiltin(name)) return own;

    const dependent = around.find(({ dependencies }) => dependencies.has(name));
    if (!dependent) return this.offered(name);
    // A documentation site may install the release of the package that it describes.
    const linked = this.dependencies.declared(dependent, name);
    const offered = this.offered(name);
    const isRelease = offered && !isPrivate(offered) && fits(offered, this.dependencies.rangeOf(dependent, name));
    return linked ?? (isRelease ? offered : undefined);
  }

  /** The package that the project offers under a name. */
  private readonly offered = cached((name: string): Manifest | undefined => {
    const isMember = ({ folder }: Manifest) => this.workspaces.rootsOf(folder).length > 0;
    const candidates = (this.packages.named.get(name) ?? []).filter(
      (each) => this.packages.hasEntries(each) && (isMember(each) || !SAMPLE_FOLDER.test(each.folder)),
    );
    const published = candidates.filter((each) => !isPrivate(each));
    if (published.length > 0) return onlyPackage(published) ?? onlyPackage(published.filter(isMember));
    // A private `examples/react` named `react` is not what a page means by `react`.
    return this.installed(undefined).has(name) ? undefined : onlyPackage(candidates);
  });

  /** The names that some package takes from a registry. */
  private readonly installed = cached(() => {
    const manifests = [...this.listing.dataFiles.keys()].flatMap(this.packages.manifestsIn);
    return new Set(
      manifests.flatMap((manifest) =>
        [...manifest.dependencies.keys()].filter(
          (name) => this.packages.named.has(name) && !this.dependencies.declared(manifest, name),
        ),
      ),
    );
  });

  private readonly denoModules = cached(() => {
    const modules = new Map<string, Manifest | undefined>();
    for (const name of this.packages.named.keys()) {
      const [key, manifest] = [denoModuleName(name), this.offered(name)];
      if (!manifest) continue;
      modules.set(key, modules.has(key) && modules.get(key)?.folder !== manifest.folder ? undefined : manifest);
    }
    return modules;
  });
}

/** `npm:shop@1` still works as written when the package is at version 2. */
function asksForOlder(version: string | undefined, manifest: Manifest): boolean {
  const majorOf = (text = '') => Number(MAJOR_VERSION.exec(text)?.[1]);
  return majorOf(version) < majorOf(manifest.version);
}
