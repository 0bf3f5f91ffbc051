// What has to be linted to find all that a change has introduced, and no more.
import type { Comparison, Effects } from '../change/comparison.js';
import { concernedBy, importersOf } from '../change/concerned.js';
import { focusOnEdits, focusOnWords, type Focus } from '../change/focus.js';
import { subclassesOf } from '../change/subclasses.js';
import { impactOf } from '../change/surface.js';
import type { FileSet } from '../project/file-set.js';
import { cached } from '../source/cached.js';
import { isLintedPath, isPagePath } from '../source/language.js';
import type { LintedFile } from './finding.js';
import type { Settings } from './settings.js';

/** The rules for which a new name in one file can make a finding in another. */
const WEIGHS_ARRIVALS = new Set(['dup_member', 'link_ambiguous', 'hide']);

/** What is needed beside the new findings. */
export interface ScopeOptions {
  /** Whether the baseline has entries for a file. To hold it against those takes its old findings too. */
  readonly isBaselined?: (path: string) => boolean;
  /** Whether to search changelogs and their like, in order to say why nothing in them is reported. */
  readonly withRecords?: boolean;
}

/** The files to lint after a change, and the parts of them to judge. */
export interface ChangeScope {
  readonly paths: readonly string[];
  /** By the path that a file has now. */
  readonly focusOf: (path: string) => Focus | undefined;
}

/**
 * @param formerPaths For each touched file, the path that it had, if any.
 */
export function scopeOf(
  comparison: Comparison,
  effects: Effects,
  formerPaths: ReadonlyMap<string, string | undefined>,
  { switchboard }: Settings,
  { isBaselined, withRecords }: ScopeOptions,
): ChangeScope {
  const { before, after } = comparison;
  const rules = [...new Set([...formerPaths.keys(), ''].map((path) => switchboard.forFile(path)))].flatMap(
    (each) => each.rules,
  );
  const { words, reaches, specifiers, classes, hasAny } = impactOf(
    comparison,
    effects,
    rules.some(({ name }) => WEIGHS_ARRIVALS.has(name)),
  );
  const search = (): string[] => concernedBy(effects.renames, after, words, withRecords);
  // The search for subclasses can then start from what git has found.
  const spelling = search();
  const subclasses = subclassesOf(classes, after);
  for (const { name } of subclasses) words.add(name);
  const importers = importersOf(specifiers, after);
  if (importers.mayHandOn) reaches.add('');
  const heirs = [...classes, ...subclasses].map(({ path }) => path).filter((path) => after.has(path));
  const dependents = new Set([...heirs, ...importers.paths]);
  // A plugin's rule for the whole project may depend on anything.
  const needsAll = hasAny && rules.some((rule) => rule.project !== undefined);
  const starts = [...reaches];
  const isInReach = (path: string): boolean => needsAll || starts.some((start) => path.startsWith(start));
  const mayHaveFindings = (path: string): boolean => needsAll || isPagePath(path) || after.peek(path).includes('/**');
  const inReach =
    needsAll || starts.length > 0 ? after.source.paths().filter((path) => isLintedPath(path) && isInReach(path)) : [];
  // To lint everything asks for more words than are worth searching for one by one.
  if (needsAll || reaches.has('')) after.vocabulary.takeIn?.(undefined);
  const { texts } = effects.renames;
  const mayBreakLinks =
    texts.mayHave('file', 'heading') || comparison.changed.some(({ before: was }) => was?.endsWith('package.json'));
  const onWords = focusOnWords(words, mayBreakLinks);
  return {
    paths: [
      ...formerPaths.keys(),
      ...inReach.filter(mayHaveFindings),
      ...dependents,
      ...(subclasses.length > 0 ? search() : spelling),
    ],
    focusOf: cached((path: string) => {
      const former = formerPaths.has(path) ? formerPaths.get(path) : path;
      // A suppression counts as unused if nothing has been reported under it.
      if (
        former !== path ||
        isInReach(path) ||
        dependents.has(path) ||
        isBaselined?.(path) ||
        after.peek(path).includes('jsdoclint-')
      ) {
        return undefined;
      }
      if (!formerPaths.has(path)) return onWords;
      const [was, is] = [fileIn(before, path), fileIn(after, path)];
      return was && is && focusOnEdits(was, is, words);
    }),
  };
}

function fileIn(files: FileSet, path: string): LintedFile | undefined {
  return isPagePath(path) ? files.page(path) : files.consult(path);
}
