// Runs inside the counting linter, and notes which reasons hold at each place.
import { writeFileSync } from 'node:fs';

const LONGEST_SOURCE = 140;
const reasons = new Map();
const places = new Map();

function idOf(evidence, file = 'not exported') {
  if (!reasons.has(evidence)) reasons.set(evidence, { id: reasons.size, file, text: evidence.text });
  return reasons.get(evidence).id;
}

/** Takes note of the exported reasons, so that one that never holds is listed too. */
export function register(modules) {
  for (const [file, exports] of modules) {
    for (const value of Object.values(exports).flat()) if (value?.holds && value.text) idOf(value, file);
  }
}

/** Each rule has its own kind of subject. Most have a comment or a page, and an excerpt of it. */
function placeOf(subject) {
  const parts = [subject, ...Object.values(subject)].filter((part) => part && typeof part === 'object');
  const home = subject.doclet ?? parts.find((part) => part.home)?.home ?? parts.find((part) => part.file?.text);
  const { path = '?', text = '' } = home?.file ?? home ?? {};
  const excerpts = [subject.segment, subject.documented, subject.name, subject.tag, ...parts, home?.comment];
  const { start = 0 } = excerpts.find((each) => typeof each?.start === 'number') ?? {};
  const lines = text.slice(0, start).split('\n');
  const source = lines.at(-1) + text.slice(start, start + LONGEST_SOURCE).split('\n', 1)[0];
  return { path, start, line: lines.length, source: source.trim().slice(0, LONGEST_SOURCE) };
}

/** A later reason may count on the earlier ones to have failed, so once one holds, an error is a no. */
function allThatHold(list, subject) {
  const first = list.findIndex(({ holds }) => holds(subject));
  const alsoHolds = ({ holds }) => {
    try {
      return holds(subject);
    } catch {
      return false;
    }
  };
  return first < 0 ? [] : [list[first], ...list.slice(first + 1).filter(alsoHolds)];
}

export function firstThatHolds(list, subject) {
  const holding = allThatHold(list, subject);
  if (holding.length === 0) return undefined;
  const place = { ...placeOf(subject), holds: holding.map((evidence) => idOf(evidence)) };
  // Several rules may ask the same question. Subjects with no known place are all counted.
  places.set(place.path === '?' ? places.size : `${place.path} ${place.start} ${place.holds}`, place);
  return holding[0];
}

export function writeRecord(path) {
  writeFileSync(path, JSON.stringify({ reasons: [...reasons.values()], places: [...places.values()] }));
}
