import { json } from './escape.js';
import { fingerprintsOf } from './fingerprints.js';
import { fullMessage, type Format } from './format.js';

/** Our own JSON. */
export const plainJson: Format = ({ reports, summary }) =>
  json({ findings: reports.map(({ finding }) => finding), summary });

/** GitLab's Code Quality report. */
export const gitlab: Format = ({ reports }) => {
  const fingerprints = fingerprintsOf(reports);
  return json(
    reports.map(({ finding }, index) => ({
      description: fullMessage(finding),
      check_name: finding.rule,
      fingerprint: fingerprints[index],
      severity: 'minor',
      location: { path: finding.file, lines: { begin: finding.line } },
    })),
  );
};
