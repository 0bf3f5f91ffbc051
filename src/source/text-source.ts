import { literalPattern } from './identifier.js';
import type { Needles } from './needles.js';

/** Where a project's text comes from: a folder, a git index, or memory. Paths are from the root, with `/`. */
export interface TextSource {
  /** Every source file, page and manifest of the project, each once. It is asked for only when an answer needs other files. */
  paths(): readonly string[];
  /** Whether a path is among those, if that can be told without listing them. */
  readonly has?: (path: string) => boolean;
  /** Those of them that hold one of some texts, such as `package.json`, if they can be found without listing all. */
  readonly pathsWith?: (parts: readonly string[]) => readonly string[];
  /** All paths, with the files of every other kind, and with submodules and symbolic links. */
  allPaths?(): readonly string[];
  /** The source files and pages that may hold one of some needles, if that can be told without reading them all. */
  pathsHolding?(needles: Needles): readonly string[] | undefined;
  /**
   * The same for a line that matches a pattern, among the files with some extensions. The pattern must mean the same to
   * POSIX and to Perl, and case does not count.
   */
  pathsMatching?(pattern: string, extensions: readonly string[]): readonly string[] | undefined;
  /** Whether git ignores a path, so that a build may make it. */
  isGitIgnored?(path: string): boolean;
  /** Whether git has a file or a folder that this checkout leaves out. */
  isLeftOut?(path: string): boolean;
  /** A file's text, or `undefined` for binary data. A file that cannot be read throws an `InputError`. */
  read(path: string): string | undefined;
  /**
   * Why a file is foreign: vendored, generated or bundled, and so not the project's own source.
   *
   * @param text The file's text. Without it, the file is read unless its path settles the matter.
   */
  whyForeign?(path: string, text?: string): string | undefined;
  /** The part of {@link whyForeign} that reads no source file: what is known of a path, as of a generated site's. */
  whyForeignPath?(path: string): string | undefined;
}

/** A source whose files are held in memory. */
export function textSourceOf(texts: ReadonlyMap<string, string>): TextSource {
  return { paths: () => [...texts.keys()], read: (path) => texts.get(path) };
}

/** A source with some of its files replaced or added. */
export function overlay(source: TextSource, texts: ReadonlyMap<string, string>): TextSource {
  return viewOf(source, {
    paths: () => [...new Set([...source.paths(), ...texts.keys()])],
    has: source.has && ((path) => texts.has(path) || source.has!(path)),
    pathsWith: (parts) => [...new Set([...pathsWith(source, parts), ...having([...texts.keys()], parts)])],
    allPaths: () => [...new Set([...(source.allPaths?.() ?? source.paths()), ...texts.keys()])],
    pathsHolding: (needles) => withPaths(source.pathsHolding?.(needles), texts.keys()),
    pathsMatching: (...query) => withPaths(source.pathsMatching?.(...query), texts.keys()),
    read: (path) => texts.get(path) ?? source.read(path),
  });
}

/** A source that answers as another does, except in the given methods. */
export function viewOf(source: TextSource, differences: Partial<TextSource>): TextSource {
  return {
    paths: () => source.paths(),
    has: source.has && !differences.paths ? (path) => source.has!(path) : undefined,
    pathsWith: differences.paths ? undefined : (parts) => pathsWith(source, parts),
    allPaths: () => source.allPaths?.() ?? source.paths(),
    pathsHolding: (needles) => source.pathsHolding?.(needles),
    pathsMatching: (...query) => source.pathsMatching?.(...query),
    isGitIgnored: (path) => source.isGitIgnored?.(path) ?? false,
    isLeftOut: (path) => source.isLeftOut?.(path) ?? false,
    read: (path) => source.read(path),
    whyForeign: (path, text) => source.whyForeign?.(path, text),
    whyForeignPath: (path) => source.whyForeignPath?.(path),
    ...differences,
  };
}

/** The paths of a source that hold one of some texts. */
export function pathsWith(source: TextSource, parts: readonly string[]): readonly string[] {
  return source.pathsWith?.(parts) ?? having(source.paths(), parts);
}

/** Those of some paths that hold one of some texts. */
export function having(paths: readonly string[], parts: readonly string[]): string[] {
  const pattern = new RegExp(parts.map(literalPattern).join('|'));
  return paths.filter((path) => pattern.test(path));
}

/** What a search has found, with some files that it could not look into. */
export function withPaths(found: readonly string[] | undefined, others: Iterable<string>): string[] | undefined {
  return found && [...new Set([...found, ...others])];
}
