import type { Configuration } from '../config/schema.js';
import { validateConfiguration } from '../config/validate.js';
import { listOf } from '../config/workspace.js';
import { EditPlan } from '../fix/apply-edits.js';
import { fixAll, isWithin } from '../fix/fix-all.js';
import type { Finding } from '../lint/finding.js';
import { lint, type LintResult } from '../lint/lint.js';
import { settingsOf } from '../lint/settings.js';
import { FileSet } from '../project/file-set.js';
import type { Plugin, FixKind } from '../rule/rule.js';
import { InputError } from '../source/input-error.js';
import { textSourceOf, type TextSource } from '../source/text-source.js';

const BYTE_ORDER_MARK = '\ufeff';
/** Every other option is checked as a key of the configuration is. */
const OWN_OPTIONS = ['filename', 'files', 'plugins', 'suggestions'];

/** How to lint a text. No file and no configuration is read. */
export interface TextOptions extends Pick<Configuration, 'warnings' | 'dialect' | 'tags'> {
  /** The text's path, whose extension says what language it is. By default `input.js`. */
  readonly filename?: string;
  readonly plugins?: readonly Plugin[];
  /** The rest of the project, by path, for links to resolve against. */
  readonly files?: Readonly<Record<string, string>>;
}

/** Which fixes to apply. */
export interface FixOptions extends Pick<TextOptions, 'filename'> {
  /** Whether to apply suggestions as well as safe fixes. */
  readonly suggestions?: boolean;
}

/** The findings in a text. Bad options, a text past the limits and a plugin that throws raise an {@link InputError}. */
export function lintText(text: string, options: TextOptions = {}): Finding[] {
  const job = jobOf(text, options);
  return job.lint(job.source).reports.map(({ finding }) => finding);
}

/** Fixes a text until nothing is left to fix, and returns it with the findings that remain. */
export function fixText(text: string, options: TextOptions & FixOptions = {}): { text: string; findings: Finding[] } {
  const job = jobOf(text, options);
  const { texts, after, failures } = fixAll({
    ...job,
    upTo: leastSureOf(options),
    mayWrite: (path) => path === job.path,
  });
  throwFirst(failures);
  const fixed = texts.get(job.path);
  return {
    text: fixed === undefined ? text : markOf(text) + fixed,
    findings: after.reports.map(({ finding }) => finding),
  };
}

/** Applies the fixes of some findings to the text that they were found in. Of two that overlap, the first is applied. */
export function applyFixes(text: string, findings: readonly Finding[], options: FixOptions = {}): string {
  const mark = markOf(text);
  const plan = new EditPlan(options.filename ?? findings[0]?.file ?? '', text.slice(mark.length));
  for (const { fix, edits = [] } of findings) if (isWithin(fix, leastSureOf(options))) plan.add(edits);
  return mark + plan.apply();
}

function jobOf(
  text: string,
  options: TextOptions,
): { path: string; source: TextSource; lint: (source: TextSource) => LintResult } {
  const { filename: path = 'input.js', files = {}, plugins } = options;
  const shared = Object.entries(options).filter(([key]) => !OWN_OPTIONS.includes(key));
  const { warnings, dialect, tags } = validateConfiguration(Object.fromEntries(shared));
  const settings = settingsOf({
    dialect,
    tags,
    plugins,
    warnings: listOf(warnings).map((each) => ({ text: each, origin: 'warnings' })),
  });
  return {
    path,
    source: textSourceOf(new Map([...Object.entries(files), [path, text.slice(markOf(text).length)]])),
    lint(source) {
      const result = lint(new FileSet(source, settings), [path], settings);
      throwFirst(result.failures);
      return result;
    },
  };
}

function throwFirst([failure]: LintResult['failures']): void {
  if (failure) throw new InputError(failure.file ? `${failure.file}: ${failure.message}` : failure.message);
}

function leastSureOf({ suggestions }: FixOptions): FixKind {
  return suggestions ? 'suggestion' : 'safe';
}

function markOf(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
}
