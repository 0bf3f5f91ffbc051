import { InputError, messageOf } from '../source/input-error.js';
import { compareText, type Identity, type Report } from './finding.js';
import type { Move } from './finding-history.js';
import { Tally } from './tally.js';

/** The name of the baseline. */
export const BASELINE_FILE = '.jsdoclint-baseline.json';

const VERSION = 1;

/** Findings that are accepted for now: `count` of them with this identity in this file. */
export interface BaselineEntry extends Identity {
  readonly file: string;
  readonly count: number;
}

/** Tells which entries a run can speak for: those of the files that it checked and the rules that it ran. */
export type Coverage = (entry: BaselineEntry) => boolean;

/** Reads a baseline. A damaged one throws an {@link InputError}, since ignoring it would hide or invent findings. */
export function parseBaseline(text: string): BaselineEntry[] {
  const refuse = (fault: string): never => {
    throw new InputError(`${BASELINE_FILE} is damaged: ${fault}. Restore it, or delete it and run --write-baseline.`);
  };
  let data: { version?: unknown; findings?: unknown } | null = null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch (error) {
    refuse(/^<{7} /m.test(text) ? 'it holds an unresolved merge conflict' : messageOf(error));
  }
  const { version, findings } = (data ?? {}) as { version?: unknown; findings?: unknown };
  if (typeof version === 'number' && version > VERSION) {
    throw new InputError(`${BASELINE_FILE} has format version ${version}, which needs a newer jsdoclint.`);
  }
  if (version !== VERSION) refuse(`its "version" is not ${VERSION}`);
  if (!Array.isArray(findings)) return refuse('its "findings" is not a list');
  return findings.map((entry: Partial<BaselineEntry> | null, index) => {
    const { file, rule, on, text, count } = entry ?? {};
    const isWhole =
      [file, rule, on, text].every((field) => typeof field === 'string') && Number.isInteger(count) && count! > 0;
    return isWhole
      ? (entry as BaselineEntry)
      : refuse(`entry ${index + 1} lacks its "file", "rule", "on", "text" or "count"`);
  });
}

/** One sorted line for each entry, so that a diff shows just what was mended. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const counts = new Map<string, number>();
  for (const { file, rule, on, text, count } of entries) {
    const key = JSON.stringify({ file, rule, on, text });
    counts.set(key, (counts.get(key) ?? 0) + count);
  }
  const lines = [...counts.keys()]
    .sort(compareText)
    .map((key) => `\n    ${key.slice(0, -1)},"count":${counts.get(key)}}`);
  return `{\n  "version": ${VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}

/**
 * The reports that the baseline does not accept.
 *
 * @param inherited Older findings that are not being reported, and that use up their entries all the same.
 */
export function beyondBaseline(
  entries: readonly BaselineEntry[],
  reports: readonly Report[],
  inherited: readonly Report[] = [],
): Report[] {
  const tally = tallyOf(entries);
  for (const { finding, identity } of inherited) tally.take(finding.file, identity);
  return tally.unknownAmong(reports);
}

/** The baseline that accepts today's reports. Entries that the run cannot speak for stay. */
export function recordReports(
  entries: readonly BaselineEntry[],
  reports: readonly Report[],
  covers: Coverage,
): BaselineEntry[] {
  return [...entries.filter((entry) => !covers(entry)), ...reports.map(entryOf)];
}

/** The baseline without the findings that are mended. It never gains an entry. */
export function pruneMended(
  entries: readonly BaselineEntry[],
  reports: readonly Report[],
  covers: Coverage,
): BaselineEntry[] {
  const tally = new Tally();
  for (const { finding, identity } of reports) tally.add(finding.file, identity);
  return entries
    .map((entry) => (covers(entry) ? { ...entry, count: tally.take(entry.file, entry, entry.count) } : entry))
    .filter(({ count }) => count > 0);
}

/**
 * The baseline after a change has moved findings and files. It accepts no more than it did.
 *
 * @returns The entries, and the findings whose entries had to follow them.
 */
export function followMoves(
  entries: readonly BaselineEntry[],
  moves: readonly Move[],
  movedFiles: ReadonlyMap<string, string>,
): { moved: BaselineEntry[]; followed: Report[]; hasChanged: boolean } {
  const [spare, leaving] = [tallyOf(entries), new Tally()];
  const followed: Report[] = [];
  for (const { was, is } of moves) {
    const isAccepted = spare.take(is.finding.file, is.identity) > 0;
    if (isAccepted || spare.take(was.finding.file, was.identity) === 0) continue;
    leaving.add(was.finding.file, was.identity);
    followed.push(is);
  }
  const staying = entries
    .map((entry) => ({ ...entry, count: entry.count - leaving.take(entry.file, entry, entry.count) }))
    .filter(({ count }) => count > 0);
  // The entries of rules that are off in this run go with their file, unless it has been recorded under its new name.
  const recorded = new Set(entries.map(({ file }) => file));
  const fileNow = (file: string): string => {
    const now = movedFiles.get(file);
    return now === undefined || (recorded.has(now) && !movedFiles.has(now)) ? file : now;
  };
  return {
    moved: [...staying.map((entry) => ({ ...entry, file: fileNow(entry.file) })), ...followed.map(entryOf)],
    followed,
    hasChanged: followed.length > 0 || staying.some(({ file }) => fileNow(file) !== file),
  };
}

function entryOf({ finding, identity }: Report): BaselineEntry {
  return { file: finding.file, ...identity, count: 1 };
}

function tallyOf(entries: readonly BaselineEntry[]): Tally {
  const tally = new Tally();
  for (const entry of entries) tally.add(entry.file, entry, entry.count);
  return tally;
}
