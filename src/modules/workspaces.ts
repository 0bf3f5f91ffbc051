import { cached } from '../source/cached.js';
import { fieldsOf, stringsOf } from './fields.js';
import { globMatcher } from './libraries.js';
import type { Listing } from './listing.js';
import type { Packages } from './packages.js';
import { below, foldersUpFrom, join } from './paths.js';

const GLOB_CHARACTER = /[*?[{(]/;

/** The workspaces of npm, Yarn, pnpm, Bun, Lerna and Deno: folders that list packages as their members. */
export class Workspaces {
  constructor(
    private readonly listing: Listing,
    private readonly packages: Packages,
  ) {}

  /** The folders of the workspaces that list this folder, nearest first. A workspace counts as its own member. */
  readonly rootsOf = cached((folder: string): readonly string[] =>
    [...foldersUpFrom(folder)].filter((root) => {
      const isMember = this.memberTest(root);
      return isMember && (root === folder || isMember(below(root, folder) ?? folder));
    }),
  );

  /** Whether the member is installed in a folder at or above this one, where any import from there finds it. */
  isInstalledFor(member: string, folder: string): boolean {
    return this.rootsOf(member).some((root) => root === folder || below(root, folder) !== undefined);
  }

  private readonly memberTest = cached((root: string) => {
    const patterns = this.patternsIn(root);
    if (patterns.length === 0) return undefined;
    const isListed = anyOf(patterns.filter((each) => !each.startsWith('!')));
    const isLeftOut = anyOf(patterns.filter((each) => each.startsWith('!')).map((each) => each.slice(1)));
    return (path: string) => isListed(path) && !isLeftOut(path);
  });

  private patternsIn(root: string): string[] {
    const lists = [
      ...this.packages
        .manifestsIn(root)
        .flatMap(({ fields: { workspaces, workspace } }) => [
          workspaces,
          fieldsOf(workspaces).packages,
          workspace,
          fieldsOf(workspace).members,
        ]),
      this.listing.data(join(root, 'pnpm-workspace.yaml'))?.packages,
      this.listing.data(join(root, 'lerna.json'))?.packages,
    ];
    return lists.flatMap(stringsOf);
  }
}

/** A workspace may list thousands of folders one by one, so those are looked up and only the globs are tried. */
function anyOf(written: readonly string[]): (path: string) => boolean {
  const patterns = written.map((each) => join(each));
  const folders = new Set(patterns);
  const globs = patterns.filter((each) => GLOB_CHARACTER.test(each)).map(globMatcher);
  return (path) => folders.has(path) || globs.some((matches) => matches(path));
}
