import type { Page } from '../markdown/page.js';
import { isRecordOfThePast } from '../mention/past.js';
import type { FileSet } from '../project/file-set.js';
import type { Failure, Finding } from './finding.js';
import { lint } from './lint.js';
import type { Settings } from './settings.js';

/** What the linter made of a page. */
export interface PageInspection {
  /** Whether it is a changelog, a migration guide or the like, which keeps old names. */
  readonly isRecordOfThePast: boolean;
  readonly findings: Finding[];
  /** Why rules that might have reported stayed silent. */
  readonly silences: { readonly rule: string; readonly reason: string }[];
}

/** Lints one page, and tells what was reported and what was let pass, in all of it or on one line. */
export function inspectPage(
  files: FileSet,
  page: Page,
  settings: Settings,
  line?: number,
): { page: PageInspection; failures: readonly Failure[] } {
  const isShown = (place: { line: number }): boolean => line === undefined || place.line === line;
  const silences: PageInspection['silences'] = [];
  const { reports, failures } = lint(files, [page.path], settings, {
    explain(_, rule, reason, at) {
      if (!at || isShown(page.lines.positionOf(at.start))) silences.push({ rule, reason });
    },
  });
  const findings = reports.map(({ finding }) => finding).filter(isShown);
  return { page: { isRecordOfThePast: isRecordOfThePast(page), findings, silences }, failures };
}
