import { posix } from 'node:path';
import { stemOf } from '../project/file-set.js';
import type { FileChange } from './departure.js';
import type { Match } from './matching.js';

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
  /** What the specifier of a file that lost something must hold: the name of the file, or of its folder. */
  readonly hints = new Set<string>();
  private readonly formerPaths = new Map<string, string>();
  private readonly homes = new Map<string, string>();

  constructor(changes: readonly FileChange[], matches: readonly Match[]) {
    const balances = new Map<string, number>();
    for (const { was, is, isSure, file } of matches) {
      const { owner, name, file: former } = was[0];
      if (owner !== '') continue;
      const home = is?.[0].file;
      balances.set(former.path, (balances.get(former.path) ?? 0) + (isSure && home === file ? 1 : -1));
      if (!home || home === file) continue;
      for (const each of [name, is[0].name]) this.homes.set(`${former.path}\0${each}`, home.path);
      this.hints.add(hintOf(former.path));
    }
    for (const { before, after } of changes) {
      if (!before || !after || before.path === after.path) continue;
      this.files.push({ from: before.path, to: after.path, isSure: (balances.get(before.path) ?? 0) >= 0 });
      this.formerPaths.set(after.path, before.path);
      this.hints.add(hintOf(before.path));
    }
  }

  /** The path that a file had before the change. */
  formerPathOf(path: string): string {
    return this.formerPaths.get(path) ?? path;
  }

  /** The file that a top-level name has moved to, from the file that had this path. */
  homeOf(formerPath: string, name: string): string | undefined {
    return this.homes.get(`${formerPath}\0${name}`);
  }
}

const INDEX_STEM = /^(?:index|mod)$/;

/** A subpath may spell `pop_lid.ts` as `pop-lid`, so only the first word counts. */
function hintOf(path: string): string {
  const stem = INDEX_STEM.test(stemOf(path)) ? posix.basename(posix.dirname(path)) : stemOf(path);
  return stem.split(/(?<=.)[_-]/, 1)[0]!;
}
