// What has to be linted to find all that a change has introduced, and no more.
import type { Comparison, Effects } from '../change/comparison.js';
import { concernedBy } from '../change/concerned.js';
import { focusOnEdits, focusOnWords, type Focus } from '../change/focus.js';
import { impactOf } from '../change/surface.js';
import type { FileSet } from '../project/file-set.js';
import { cached } from '../source/cached.js';
import { isLintedPath, isPagePath } from '../source/language.js';
import type { LintedFile } from './finding.js';
import type { Settings } from './settings.js';

/** The rules for which a new name in one file can make a finding in another. */
const WEIGHS_ARRIVALS = new Set(['dup_member', 'link_ambiguous', 'hide']);

/** The files to lint after a change, and the parts of them to judge. */
export interface ChangeScope {
  readonly paths: readonly string[];
  /** By the path that a file has now. */
  readonly focusOf: (path: string) => Focus | undefined;
}

/**
 * @param formerPaths For each touched file, the path that it had, if any.
 * @param isWhole Whether a file's old findings are needed too, as they are to hold it against a baseline.
 */
export function scopeOf(
  comparison: Comparison,
  effects: Effects,
  formerPaths: ReadonlyMap<string, string | undefined>,
  { switchboard }: Settings,
  isWhole: (path: string) => boolean,
): ChangeScope {
  const { before, after } = comparison;
  const rules = [...new Set([...formerPaths.keys(), ''].map((path) => switchboard.forFile(path)))].flatMap(
    (each) => each.rules,
  );
  const { words, reaches, hasAny } = impactOf(
    comparison,
    effects,
    rules.some(({ name }) => WEIGHS_ARRIVALS.has(name)),
  );
  // A plugin's rule for the whole project may depend on anything.
  const needsAll = hasAny && rules.some((rule) => rule.project !== undefined);
  const starts = [...reaches];
  const isInReach = (path: string): boolean => needsAll || starts.some((start) => path.startsWith(start));
  const mayHaveFindings = (path: string): boolean => needsAll || isPagePath(path) || after.peek(path).includes('/**');
  const inReach =
    needsAll || starts.length > 0 ? after.source.paths().filter((path) => isLintedPath(path) && isInReach(path)) : [];
  const onWords = focusOnWords(words);
  return {
    paths: [...formerPaths.keys(), ...inReach.filter(mayHaveFindings), ...concernedBy(effects.renames, after, words)],
    focusOf: cached((path: string) => {
      const former = formerPaths.has(path) ? formerPaths.get(path) : path;
      // A suppression counts as unused if nothing has been reported under it.
      if (former !== path || isInReach(path) || isWhole(path) || after.peek(path).includes('jsdoclint-'))
        return undefined;
      if (!formerPaths.has(path)) return onWords;
      const [was, is] = [fileIn(before, path), fileIn(after, path)];
      return was && is && focusOnEdits(was, is, words);
    }),
  };
}

function fileIn(files: FileSet, path: string): LintedFile | undefined {
  return isPagePath(path) ? files.page(path) : files.consult(path);
}
