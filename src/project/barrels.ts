import type { SourceFile } from '../doclet/model.js';
import { memoised } from '../source/memoised.js';
import type { FileSet } from './file-set.js';

const STAR_EXPORT = /\bexport\s*(?:type\s*)?\*/;
/** No real chain of barrels is longer, and following every link of one from every other takes quadratic time. */
const DEEPEST = 32;

/** The modules whose exports a module hands on with `export *`, directly or through others. */
export interface StarExports {
  readonly paths: ReadonlySet<string>;
  /** Whether all of them are ES modules of the project, so that their exports are known. */
  readonly isComplete: boolean;
}

/** For one state of a project, finds what stands behind each barrel: a module that has `export * from`. */
export function starExportFinder(files: FileSet): (barrel: SourceFile) => StarExports {
  return memoised((barrel) => {
    const paths = new Set<string>();
    let isComplete = true;
    let level = [barrel];
    for (let depth = 0; level.length > 0 && depth < DEEPEST; depth++) {
      const next: SourceFile[] = [];
      for (const file of level) {
        for (const specifier of file.outline.reexports) {
          const path = files.modules.resolve(file.path, specifier);
          if (path !== undefined && (path === barrel.path || paths.has(path))) continue;
          const text = path === undefined ? '' : files.peek(path);
          if (path !== undefined) paths.add(path);
          // Only the modules that are barrels themselves need to be outlined.
          const inner = STAR_EXPORT.test(text) ? files.consult(path!) : undefined;
          if (inner) next.push(inner);
          isComplete &&= /\bexport\b/.test(text) && !hasTypesBeside(files, path!);
        }
      }
      level = next;
    }
    return { paths, isComplete: isComplete && level.length === 0 };
  });
}

/** Whether a script has a declaration file beside it, which may name types and fields that the script does not. */
export function hasTypesBeside(files: FileSet, path: string): boolean {
  return path.endsWith('js') && files.has(path.replace(/\.([cm]?)js$/, '.d.$1ts'));
}
