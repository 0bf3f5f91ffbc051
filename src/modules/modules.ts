import { cached } from '../source/cached.js';
import type { TextSource } from '../source/text-source.js';
import { BuildOutput } from './build-output.js';
import { CodeImports } from './code-imports.js';
import { Compilations } from './compilations.js';
import { Dependencies } from './dependencies.js';
import { DocImports } from './doc-imports.js';
import { Entries } from './entries.js';
import { Listing } from './listing.js';
import type { Manifest } from './manifest.js';
import { Packages, type Package } from './packages.js';
import { folderOf } from './paths.js';
import { subpathsOf } from './subpaths.js';
import { TsconfigReader } from './tsconfig.js';
import { Visibility } from './visibility.js';
import { Workspaces } from './workspaces.js';

export type { Package };

/** Where the specifiers of one file lead. */
interface Answers {
  readonly inCode: (specifier: string) => string | undefined;
  readonly inDocs: (specifier: string) => readonly string[];
}

/**
 * Turns module specifiers into source files of the project, with nothing installed or built. Where it cannot be sure,
 * the answer is unknown. Answers are kept: when a file is added or removed, or a manifest changes, make a new one.
 */
export class Modules {
  readonly listing: Listing;
  private readonly packages: Packages;
  private readonly output: BuildOutput;
  private readonly entries: Entries;
  private readonly code: CodeImports;
  private readonly docs: DocImports;
  private readonly visibility: Visibility;
  private readonly answers = new Map<string, Answers>();

  constructor(source: TextSource) {
    const listing = (this.listing = new Listing(source));
    const packages = (this.packages = new Packages(listing));
    const workspaces = new Workspaces(listing, packages);
    const dependencies = new Dependencies(listing, packages, workspaces);
    const compilations = new Compilations(listing, new TsconfigReader(listing, dependencies));
    const output = (this.output = new BuildOutput(listing, compilations));
    this.entries = new Entries(listing, packages, compilations, output);
    this.code = new CodeImports(listing, packages, dependencies, compilations, output, this.entries);
    this.docs = new DocImports(listing, packages, workspaces, dependencies, this.entries, this.code);
    this.visibility = new Visibility(packages, workspaces, dependencies, compilations);
  }

  /** The source file that an import in a file's code leads to. */
  resolve(fromPath: string, specifier: string): string | undefined {
    return this.answersFor(fromPath).inCode(specifier);
  }

  /**
   * The source files that an import in an example or a page may stand for: one for Node and one for browsers, say, or a
   * script and its declarations. A name is missing only if all of them lack it. If one is unknown, there are none.
   */
  resolveInDocs(fromPath: string, specifier: string): readonly string[] {
    return this.answersFor(fromPath).inDocs(specifier);
  }

  /** If an example asks one of the project's packages for a subpath that it does not export, the specifiers that work. */
  subpathsInPlaceOf(fromPath: string, specifier: string): readonly string[] | undefined {
    return this.docs.subpathsInPlaceOf(fromPath, specifier);
  }

  /** Takes note that a file has another text. It fails if that may change more than the file's own imports. */
  takeInEdit(path: string): boolean {
    this.answers.delete(path);
    this.code.forget(path);
    return !this.listing.consulted.has(path);
  }

  /** The package that a file belongs to. */
  packageOf(path: string): Package | undefined {
    return this.packages.around(folderOf(path));
  }

  /** Whether code in the first file's package could import the second's. */
  canSee(fromPath: string, toPath: string): boolean {
    return this.visibility.canSee(fromPath, toPath);
  }

  /** The source files that a package publishes, by subpath: `.`, `./cart`. A subpath with an unknown file has none. */
  entriesOf(owner: Package): ReadonlyMap<string, readonly string[]> {
    return this.published(owner);
  }

  /** The same files one subpath at a time, since a pattern such as `./*` makes them dear to list. */
  *eachEntryOf({ manifests }: Package): Generator<[subpath: string, files: readonly string[]]> {
    for (const manifest of manifests.filter((each) => this.packages.hasEntries(each))) {
      for (const subpath of this.subpathsOf(manifest)) {
        if (this.entries.offers(manifest, subpath)) yield [subpath, this.entries.forAnyone(manifest, subpath)];
      }
    }
  }

  private readonly subpathsOf = cached((manifest: Manifest) => subpathsOf(manifest, this.listing, this.output));

  private answersFor(from: string): Answers {
    if (!this.answers.has(from)) {
      this.answers.set(from, {
        inCode: cached((name: string) => this.code.resolve(from, name)),
        inDocs: cached((name: string) => this.docs.resolve(from, name)),
      });
    }
    return this.answers.get(from)!;
  }

  private readonly published = cached((owner: Package) => {
    const published = new Map<string, readonly string[]>();
    for (const [subpath, files] of this.eachEntryOf(owner)) {
      published.set(subpath, [...new Set([...(published.get(subpath) ?? []), ...files])]);
    }
    return published;
  });
}
