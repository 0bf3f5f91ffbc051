import type { Report } from './finding.js';

/** A rename also shows as a stale name. Of two reports on one name, the ordinary one stays unless it is less sure. */
export function withoutEchoes(reports: readonly Report[]): Report[] {
  const placeOf = ({ finding }: Report): string => `${finding.line}:${finding.column}:${finding.file}`;
  const renamed = new Map(
    reports.filter(({ finding }) => finding.rule === 'renamed').map((report) => [placeOf(report), report]),
  );
  const dropped = new Set<Report>();
  for (const report of reports) {
    const echo = renamed.get(placeOf(report));
    if (!echo || echo === report || !/^(?:\w+_mismatch|subproperty)$/.test(report.finding.rule)) continue;
    dropped.add(report.finding.fix === 'safe' && report.finding.actual === echo.finding.actual ? echo : report);
  }
  return reports.filter((report) => !dropped.has(report));
}
