import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Ignore } from 'ignore';
import { decode } from '../source/encoding.js';
import { isInside, portablePath } from './paths.js';

const NEVER_WALKED = new Set(['node_modules', 'bower_components', '.git', '.hg', '.svn', '.yarn']);
const MINIFIED = /[.-]min\.[cm]?js$/;

/** Whether a folder of this name holds other people's code, or none. */
export function isNeverWalked(name: string): boolean {
  return NEVER_WALKED.has(name);
}

/** Whether a file's name says that it is minified. */
export function isMinified(name: string): boolean {
  return MINIFIED.test(name);
}

/** Patterns in the syntax of `.gitignore`, from any number of folders. Those added last are asked first. */
export class IgnoreRules {
  static readonly NONE = new IgnoreRules([]);

  private constructor(private readonly layers: readonly { folder: string; matcher: Ignore }[]) {}

  /** The `.gitignore` rules that reach a folder from above, within its repository, or else its project. */
  static above(start: string, root: string): IgnoreRules {
    const folders = [start];
    while (!existsSync(join(folders[0]!, '.git')) && dirname(folders[0]!) !== folders[0]) {
      folders.unshift(dirname(folders[0]!));
    }
    const isInRepository = existsSync(join(folders[0]!, '.git'));
    const excluded = isInRepository
      ? IgnoreRules.NONE.withFile(folders[0]!, join('.git', 'info', 'exclude'))
      : IgnoreRules.NONE;
    const rules = folders
      .slice(0, -1)
      .filter((folder) => isInRepository || isInside(root, folder))
      .reduce((outer, folder) => outer.withFile(folder, '.gitignore'), excluded);
    // Whoever names an ignored folder means it.
    return rules.ignores(start, true) ? IgnoreRules.NONE : rules;
  }

  with(folder: string, patterns: readonly string[]): IgnoreRules {
    const effective = patterns.filter((pattern) => pattern.trim() !== '' && !pattern.startsWith('#'));
    if (effective.length === 0) return this;
    const ignore = createRequire(import.meta.url)('ignore') as (options: { ignorecase: boolean }) => Ignore;
    return new IgnoreRules([{ folder, matcher: ignore({ ignorecase: false }).add(effective) }, ...this.layers]);
  }

  withFile(folder: string, name: string): IgnoreRules {
    try {
      return this.with(folder, decode(readFileSync(join(folder, name)))?.text.split(/\r\n?|\n/) ?? []);
    } catch {
      return this; // Git, too, passes over an ignore file that it cannot read.
    }
  }

  ignores(path: string, isFolder = false): boolean {
    for (const { folder, matcher } of this.layers) {
      if (path === folder || !isInside(folder, path)) continue;
      const { ignored, unignored } = matcher.test(portablePath(folder, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
