import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { dirname, join } from 'node:path';
import { nameOf, rawName } from './raw-names.js';

/** A folder and every folder above it. */
export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    if (dirname(folder) === folder) return;
  }
}

/** The top of the git working tree that a folder is in, found without git. */
export function repositoryTopOf(start: string): string | undefined {
  return [...foldersUpFrom(start)].find((folder) => existsSync(join(folder, '.git')));
}

/** Lists folders, and remembers the names in them. */
export class Folders {
  readonly names = new Map<string, readonly string[]>();

  /** It throws if the folder cannot be listed. */
  entriesIn(folder: string): Dirent[] {
    let entries = readdirSync(rawName(folder), { withFileTypes: true });
    if (entries.some(({ name }) => name.includes('\ufffd'))) {
      const raw = readdirSync(rawName(folder), { withFileTypes: true, encoding: 'buffer' });
      entries = raw.map((entry) => Object.assign(entry as unknown as Dirent, { name: nameOf(entry.name) }));
    }
    this.names.set(
      folder,
      entries.map(({ name }) => name),
    );
    return entries;
  }

  /** A folder that cannot be listed has no names. */
  namesIn(folder: string): readonly string[] {
    try {
      if (!this.names.has(folder)) this.entriesIn(folder);
    } catch {
      this.names.set(folder, []);
    }
    return this.names.get(folder)!;
  }
}
