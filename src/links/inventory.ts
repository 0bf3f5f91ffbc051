import { posix } from 'node:path';
import { folderOf, foldersUpFrom } from '../modules/paths.js';
import { FileSet, memoisedByLayout } from '../project/file-set.js';
import { isPagePath } from '../source/language.js';
import { appendTo } from '../source/multimap.js';

/** `.md`, `.html`, `/index`, `/README.md` and a last slash, which a site's address may have or not. */
const PAGE_ENDING = /(?:(?:^|\/)(?:index|README|[Rr]eadme))?(?:\.(?:md[xc]?|markdown|html?))?\/?$/;
/** Docusaurus orders `02-api/01-firing.md` by its numbers, and leaves them out of the address. */
const NUMBER_PREFIX = /(?<=^|\/)\d+[-_.](?=\D)/g;

/** Which files and folders a project has, of any kind. */
export class Inventory {
  readonly files: ReadonlySet<string>;
  private readonly folders = new Set(['.']);
  private readonly byName = new Map<string, string[]>();
  private readonly pagesByName = new Map<string, string[]>();

  constructor(paths: readonly string[]) {
    this.files = new Set(paths);
    for (const path of this.files) {
      appendTo(this.byName, posix.basename(path), path);
      if (isPagePath(path)) appendTo(this.pagesByName, posix.basename(routeOf(path)), path);
      for (const folder of foldersUpFrom(folderOf(path))) {
        if (this.folders.has(folder)) break;
        this.folders.add(folder);
        appendTo(this.byName, posix.basename(folder), folder);
      }
    }
  }

  /** Whether there is such a file or folder. What lies in a submodule or behind a symbolic link may be there too. */
  has(path: string): boolean {
    return this.folders.has(path) || [...foldersUpFrom(path)].some((each) => this.files.has(each));
  }

  /** The files and folders whose paths end in these whole names. */
  endingIn(ending: string): string[] {
    return this.byName.get(posix.basename(ending))?.filter((path) => endsIn(path, ending)) ?? [];
  }

  /** The pages whose routes end in these whole names. */
  pagesAt(route: string): string[] {
    return this.pagesByName.get(posix.basename(route))?.filter((path) => endsIn(routeOf(path), route)) ?? [];
  }
}

/** The inventory of a project. */
export const inventoryOf = memoisedByLayout(
  ({ source }: FileSet) => new Inventory(source.allPaths?.() ?? source.paths()),
);

/** What a site makes of a page's path, or what is left of an address: `docs/api` for `docs/01-api/index.md`. */
export function routeOf(path: string): string {
  return withoutPageEnding(path).replace(NUMBER_PREFIX, '');
}

/** `docs/api` for `docs/api.md` and for `docs/api/index.html`. */
export function withoutPageEnding(path: string): string {
  return path.replace(PAGE_ENDING, '');
}

/** Whether a path ends in these whole names. */
export function endsIn(path: string, ending: string): boolean {
  return `/${path}`.endsWith(`/${ending}`);
}
