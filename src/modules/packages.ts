import { cached } from '../source/cached.js';
import { isSourcePath } from '../source/language.js';
import { appendTo } from '../source/multimap.js';
import { findIndex } from './extensions.js';
import type { Listing } from './listing.js';
import { MANIFEST_NAMES, readManifest, type Manifest } from './manifest.js';
import { once } from './once.js';
import { folderOf, foldersUpFrom, parentOf } from './paths.js';

const SITE_FOLDER = /(?:^|\/)(?:docs?|documentation|guide|website|site|www)(?:\/|$)/;

/** A folder with a manifest. There is one object for each, so packages can be compared with `===`. */
export interface Package {
  /** From the project's root, which is `.`. */
  readonly folder: string;
  readonly name: string | undefined;
  /** Whether it is marked as not to be published. */
  readonly isPrivate: boolean;
  /** Whether others could import anything from it. An application has no entries. */
  readonly hasEntries: boolean;
  /** The names of its dependencies, of every kind. */
  readonly dependencies: ReadonlySet<string>;
  /** `package.json` comes first. A `jsr.json` beside it may give the package a second name. */
  readonly manifests: readonly Manifest[];
}

/** The project's manifests, and the packages that they make. */
export class Packages {
  private byName: Map<string, Manifest[]> | undefined;

  constructor(private readonly listing: Listing) {}

  readonly manifestsIn = cached((folder: string): readonly Manifest[] =>
    MANIFEST_NAMES.map((name) => (folder === '.' ? name : `${folder}/${name}`))
      .filter((path) => this.listing.has(path))
      .map((path) => readManifest(this.listing, path)),
  );

  /** The manifests in a folder and above it, nearest first. */
  readonly manifestsAround = cached((folder: string): readonly Manifest[] =>
    [...foldersUpFrom(folder)].flatMap(this.manifestsIn),
  );

  /** The `package.json` whose `imports` hold in a folder: the nearest, even if it marks no package. */
  scopeOf(folder: string): Manifest | undefined {
    return this.manifestsAround(folder).find(({ isNpm }) => isNpm);
  }

  /** Whether a file is a page of a documentation site, which is about the project's packages and not about itself. */
  isPageOfSite(path: string): boolean {
    return !isSourcePath(path) && SITE_FOLDER.test(this.around(folderOf(path))?.folder ?? '');
  }

  /** The package that a folder belongs to. */
  readonly around = cached((folder: string): Package | undefined => {
    const manifests = this.manifestsIn(folder);
    if (manifests.some(marksPackage)) return this.packageFrom(folder, manifests);
    const parent = parentOf(folder);
    const outer = parent === undefined ? undefined : this.around(parent);
    return outer ?? (manifests.length > 0 ? this.packageFrom(folder, manifests) : undefined);
  });

  /** Every manifest. This reads them all. */
  readonly all = once(() => [...this.listing.dataFilesWith(MANIFEST_NAMES).keys()].sort().flatMap(this.manifestsIn));

  /** Every manifest that has a name, by that name. */
  get named(): ReadonlyMap<string, readonly Manifest[]> {
    if (!this.byName) {
      this.byName = new Map();
      for (const manifest of this.all()) {
        if (manifest.name !== undefined) appendTo(this.byName, manifest.name, manifest);
      }
    }
    return this.byName;
  }

  hasEntries({ folder, exports, main, isNpm }: Manifest): boolean {
    if (exports) return exports.entries.some(([key]) => key !== './package.json');
    return main.length > 0 || (isNpm && findIndex(this.listing, folder, 'node') !== undefined);
  }

  private packageFrom(folder: string, manifests: readonly Manifest[]): Package {
    const named = manifests.filter(({ name }) => name !== undefined);
    return {
      folder,
      name: named[0]?.name,
      isPrivate: (named.length > 0 ? named : manifests).every(isPrivate),
      hasEntries: manifests.some((each) => this.hasEntries(each)),
      dependencies: new Set(manifests.flatMap(({ dependencies }) => [...dependencies.keys()])),
      manifests,
    };
  }
}

export function isPrivate({ fields }: Manifest): boolean {
  return fields.private === true || fields.private === 'true' || fields.publish === false;
}

/** `{ "type": "module" }` or `{ "main": "../dist/cart.js" }` in a subfolder is only a setting of the package around it. */
function marksPackage({ name, dependencies, fields }: Manifest): boolean {
  return name !== undefined || dependencies.size > 0 || 'workspaces' in fields || 'workspace' in fields;
}
