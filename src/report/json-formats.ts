import { json } from './escape.js';
import { fingerprintsOf } from './fingerprints.js';
import { findingsAndFailures, fullMessage, type Format } from './format.js';

/** Our own JSON. */
export const plainJson: Format = ({ reports, failures, summary }) =>
  json({ findings: reports.map(({ finding }) => finding), ...(failures.length > 0 && { failures }), summary });

/** GitLab's Code Quality report. */
export const gitlab: Format = (outcome) => {
  const fingerprints = fingerprintsOf(outcome);
  return json(
    findingsAndFailures(outcome).map((finding, index) => ({
      description: fullMessage(finding),
      check_name: finding.rule,
      fingerprint: fingerprints[index],
      severity: index < outcome.reports.length ? 'minor' : 'blocker',
      location: { path: finding.file, lines: { begin: finding.line } },
    })),
  );
};
