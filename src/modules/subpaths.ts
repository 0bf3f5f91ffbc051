import type { BuildOutput } from './build-output.js';
import { withoutExtension } from './extensions.js';
import type { Listing } from './listing.js';
import type { Manifest } from './manifest.js';
import { folderOf, join } from './paths.js';
import { fillIn } from './pattern-map.js';

/** The subpaths that a manifest lists. A pattern gives one for each source file that fits it. */
export function subpathsOf(manifest: Manifest, listing: Listing, output: BuildOutput): Set<string> {
  const listed = [manifest.exports, manifest.publishedExports].flatMap((map) => map?.entries ?? []);
  if (listed.length === 0) return new Set(['.']);

  const expand = (key: string, target: string) => {
    const path = join(manifest.folder, target);
    const patterns = new Set([path, ...output.originsOf(manifest.folder, path, key)]);
    return [...patterns].flatMap((pattern) => starsOf(pattern, listing)).map((star) => fillIn(key, star));
  };
  return new Set(
    listed.flatMap(([key, targets]) =>
      key.includes('*') ? targets.flatMap(({ path }) => (path === null ? [] : expand(key, path))) : [key],
    ),
  );
}

/** What the `*` stands for in the source files that fit a pattern. `src/*.js` is fitted by `src/cart.ts` too. */
function starsOf(pattern: string, listing: Listing): string[] {
  const stem = withoutExtension(pattern);
  const [prefix = '', suffix] = stem.split('*');
  if (suffix === undefined) return [];
  return listing
    .sourcesUnder(folderOf(`${prefix}*`))
    .map((file) => (stem === pattern ? file : withoutExtension(file)))
    .filter((name) => name.startsWith(prefix) && name.endsWith(suffix))
    .map((name) => name.slice(prefix.length, name.length - suffix.length));
}
