import { BUILTIN_RULES } from '../../rules/index.js';
import { RuleTester } from '../../src/index.js';
import { inspect } from '../../src/lint/inspect.js';
import { lint } from '../../src/lint/lint.js';
import { settingsOf, type Choices } from '../../src/lint/settings.js';
import { ScannedFile } from '../../src/outline/source-file.js';
import { FileSet } from '../../src/project/file-set.js';
import { textSourceOf } from '../../src/source/text-source.js';

export const testerOf = (name: string) => new RuleTester(BUILTIN_RULES.find((rule) => rule.name === name)!);

export const fileOf = (text: string, path = 'a.js', choices: Choices = {}) =>
  new ScannedFile(path, text, settingsOf(choices));

/** Lints some files of a project in memory, and tells which files had to be read. */
export function lintProject(texts: Record<string, string>, paths = Object.keys(texts), warnings = '') {
  const settings = settingsOf({ warnings: [{ text: warnings, origin: 'test' }] });
  const source = textSourceOf(new Map(Object.entries(texts)));
  const read = new Set<string>();
  const files = new FileSet({ paths: source.paths, read: (path) => (read.add(path), source.read(path)) }, settings);
  const { reports, failures } = lint(files, paths, settings);
  return { findings: reports.map(({ finding }) => finding), failures, read: [...read].sort() };
}

/** What `--inspect` makes of the comments in the first file. */
export function inspectProject(texts: Record<string, string>) {
  const settings = settingsOf({});
  const files = new FileSet(textSourceOf(new Map(Object.entries(texts))), settings);
  return inspect(files, files.open(Object.keys(texts)[0]!)!, settings).comments;
}
