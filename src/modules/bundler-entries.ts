// A bundler may give its output any name. Its configuration is code, so it is searched as text and never run.
import type { Listing } from './listing.js';
import { join } from './paths.js';

const CONFIGURATIONS = ['tsup', 'tsdown', 'rolldown', 'rollup', 'vite'].flatMap((tool) =>
  ['ts', 'mts', 'js', 'mjs'].map((extension) => `${tool}.config.${extension}`),
);
/** `cart: 'src/basket/index.ts'`, or `'till/drawer': './src/drawer.ts'`. */
const NAMED_ENTRY = /[{,\n][ \t]*['"]?([\w./-]{1,200})['"]?: ?['"](?:\.\/)?(src\/[\w./-]{1,200})['"]/g;
/** `entry: 'lib/main.ts'`, `input: './main.js'`, or `entry: resolve(__dirname, 'lib/main.ts')`. */
const LONE_ENTRY = /\b(?:entry|input): ?(?:[\w.]{1,20}\([\w.]{1,30}, ?)?['"]([\w./-]{1,200})['"]/g;
const ANY_ENTRY = /\b(?:entry|input)\b/g;
/** Vite's `fileName: 'index'`, and Rollup's `file: 'dist/index.js'`. */
const OUTPUT_NAME = /\bfileName: ?['"]([\w-]{1,200})['"]|\bfile: ?['"](?:\.\/)?\w{1,20}\/([\w.-]{1,200})\.[cm]?js['"]/g;
/** With `outDir: 'dist/client'`, an entry `index` may be `dist/client/index.js`, and the text does not tell. */
const INNER_OUTPUT_FOLDER = /\b(?:outDir|dir): ?['"](?:\.\/)?[\w.-]{1,200}\/\w/;

/** The source file that a package's bundler makes each named output from. A name with two sources is left out. */
export function bundlerEntriesOf(listing: Listing, packageFolder: string): ReadonlyMap<string, string | undefined> {
  const entries = new Map<string, string | undefined>();
  for (const file of CONFIGURATIONS) {
    const text = listing.text(join(packageFolder, file)) ?? '';
    if (INNER_OUTPUT_FOLDER.test(text)) continue;
    for (const [name, path] of entriesIn(text)) {
      const source = join(packageFolder, path);
      const isClear = listing.hasSource(source) && (!entries.has(name) || entries.get(name) === source);
      entries.set(name, isClear ? source : undefined);
    }
  }
  return entries;
}

/** Where a configuration has a single entry, every output that it names is made from that. */
function entriesIn(text: string): (readonly [name: string, path: string])[] {
  const named = Array.from(text.matchAll(NAMED_ENTRY), ([, name, path]) => [name!, path!] as const);
  const lone = text.match(ANY_ENTRY)?.length === 1 ? [...text.matchAll(LONE_ENTRY)][0]?.[1] : undefined;
  const outputs = lone === undefined ? [] : [...text.matchAll(OUTPUT_NAME)];
  return [...named, ...outputs.map(([, vite, rollup]) => [vite ?? rollup!, lone!] as const)];
}
