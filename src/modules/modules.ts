import { posix } from 'node:path';
import type { TextSource } from '../source/text-source.js';

const EXTENSIONS = ['.js', '.ts', '.tsx', '.jsx', '.mjs', '.mts', '.cjs', '.cts', '.d.ts', '.vue', '.svelte'];
const SCRIPT_EXTENSION = /\.[cm]?jsx?$/;

/** Turns module specifiers into files of the project. */
export class Modules {
  private listed: Set<string> | undefined;

  constructor(private readonly source: TextSource) {}

  /** The project file that a relative import names. TypeScript imports `a.ts` as `a.js`. */
  resolve(from: string, specifier: string): string | undefined {
    if (!/^\.\.?(?:\/|$)/.test(specifier)) return undefined;
    const target = posix.join(posix.dirname(from), specifier).replace(/\/$/, '');
    if (this.paths.has(target)) return target;
    for (const base of [target.replace(SCRIPT_EXTENSION, ''), posix.join(target, 'index')]) {
      const extension = EXTENSIONS.find((each) => this.paths.has(base + each));
      if (extension) return base + extension;
    }
    return undefined;
  }

  private get paths(): ReadonlySet<string> {
    return (this.listed ??= new Set(this.source.paths()));
  }
}
