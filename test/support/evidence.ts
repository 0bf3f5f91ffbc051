// Runs the example of each reason and doubt twice: as it is, and with that one condition switched off.
import { expect, onTestFinished, test, vi } from 'vitest';
import type { Evidence, Sample } from '../../rules/evidence.js';
import { lintProject } from './in-memory.js';

const LINTED = /\.(?:[cm]?[jt]sx?|mdx?)$/;

function findingsIn(sample: Sample, warnings: string) {
  const texts = typeof sample === 'string' ? { 'a.js': sample } : sample;
  const paths = Object.keys(texts).filter((path) => LINTED.test(path));
  const { findings, failures } = lintProject(texts, paths, `-all,+${warnings}`);
  expect(failures).toEqual([]);
  return findings;
}

function switchOff(evidence: Evidence<never>) {
  const spy = vi.spyOn(evidence, 'holds').mockReturnValue(false);
  onTestFinished(() => spy.mockRestore());
}

/** Tests that each reason, and it alone, keeps a rule silent on its example. Other rules may share the reasons. */
export function testReasons(rule: string, reasons: readonly Evidence<never>[], ...others: string[]) {
  const rules = [rule, ...others].join(',+');
  test.for(reasons.map((reason) => [reason.text, reason] as const))(`${rule} is silent: %s`, ([, reason]) => {
    expect(findingsIn(reason.example, rules)).toEqual([]);
    switchOff(reason);
    expect(findingsIn(reason.example, rules), 'the findings without this reason').not.toEqual([]);
  });
}

/** Tests that each doubt, and it alone, keeps `--fix` from rewriting its example. */
export function testDoubts(rule: string, doubts: readonly Evidence<never>[]) {
  const safeFixesIn = (sample: Sample) => findingsIn(sample, rule).filter(({ fix }) => fix === 'safe');
  test.for(doubts.map((doubt) => [doubt.text, doubt] as const))(`${rule} has no safe fix: %s`, ([, doubt]) => {
    expect(findingsIn(doubt.example, rule)).not.toEqual([]);
    expect(safeFixesIn(doubt.example)).toEqual([]);
    switchOff(doubt);
    expect(safeFixesIn(doubt.example), 'the safe fixes without this doubt').not.toEqual([]);
  });
}
