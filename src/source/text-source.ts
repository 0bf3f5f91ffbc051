/** Where a project's text comes from: a folder, a git index, or memory. Paths are from the root, with `/`. */
export interface TextSource {
  /** Every source file, page and manifest of the project. It is asked for only when an answer needs other files. */
  paths(): readonly string[];
  /** A file's text, or `undefined` for binary data. A file that cannot be read throws an `InputError`. */
  read(path: string): string | undefined;
}

/** A source whose files are held in memory. */
export function textSourceOf(texts: ReadonlyMap<string, string>): TextSource {
  return { paths: () => [...texts.keys()], read: (path) => texts.get(path) };
}

/** A source with some of its files replaced or added. */
export function overlay(source: TextSource, texts: ReadonlyMap<string, string>): TextSource {
  return { paths: () => [...source.paths(), ...texts.keys()], read: (path) => texts.get(path) ?? source.read(path) };
}
