// What a Markdown report says. Text that is not its own passes through `code` or `prose`.
import type { Rename } from '../change/departure.js';
import type { MadeEdit } from '../fix/apply-edits.js';
import type { Failure, Report } from '../lint/finding.js';
import type { Outcome, Recognised } from '../run/outcome.js';
import { appendTo } from '../source/multimap.js';
import { excerptsOf } from './excerpt.js';
import { counted, flagFor, fullMessage, type Format } from './format.js';
import { layOut, type List, type Row, type Section } from './markdown-layout.js';
import { code, prose } from './markdown-text.js';

const SNIPPET_COLUMNS = 100;
const LONGEST_PATH = 400;
const MOST_LINE_NUMBERS = 8;

type FileEdit = MadeEdit & { readonly file: string };

/** A rename, or the lack of one, and all that the run has to say about it. */
interface Topic {
  readonly edits: FileEdit[];
  readonly reports: Report[];
  readonly leftovers: Report[];
}

type Named = Pick<Recognised, 'kind' | 'old' | 'new'> & Partial<Recognised>;

/** A summary for a CI job or a pull request. */
export const markdown: Format = (outcome) => {
  const { renames, others } = topicsOf(outcome);
  const isMentioned = ({ edits, reports, leftovers }: Topic): boolean =>
    edits.length + reports.length + leftovers.length > 0;
  const mentioned = renames.filter(isMentioned).sort((a, b) => urgencyOf(b) - urgencyOf(a));
  const unmentioned = renames.filter((each) => !isMentioned(each)).map((each) => ({ lines: [titleOf(each)] }));
  const section = (title: string, list: List): Section => ({ head: `### ${title}`, lists: [list] });
  const titled = (noun: string): string => (mentioned.length > 0 ? `Other ${noun.toLowerCase()}` : noun);
  return layOut(headOf(outcome), [
    ...mentioned.map(sectionOf),
    section(titled('Fixes'), { noun: 'edit', rows: editRows(others.edits) }),
    section(titled('Problems'), { noun: 'problem', rows: others.reports.map(problemRow) }),
    section('Errors', { noun: 'error', rows: outcome.failures.map(failureRow) }),
    section(titled('Names that have gone'), { noun: 'unmentioned name', rows: unmentioned, isFolded: true }),
  ]);
};

function topicsOf({ renames, rewrites, reports, leftovers }: Outcome): { renames: (Named & Topic)[]; others: Topic } {
  const topics = new Map<string, Named & Topic>();
  const others: Topic = { edits: [], reports: [], leftovers: [] };
  const topicFor = (named: Named): Named & Topic => {
    const key = JSON.stringify([named.kind, named.old, named.new]);
    if (!topics.has(key)) topics.set(key, { ...named, edits: [], reports: [], leftovers: [] });
    return topics.get(key)!;
  };
  const topicOf = (rename: Rename | undefined): Topic =>
    rename ? topicFor({ kind: rename.kind, old: rename.name, new: rename.successor ?? null }) : others;
  for (const rename of renames) {
    // Namesakes in several files share a topic, which then names no file.
    const topic = topicFor(rename);
    if (topic.file !== rename.file) Object.assign(topic, { file: undefined, commit: undefined });
  }
  for (const { file, edits } of rewrites) for (const edit of edits) topicOf(edit.rename).edits.push({ ...edit, file });
  for (const report of reports) topicOf(report.about?.rename).reports.push(report);
  for (const report of leftovers) topicOf(report.about!.rename).leftovers.push(report);
  return { renames: [...topics.values()], others };
}

function urgencyOf({ reports, leftovers }: Topic): number {
  return reports.length > 0 ? 2 : leftovers.length > 0 ? 1 : 0;
}

function headOf({ summary, leftovers, rewrites, failures }: Outcome): string {
  const { problems, fixable, suggestions, fixed, baselined } = summary;
  const left = [
    ...(problems > 0 ? [counted(problems, 'problem')] : []),
    ...(leftovers.length > 0 ? [`${counted(leftovers.length, 'leftover')} to check by hand`] : []),
  ];
  const verdict = [...(failures.length > 0 ? ['the run is incomplete'] : []), ...left].join(', ');
  const notes = [
    failures.length > 0 && `**It had ${counted(failures.length, 'error')}, so it may have missed problems.**`,
    fixed > 0 && `Fixed ${counted(fixed, 'problem')} in ${counted(rewrites.length, 'file')}.`,
    fixable > 0 && `\`--fix\` would mend ${counted(fixable, 'problem')}.`,
    suggestions > 0 && `\`--fix-suggestions\` would mend ${suggestions}${fixable > 0 ? ' more' : ''}.`,
    baselined > 0 && `The baseline accepts ${counted(baselined, 'known problem')}.`,
  ].filter(Boolean);
  const title = `## jsdoclint: ${verdict || (fixed > 0 ? 'nothing left to do' : 'no problems')}`;
  return notes.length > 0 ? `${title}\n\n${notes.join(' ')}` : title;
}

function titleOf({ kind, old, new: successor }: Named): string {
  if (kind === 'export') return `${code(old)} has moved`;
  return successor === null ? `${code(old)} was deleted` : `${code(old)} → ${code(successor)}`;
}

/** "Renamed declaration in `cart.js`, commit `3f2a1c9`." */
function originOf({ kind, new: successor, file, commit, proof }: Named): string {
  const verb = kind === 'export' ? 'Moved' : successor === null ? 'Deleted' : kind === 'file' ? 'Moved' : 'Renamed';
  const place = file && kind !== 'file' ? `${kind === 'export' ? ', now' : ''} in ${code(file, LONGEST_PATH)}` : '';
  const doubt = proof === null && successor !== null && kind !== 'export' ? ' The rename is not proven.' : '';
  return `${verb} ${kind}${place}${commit ? `, commit ${code(commit.slice(0, 7))}` : ''}.${doubt}`;
}

function sectionOf(topic: Named & Topic): Section {
  const { edits, reports, leftovers } = topic;
  const isSafe = ({ finding }: Report): boolean => finding.fix === 'safe';
  const byHand = reports.filter((report) => !isSafe(report));
  return {
    head: `### ${titleOf(topic)}\n\n${originOf(topic)}`,
    lists: [
      { noun: 'edit', label: 'Followed', rows: editRows(edits) },
      { noun: 'problem', label: 'Fixable with `--fix`', rows: reports.filter(isSafe).map((each) => lineRow(each)) },
      {
        noun: 'problem',
        label: 'To fix by hand',
        rows: byHand.map((each) => lineRow(each, prose(each.finding.advice ?? ''))),
      },
      {
        noun: 'leftover',
        label: 'Leftovers to check',
        rows: leftovers.map((each) => lineRow(each, prose(each.about!.reason))),
      },
    ],
  };
}

/** One row for the like edits of a file. */
function editRows(edits: readonly FileEdit[]): Row[] {
  const alike = new Map<string, FileEdit[]>();
  for (const edit of edits) appendTo(alike, JSON.stringify([edit.file, edit.old, edit.new]), edit);
  return [...alike.values()].map((group) => {
    const { file, old, new: text } = group[0]!;
    const lines = [...new Set(group.map(({ line }) => line))].sort((a, b) => a - b);
    const place =
      lines.length === 1
        ? placeOf(file, lines[0]!)
        : `${code(file, LONGEST_PATH)}, ${lines.length > MOST_LINE_NUMBERS ? `${lines.length} lines` : `lines ${lines.join(', ')}`}`;
    const change =
      old === '' ? `added ${code(text)}` : text === '' ? `removed ${code(old)}` : `${code(old)} → ${code(text)}`;
    return { lines: [`${place} — ${change}`], count: group.length };
  });
}

/** A report's line, with a remark in Markdown below it. */
function lineRow(report: Report, remark = ''): Row {
  return { lines: [`${placeOf(report.finding.file, report.finding.line)} — ${snippetOf(report)}`, remark] };
}

function problemRow(report: Report): Row {
  const { rule, fix } = report.finding;
  const tags = [rule, ...(fix ? [flagFor(fix)] : [])].map((tag) => code(tag));
  return lineRow(report, `${prose(fullMessage(report.finding))} (${tags.join(', ')})`);
}

function failureRow({ file, message }: Failure): Row {
  return { lines: [`${file ? code(file, LONGEST_PATH) : 'The run failed'} — ${prose(message)}`] };
}

function placeOf(file: string, line: number): string {
  return code(`${file}:${line}`, LONGEST_PATH);
}

function snippetOf({ snippets }: Report): string {
  const { before, marked, after } = excerptsOf(snippets.slice(0, 1), SNIPPET_COLUMNS)[0]!;
  return code(before + marked + after);
}
