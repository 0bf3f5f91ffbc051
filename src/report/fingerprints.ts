import { createRequire } from 'node:module';
import type { Outcome } from '../run/outcome.js';

/** For each report, then each failure and then each leftover, a hash that survives moved lines, and differs between two that look alike. */
export function fingerprintsOf({ reports, failures, leftovers }: Outcome): string[] {
  const { createHash } = createRequire(import.meta.url)('node:crypto') as typeof import('node:crypto');
  const seen = new Map<string, number>();
  const subjects = [
    ...reports.map(({ finding, identity }) => [finding.file, identity.rule, identity.on, identity.text]),
    ...failures.map(({ file, message }) => [file, message]),
    ...leftovers.map(({ finding, identity }) => [finding.file, 'leftover', identity.on, identity.text]),
  ];
  return subjects.map((subject) => {
    const key = JSON.stringify(subject);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return createHash('sha256')
      .update(`${key}${seen.get(key)}`)
      .digest('hex');
  });
}
