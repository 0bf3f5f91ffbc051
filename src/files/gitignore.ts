// Which files a walk leaves out. Git is asked where it can be; elsewhere its ignore files are read here.
import type { Ignore } from 'ignore';
import { lstatSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cached } from '../source/cached.js';
import { foldersUpFrom, repositoryTopOf } from './folders.js';
import { matcherOf, patternsIn } from './ignore-rules.js';
import { isInside, portablePath } from './paths.js';
import { readIfPossible } from './read-source.js';

/** Gives the absolute paths of what git ignores below a folder, or nothing if git cannot tell. */
export type AskGit = (folder: string) => ReadonlySet<string> | undefined;

/** What is ignored in one folder. */
export interface Ignores {
  has(path: string, isFolder: boolean): boolean;
  /** What is ignored in a folder that is being entered, and has these names in it. */
  within(folder: string, names: readonly string[]): Ignores;
}

/** The rules of `.gitignore` files, the deepest first. */
class IgnoreFiles implements Ignores {
  static readonly NONE = new IgnoreFiles([]);

  private constructor(private readonly layers: readonly { folder: string; files: Ignore; folders: Ignore }[]) {}

  /** The rules of a repository's `info/exclude`. A linked worktree's `.git` is a file that leads there. */
  static ofRepository(top: string): IgnoreFiles {
    const pointerIn = (file: string): string =>
      readIfPossible(file)
        ?.replace(/^gitdir: /, '')
        .trim() ?? '';
    const own = resolve(top, pointerIn(join(top, '.git')) || '.git');
    return IgnoreFiles.NONE.with(top, resolve(own, pointerIn(join(own, 'commondir')), 'info/exclude'));
  }

  has(path: string, isFolder: boolean): boolean {
    for (const { folder, files, folders } of this.layers) {
      const { ignored, unignored } = (isFolder ? folders : files).test(portablePath(folder, path));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  within(folder: string, names: readonly string[]): IgnoreFiles {
    const file = join(folder, '.gitignore');
    const isPlainFile = names.includes('.gitignore') && lstatSync(file, { throwIfNoEntry: false })?.isFile();
    return isPlainFile ? this.with(folder, file) : this;
  }

  private with(folder: string, file: string): IgnoreFiles {
    const patterns = patternsIn(file);
    if (patterns.length === 0) return this;
    // A matcher also judges the folders above a path, though a deeper file may have let those back in. `!*/` stops
    // that, and so a folder has to be matched as if it were a file.
    const files = matcherOf([...patterns, '!*/']);
    const folders = matcherOf([...patterns.map((pattern) => pattern.replace(/\/ *$/, '')), '!*/']);
    return new IgnoreFiles([{ folder, files, folders }, ...this.layers]);
  }
}

/** Knows what is ignored in a project, and asks git at most once for each repository. */
export class Gitignore {
  private readonly answers = new Map<string, Ignores | undefined>();

  constructor(
    private readonly root: string,
    private readonly askGit?: AskGit,
  ) {}

  /** What reaches the folder at which a walk starts from above. Whoever names an ignored folder means it. */
  above(start: string): Ignores {
    const top = repositoryTopOf(start);
    if (top === start) return this.inRepository(top);
    const byFiles = this.fromFilesAbove(start, top);
    if (!byFiles) return IgnoreFiles.NONE;
    // Git does not look behind a symbolic link.
    if (!top || realpathSync(start) !== join(realpathSync(top), portablePath(top, start))) return byFiles;
    const asked = isInside(top, this.root) && isInside(this.root, start) ? this.root : top;
    const byGit = this.fromGit(asked);
    return byGit && ![...foldersUpFrom(start)].some((folder) => byGit.has(folder, true)) ? byGit : byFiles;
  }

  /** Whether the ignore files cover a folder. Git cannot be asked about a link to one, which it takes for a file. */
  coversFolder(folder: string): boolean {
    return this.isCovered(folder);
  }

  /** What is ignored in a repository. No rule from outside reaches into it. */
  inRepository(top: string): Ignores {
    return this.fromGit(top) ?? IgnoreFiles.ofRepository(top);
  }

  private readonly isCovered = cached((folder: string) => !this.fromFilesAbove(folder, repositoryTopOf(folder)));

  private fromGit(folder: string): Ignores | undefined {
    if (!this.answers.has(folder)) {
      const ignored = this.askGit?.(folder);
      const answer: Ignores | undefined = ignored && { has: (path) => ignored.has(path), within: () => answer! };
      this.answers.set(folder, answer);
    }
    return this.answers.get(folder);
  }

  /** Nothing, if those rules ignore the folder itself. */
  private fromFilesAbove(start: string, top: string | undefined): IgnoreFiles | undefined {
    const way = [...foldersUpFrom(start)].filter((folder) => isInside(top ?? this.root, folder)).reverse();
    let rules = top ? IgnoreFiles.ofRepository(top) : IgnoreFiles.NONE;
    for (let depth = 1; depth < way.length; depth++) {
      rules = rules.within(way[depth - 1]!, ['.gitignore']);
      if (rules.has(way[depth]!, true)) return undefined;
    }
    return rules;
  }
}
