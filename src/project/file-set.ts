import { posix } from 'node:path';
import type { SourceFile } from '../doclet/model.js';
import { Modules } from '../modules/modules.js';
import { ScannedFile, type ReadingOptions } from '../outline/source-file.js';
import { InputError } from '../source/input-error.js';
import { isSourcePath } from '../source/language.js';
import { appendTo } from '../source/multimap.js';
import { closeEnoughTo } from '../source/spelling.js';
import type { TextSource } from '../source/text-source.js';
import { SearchableText } from './searchable-text.js';

/** A project's files, each read and scanned at most once, and only when it is asked for. */
export class FileSet {
  readonly modules: Modules;
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly texts = new Map<string, SearchableText>();
  private latest: SourceFile | undefined;
  private listed: Set<string> | undefined;
  private byStem: Map<string, string[]> | undefined;
  private byFolder: Map<string, string[]> | undefined;

  /** @param scans Shared by several states of one project, so that a file which has not changed is scanned once. */
  constructor(
    readonly source: TextSource,
    readonly options: ReadingOptions,
    private readonly scans?: Map<string, SourceFile>,
  ) {
    this.modules = new Modules(source);
  }

  /** The source files. Pages and manifests are not among them. */
  get paths(): ReadonlySet<string> {
    return (this.listed ??= new Set(this.source.paths().filter(isSourcePath)));
  }

  /** The scanned file. One that is past a limit throws an {@link InputError}. */
  open(path: string): SourceFile | undefined {
    if (!this.files.has(path)) this.files.set(path, this.latest?.path === path ? this.latest : this.scan(path));
    return this.files.get(path);
  }

  /** Like {@link open}, but does not keep the file. Scanning a few again costs less than keeping them all. */
  openOnce(path: string): SourceFile | undefined {
    this.latest = this.files.get(path) ?? this.scan(path);
    return this.latest;
  }

  /** Like {@link open}, for a file that is only consulted: one that cannot be scanned is passed over. */
  consult(path: string): SourceFile | undefined {
    return passingOverFaults(() => this.open(path));
  }

  /** The files whose name, without folder and extension, is this word in any case. */
  named(word: string): readonly string[] {
    return this.stems.get(word.toLowerCase()) ?? [];
  }

  /** The names of files that are close enough to a word to be offered in its place. */
  stemsNear(word: string): string[] {
    return [...this.stems.keys()].filter(closeEnoughTo(word));
  }

  private get stems(): Map<string, string[]> {
    return (this.byStem ??= groupBy(this.paths, (path) => stemOf(path).toLowerCase()));
  }

  /** The files directly in a folder. The root is `.`. */
  inFolder(folder: string): readonly string[] {
    return (this.byFolder ??= groupBy(this.paths, (path) => posix.dirname(path))).get(folder) ?? [];
  }

  /** Whether a file's text holds the word, which is far cheaper to find out than what the file declares. */
  holds(path: string, word: string): boolean {
    return this.searchable(path).holds(word);
  }

  /** The text of a file that is only searched. One that cannot be read is empty. */
  peek(path: string): string {
    return this.searchable(path).text;
  }

  /** Whether a script has a declaration file beside it, which may name types and fields that the script does not. */
  hasTypesBeside(path: string): boolean {
    return path.endsWith('js') && this.paths.has(path.replace(/\.([cm]?)js$/, '.d.$1ts'));
  }

  private searchable(path: string): SearchableText {
    let text = this.texts.get(path);
    if (!text) {
      this.texts.set(
        path,
        (text = new SearchableText(
          this.files.get(path)?.text ?? passingOverFaults(() => this.source.read(path)) ?? '',
        )),
      );
    }
    return text;
  }

  private scan(path: string): SourceFile | undefined {
    const text = this.texts.get(path)?.text || this.source.read(path);
    if (text === undefined) return undefined;
    const known = this.scans?.get(path);
    if (known?.text === text) return known;
    const file = new ScannedFile(path, text, this.options);
    this.scans?.set(path, file);
    return file;
  }
}

function passingOverFaults<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A file's name without its folder and its extensions. */
export function stemOf(path: string): string {
  const start = path.lastIndexOf('/') + 1;
  const end = path.indexOf('.', start + 1);
  return path.slice(start, end < 0 ? undefined : end);
}

function groupBy(paths: Iterable<string>, keyOf: (path: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) appendTo(groups, keyOf(path), path);
  return groups;
}
