// Where an address leads within the project.
import { posix } from 'node:path';
import { reachOf } from '../conventions/aside.js';
import type { Fields } from '../modules/fields.js';
import { isFields } from '../modules/fields.js';
import type { Manifest } from '../modules/manifest.js';
import { below, folderOf, join } from '../modules/paths.js';
import { FileSet, memoisedByLayout } from '../project/file-set.js';
import { isPagePath } from '../source/language.js';
import { pathsWith } from '../source/text-source.js';
import { decoded, isUrl } from './address.js';
import { inventoryOf, routeOf } from './inventory.js';

/** What an address says of its target. */
export type Target =
  /** A path from the project root, with what the address has before it. `branch` is that of a URL into the repository. */
  | { readonly kind: 'path'; readonly path: string; readonly prefix?: string; readonly branch?: string }
  /** The end of an address on the project's site. Which folder the site starts in is not known. */
  | { readonly kind: 'route'; readonly route: string }
  | { readonly kind: 'foreign' };

/** `https://github.com/owner/name/blob/main/`, and its like on raw.githubusercontent.com and GitLab. */
const INTO_A_REPOSITORY =
  /^https?:\/\/(?:(?:www\.)?git(?:hub|lab)\.com\/([^/]+\/[^/]+)(?:\/-)?\/(?:blob|tree|raw|edit)|raw\.githubusercontent\.com\/([^/]+\/[^/]+))\/(?:refs\/heads\/)?([^/]+)\//i;
const A_REPOSITORY = /^https?:\/\/(?:www\.)?git(?:hub|lab)\.com\/([^/]+\/[^/]+)\/?$/i;
/** The `owner/name` at the end of `github:owner/name` or `git+https://github.com/owner/name.git`. */
const OWNER_AND_NAME = /([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;
const DEFAULT_BRANCH = /^(?:main|master|HEAD)$/;
const SCHEME_AND_WWW = /^https?:\/\/(?:www\.)?/;
const CODE_HOST = /^git(?:hub|lab)\.com\//;

/** The target of an address in a file. A URL that is pinned to a tag or a commit is foreign: it goes on working. */
export function targetOf(written: string, from: string, files: FileSet): Target {
  if (!isUrl(written)) {
    const path = decoded(written);
    if (path.startsWith('/')) return { kind: 'route', route: routeOf(path.slice(1)) };
    return { kind: 'path', path: path === '' ? from : join(folderOf(from), path) };
  }
  const { repositories, sites } = homesOf(files);
  const [prefix, one, other, branch = ''] = INTO_A_REPOSITORY.exec(written) ?? [];
  const folder = repositories.get((one ?? other ?? A_REPOSITORY.exec(written)?.[1] ?? '').toLowerCase());
  if (folder !== undefined && prefix === undefined) return { kind: 'path', path: '.', prefix: written };
  if (folder !== undefined && DEFAULT_BRANCH.test(branch)) {
    const path = below(folder, join(decoded(written.slice(prefix!.length))));
    if (path) return { kind: 'path', path, prefix: prefix + (folder === '.' ? '' : `${folder}/`), branch };
  }
  const bare = written.replace(SCHEME_AND_WWW, '');
  const site = sites.find((each) => bare.startsWith(`${each}/`));
  return site ? { kind: 'route', route: routeOf(decoded(bare.slice(site.length + 1))) } : { kind: 'foreign' };
}

/** The pages that a target may be. A site may leave out the extension, and add a folder before the route or drop one. */
export function pagesAt(target: Target, files: FileSet): string[] {
  const inventory = inventoryOf(files);
  if (target.kind === 'foreign') return [];
  if (target.kind === 'route') return inventory.pagesAt(target.route);
  if (inventory.files.has(target.path)) return isPagePath(target.path) ? [target.path] : [];
  const route = target.path === '.' ? '' : routeOf(target.path);
  return inventory.pagesAt(route).filter((page) => routeOf(page) === route);
}

/** The manifests of the project's own packages. Those of tests and examples may speak of any repository. */
export const manifestsOf = memoisedByLayout((files: FileSet): Manifest[] =>
  pathsWith(files.source, ['package.json'])
    .filter(
      (path) => posix.basename(path) === 'package.json' && reachOf(path) === '' && !files.source.whyForeignPath?.(path),
    )
    .flatMap(
      (path) => files.modules.packageOf(path)?.manifests.filter(({ folder }) => folder === folderOf(path)) ?? [],
    ),
);

/** The repositories and the sites that the packages call its own. With each repository comes the project's folder in it. */
const homesOf = memoisedByLayout((files: FileSet) => {
  const repositories = new Map<string, string>();
  const sites: string[] = [];
  for (const { fields, folder } of manifestsOf(files)) {
    const { name, directory } = repositoryOf(fields);
    if (name && (folder === '.' || !repositories.has(name.toLowerCase()))) {
      repositories.set(name.toLowerCase(), folder === '.' ? directory : '.');
    }
    const site =
      typeof fields['homepage'] === 'string' ? fields['homepage'].replace(SCHEME_AND_WWW, '').split('/')[0]! : '';
    if (site !== '' && !CODE_HOST.test(`${site}/`)) sites.push(site);
  }
  return { repositories, sites };
});

/** The `owner/name` of the repository that a manifest names, and the package's folder in it. */
export function repositoryOf({ repository }: Fields): { name: string | undefined; directory: string } {
  const { url, directory } = isFields(repository) ? repository : { url: repository, directory: undefined };
  return {
    name: typeof url === 'string' ? OWNER_AND_NAME.exec(url)?.[1] : undefined,
    directory: typeof directory === 'string' ? join(directory) : '.',
  };
}
