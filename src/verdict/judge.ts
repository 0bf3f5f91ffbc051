import type { SourceFile } from '../doclet/model.js';
import { Page } from '../markdown/page.js';
import type { Search } from '../occurrence/occurrence.js';
import { occurrencesIn } from '../occurrence/search.js';
import { withLinksToHeadings } from './headings.js';
import { withLabelsWhole } from './labels.js';
import { verdictOf, type Judged } from './verdict.js';

/** Each place in a file that spells a name which has gone, with its verdict. */
export function judge(file: SourceFile | Page, search: Search): Judged[] {
  const found = occurrencesIn(file, search);
  const tied =
    file instanceof Page && found.length > 0
      ? withLinksToHeadings(file, withLabelsWhole(file, found), search.project.symbols.files)
      : found;
  return tied.map((occurrence) => ({ ...occurrence, ...verdictOf(occurrence) }));
}
