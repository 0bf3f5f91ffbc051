// The formats with one line for each finding.
import { printable, printablePath } from './escape.js';
import { findingsAndFailures, fullMessage, LEFTOVER_RULE, leftoversAsFindings, type Format } from './format.js';

/** `file:line:column: message [rule]`, which editors' quick-fix lists read. */
export const unix: Format = (outcome) =>
  [...findingsAndFailures(outcome), ...leftoversAsFindings(outcome)]
    .map(
      (finding) =>
        `${printablePath(finding.file)}:${finding.line}:${finding.column}: ${finding.rule === LEFTOVER_RULE ? 'note: ' : ''}${printable(finding.message)} [${finding.rule}]\n`,
    )
    .join('');

/** GitHub Actions workflow commands, which become annotations on the pull request. */
export const github: Format = (outcome) =>
  [...findingsAndFailures(outcome), ...leftoversAsFindings(outcome)]
    .map((finding) => {
      const { file, line, column, endLine, endColumn, rule } = finding;
      // GitHub drops an annotation that has columns and spans several lines.
      const columns = line === endLine ? `col=${column},endColumn=${endColumn},` : '';
      const place = `file=${property(file)},line=${line},endLine=${endLine},${columns}`;
      return `::${rule === LEFTOVER_RULE ? 'notice' : 'error'} ${place}title=${property(`jsdoclint ${rule}`)}::${data(fullMessage(finding))}\n`;
    })
    .join('');

function data(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}
