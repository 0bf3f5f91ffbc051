import type { Doclet, SourceFile } from '../doclet/model.js';
import { Page } from '../markdown/page.js';
import type { Edit, Fix, FixKind, Problem } from '../rule/rule.js';
import type { Span } from '../source/span.js';
import type { AboutRename } from '../verdict/verdict.js';

/** What is linted. */
export type LintedFile = SourceFile | Page;

/** A stretch of a file. Lines and columns count from 1, and the end is exclusive. */
export interface Location {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A problem that a rule found, as plain data. */
export interface Finding extends Location {
  readonly file: string;
  readonly rule: string;
  readonly message: string;
  /** What to do about it. */
  readonly advice?: string;
  /** The name that the comment has. For a link, the whole target. */
  readonly documented?: string;
  /** The name that it should have. */
  readonly actual?: string;
  /** The code that shows the comment to be wrong. */
  readonly code?: Location;
  readonly fix?: FixKind;
  /** What the fix does to this file. Offsets count UTF-16 units, after any byte-order mark. */
  readonly edits?: readonly (Edit & Location)[];
}

/** A line of source, cut down if it is long, and the part of it that matters. */
export interface Snippet {
  readonly line: number;
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

/** What a finding is about. It holds no position, so it stays the same when lines move. */
export interface Identity {
  readonly rule: string;
  /** The name of the declaration whose comment has the problem. In a page it is empty. */
  readonly on: string;
  /** The text at fault. */
  readonly text: string;
}

/** A finding, with what the fixer, the baseline and the text format need besides. */
export interface Report {
  readonly finding: Finding;
  readonly identity: Identity;
  readonly snippets: readonly Snippet[];
  readonly fix: Fix | undefined;
  readonly about?: AboutRename;
}

/** Something that kept a file from being checked or written, so that the run is not to be trusted. */
export interface Failure {
  readonly file: string | undefined;
  readonly message: string;
}

const SNIPPET_REACH = 100;
const LONGEST_IDENTITY = 200;

/** Gives a problem its lines and columns. The report keeps no hold on the scanned file, unless its fix does. */
export function reportOf(file: LintedFile, rule: string, problem: Problem): Report {
  const { at, message, advice, documented, actual, code, fix } = problem;
  const finding: Finding = {
    file: file.path,
    ...locate(file, at),
    rule,
    message,
    ...(advice && { advice }),
    ...(documented !== undefined && { documented }),
    ...(actual !== undefined && { actual }),
    ...(code && { code: locate(file, code) }),
    ...(fix && {
      fix: fix.kind,
      edits: fix.edits.map(({ start, end, text }) => ({ start, end, text, ...locate(file, { start, end }) })),
    }),
  };
  const doclet = file instanceof Page ? undefined : docletAround(file, at.start);
  const identity = {
    rule,
    on: doclet?.codeName?.text ?? doclet?.name ?? '',
    text: (documented ?? file.text.slice(at.start, at.end)).slice(0, LONGEST_IDENTITY).replace(/\s+/g, ' '),
  };
  return {
    finding,
    identity,
    snippets: (code ? [at, code] : [at]).map((span) => snippetOf(file, span)),
    fix,
    about: problem.about,
  };
}

/** The order of a report: by file, then by position. It does not depend on the locale. */
export function compareFindings(a: Finding, b: Finding): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(a.rule, b.rule);
}

/** Compares by code unit, which is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function docletAround(file: SourceFile, offset: number): Doclet | undefined {
  const before = file.docletBefore(offset);
  return before && offset < before.comment.end ? before : undefined;
}

function locate({ lines }: LintedFile, { start, end }: Span): Location {
  const last = lines.positionOf(end);
  return { ...lines.positionOf(start), endLine: last.line, endColumn: last.column };
}

function snippetOf({ lines, text }: LintedFile, span: Span): Snippet {
  const { line } = lines.positionOf(span.start);
  const whole = lines.spanOf(line);
  const markEnd = Math.max(span.start, Math.min(span.end, whole.end, span.start + SNIPPET_REACH));
  const start = Math.max(whole.start, span.start - SNIPPET_REACH);
  const end = Math.min(whole.end, markEnd + SNIPPET_REACH);
  return {
    line,
    before: (start > whole.start ? '…' : '') + text.slice(start, span.start),
    marked: text.slice(span.start, markEnd),
    after: text.slice(markEnd, end) + (end < whole.end ? '…' : ''),
  };
}
