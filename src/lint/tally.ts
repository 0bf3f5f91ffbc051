import type { Identity, Report } from './finding.js';

/** A multiset of known findings, by file and identity. Each of them excuses one report. */
export class Tally {
  private readonly counts = new Map<string, number>();

  add(file: string, identity: Identity, count = 1): void {
    const key = keyOf(file, identity);
    this.counts.set(key, (this.counts.get(key) ?? 0) + count);
  }

  /** Uses up to `most` of the matching findings, and returns how many that was. */
  take(file: string, identity: Identity, most = 1): number {
    const key = keyOf(file, identity);
    const count = this.counts.get(key) ?? 0;
    const taken = Math.min(count, most);
    if (taken > 0) this.counts.set(key, count - taken);
    return taken;
  }

  /** The reports that no known finding excuses. */
  unknownAmong(reports: readonly Report[]): Report[] {
    return reports.filter(({ finding, identity }) => this.take(finding.file, identity) === 0);
  }
}

/** One text for a file and an identity. */
export function keyOf(file: string, { rule, on, text }: Identity): string {
  return `${file}\0${rule}\0${on}\0${text}`;
}
