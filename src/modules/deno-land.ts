import { firstFound } from './first-found.js';
import type { Listing } from './listing.js';
import { once } from './once.js';
import type { Packages } from './packages.js';

/** `https://deno.land/x/shop@1.0.0/cart/mod.ts` or `https://deno.land/std/path/mod.ts`: a name, a version and a file. */
const ADDRESS = /^https:\/\/deno\.land\/(?:x\/|(?=std[@/]))(\w+)(?:@([^/]*))?\/([^?#]+)/;
const TITLE = /^# +([\w-]+) *$/m;

/** A file of the project, and the version of it that was asked for. */
export interface ServedFile {
  readonly path: string;
  readonly version: string | undefined;
}

/** deno.land serves whole repositories, under names that no manifest has to hold. */
export class DenoLand {
  constructor(
    private readonly listing: Listing,
    private readonly packages: Packages,
  ) {}

  /** The file that an address names, if there is evidence that it is an address of this repository. */
  fileAt(fromPath: string, url: string): ServedFile | undefined {
    const [, name, version, path] = ADDRESS.exec(url) ?? [];
    if (name === undefined || path === undefined || !this.listing.hasSource(path)) return undefined;
    // The site fills in `@$MODULE_VERSION` for a module's own docs. A part of `std` shows its own address.
    const isOwnPart = name === 'std' && version === undefined && fromPath.startsWith(`${path.split('/')[0]}/`);
    const hasPlaceholder = version === (name === 'std' ? '$STD_VERSION' : '$MODULE_VERSION');
    return hasPlaceholder || isOwnPart || this.names().includes(name) ? { path, version } : undefined;
  }

  /** `glass_jar`, if the package at the root is `@kit/glass-jar` or the README's title is "Glass-Jar". */
  private readonly names = once(() => {
    const readme = firstFound(['README.md', 'readme.md'], (path) => this.listing.text(path));
    return [...this.packages.manifestsIn('.').map(({ name }) => name), TITLE.exec(readme ?? '')?.[1]].map((name) =>
      name
        ?.slice(name.indexOf('/') + 1)
        .toLowerCase()
        .replaceAll('-', '_'),
    );
  });
}
