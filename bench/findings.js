// The findings of a build in a folder, and how those of two builds differ.
import { spawnSync } from 'node:child_process';

/** A folder's configuration may be a script, so it is not loaded. */
export function findingsOf(script, cwd, flags) {
  const words = [script, '--no-config', '--no-baseline', '--format', 'json', ...flags];
  const { stdout, stderr, error } = spawnSync(process.execPath, words, { cwd, encoding: 'utf8', maxBuffer: 2 ** 29 });
  if (!stdout?.startsWith('{')) throw new Error(`The linter gave no report. ${error?.message ?? stderr}`);
  const { findings, leftovers = [] } = JSON.parse(stdout);
  return [...findings, ...leftovers.map((each) => ({ message: each.reason, ...each, rule: 'leftover' }))];
}

const placeOf = ({ file, line, column, rule }) => [file, line, column, rule].join(' ');
const outcomeOf = (finding) => (finding ? (finding.fix ?? 'reported') : 'silent');
const editsOf = ({ edits = [] }) => JSON.stringify(edits);

/** Each place whose outcome or edits differ, with a change such as `suggestion -> safe`. */
export function differencesOf(before, after) {
  const [old, current] = [before, after].map((findings) => new Map(findings.map((each) => [placeOf(each), each])));
  return [...new Map([...old, ...current])].flatMap(([place, finding]) => {
    const [was, is] = [old.get(place), current.get(place)];
    if (outcomeOf(was) !== outcomeOf(is)) return { change: `${outcomeOf(was)} -> ${outcomeOf(is)}`, finding };
    return editsOf(was) === editsOf(is) ? [] : { change: `${outcomeOf(is)}, with other edits`, finding };
  });
}
