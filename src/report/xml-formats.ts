import type { Failure, Finding } from '../lint/finding.js';
import { appendTo } from '../source/multimap.js';
import { xml } from './escape.js';
import { findingsAndFailures, fullMessage, LEFTOVER_RULE, leftoversAsFindings, type Format } from './format.js';

const PROLOGUE = '<?xml version="1.0" encoding="UTF-8"?>';

/** Checkstyle's XML, which Jenkins and reviewdog read. */
export const checkstyle: Format = (outcome) => {
  const error = (finding: Finding): string =>
    `    <error line="${finding.line}" column="${finding.column}" severity="${finding.rule === LEFTOVER_RULE ? 'info' : 'error'}" message="${xml(fullMessage(finding))}" source="jsdoclint.${xml(finding.rule)}"/>`;
  const files = byFile([...findingsAndFailures(outcome), ...leftoversAsFindings(outcome)]).flatMap(
    ([file, findings]) => [`  <file name="${xml(file)}">`, ...findings.map(error), '  </file>'],
  );
  return [PROLOGUE, '<checkstyle version="4.3">', ...files, '</checkstyle>', ''].join('\n');
};

/** JUnit's XML: a suite for each file, a failed case for each finding, an error for each failure, and a skipped case for each leftover. */
export const junit: Format = (outcome) => {
  const failed = (finding: Finding): string => {
    const { file, line, column, rule, message } = finding;
    return [
      `    <testcase name="${xml(rule)} at ${line}:${column}" classname="${xml(file)}" file="${xml(file)}" time="0">`,
      `      <failure type="${xml(rule)}" message="${xml(message)}">${xml(`./${file}:${line}:${column}: ${fullMessage(finding)}`)}</failure>`,
      '    </testcase>',
    ].join('\n');
  };
  const broken = ({ file = 'jsdoclint', message }: Failure): string =>
    [
      `    <testcase name="the run" classname="${xml(file)}" time="0">`,
      `      <error message="${xml(message)}">${xml(`${file}: ${message}`)}</error>`,
      '    </testcase>',
    ].join('\n');
  const suite = (name: string, cases: string[], failures: number, errors = 0): string =>
    [
      `  <testsuite name="${xml(name)}" tests="${cases.length}" failures="${failures}" errors="${errors}" time="0">`,
      ...cases,
      '  </testsuite>',
    ].join('\n');
  const [count, errors] = [outcome.reports.length, outcome.failures.length];
  const suites = byFile(outcome.reports.map(({ finding }) => finding)).map(([file, findings]) =>
    suite(file, findings.map(failed), findings.length),
  );
  if (errors > 0) suites.push(suite('jsdoclint', outcome.failures.map(broken), 0, errors));
  const skipped = leftoversAsFindings(outcome).map(
    (each) =>
      `    <testcase name="leftover at ${each.line}:${each.column}" classname="${xml(each.file)}" file="${xml(each.file)}" time="0"><skipped message="${xml(fullMessage(each))}"/></testcase>`,
  );
  if (skipped.length > 0) suites.push(suite('leftovers', skipped, 0));
  // Jenkins takes a report without any test for a broken build.
  if (suites.length === 0) {
    suites.push(suite('jsdoclint', ['    <testcase name="no problems" classname="jsdoclint" time="0"/>'], 0));
  }
  return [
    PROLOGUE,
    `<testsuites name="jsdoclint" tests="${count + errors + skipped.length || 1}" failures="${count}" errors="${errors}">`,
    ...suites,
    '</testsuites>',
    '',
  ].join('\n');
};

function byFile(findings: readonly Finding[]): [string, Finding[]][] {
  const files = new Map<string, Finding[]>();
  for (const finding of findings) appendTo(files, finding.file, finding);
  return [...files];
}
