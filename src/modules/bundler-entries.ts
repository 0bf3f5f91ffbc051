// A bundler may give its output any name. Its configuration is code, so it is searched as text and never run.
import type { Listing } from './listing.js';
import { join } from './paths.js';

const CONFIGURATIONS = ['tsup', 'tsdown', 'rolldown', 'rollup', 'vite'].flatMap((tool) =>
  ['ts', 'mts', 'js', 'mjs'].map((extension) => `${tool}.config.${extension}`),
);
/** `cart: 'src/basket/index.ts'`, or `'till/drawer': './src/drawer.ts'`. */
const NAMED_ENTRY = /[{,\n][ \t]*['"]?([\w./-]{1,200})['"]?: ?['"](?:\.\/)?(src\/[\w./-]{1,200})['"]/g;
/** With `outDir: 'dist/client'`, an entry `index` may be `dist/client/index.js`, and the text does not tell. */
const INNER_OUTPUT_FOLDER = /\b(?:outDir|dir): ?['"](?:\.\/)?[\w.-]{1,200}\/\w/;

/** The source file that a package's bundler makes each named output from. A name with two sources is left out. */
export function bundlerEntriesOf(listing: Listing, packageFolder: string): ReadonlyMap<string, string | undefined> {
  const entries = new Map<string, string | undefined>();
  for (const file of CONFIGURATIONS) {
    const text = listing.text(join(packageFolder, file)) ?? '';
    if (INNER_OUTPUT_FOLDER.test(text)) continue;
    for (const [, name, path] of text.matchAll(NAMED_ENTRY)) {
      const source = join(packageFolder, path!);
      const isClear = listing.hasSource(source) && (!entries.has(name!) || entries.get(name!) === source);
      entries.set(name!, isClear ? source : undefined);
    }
  }
  return entries;
}
