import type { Ignore } from 'ignore';
import { createRequire } from 'node:module';
import { literalPattern } from '../source/identifier.js';
import { isInside, portablePath } from './paths.js';
import { readIfPossible } from './read-source.js';

const NEVER_WALKED = new Set([
  'node_modules',
  'bower_components',
  '.git',
  '.hg',
  '.svn',
  '.yarn',
  '.pnp.cjs',
  '.pnp.loader.mjs',
]);
const THROUGH_NEVER_WALKED = new RegExp(`(?:^|/)(?:${[...NEVER_WALKED].map(literalPattern).join('|')})(?:/|$)`);
const MINIFIED = /[.-]min\.[cm]?js$/;

/** Whether a folder or a file of this name holds other people's code, or none. */
export function isNeverWalked(name: string): boolean {
  return NEVER_WALKED.has(name);
}

/** Whether a path has such a name in it. */
export function isBelowNeverWalked(path: string): boolean {
  return THROUGH_NEVER_WALKED.test(path);
}

/** Whether a file's name says that it is minified. */
export function isMinified(name: string): boolean {
  return MINIFIED.test(name);
}

/** The patterns in a file like `.gitignore`. As for git, one that cannot be read has none. */
export function patternsIn(file: string): string[] {
  return (readIfPossible(file) ?? '').split(/\r\n?|\n/).filter((line) => line.trim() !== '' && !line.startsWith('#'));
}

/** The library that matches them is loaded only by a run that has patterns. */
export function matcherOf(patterns: readonly string[]): Ignore {
  const ignore = createRequire(import.meta.url)('ignore') as (options: { ignorecase: boolean }) => Ignore;
  return ignore({ ignorecase: false }).add(patterns);
}

/** Patterns in the syntax of `.gitignore`, from any number of folders. Those added last are asked first. */
export class IgnoreRules {
  static readonly NONE = new IgnoreRules([]);

  private constructor(private readonly layers: readonly { folder: string; matcher: Ignore }[]) {}

  with(folder: string, patterns: readonly string[]): IgnoreRules {
    return patterns.length === 0 ? this : new IgnoreRules([{ folder, matcher: matcherOf(patterns) }, ...this.layers]);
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
