// A merge introduces only what none of its parents had.
import { appendTo } from '../source/multimap.js';
import { compareFindings, type Report } from './finding.js';
import type { Introduced } from './introduced.js';

/** The result of comparing the merged state with one parent. */
export interface Side {
  readonly introduced: Introduced;
  /** A file's text in that parent, by its path now. It is empty if the parent has no such file. */
  textOf(path: string): string;
}

/** The findings that are new to every side. */
export function introducedByMerge(sides: readonly Side[]): Introduced {
  const results = sides.map(({ introduced }) => introduced);
  if (results.length === 1) return results[0]!;
  const tests = sides.map((side) => {
    const places = new Places([...side.introduced.reports, ...side.introduced.leftovers]);
    // One side renamed a function and the other wrote of it. Only the comparison that shows the rename can report that.
    return (report: Report): boolean =>
      places.has(report) || (isRename(report) && !side.textOf(report.finding.file).includes(lineOf(report)));
  });
  const shared = results.map(({ reports }) => reports.filter((report) => tests.every((isNew) => isNew(report))));
  const [ours, isShared] = [results[0]!, new Set(shared[0])];
  const [checked, failures] = [results.flatMap((each) => each.checked), results.flatMap((each) => each.failures)];
  return {
    // The report that knows of a rename has the better fix.
    reports: eachPlaceOnce([...shared.map((each) => each.filter(isRename)), ...shared]),
    leftovers: eachPlaceOnce(
      results.map(({ leftovers }) => leftovers.filter((report) => tests.every((isNew) => isNew(report)))),
    ),
    renames: results.flatMap(({ renames }) => renames),
    failures: [...new Map(failures.map((failure) => [`${failure.file} ${failure.message}`, failure])).values()],
    checked: [...new Set(checked)],
    tagCount: Math.max(...results.map(({ tagCount }) => tagCount)),
    inherited: [...ours.inherited, ...ours.reports.filter((report) => !isShared.has(report))],
    moves: results.flatMap(({ moves }) => moves),
    movedFiles: new Map(results.flatMap(({ movedFiles }) => [...movedFiles])),
  };
}

/** Of several lists, the reports at places that no earlier list has. */
function eachPlaceOnce(lists: readonly (readonly Report[])[]): Report[] {
  const kept = lists.reduce<Report[]>((earlier, reports) => {
    const places = new Places(earlier);
    return [...earlier, ...reports.filter((report) => !places.has(report))];
  }, []);
  return kept.sort((a, b) => compareFindings(a.finding, b.finding));
}

/** Where some reports are. Two rules may mark one name by spans that only overlap. */
class Places {
  private readonly byLine = new Map<string, Report[]>();

  constructor(reports: readonly Report[]) {
    for (const report of reports) appendTo(this.byLine, `${report.finding.line}:${report.finding.file}`, report);
  }

  has({ finding: { file, line, column, endColumn } }: Report): boolean {
    const onLine = this.byLine.get(`${line}:${file}`) ?? [];
    return onLine.some(
      ({ finding }) => finding.column === column || (finding.column < endColumn && column < finding.endColumn),
    );
  }
}

function isRename({ finding }: Report): boolean {
  return finding.rule === 'renamed';
}

function lineOf({ snippets: [snippet] }: Report): string {
  return `${snippet!.before}${snippet!.marked}${snippet!.after}`.replace(/^…|…$/g, '').trim();
}
