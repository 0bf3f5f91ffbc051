import { realpathSync } from 'node:fs';
import { Inventory } from '../links/inventory.js';
import { encode, type Decoded } from '../source/encoding.js';
import { Folders } from './folders.js';
import { Provenance } from './foreign/provenance.js';
import { Gitignore, type AskGit } from './gitignore.js';
import { IgnoreRules } from './ignore-rules.js';
import { absolutePath, isInside, portablePath } from './paths.js';
import { realPathOf } from './raw-names.js';
import { keepingLatest, readSource } from './read-source.js';
import type { Draft, Store } from './store.js';
import { walk, type Walk } from './walk.js';

/** How to choose among a project's files. */
export interface TreeOptions {
  /** Whether vendored, generated and bundled files count as the project's own. */
  readonly includeGenerated?: boolean;
  /** The working folder. The repository that it is in is never taken for somebody else's. */
  readonly cwd?: string;
  /** Without it, git's ignore files are read. */
  readonly askGit?: AskGit;
  /** Gives the paths that git has, and that need not be on disk. */
  readonly listLeftOut?: () => readonly string[];
}

/** A project's files on disk. Only a file whose {@link original} is asked for is kept in memory. */
export class Tree implements Store {
  readonly provenance: Provenance;
  private readonly folders = new Folders();
  private readonly files = new Map<string, Decoded | undefined>();
  private readonly walks = new Map<string, Walk>();
  private readonly ignored: readonly IgnoreRules[];
  private readonly exclusions: ((path: string) => boolean)[] = [];
  private readonly extraPaths: string[] = [];
  private readonly gitignore: Gitignore;
  private readonly listLeftOut: () => readonly string[];
  private leftOut: Inventory | undefined;
  private readonly load = keepingLatest((path) => readSource(this.absolute(path)));

  constructor(
    readonly root: string,
    ignores: readonly { readonly folder: string; readonly patterns: readonly string[] }[] = [],
    { includeGenerated = false, cwd = root, askGit, listLeftOut = () => [] }: TreeOptions = {},
  ) {
    this.listLeftOut = listLeftOut;
    this.provenance = new Provenance(root, cwd, this.folders, includeGenerated);
    this.gitignore = new Gitignore(root, askGit);
    // A glob's `./gen` is `/gen` in the syntax of `.gitignore`.
    this.ignored = ignores.map(({ folder, patterns }) =>
      IgnoreRules.NONE.with(
        folder,
        patterns.map((each) => each.replace(/^(!?)\.\//, '$1/')),
      ),
    );
  }

  /** Ignored files are among them: they are not linted, but links may lead into them. */
  paths(): string[] {
    return [...new Set([...this.walk(this.root).files.map((file) => this.pathOf(file)), ...this.extraPaths])];
  }

  allPaths(): string[] {
    return [...this.paths(), ...this.walk(this.root).others.map((file) => this.pathOf(file))];
  }

  isGitIgnored(path: string): boolean {
    return this.gitignore.coversFolder(this.absolute(path));
  }

  isLeftOut(path: string): boolean {
    return (this.leftOut ??= new Inventory(this.listLeftOut())).has(path);
  }

  /** Makes files part of the project that a walk from its root would not find. */
  adopt(paths: readonly string[]): void {
    for (const path of paths) this.extraPaths.push(path);
  }

  read(path: string): string | undefined {
    return (this.files.get(path) ?? this.load(path))?.text;
  }

  whyForeign(path: string, text?: string): string | undefined {
    return this.provenance.whyForeign(path, () => text ?? this.read(path));
  }

  whyForeignPath(path: string): string | undefined {
    return this.provenance.whyForeignPath(path);
  }

  original(path: string): Decoded | undefined {
    if (!this.files.has(path)) this.files.set(path, this.load(path));
    return this.files.get(path);
  }

  draft(path: string, text: string): Draft {
    const original = this.original(path)!;
    return { disk: { path: this.absolute(path), before: encode(original), after: encode({ ...original, text }) } };
  }

  walk(folder: string): Walk {
    if (!this.walks.has(folder)) this.walks.set(folder, walk(folder, this.gitignore, this.folders));
    return this.walks.get(folder)!;
  }

  /** Leaves out the files whose absolute paths pass a test. */
  exclude(test: (path: string) => boolean): void {
    this.exclusions.push(test);
  }

  /** Whether the configuration or `--ignore` leaves out an absolute path. */
  isIgnored(path: string, isFolder = false): boolean {
    const isExcluded = !isFolder && this.exclusions.some((test) => test(path));
    return isExcluded || this.ignored.some((rules) => rules.ignores(path, isFolder));
  }

  /** Whether links take a path out of the project, and out of all these other folders too. */
  leadsOutside(path: string, folders: readonly string[]): boolean {
    const real = realPathOf(this.absolute(path));
    return ![this.root, ...folders].some((folder) => isInside(realpathSync(folder), real));
  }

  /** Every folder that has been looked into, with the names in it. */
  get listedFolders(): ReadonlyMap<string, readonly string[]> {
    return this.folders.names;
  }

  /** The folders at which a walk has started. */
  get walkedFolders(): string[] {
    return [...this.walks.keys()];
  }

  pathOf(absolute: string): string {
    return portablePath(this.root, absolute);
  }

  absolute(path: string): string {
    return absolutePath(this.root, path);
  }
}
