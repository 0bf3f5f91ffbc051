import {
  CodeActionKind,
  CodeActionTriggerKind,
  type CodeActionParams,
  type Diagnostic,
  type Range,
} from 'vscode-languageserver';
import { originOf, type Rename } from '../change/departure.js';
import { fixAll } from '../fix/fix-all.js';
import type { Report } from '../lint/finding.js';
import { counted } from '../report/format.js';
import { indexOfWord } from '../source/identifier.js';
import { isPagePath } from '../source/language.js';
import { appendTo } from '../source/multimap.js';
import { diagnosticOf } from './diagnostics.js';
import { editsBetween, editsOf, type Edits } from './edits.js';
import type { ServedProject } from './served-project.js';
import { suppressionOf } from './suppression.js';
import { meet, type TextView } from './text-view.js';

/** The kind of the action that applies a file's safe fixes. */
export const FIX_ALL = `${CodeActionKind.SourceFixAll}.jsdoclint`;

const NO_LETTER_OR_DIGIT = /[^\p{L}\p{N}]/gu;

/** A code action, with its edits still in our own terms. */
export interface Action {
  readonly title: string;
  readonly kind: string;
  readonly edits: Edits;
  readonly diagnostics?: Diagnostic[];
  readonly isPreferred?: boolean;
}

/** A file in which actions are asked for. */
interface Place {
  readonly project: ServedProject;
  readonly path: string;
  readonly view: TextView;
}

/** What can be done at a range. Only safe edits are preferred, since an editor may apply those unasked. */
export function actionsAt(place: Place, { range, context }: CodeActionParams): Action[] {
  const { only, triggerKind, diagnostics } = context;
  const isAsked = (kind: string): boolean => only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true;
  // Neovim sends the cursor, with the diagnostics of its line.
  const ranges = [range, ...(diagnostics ?? []).flatMap((each) => (each.source === 'jsdoclint' ? each.range : []))];
  const wantsFixAll = only ? isAsked(FIX_ALL) : triggerKind !== CodeActionTriggerKind.Automatic;
  return [
    ...(isAsked(CodeActionKind.QuickFix) ? quickFixes(place, ranges) : []),
    ...(wantsFixAll ? allFixes(place) : []),
  ];
}

function quickFixes(place: Place, ranges: readonly Range[]): Action[] {
  const { project, path, view } = place;
  const within = (reports: readonly Report[]): Report[] =>
    reports.filter(({ finding }) => {
      const own = view.rangeOf(view.spanOf(finding));
      return own && ranges.some((range) => meet(own, range));
    });
  const reports = within(project.reportsIn(path));
  // A tag's own rule may have taken the place of `renamed`.
  const mentioned = reports.length > 0 ? within(project.staleIn([path])).map(({ about }) => about!.rename) : [];
  const updates = updatesOf(project, [...mentioned, ...renamesDeclaredAt(place, ranges[0]!)]);
  const shown = (all: readonly Report[]): Diagnostic[] => all.flatMap((report) => diagnosticOf(report, view) ?? []);
  const offered = (make: (place: Place, report: Report) => Action[], all: readonly Report[]): Action[] =>
    all.flatMap((report) => make(place, report).map((action) => ({ ...action, diagnostics: shown([report]) })));
  const leftovers = new Map(
    reports.flatMap((each) => (each.about?.isLeftover ? [[keyOf(each.about.rename), each]] : [])),
  );
  return [
    ...updates.map((update) => ({ ...update, diagnostics: shown(reports) })),
    ...offered(fixOf, reports),
    ...offered(leftoversLike, [...leftovers.values()]),
    ...offered(suppressionFor, reports),
  ];
}

/** The renames whose new name is under the cursor, or on its line in the file that declares it. */
function renamesDeclaredAt({ project, path, view }: Place, { start }: Range): Rename[] {
  const at = view.offsetOf(start);
  const lineStart = view.offsetOf({ ...start, character: 0 });
  const lineEnd = view.offsetOf({ ...start, character: view.shown.length });
  if (at === undefined || lineStart === undefined || lineEnd === undefined) return [];
  const line = view.text.slice(lineStart, lineEnd);
  return project.renames.filter((rename) => {
    const { successor = '', kind } = rename;
    // A heading's title is without its markup.
    if (originOf(rename) === path) {
      return indexOfWord(kind === 'heading' ? line.replace(/[`*]/g, '') : line, successor) >= 0;
    }
    const found = indexOfWord(line, successor, Math.max(0, at - lineStart - successor.length));
    return found >= 0 && lineStart + found <= at;
  });
}

/** For each rename, one action that mends its mentions in all files. */
function updatesOf(project: ServedProject, renames: readonly Rename[]): Action[] {
  const { live } = project;
  const wanted = new Map(
    renames
      .filter(({ successor }) => successor)
      .reverse()
      .map((each) => [keyOf(each), each]),
  );
  const mentions = new Map<string, Report[]>();
  for (const report of wanted.size > 0 ? project.staleIn(project.concerned) : []) {
    appendTo(mentions, keyOf(report.about!.rename), report);
  }
  return [...wanted].flatMap(([key, { name, successor }]) => {
    const update = (
      test: (report: Report) => boolean,
      title: (count: string) => string,
      isPreferred: boolean,
    ): Action[] => {
      const reports = mentions.get(key)?.filter(test) ?? [];
      const { edits, count } = editsOf(reports, live.files.source, (path) => project.mayEdit(path));
      return count > 0
        ? [{ title: title(counted(count, 'mention')), kind: CodeActionKind.QuickFix, edits, isPreferred }]
        : [];
    };
    const proven = update(
      ({ fix }) => fix?.kind === 'safe',
      (count) => `Update ${count} of \`${name}\``,
      true,
    );
    if (proven.length > 0) return proven;
    const ifMeant = (count: string): string =>
      `Take \`${successor}\` for the new name of \`${name}\`, and change ${count}`;
    return update(({ about }) => about!.lacksOnlyProof, ifMeant, false);
  });
}

/** `maxHeat` and `--max-heat` are one rename. */
function keyOf({ name, successor = '' }: Rename): string {
  return [name, successor].map((each) => each.toLowerCase().replace(NO_LETTER_OR_DIGIT, '')).join(' ');
}

function fixOf({ project }: Place, report: Report): Action[] {
  const { fix, finding, snippets } = report;
  if (!fix) return [];
  const { edits, count } = editsOf([report], project.live.files.source, (path) => project.mayEdit(path));
  const { actual, advice, message } = finding;
  const title =
    actual === undefined
      ? (advice ?? message).replace(/\.$/, '')
      : `Change \`${snippets[0]!.marked}\` to \`${actual}\``;
  return count > 0 ? [{ title, kind: CodeActionKind.QuickFix, edits, isPreferred: fix.kind === 'safe' }] : [];
}

/** For a user who has read one page's leftovers, and finds that they all mean what was renamed. */
function leftoversLike({ project, path }: Place, { about, fix }: Report): Action[] {
  if (!about || !fix) return [];
  const key = keyOf(about.rename);
  const alike = project.reportsIn(path).filter((each) => each.about?.isLeftover && keyOf(each.about.rename) === key);
  const { edits, count } = editsOf(alike, project.live.files.source, (each) => project.mayEdit(each));
  const title = `Change ${counted(count, 'leftover')} of \`${about.rename.name}\` in this file`;
  return count > 1 ? [{ title, kind: CodeActionKind.QuickFix, edits, isPreferred: false }] : [];
}

function suppressionFor({ project, path, view }: Place, { finding }: Report): Action[] {
  const { files } = project.live;
  const file = isPagePath(path) ? files.page(path) : files.consult(path);
  const edit = file && suppressionOf(file, view.spanOf(finding).start, finding.rule);
  const title = `Suppress \`${finding.rule}\` here`;
  return edit ? [{ title, kind: CodeActionKind.QuickFix, edits: new Map([[path, [edit]]]) }] : [];
}

/** What `--fix` would do about this file's findings. One fix can uncover another. */
function allFixes({ project, path }: Place): Action[] {
  const { live } = project;
  if (!project.reportsIn(path).some(({ fix }) => fix?.kind === 'safe')) return [];
  const { texts } = fixAll({
    source: live.files.source,
    upTo: 'safe',
    lint: (_, fixed) => ({ reports: live.supposing(fixed, () => project.reportsIn(path)) }),
    mayWrite: (each) => project.mayEdit(each),
  });
  const edits = new Map([...texts].map(([each, text]) => [each, editsBetween(live.files.peek(each), text)]));
  return [{ title: 'Apply all safe jsdoclint fixes', kind: FIX_ALL, edits }];
}
