import { once } from '../modules/once.js';
import { foldersUpFrom } from '../modules/paths.js';
import { FileSet, memoisedByLayout } from '../project/file-set.js';
import { cached } from '../source/cached.js';
import { isPagePath } from '../source/language.js';
import { groupedBy } from '../source/multimap.js';
import { byEnding } from './endings.js';

/** `.md`, `.html`, `/index`, `/README.md` and a last slash, which a site's address may have or not. */
const PAGE_ENDING = /(?:(?:^|\/)(?:index|README|[Rr]eadme))?(?:\.(?:md[xc]?|markdown|html?))?\/?$/;
/** Docusaurus orders `02-api/01-firing.md` by its numbers, and leaves them out of the address. */
const NUMBER_PREFIX = /(?<=^|\/)\d+[-_.](?=\D)/g;

/** Which files and folders a project has, of any kind. */
export class Inventory {
  readonly files: ReadonlySet<string>;
  private readonly folders = new Set(['.']);
  /** Most questions are about a few names, so the files of each are sorted by their endings when it is first asked for. */
  private readonly byName = once(() => groupedBy([...this.files, ...this.folders], nameOf));
  private readonly pagesByName = once(() =>
    groupedBy([...this.files].filter(isPagePath), (path) => nameOf(routeOf(path))),
  );
  private readonly endings = cached((name: string) => byEnding(this.byName().get(name) ?? [], (path) => path));
  private readonly routes = cached((name: string) => byEnding(this.pagesByName().get(name) ?? [], routeOf));

  constructor(paths: readonly string[]) {
    this.files = new Set(paths);
    for (const path of this.files) {
      for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
        const { size } = this.folders;
        if (this.folders.add(path.slice(0, end)).size === size) break;
      }
    }
  }

  /** Whether there is such a file or folder. What lies in a submodule or behind a symbolic link may be there too. */
  has(path: string): boolean {
    return this.folders.has(path) || [...foldersUpFrom(path)].some((each) => this.files.has(each));
  }

  /** The files and folders whose paths end in these whole names. */
  endingIn(ending: string): string[] {
    return ending === '.' ? [] : (this.endings(nameOf(ending)).get(ending) ?? []);
  }

  /** The pages whose routes end in these whole names. */
  pagesAt(route: string): string[] {
    return this.routes(nameOf(route)).get(route) ?? [];
  }
}

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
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
