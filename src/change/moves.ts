import { posix } from 'node:path';
import { lastNamesOf, withoutSourceExtension } from '../links/specifiers.js';
import { stemOf } from '../project/file-set.js';
import { appendTo } from '../source/multimap.js';
import type { FileChange } from './departure.js';
import type { Match } from './matching.js';

const INDEX_STEM = /^(?:index|mod)$/;
const WORD_OF_PATH = /[\p{L}\p{N}$]+/gu;
const SPEAKS_OF_MODULES = /\b(?:import|require|module|from)\b/;

/** A file that has another path now. */
export interface FileMove {
  readonly from: string;
  readonly to: string;
  /** Whether it declares what it did. Git also pairs two small files that share little but a licence. */
  readonly isSure: boolean;
}

/** What stands elsewhere after a change: whole files, and declarations that left their file. */
export class Moves {
  readonly files: FileMove[] = [];
  /** The new name for each name that a `@module` tag no longer gives. */
  readonly moduleNames = new Map<string, string>();
  /** What a path that has gone stale must hold: a word from the name of its file, or of its folder. */
  readonly hints = new Set<string>();
  private readonly byFormerPath = new Map<string, FileMove>();
  private readonly formerPaths = new Map<string, string>();
  private readonly byLastName = new Map<string, FileMove[]>();
  private readonly homes = new Map<string, string>();

  constructor(changes: readonly FileChange[], matches: readonly Match[]) {
    const balances = new Map<string, number>();
    for (const { was, is, proof, file } of matches) {
      const isSure = proof !== undefined;
      const { owner, name, file: former } = was[0];
      if (owner !== '') continue;
      const home = is?.[0].file;
      balances.set(former.path, (balances.get(former.path) ?? 0) + (isSure && home === file ? 1 : -1));
      if (!home || home === file || !isSure) continue;
      for (const each of [name, is[0].name]) {
        this.homes.set(`${withoutSourceExtension(former.path)}\0${each}`, home.path);
      }
      this.hints.add(hintOf(former.path));
    }
    for (const { before, after } of changes) {
      if (!before || !after) continue;
      this.addModuleName(before.outline.moduleName, after.outline.moduleName);
      if (before.path === after.path) continue;
      this.addFile({ from: before.path, to: after.path, isSure: (balances.get(before.path) ?? 0) >= 0 });
    }
  }

  /** Whether nothing has moved. */
  get isEmpty(): boolean {
    return this.hints.size === 0;
  }

  /** Whether some text in a file may hold a module path that has gone stale. */
  mayConcern(path: string, text: string): boolean {
    if (this.isEmpty || !SPEAKS_OF_MODULES.test(text)) return false;
    return this.formerPaths.has(path) || (text.match(WORD_OF_PATH)?.some((word) => this.hints.has(word)) ?? false);
  }

  /** The move of the file that had this path, with or without its extension. */
  from(formerPath: string): FileMove | undefined {
    return this.byFormerPath.get(withoutSourceExtension(formerPath));
  }

  /** The moves of the files whose old paths end as a specifier does. */
  endingLike(specifier: string): readonly FileMove[] {
    return this.byLastName.get(lastNamesOf(specifier)[0]!) ?? [];
  }

  /** The path that a file had before the change. */
  formerPathOf(path: string): string {
    return this.formerPaths.get(path) ?? path;
  }

  /** The file that a top-level name has moved to, from the file that had this path. */
  homeOf(formerPath: string, name: string): string | undefined {
    return this.homes.get(`${withoutSourceExtension(formerPath)}\0${name}`);
  }

  addFile(move: FileMove): void {
    this.files.push(move);
    for (const name of lastNamesOf(move.from)) appendTo(this.byLastName, name, move);
    this.byFormerPath.set(withoutSourceExtension(move.from), move);
    this.formerPaths.set(move.to, move.from);
    this.hints.add(hintOf(move.from));
  }

  private addModuleName(...names: (string | undefined)[]): void {
    const [before, after] = names.map((name) => name?.replace(/^module:/, ''));
    if (before === undefined || after === undefined || before === after) return;
    this.moduleNames.set(before, after);
    this.hints.add(hintOf(before));
  }
}

/** A subpath may spell `pop_lid.ts` as `pop-lid`, so only the longest word counts. */
function hintOf(path: string): string {
  const stem = INDEX_STEM.test(stemOf(path)) ? posix.basename(posix.dirname(path)) : stemOf(path);
  return stem.match(WORD_OF_PATH)?.reduce((a, b) => (b.length > a.length ? b : a)) ?? '';
}
