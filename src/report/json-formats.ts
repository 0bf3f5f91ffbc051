import { json } from './escape.js';
import { fingerprintsOf } from './fingerprints.js';
import { findingsAndFailures, fullMessage, LEFTOVER_RULE, leftoversAsFindings, type Format } from './format.js';

/** Our own JSON. */
export const plainJson: Format = ({ reports, leftovers, renames, rewrites, failures, summary }) =>
  json({
    findings: reports.map(({ finding }) => finding),
    leftovers: leftovers.map(({ finding: { file, line, column, endLine, endColumn, documented, actual }, about }) => ({
      ...{ file, line, column, endLine, endColumn },
      old: documented,
      new: actual ?? about!.rename.successor ?? null,
      kind: about!.rename.kind,
      reason: about!.reason,
    })),
    renames,
    ...(rewrites.length > 0 && {
      edits: rewrites.flatMap(({ file, edits }) =>
        edits.map(({ line, column, old, new: text }) => ({ file, line, column, old, new: text })),
      ),
    }),
    ...(failures.length > 0 && { failures }),
    summary,
  });

/** GitLab's Code Quality report. */
export const gitlab: Format = (outcome) => {
  const fingerprints = fingerprintsOf(outcome);
  return json(
    [...findingsAndFailures(outcome), ...leftoversAsFindings(outcome)].map((finding, index) => ({
      description: fullMessage(finding),
      check_name: finding.rule,
      fingerprint: fingerprints[index],
      severity: index < outcome.reports.length ? 'minor' : finding.rule === LEFTOVER_RULE ? 'info' : 'blocker',
      location: { path: finding.file, lines: { begin: finding.line } },
    })),
  );
};
