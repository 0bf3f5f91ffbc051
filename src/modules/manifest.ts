import { fieldsOf, stringEntriesOf, stringOf, stringsOf, type Fields } from './fields.js';
import type { Listing } from './listing.js';
import { folderOf, isRelative, join } from './paths.js';
import { PatternMap } from './pattern-map.js';
import { namesRegistry, parseRequest } from './specifier.js';
import { exportsMap, mainTargets, targetMap, type Target, type TargetMap } from './targets.js';

/** What a `package.json`, `deno.json` or `jsr.json` says. */
export interface Manifest {
  readonly folder: string;
  readonly fields: Fields;
  readonly isNpm: boolean;
  readonly name: string | undefined;
  readonly version: string | undefined;
  /** Each dependency's name, and the range or protocol that it is asked for with. */
  readonly dependencies: ReadonlyMap<string, string>;
  readonly exports: TargetMap | undefined;
  /** The `exports` that pnpm and Yarn put in their place when they publish. */
  readonly publishedExports: TargetMap | undefined;
  readonly main: readonly Target[];
  /** Where TypeScript looks for a subpath's types, when there are no `exports`. */
  readonly typesVersions: PatternMap<readonly string[]>;
  /** Node's `#name` imports. */
  readonly imports: TargetMap | undefined;
  /** Deno's import map. A target is a path from the project's root that starts with `./`, or a specifier. */
  readonly importMap: PatternMap<string> | undefined;
}

export const MANIFEST_NAMES = ['package.json', 'deno.json', 'deno.jsonc', 'jsr.json', 'jsr.jsonc'];

/** A later kind wins: `workspace:*` among the devDependencies says more than a peer's range. */
export const DEPENDENCY_FIELDS = ['peerDependencies', 'optionalDependencies', 'dependencies', 'devDependencies'];

/** A damaged manifest still marks a package, of which nothing is known. */
export function readManifest(listing: Listing, path: string): Manifest {
  const fields = listing.data(path) ?? {};
  const isNpm = path.endsWith('package.json');
  const importMap = isNpm ? undefined : readImportMap(listing, path, fields);
  return {
    folder: folderOf(path),
    fields,
    isNpm,
    name: stringOf(fields.name),
    version: stringOf(fields.version),
    dependencies: new Map(
      importMap ? mappedPackages(importMap) : DEPENDENCY_FIELDS.flatMap((field) => stringEntriesOf(fields[field])),
    ),
    exports: exportsMap(fields.exports),
    publishedExports: exportsMap(fieldsOf(fields.publishConfig).exports),
    main: mainTargets(fields),
    typesVersions: readTypesVersions(fields.typesVersions),
    imports: isNpm ? targetMap(fields.imports) : undefined,
    importMap,
  };
}

function readTypesVersions(field: unknown): PatternMap<readonly string[]> {
  // A range such as `<4.2` is for old compilers.
  const [, paths] = Object.entries(fieldsOf(field)).find(([range]) => /^(?:\*|>[^<]*)$/.test(range)) ?? [];
  return new PatternMap(Object.entries(fieldsOf(paths)).map(([key, targets]) => [key, stringsOf(targets)]));
}

function readImportMap(listing: Listing, manifest: string, fields: Fields): PatternMap<string> {
  const external = fields.imports === undefined ? stringOf(fields.importMap) : undefined;
  const path = external === undefined ? manifest : join(folderOf(manifest), external);
  return new PatternMap(
    stringEntriesOf(listing.data(path)?.imports).flatMap(([key, written]): [string, string][] => {
      const target = isRelative(written) ? `./${join(folderOf(path), written)}` : written.replace(/\/$/, '');
      if (key.endsWith('/')) return [[`${key}*`, `${target}/*`]];
      // `"core": "jsr:@shop/core"` maps `core/cart` too.
      const subpaths: [string, string][] = namesRegistry(target) ? [[`${key}/*`, `${target}/*`]] : [];
      return [[key, target], ...subpaths];
    }),
  );
}

function mappedPackages({ entries }: PatternMap<string>): [string, string][] {
  return entries.flatMap(([, target]): [string, string][] => {
    const request = namesRegistry(target) ? parseRequest(target) : undefined;
    return request ? [[request.name, request.version ?? '*']] : [];
  });
}
