// Lints and fixes a change in memory.
import { fixAll } from '../../src/fix/fix-all.js';
import { lintIntroduced } from '../../src/lint/introduced.js';
import { settingsOf } from '../../src/lint/settings.js';
import { FileSet } from '../../src/project/file-set.js';
import { textSourceOf, type TextSource } from '../../src/source/text-source.js';

export type Texts = Readonly<Record<string, string>>;

const SWAP = /«([^«»]*)→([^«»]*)»/g;
const STALE = /‹([^‹›]*)→([^‹›]*)›/g;

/** The findings of a change, and the files after `--fix`. */
export function lintChange(before: Texts, after: Texts, warnings = '') {
  const settings = settingsOf({ warnings: [{ text: warnings, origin: 'test' }] });
  const sourceOf = (texts: Texts) => textSourceOf(new Map(Object.entries(texts)));
  const changed = Object.keys({ ...before, ...after })
    .filter((path) => before[path] !== after[path])
    .map((path) => ({ before: path in before ? path : undefined, after: path in after ? path : undefined }));
  const lint = (source: TextSource) => {
    const sides = { before: new FileSet(sourceOf(before), settings), after: new FileSet(source, settings) };
    return lintIntroduced({ ...sides, changed }, () => true, settings, {});
  };
  const result = fixAll({ source: sourceOf(after), upTo: 'safe', lint, mayWrite: () => true });
  const failures = [...result.before.failures, ...result.after.failures, ...result.failures];
  if (failures.length > 0) throw new Error(failures.map(({ message }) => message).join('\n'));
  return {
    findings: result.before.reports.map(({ finding }) => finding),
    leftovers: result.before.leftovers.map(({ finding }) => finding),
    checked: result.before.checked,
    left: result.after.reports.map(({ finding }) => finding),
    fixed: { ...after, ...Object.fromEntries(result.texts) },
  };
}

/**
 * Plays a change that is written into its files: `«old→new»` is an edit that the author makes, and `‹old→new›` one that
 * `--fix` is expected to make. A file whose path is empty on one side is not there.
 */
export function play(script: Texts, warnings = '') {
  const version = (swap: string, stale: string): Texts =>
    Object.fromEntries(
      Object.entries(script)
        .map(([path, text]) => [path.replace(SWAP, swap), text.replace(SWAP, swap).replace(STALE, stale)])
        .filter(([path]) => path !== ''),
    );
  return { ...lintChange(version('$1', '$1'), version('$2', '$1'), warnings), expected: version('$2', '$2') };
}
