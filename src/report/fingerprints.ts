import { createRequire } from 'node:module';
import type { Report } from '../lint/finding.js';

/** For each report, a hash that stays the same when lines move, and differs between two reports that look alike. */
export function fingerprintsOf(reports: readonly Report[]): string[] {
  const { createHash } = createRequire(import.meta.url)('node:crypto') as typeof import('node:crypto');
  const seen = new Map<string, number>();
  return reports.map(({ finding, identity }) => {
    const key = JSON.stringify([finding.file, identity.rule, identity.on, identity.text]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return createHash('sha256')
      .update(`${key}${seen.get(key)}`)
      .digest('hex');
  });
}
