import { cached } from '../source/cached.js';
import { passingOverFaults } from '../source/input-error.js';
import { isManifestPath, isSourcePath } from '../source/language.js';
import { appendTo, groupedBy } from '../source/multimap.js';
import { pathsWith, type TextSource } from '../source/text-source.js';
import { isFields, type Fields } from './fields.js';
import { parseJson, parseYaml } from './libraries.js';
import { folderOf, foldersUpFrom } from './paths.js';

/** Which files the project has, and what its JSON and YAML files say. Nothing is listed or read before it is needed. */
export class Listing {
  private listed: ReadonlySet<string> | undefined;
  private sourcesByAncestor: Map<string, string[]> | undefined;

  /** The files whose texts some answer rests on. */
  readonly consulted = new Set<string>();

  constructor(readonly source: TextSource) {}

  has(path: string): boolean {
    return this.source.has?.(path) ?? this.paths.has(path);
  }

  hasSource(path: string): boolean {
    return isSourcePath(path) && this.has(path);
  }

  /** A file's text. One that is absent or unreadable gives `undefined`. */
  text(path: string): string | undefined {
    this.consulted.add(path);
    return passingOverFaults(() => (this.has(path) ? this.source.read(path) : undefined));
  }

  /** The object that a JSON or YAML file holds. One that is absent, unreadable or damaged gives `undefined`. */
  readonly data = cached((path: string): Fields | undefined => {
    const text = this.text(path);
    const value = text === undefined ? undefined : path.endsWith('.yaml') ? parseYaml(text) : parseJson(text);
    return isFields(value) ? value : undefined;
  });

  /** The JSON and YAML files whose paths hold one of some texts, by the folder that they are directly in. */
  dataFilesWith(parts: readonly string[]): ReadonlyMap<string, readonly string[]> {
    return groupedBy(pathsWith(this.source, parts).filter(isManifestPath), folderOf);
  }

  /** The source files in a folder, at any depth. */
  sourcesUnder(folder: string): readonly string[] {
    if (!this.sourcesByAncestor) {
      this.sourcesByAncestor = new Map();
      for (const path of [...this.paths].filter(isSourcePath)) {
        for (const ancestor of foldersUpFrom(folderOf(path))) appendTo(this.sourcesByAncestor, ancestor, path);
      }
    }
    return this.sourcesByAncestor.get(folder) ?? [];
  }

  private get paths(): ReadonlySet<string> {
    return (this.listed ??= new Set(this.source.paths()));
  }
}
