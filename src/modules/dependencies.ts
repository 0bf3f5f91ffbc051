import { isBuiltin } from 'node:module';
import { fieldsOf, stringOf } from './fields.js';
import { satisfies } from './libraries.js';
import type { Listing } from './listing.js';
import type { Manifest } from './manifest.js';
import type { Packages } from './packages.js';
import { foldersUpFrom, isRelative, join } from './paths.js';
import { parseRequest } from './specifier.js';
import type { Workspaces } from './workspaces.js';

const FOLDER_PROTOCOL = /^(?:file|link|portal):|^workspace:(?=\.\.?\/)/;
const ANY_VERSION = new Set(['', '*', 'x', 'latest']);

/** Tells which package of the project an install would put behind a name, if it is not one from a registry. */
export class Dependencies {
  constructor(
    private readonly listing: Listing,
    private readonly packages: Packages,
    private readonly workspaces: Workspaces,
  ) {}

  /** The package that code in a folder gets when it imports this name. */
  find(folder: string, name: string): Manifest | undefined {
    if (isBuiltin(name)) return undefined;
    for (const manifest of this.packages.manifestsAround(folder)) {
      // A package may depend on an earlier release of itself. Node gives it its own files only if it has `exports`.
      const isOwn = manifest.name === name && this.packages.hasEntries(manifest);
      if (isOwn && manifest.exports) return manifest;
      if (manifest.isNpm && manifest.dependencies.has(name)) return this.declared(manifest, name);
      if (isOwn) return manifest;
    }
    return this.member(folder, name, '*');
  }

  /** The package behind one of a manifest's dependencies. */
  declared(manifest: Manifest, name: string): Manifest | undefined {
    const { folder } = manifest;
    const range = this.rangeOf(manifest, name);
    const path = range.replace(FOLDER_PROTOCOL, '');
    if (path !== range || isRelative(range)) return this.packages.manifestsIn(join(folder, path))[0];
    if (!range.startsWith('workspace:')) return this.member(folder, name, range);

    // `"cart": "workspace:@shop/cart@*"` gives a member another name.
    const alias = parseRequest(range.slice('workspace:'.length));
    const realName = alias?.version === undefined ? name : alias.name;
    return this.member(folder, realName, '*') ?? onlyPackage(this.packages.named.get(realName) ?? []);
  }

  /** The member of a workspace around this folder that has this name, and a version in this range. */
  member(folder: string, name: string, range: string): Manifest | undefined {
    const members = (this.packages.named.get(name) ?? []).filter(
      (each) => this.workspaces.isInstalledFor(each.folder, folder) && fits(each, range),
    );
    // The root of a workspace often has the name of its main member.
    return onlyPackage(members) ?? onlyPackage(members.filter((each) => this.packages.hasEntries(each)));
  }

  /** The range that a manifest asks for, after the overrides and catalogs of the workspaces around it. */
  rangeOf(manifest: Manifest, name: string): string {
    let range = manifest.dependencies.get(name) ?? '*';
    for (const root of foldersUpFrom(manifest.folder)) {
      const npm = this.listing.data(join(root, 'package.json')) ?? {};
      const pnpm = this.listing.data(join(root, 'pnpm-workspace.yaml')) ?? {};
      const overrides = [pnpm.overrides, fieldsOf(npm.pnpm).overrides, npm.resolutions];
      if (overrides.some((each) => stringOf(fieldsOf(each)[name])?.startsWith('workspace:'))) return 'workspace:*';
      if (range.startsWith('catalog:')) {
        // Bun keeps its catalogs in `package.json`, under `workspaces` or beside it.
        const label = range.slice('catalog:'.length) || 'default';
        const catalogs = [pnpm, fieldsOf(npm.workspaces), npm].map(
          ({ catalog, catalogs: named }) => fieldsOf(named)[label] ?? catalog,
        );
        range = catalogs.flatMap((catalog) => stringOf(fieldsOf(catalog)[name]) ?? [])[0] ?? range;
      }
    }
    return range;
  }
}

/** Whether a package's version is in a range. */
export function fits({ version }: Manifest, range: string): boolean {
  return ANY_VERSION.has(range) || (version !== undefined && (version === range || satisfies(version, range)));
}

/** The first of some manifests, if they all describe one package. */
export function onlyPackage(manifests: readonly Manifest[]): Manifest | undefined {
  return manifests.every(({ folder }) => folder === manifests[0]!.folder) ? manifests[0] : undefined;
}
