// Which fixes a reviewer may apply with one click. A click replaces one run of whole lines, and nothing checks the
// result, so the fix has to be complete within those lines.
import { EditPlan } from '../fix/apply-edits.js';
import { headingsOf, lettersOf } from '../links/headings.js';
import type { Report } from '../lint/finding.js';
import { Page } from '../markdown/page.js';
import type { Edit } from '../rule/rule.js';
import { Scan } from '../scan/scan.js';
import type { Decoded } from '../source/encoding.js';
import { InputError } from '../source/input-error.js';
import { isPagePath } from '../source/language.js';
import { Lines } from '../source/lines.js';
import { appendTo } from '../source/multimap.js';
import { excerptAt, spanAt, withEdits, type Span } from '../source/span.js';

const MOST_LINES = 20;
const MOST_CHARACTERS = 10_000;
const NON_ASCII = /[\u0080-\uffff]/;
/** Git does not end a line there. */
const LONE_RETURN = /\r(?!\n)/;
const TO_NEXT_LINE_COMMENT = /^\r?\n[ \t]*\/\/$/;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Whole lines, the last included, and the text that takes their place. It has no line break at its end. */
export interface Click {
  readonly line: number;
  readonly endLine: number;
  readonly text: string;
}

/** The reports of one file whose fixes can be made with a click. Of several that share one, the first has it. */
export function clicksIn(path: string, file: Decoded, reports: readonly Report[]): Map<Report, Click> {
  const clicks = new Map<Report, Click>();
  const offered = reports.filter(isOffered);
  const isText = !file.encoding.name.startsWith('utf16') && !LONE_RETURN.test(file.text);
  if (offered.length === 0 || !isText) return clicks;
  const lines = new Lines(file.text);
  const page = isPagePath(path) ? new Page(path, file.text) : undefined;
  const mayBreakLinks = page ? anchorCheckOf(page) : () => false;
  const plan = new EditPlan(path, file.text);
  for (const group of groupsOf(offered, page?.blocks ?? commentRunsOf(Scan.of(path, file.text)), lines)) {
    const edits = group.some(mayBreakLinks) ? undefined : allEditsOf(group, path);
    if (!edits || !plan.fits(edits)) continue;
    const click = clickOf(group[0]!, edits, file, lines);
    if (click && plan.add(edits)) clicks.set(group[0]!, click);
  }
  try {
    plan.apply();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    clicks.clear();
  }
  return clicks;
}

/** The fix of a rename may be a suggestion because it would break something, such as a link or an example. */
function isOffered({ fix, about }: Report): boolean {
  return fix !== undefined && (fix.kind === 'safe' || !about);
}

/** The renames of one block go together, or an example could import the new name and call the old one. */
function groupsOf(reports: readonly Report[], blocks: readonly Span[], lines: Lines): Report[][] {
  const groups = new Map<Span | Report, Report[]>();
  for (const report of reports) {
    const block = report.about && spanAt(blocks, offsetOf(report, lines));
    appendTo(groups, block ?? report, report);
  }
  return [...groups.values()];
}

/** The comments of a source file, with each run of `//` lines as one. */
function commentRunsOf({ commentSpans, text }: Scan): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of commentSpans) {
    const last = runs.at(-1);
    if (last && TO_NEXT_LINE_COMMENT.test(text.slice(last.end, start + 2))) runs[runs.length - 1] = { ...last, end };
    else runs.push({ start, end });
  }
  return runs;
}

/** Only the fix of a rename has looked for the links to a heading. Namesakes are numbered, and so move together. */
function anchorCheckOf(page: Page): (report: Report) => boolean {
  const headings = headingsOf(page).filter(({ hasOwnId }) => !hasOwnId);
  const contents = headings.map(({ content, title }) => ({ ...content, letters: lettersOf(title) }));
  const namesakes = new Map<string, Span[]>();
  for (const content of contents) appendTo(namesakes, content.letters, content);
  return (report) => {
    const heading = spanAt(contents, offsetOf(report, page.lines));
    return heading !== undefined && (!report.about || namesakes.get(heading.letters)!.length > 1);
  };
}

function offsetOf({ finding }: Report, lines: Lines): number {
  return lines.spanOf(finding.line).start + finding.column - 1;
}

/** The edits of some fixes and their followers, in order and each once, unless some are in another file. */
function allEditsOf(reports: readonly Report[], path: string): Edit[] | undefined {
  const followers = reports.flatMap(({ fix }) => fix!.followers?.() ?? []);
  if (followers.some((edit) => edit.path !== path)) return undefined;
  const all = [...reports.flatMap(({ fix }) => fix!.edits), ...followers];
  const distinct = new Map(all.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]));
  return [...distinct.values()].sort((a, b) => a.start - b.start);
}

function clickOf({ finding }: Report, edits: readonly Edit[], file: Decoded, lines: Lines): Click | undefined {
  const line = Math.min(finding.line, lines.positionOf(edits[0]!.start).line);
  const endLine = Math.max(finding.line, lines.positionOf(edits.at(-1)!.end).line);
  const [{ start }, { end }] = [lines.spanOf(line), lines.spanOf(endLine)];
  if (endLine - line >= MOST_LINES || end - start > MOST_CHARACTERS) return undefined;
  const old = file.text.slice(start, end);
  const text = withEdits(excerptAt(start, old), edits);
  const { name, byteOrderMark } = file.encoding;
  const losesBytes = (byteOrderMark && line === 1) || (name === 'legacy' ? NON_ASCII : LONE_SURROGATE).test(text);
  // An empty text would delete the line.
  return losesBytes || text === '' || text === old ? undefined : { line, endLine, text };
}
