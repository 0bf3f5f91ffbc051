import { posix } from 'node:path';
import type { SourceFile } from '../doclet/model.js';
import { Page } from '../markdown/page.js';
import { Modules } from '../modules/modules.js';
import { ScannedFile, type ReadingOptions } from '../outline/source-file.js';
import type { Scan } from '../scan/scan.js';
import { indexOfWord } from '../source/identifier.js';
import { passingOverFaults } from '../source/input-error.js';
import { isLintedPath, isManifestPath, isSourcePath, languageOf } from '../source/language.js';
import { groupedBy } from '../source/multimap.js';
import { needlesOf, type Needles } from '../source/needles.js';
import type { TextSource } from '../source/text-source.js';
import { TextCache } from './text-cache.js';
import { Vocabulary } from './vocabulary.js';

/** In characters. To scan more takes longer than to find out whether that is needed. */
export const LARGE_FILE = 50_000;

/** A project's files. Each is read only when it is asked for, and any one can be replaced without reading the others. */
export class FileSet {
  /** A new object whenever a file is replaced. What is worked out from several files is kept under it. */
  state: object = {};
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly versions = new Map<string, object>();
  private readonly pages = new Map<string, Page>();
  private readonly texts: TextCache;
  private latest: SourceFile | undefined;
  private listed: Set<string> | undefined;
  private byStem: Map<string, string[]> | undefined;
  private byFolder: Map<string, string[]> | undefined;
  private readModules: Modules | undefined;
  private words: Vocabulary | undefined;

  /** @param scans Shared by several states of one project, so that a file which has not changed is scanned once. */
  constructor(
    readonly source: TextSource,
    readonly options: ReadingOptions,
    private readonly scans?: Map<string, SourceFile>,
  ) {
    this.texts = new TextCache(source);
  }

  /** The source files. Pages and manifests are not among them. */
  get paths(): ReadonlySet<string> {
    return (this.listed ??= new Set(this.source.paths().filter(isSourcePath)));
  }

  /** Whether the project has a source file, a page or a manifest at this path. */
  has(path: string): boolean {
    return this.modules.listing.has(path);
  }

  get modules(): Modules {
    return (this.readModules ??= new Modules(this.source));
  }

  /** The words of all source files. Unless the source can be searched, the first use reads them all. */
  get vocabulary(): Vocabulary {
    return (this.words ??= this.vocabularyOnDemand());
  }

  /** The vocabulary, if asking it reads no more files. */
  get vocabularyAtHand(): Vocabulary | undefined {
    return this.words?.takeIn ? undefined : this.words;
  }

  /** The source files and pages that may hold one of some needles. Without needles, that is all of them. */
  holding(needles: Needles | undefined): readonly string[] {
    if (needles?.texts.length === 0) return [];
    return ((needles && this.source.pathsHolding?.(needles)) ?? this.source.paths()).filter(isLintedPath);
  }

  /** The source files that may hold a word in their code, in order. If the source can be searched, none is scanned. */
  mayUse(word: string): readonly string[] {
    const needles = this.vocabularyAtHand ? undefined : needlesOf([word]);
    const found = needles && this.source.pathsHolding?.(needles);
    return found?.filter((path) => this.spells(path, word)).sort() ?? this.vocabulary.filesWithCode(word);
  }

  /** The scanned file, which is kept from now on. One that is past a limit throws an `InputError`. */
  open(path: string): SourceFile | undefined {
    if (!this.files.has(path)) this.files.set(path, this.latest?.path === path ? this.latest : this.scan(path));
    return this.files.get(path);
  }

  /** Like {@link open}, but does not keep the file. Reading a few again costs less than keeping them all. */
  openOnce(path: string): SourceFile | undefined {
    return (this.latest = this.files.get(path) ?? this.scan(path));
  }

  /** Like {@link open}, for a file that is only consulted: one that cannot be scanned is passed over. */
  consult(path: string): SourceFile | undefined {
    return passingOverFaults(() => this.open(path));
  }

  /** Those of some files that can be consulted. */
  consultAll(paths: Iterable<string>): SourceFile[] {
    return [...paths].flatMap((path) => this.consult(path) ?? []);
  }

  /** Like {@link consult}, but keeps the file only if it is large, and so dear to open again. */
  consultOnce(path: string): SourceFile | undefined {
    const isKept = this.files.has(path) || this.latest?.path === path || this.peek(path).length > LARGE_FILE;
    return isKept ? this.consult(path) : passingOverFaults(() => this.scan(path));
  }

  /** A page that is only consulted. One that cannot be read is empty. */
  page(path: string): Page {
    if (!this.pages.has(path)) this.pages.set(path, new Page(path, this.peek(path)));
    return this.pages.get(path)!;
  }

  /** A new object whenever this file is replaced. What is worked out from its text alone is kept under it. */
  versionOf(path: string): object {
    if (!this.versions.has(path)) this.versions.set(path, {});
    return this.versions.get(path)!;
  }

  /** The file, if it is kept. */
  kept(path: string): SourceFile | undefined {
    return this.files.get(path);
  }

  /** A file's comments and brackets, which cost far less than opening it. No declarations may be read from them. */
  skim(path: string): Scan | undefined {
    return this.files.get(path)?.scan ?? passingOverFaults(() => this.texts.skim(path));
  }

  /** Keeps a file that was opened once, because an answer holds on to its entities. */
  keep(file: SourceFile): void {
    if (file === this.latest) this.files.set(file.path, file);
  }

  /** The text of a file that is only searched. One that cannot be read is empty. */
  peek(path: string): string {
    return this.files.get(path)?.text ?? passingOverFaults(() => this.texts.textOf(path)) ?? '';
  }

  /** Whether a file is vendored, generated or bundled. One that has been read is not read again for this. */
  isForeign(path: string): boolean {
    return this.source.whyForeign?.(path, this.files.get(path)?.text ?? this.texts.heldTextOf(path)) !== undefined;
  }

  /** Takes note that the source now has another text for a file, or has gained or lost it. */
  replace(path: string, how: 'edited' | 'added or removed' = 'edited'): void {
    this.state = {};
    this.files.delete(path);
    this.versions.delete(path);
    this.pages.delete(path);
    this.scans?.delete(path);
    this.texts.forget(path);
    this.latest = undefined;
    if (how !== 'edited') this.listed = this.byStem = this.byFolder = undefined;
    if (how !== 'edited' || isManifestPath(path) || !this.readModules?.takeInEdit(path)) this.readModules = undefined;
    this.words?.set(path, this.paths.has(path) ? this.scanForWords(path) : undefined);
  }

  /** The same for several files, after anything at all may have become of the source's listing. */
  replaceAll(paths: Iterable<string>): void {
    this.state = {};
    this.listed = this.byStem = this.byFolder = this.readModules = undefined;
    for (const path of paths) this.replace(path);
  }

  /** The files whose name, without folder and extension, is this word in any case: `cart-line.js` for `CartLine`. */
  named(word: string): readonly string[] {
    const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
    this.byStem ??= groupedBy(this.paths, (path) => plain(stemOf(path)));
    return this.byStem.get(plain(word)) ?? [];
  }

  /** The files directly in a folder. The root is `.`. */
  inFolder(folder: string): readonly string[] {
    return (this.byFolder ??= groupedBy(this.paths, (path) => posix.dirname(path))).get(folder) ?? [];
  }

  private vocabularyOnDemand(): Vocabulary {
    const [taken, asked] = [new Set<string>(), new Set<string>()];
    const take = (path: string): void => {
      if (!taken.has(path) && isSourcePath(path)) words.set(path, this.scanForWords(path));
      taken.add(path);
    };
    const words: Vocabulary = new Vocabulary((needles, word) => {
      const key = word ?? JSON.stringify(needles);
      if (asked.has(key)) return;
      asked.add(key);
      const found = needles && this.source.pathsHolding?.(needles);
      if (!found) words.takeIn = undefined;
      const isNeeded = (path: string): boolean => word === undefined || (!taken.has(path) && this.spells(path, word));
      for (const path of found?.filter(isNeeded) ?? this.paths) take(path);
    });
    // The words of the file that is being linted are asked for most.
    if (this.latest && this.has(this.latest.path)) take(this.latest.path);
    return words;
  }

  private spells(path: string, word: string): boolean {
    return isSourcePath(path) && indexOfWord(this.peek(path), word) >= 0;
  }

  private scan(path: string): SourceFile | undefined {
    const text = this.texts.heldTextOf(path) ?? this.source.read(path);
    if (text === undefined) return undefined;
    const known = this.scans?.get(path);
    if (known?.text === text) return known;
    const file = new ScannedFile(path, text, this.options, this.texts.scanOf(path));
    this.scans?.set(path, file);
    return file;
  }

  /** The pages of a generated site can be most of a repository, and their scripts declare nothing for the project. */
  private scanForWords(path: string): Scan | undefined {
    if (languageOf(path).markup && this.source.whyForeignPath?.(path) !== undefined) return undefined;
    return this.skim(path);
  }
}

/** A function whose answer depends only on which files there are and on the manifests, and is kept as long as those stay. */
export function memoisedByLayout<Value>(compute: (files: FileSet) => Value): (files: FileSet) => Value {
  return memoisedUnder(({ modules }: FileSet) => modules, compute);
}

/** A function whose answer is kept until any file is replaced. */
export function memoisedByState<Value>(compute: (files: FileSet) => Value): (files: FileSet) => Value {
  return memoisedUnder(({ state }: FileSet) => state, compute);
}

function memoisedUnder<Value>(
  keyOf: (files: FileSet) => object,
  compute: (files: FileSet) => Value,
): (files: FileSet) => Value {
  const known = new WeakMap<object, Value>();
  return (files) => {
    const key = keyOf(files);
    if (!known.has(key)) known.set(key, compute(files));
    return known.get(key)!;
  };
}

/** A file's name without its folder and its extensions. */
export function stemOf(path: string): string {
  const start = path.lastIndexOf('/') + 1;
  const end = path.indexOf('.', start + 1);
  return path.slice(start, end < 0 ? undefined : end);
}
