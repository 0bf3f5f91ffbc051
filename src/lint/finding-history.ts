// Recognises an old finding after a change has moved its file or renamed its declaration.
import { NAME } from '../source/identifier.js';
import { appendTo } from '../source/multimap.js';
import type { Identity, Report } from './finding.js';
import { keyOf } from './tally.js';

const WORD = new RegExp(NAME, 'g');
const ANY_FILE = '';

/** An old finding that a baseline would no longer know. */
export interface Move {
  readonly was: Report;
  readonly is: Report;
}

/**
 * Pairs each finding with an old one, if there is one. An old finding answers for one new one only.
 *
 * @param pathsNow For the file of each old finding, its path now. A deleted file has none.
 * @param successors The names that the change renamed.
 */
export function matchWithOld(
  reports: readonly Report[],
  old: readonly Report[],
  pathsNow: ReadonlyMap<string, string | undefined>,
  successors: ReadonlyMap<string, string | undefined>,
): { fresh: Report[]; moves: Move[] } {
  const renamed = (text: string): string => text.replace(WORD, (word) => successors.get(word) ?? word);
  const formsOf = ({ rule, on, text }: Identity): Identity[] =>
    [on, renamed(on)].flatMap((name) => [text, renamed(text)].map((each) => ({ rule, on: name, text: each })));
  const fileNow = ({ finding }: Report): string => pathsNow.get(finding.file) ?? finding.file;

  const moves: Move[] = [];
  const used = new Set<Report>();
  let fresh = [...reports];
  const pairBy = (keysOfOld: (was: Report) => string[], fileOf: (is: Report) => string): void => {
    const waiting = new Map<string, Report[]>();
    for (const was of old) for (const key of new Set(keysOfOld(was))) appendTo(waiting, key, was);
    fresh = fresh.filter((is) => {
      const candidates = waiting.get(keyOf(fileOf(is), is.identity));
      let was = candidates?.pop();
      while (was && used.has(was)) was = candidates?.pop();
      if (!was) return true;
      used.add(was);
      if (keyOf(was.finding.file, was.identity) !== keyOf(is.finding.file, is.identity)) moves.push({ was, is });
      return false;
    });
  };

  const itsOwnFile = ({ finding }: Report): string => finding.file;
  pairBy((was) => [keyOf(fileNow(was), was.identity)], itsOwnFile);
  // `bake()` has become `roast()`, with the same stale `@param`.
  pairBy((was) => formsOf(was.identity).map((form) => keyOf(fileNow(was), form)), itsOwnFile);
  // `bake()` has left its file for another, or a page was deleted and added again elsewhere.
  const mayHaveLeft = (was: Report): boolean => was.identity.on !== '' || !pathsNow.get(was.finding.file);
  pairBy(
    (was) => (mayHaveLeft(was) ? formsOf(was.identity).map((form) => keyOf(ANY_FILE, form)) : []),
    () => ANY_FILE,
  );
  return { fresh, moves };
}
