import type { Rename } from '../change/departure.js';
import type { Focus } from '../change/focus.js';
import type { Renames } from '../change/renames.js';
import { Page } from '../markdown/page.js';
import type { FileSet } from '../project/file-set.js';
import { Project } from '../resolve/project.js';
import type { Rule } from '../rule/rule.js';
import { isPagePath } from '../source/language.js';
import type { Judged } from '../verdict/verdict.js';
import { withoutEchoes } from './echoes.js';
import { failureOf, FileCheck, type Explain, type Shared } from './file-check.js';
import { compareFindings, type Failure, type LintedFile, type Report } from './finding.js';
import type { Settings } from './settings.js';

/** What linting some files gives. */
export interface LintResult {
  /** Sorted by file and position. */
  readonly reports: readonly Report[];
  /** The places that spell an old name, and that nothing explains. They are sorted too. */
  readonly leftovers: readonly Report[];
  /** What was recognised as renamed or deleted. */
  readonly renames: readonly Rename[];
  readonly failures: readonly Failure[];
  /** The paths of the files that were checked. */
  readonly checked: readonly string[];
  readonly tagCount: number;
}

/** What a run may be given beside its files. */
export interface LintExtras {
  readonly renames?: Renames;
  /** The one rule to run, where it is switched on. */
  readonly only?: string;
  /** Gives the parts of a file whose names are to be judged, unless all are. */
  readonly focusOf?: (path: string) => Focus | undefined;
  readonly explain?: Explain;
  readonly onJudged?: (judged: Judged) => void;
  /** Is told the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** Lints some of a project's files. A file that fails is noted, and the others are still checked. */
export function lint(
  files: FileSet,
  paths: readonly string[],
  settings: Settings,
  extras: LintExtras = {},
): LintResult {
  const { switchboard } = settings;
  const { renames, only, focusOf, explain, onJudged, onProgress } = extras;
  const project = new Project(
    files,
    paths.filter((path) => !isPagePath(path)),
  );
  const shared: Shared = { project, renames, only, focusOf, explain, onJudged, reports: [], failures: [] };
  const active = new Set([...new Set(paths.map((path) => switchboard.forFile(path)))].flatMap(({ rules }) => rules));
  const projectRules = [...active].filter((rule) => rule.project !== undefined && (only ?? rule.name) === rule.name);
  if (renames?.ghosts.length && [...active].some(({ name }) => name === 'renamed')) project.remember(renames.ghosts);

  const unfinished = new Map<LintedFile, FileCheck>();
  const checked: string[] = [];
  let tagCount = 0;
  for (const path of paths) {
    onProgress?.(checked.length / paths.length);
    if (files.isForeign(path)) continue;
    let file: LintedFile | undefined;
    try {
      if (isPagePath(path)) file = openPage(files, path);
      else file = projectRules.length > 0 ? files.open(path) : files.openOnce(path);
    } catch (error) {
      shared.failures.push(failureOf(path, error, 'to scan it'));
    }
    if (!file) continue;
    const check = new FileCheck(file, switchboard.forFile(path), shared);
    check.run();
    if (projectRules.length > 0) unfinished.set(file, check);
    else check.finish();
    checked.push(path);
    for (const { comment } of file instanceof Page ? [] : file.doclets) tagCount += comment.tags.length;
  }
  for (const rule of projectRules) runProjectRule(rule, unfinished, shared);
  for (const check of unfinished.values()) check.finish();

  const all = (renames ? withoutEchoes(shared.reports) : shared.reports).sort((a, b) =>
    compareFindings(a.finding, b.finding),
  );
  const [reports, leftovers] = [
    all.filter(({ about }) => !about?.isLeftover),
    all.filter(({ about }) => about?.isLeftover),
  ];
  // Those of the history are known only as far as some place has asked for them.
  const known = new Set([
    ...(renames?.all ?? []),
    ...all.flatMap(({ about }) => (about?.rename.commit ? about.rename : [])),
  ]);
  return { reports, leftovers, renames: [...known], failures: shared.failures, checked, tagCount };
}

/** Reads a page. Binary data gives `undefined`. */
export function openPage({ source }: FileSet, path: string): Page | undefined {
  const text = source.read(path);
  return text === undefined ? undefined : new Page(path, text);
}

function runProjectRule(rule: Rule, checks: ReadonlyMap<LintedFile, FileCheck>, { project, failures }: Shared): void {
  try {
    rule.project?.({ project, report: (file, problem) => checks.get(file)?.reportAs(rule, problem) });
  } catch (error) {
    failures.push(failureOf(undefined, error, `in the rule ${rule.name}`));
  }
}
