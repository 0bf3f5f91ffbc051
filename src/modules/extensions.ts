import type { Listing } from './listing.js';
import { join } from './paths.js';

/** Whose order of extensions holds where `cart.ts`, `cart.d.ts` and `cart.js` compete. */
export type Order = 'typescript' | 'node';

const MODULE_EXTENSION = /(?:\.d)?\.[cm]?ts$|\.[cm]?js$|\.[jt]sx$/;
const TYPESCRIPT_EXTENSION = /\.(?:[cm]?ts|tsx)$/;
const DECLARATION_EXTENSION = /\.d\.[cm]?ts$/;

/** Only bundlers add these to a path that has no extension, so they come last. */
const BUNDLER_EXTENSIONS = ['.mjs', '.mts', '.cjs', '.cts', '.vue', '.svelte'];

/** For each extension that an import may be written with, those that its file may have. */
const TYPESCRIPT_ORDER: Readonly<Record<string, readonly string[]>> = {
  '': ['.ts', '.tsx', '.d.ts', '.js', '.jsx'],
  '.js': ['.ts', '.tsx', '.d.ts', '.js', '.jsx'],
  '.jsx': ['.tsx', '.ts', '.d.ts', '.jsx', '.js'],
  '.mjs': ['.mts', '.d.mts', '.mjs'],
  '.cjs': ['.cts', '.d.cts', '.cjs'],
};
const NODE_ORDER: Readonly<Record<string, readonly string[]>> = {
  '': ['.js', '.jsx', '.ts', '.tsx', '.d.ts'],
  '.js': ['.js', '.ts', '.tsx', '.jsx', '.d.ts'],
  '.jsx': ['.jsx', '.tsx', '.ts', '.js', '.d.ts'],
  '.mjs': ['.mjs', '.mts', '.d.mts'],
  '.cjs': ['.cjs', '.cts', '.d.cts'],
};

/** A TypeScript file imports what the compiler reads, and any other file imports what runs. */
export function orderFor(importer: string): Order {
  return isTypeScript(importer) ? 'typescript' : 'node';
}

export function isTypeScript(path: string): boolean {
  return TYPESCRIPT_EXTENSION.test(path);
}

export function isDeclaration(path: string): boolean {
  return DECLARATION_EXTENSION.test(path);
}

/** `cart` for `cart.js` and for `cart.d.ts`. */
export function withoutExtension(path: string): string {
  return path.replace(MODULE_EXTENSION, '');
}

/** The source file that a path names, once its extension is added or replaced. */
export function findFile(listing: Listing, path: string, order: Order): string | undefined {
  const extensions = order === 'typescript' ? TYPESCRIPT_ORDER : NODE_ORDER;
  const firstOf = (stem: string, written: string) =>
    extensions[written]?.map((each) => stem + each).find((each) => listing.has(each));
  const stem = withoutExtension(path);
  const replaced = stem === path ? undefined : firstOf(stem, path.slice(stem.length));
  return replaced ?? (listing.hasSource(path) ? path : firstOf(path, ''));
}

/** The `index` file of a folder. */
export function findIndex(listing: Listing, folder: string, order: Order): string | undefined {
  const index = join(folder, 'index');
  return findFile(listing, index, order) ?? findAsBundler(listing, index);
}

/** Like {@link findFile}, but a folder stands for its `index` file. */
export function findFileOrIndex(listing: Listing, path: string, order: Order): string | undefined {
  return findFile(listing, path, order) ?? findIndex(listing, path, order) ?? findAsBundler(listing, path);
}

export function findAsBundler(listing: Listing, path: string): string | undefined {
  return BUNDLER_EXTENSIONS.map((extension) => path + extension).find((each) => listing.has(each));
}

/** A file, and what TypeScript reads in its place: the `cart.ts` or the `cart.d.ts` beside `cart.js`. */
export function withTypes(listing: Listing, path: string): string[] {
  const typed = isTypeScript(path) ? undefined : findFile(listing, path, 'typescript');
  return typed && isTypeScript(typed) ? [path, typed] : [path];
}
