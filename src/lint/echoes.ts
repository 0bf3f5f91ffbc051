import { appendTo } from '../source/multimap.js';
import type { Finding, Report } from './finding.js';

/** The rules that report a name for standing for nothing, or for the wrong thing. */
const NAME_RULE = /^(?:\w+_mismatch|subproperty|link|mention|deprecated_use|inheritdoc|extend|fires)$/;

/** A rename also shows as a stale name. Of two reports on one name, `renamed` stays unless the other says the same. */
export function withoutEchoes(reports: readonly Report[]): Report[] {
  const lineOf = ({ finding }: Report): string => `${finding.line}:${finding.file}`;
  const renamed = new Map<string, Report[]>();
  for (const report of reports) if (report.finding.rule === 'renamed') appendTo(renamed, lineOf(report), report);
  const dropped = new Set<Report>();
  for (const report of reports) {
    const { finding } = report;
    if (!NAME_RULE.test(finding.rule)) continue;
    const echo = renamed.get(lineOf(report))?.find((each) => overlap(each.finding, finding));
    if (!echo) continue;
    // Where the change shows no rename, the tag is not rewritten on the strength of its place alone.
    const saysTheSame = finding.fix === 'safe' && echo.finding.fix === 'safe' && finding.actual === echo.finding.actual;
    dropped.add(saysTheSame || echo.about?.isLeftover ? echo : report);
  }
  return reports.filter((report) => !dropped.has(report));
}

function overlap(one: Finding, other: Finding): boolean {
  return one.column < other.endColumn && other.column < one.endColumn;
}
