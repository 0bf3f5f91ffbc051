import { Buffer } from 'node:buffer';
import type { Finding, Location, Report } from '../lint/finding.js';
import type { Outcome } from '../run/outcome.js';
import { cached } from '../source/cached.js';
import type { Position } from '../source/lines.js';
import { appendTo } from '../source/multimap.js';
import { bytePositionsIn } from './byte-positions.js';
import { json } from './escape.js';
import { findingsAndFailures, flagFor, fullMessage, leftoversAsFindings, type Format } from './format.js';
import { prose } from './markdown-text.js';
import { clicksIn, type Click } from './one-click.js';

interface Range {
  readonly start: Partial<Position>;
  readonly end: Partial<Position>;
}

/** reviewdog's diagnostic format. Its messages are Markdown, because reviewdog posts them as they are. */
export const rdjson: Format = (outcome) => {
  const { reports, failures, files } = outcome;
  const clicks = clicksOf(outcome);
  const positionsIn = cached((path: string) => {
    const file = files.get(path)?.read();
    return file ? bytePositionsIn(file) : ({ line }: Position): Partial<Position> => ({ line });
  });
  const rangeOf = (path: string, { line, column, endLine, endColumn }: Location): Range => ({
    start: positionsIn(path)({ line, column }),
    end: positionsIn(path)({ line: endLine, column: endColumn }),
  });
  const diagnostics = [...findingsAndFailures(outcome), ...leftoversAsFindings(outcome)].map((finding, index) => {
    const { file, rule, line, endLine, code } = finding;
    const report = reports[index];
    const click = report && clicks.get(report);
    // reviewdog's parser refuses a lone surrogate, which the trip through UTF-8 mends.
    const path = Buffer.from(file).toString();
    // A suggestion has to cover the same lines as its comment.
    const isWider = click && (click.line !== line || click.endLine !== endLine);
    return {
      message: messageOf(finding, click),
      location: { path, range: isWider ? linesOf(click) : rangeOf(file, finding) },
      severity: index < reports.length + failures.length ? 'ERROR' : 'INFO',
      code: { value: rule },
      suggestions: click && [{ range: linesOf(click), text: click.text }],
      related_locations: code && [{ message: 'The code.', location: { path, range: rangeOf(file, code) } }],
    };
  });
  return json({ source: { name: 'jsdoclint' }, diagnostics });
};

function clicksOf({ reports, files }: Outcome): Map<Report, Click> {
  const byFile = new Map<string, Report[]>();
  for (const report of reports) if (report.fix) appendTo(byFile, report.finding.file, report);
  return new Map(
    [...byFile].flatMap(([shown, own]) => {
      const file = files.get(shown);
      const decoded = file?.read();
      return file && decoded ? [...clicksIn(file.path, decoded, own)] : [];
    }),
  );
}

/** Without columns, since reviewdog's reporter for GitLab takes any suggestion for one of whole lines. */
function linesOf({ line, endLine }: Click): Range {
  return { start: { line }, end: { line: endLine } };
}

function messageOf(finding: Finding, click: Click | undefined): string {
  const message = prose(fullMessage(finding));
  if (click || !finding.fix) return message;
  return `${message} The same run with \`${flagFor(finding.fix)}\` makes the change.`;
}
