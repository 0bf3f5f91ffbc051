import { statSync, type Stats } from 'node:fs';
import { resolve } from 'node:path';
import type { Failure } from '../lint/finding.js';
import { isLintedPath } from '../source/language.js';
import { picomatch } from './glob.js';
import { portablePath } from './paths.js';
import { systemError } from './system-error.js';
import type { Tree } from './tree.js';

const GLOB_SIGN = /[*?[\]{}()]/;

/** The files that some arguments stand for. Paths are from the project root. */
export interface Selection {
  readonly paths: string[];
  /** The files that were named one by one. */
  readonly named: Set<string>;
  readonly failures: Failure[];
}

/** Expands files, folders and globs. An argument that stands for nothing is a failure, and the others still count. */
export function select(patterns: readonly string[], cwd: string, tree: Tree, areChosen = true): Selection {
  const paths = new Set<string>();
  const named = new Set<string>();
  const failures: Failure[] = [];
  const meant: string[][] = [];
  for (const pattern of patterns) {
    const path = resolve(cwd, pattern);
    const fail = (message: string, at = path): void => void failures.push({ file: tree.pathOf(at) || '.', message });
    const filesIn = (folder: string): string[] => {
      const { files, unreadable } = tree.walk(folder);
      for (const each of unreadable) {
        if (!tree.isIgnored(each.folder, true)) fail(systemError('read', each.error).message, each.folder);
      }
      return files.filter(isLintedPath);
    };
    let files: string[] = [];
    try {
      const stats = statOf(path, GLOB_SIGN.test(pattern));
      if (!stats) files = expandGlob(pattern, cwd, filesIn);
      else if (stats.isDirectory()) files = filesIn(path);
      else if (!isLintedPath(path)) continue;
      else if (stats.isFile()) named.add(tree.pathOf((files = [path])[0]!));
      if (files.length === 0 && !tree.isIgnored(path, true)) {
        fail(
          !stats
            ? 'no source or Markdown file matches this pattern'
            : stats.isDirectory()
              ? 'there is no source or Markdown file in this folder'
              : 'it is not a regular file',
        );
      }
    } catch (error) {
      fail(systemError('read', error).message);
    }
    const chosen = files.filter((file) => !tree.isIgnored(file)).map((file) => tree.pathOf(file));
    // Whoever names a file, or a folder with nothing of the project's own in it, means it.
    if (named.has(tree.pathOf(path)) || chosen.every((file) => tree.whyForeign(file))) meant.push(chosen);
    for (const file of chosen) paths.add(file);
  }
  if (areChosen) tree.provenance.claim(meant.flat());
  return { paths: [...paths], named: areChosen ? named : new Set(), failures };
}

/** A test for the paths that some arguments cover, whether or not those files are on disk. */
export function coverageOf(patterns: readonly string[], cwd: string, tree: Tree): (path: string) => boolean {
  const tests = patterns.map((pattern) => {
    const place = tree.pathOf(resolve(cwd, pattern));
    const matches = GLOB_SIGN.test(pattern) ? picomatch()(place, { dot: true }) : undefined;
    const isAboveRoot = /^(?:\.\.(?:\/\.\.)*)?$/.test(place);
    return (path: string): boolean =>
      isAboveRoot || path === place || path.startsWith(`${place}/`) || (matches?.(path) ?? false);
  });
  return (path) => tests.some((covers) => covers(path));
}

/** A name that exists is taken as it is, even if it looks like a glob, as `[id].js` does. */
function statOf(path: string, mayBeGlob: boolean): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (mayBeGlob) return undefined;
    throw error;
  }
}

function expandGlob(pattern: string, cwd: string, filesIn: (folder: string) => string[]): string[] {
  const { base, glob } = picomatch().scan(process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern);
  const folder = resolve(cwd, base);
  if (glob === '' || !statOf(folder, true)?.isDirectory()) return [];
  const matches = picomatch()(glob, { dot: true });
  return filesIn(folder).filter((file) => matches(portablePath(folder, file)));
}
