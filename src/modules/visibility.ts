import { cached } from '../source/cached.js';
import { appendTo } from '../source/multimap.js';
import type { Aliases, Compilations } from './compilations.js';
import type { Dependencies } from './dependencies.js';
import type { Manifest } from './manifest.js';
import type { Package, Packages } from './packages.js';
import { below, folderOf, foldersUpFrom, isRelative, join } from './paths.js';
import { pathsOf } from './tsconfig.js';
import type { Workspaces } from './workspaces.js';

/** Where some aliases lead. */
interface Reach {
  /** The files and folders, under each folder that they are or lie in. */
  readonly places: ReadonlyMap<string, readonly string[]>;
  /** `packages` for `"@shop/*": ["packages/*"]`. */
  readonly folders: ReadonlySet<string>;
}

/** Tells which packages the code of a package could import. */
export class Visibility {
  constructor(
    private readonly packages: Packages,
    private readonly workspaces: Workspaces,
    private readonly dependencies: Dependencies,
    private readonly compilations: Compilations,
  ) {}

  canSee(fromPath: string, toPath: string): boolean {
    const from = this.packages.around(folderOf(fromPath));
    const to = this.packages.around(folderOf(toPath));
    if (!from || !to || from === to) return true;
    if (to.hasEntries && this.packages.isPageOfSite(fromPath)) return true;
    return (
      this.presidesOver(from, to) ||
      this.sharesDenoWorkspace(from, to) ||
      this.hasAlias(fromPath, toPath, to) ||
      this.searchFrom(from).reaches(to)
    );
  }

  /** The docs, examples and scripts at the root of a monorepo are about all of its packages. */
  private presidesOver(from: Package, to: Package): boolean {
    if (below(from.folder, to.folder) === undefined) return false;
    return !from.hasEntries || this.workspaces.rootsOf(to.folder).includes(from.folder);
  }

  /** The members of a Deno workspace import each other without declaring it. */
  private sharesDenoWorkspace(from: Package, to: Package): boolean {
    const isDeno = from.manifests.every(({ isNpm }) => !isNpm);
    return isDeno && to.name !== undefined && this.workspaces.isInstalledFor(to.folder, from.folder);
  }

  private readonly direct = cached((from: Package): ReadonlySet<Package> => {
    const folders = from.manifests.flatMap((manifest) =>
      [...manifest.dependencies.keys()].flatMap((name) => this.dependencies.declared(manifest, name)?.folder ?? []),
    );
    return new Set(folders.flatMap((folder) => this.packages.around(folder) ?? []));
  });

  /** A search through the dependencies, which goes only as far as the questions so far have needed. */
  private readonly searchFrom = cached((from: Package) => {
    const seen = new Set([from]);
    const queue = [from];
    return {
      reaches: (to: Package): boolean => {
        while (!seen.has(to) && queue.length > 0) {
          for (const next of this.direct(queue.pop()!)) {
            if (!seen.has(next)) queue.push(next);
            seen.add(next);
          }
        }
        return seen.has(to);
      },
    };
  });

  private hasAlias(fromPath: string, toPath: string, to: Package): boolean {
    const compilation = this.compilations.of(fromPath);
    const reaches = [
      ...(compilation ? [this.reachOfAliases(compilation.aliases)(compilation.aliasBase)] : []),
      ...this.packages.manifestsAround(folderOf(fromPath)).map(this.reachOfImportMap),
    ];
    const folders = [...foldersUpFrom(folderOf(toPath))];
    const isInIt = (place: string): boolean => this.packages.around(place) === to;
    return reaches.some(
      (reach) => reach.places.get(to.folder)?.some(isInIt) || folders.some((each) => reach.folders.has(each)),
    );
  }

  private readonly reachOfAliases = cached((aliases: Aliases) =>
    cached((base: string) =>
      this.reachOf(pathsOf({ value: aliases.entries.flatMap(([, targets]) => targets), folder: base }, base)),
    ),
  );

  private readonly reachOfImportMap = cached(({ importMap }: Manifest) =>
    this.reachOf(importMap?.entries.flatMap(([, target]) => (isRelative(target) ? [join(target)] : [])) ?? []),
  );

  private reachOf(targets: readonly string[]): Reach {
    const folders = targets.filter((each) => each.includes('*')).map((each) => folderOf(`${each.split('*')[0]}*`));
    const places = new Map<string, string[]>();
    for (const place of [...folders, ...targets.filter((each) => !each.includes('*'))]) {
      for (const folder of foldersUpFrom(place)) appendTo(places, folder, place);
    }
    return { places, folders: new Set(folders) };
  }
}
