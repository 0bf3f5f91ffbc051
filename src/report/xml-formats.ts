import type { Finding } from '../lint/finding.js';
import type { Outcome } from '../run/outcome.js';
import { appendTo } from '../source/multimap.js';
import { xml } from './escape.js';
import { fullMessage, type Format } from './format.js';

const PROLOGUE = '<?xml version="1.0" encoding="UTF-8"?>';

/** Checkstyle's XML, which Jenkins and reviewdog read. */
export const checkstyle: Format = (outcome) => {
  const error = (finding: Finding): string =>
    `    <error line="${finding.line}" column="${finding.column}" severity="error" message="${xml(fullMessage(finding))}" source="jsdoclint.${xml(finding.rule)}"/>`;
  const files = byFile(outcome).flatMap(([file, findings]) => [
    `  <file name="${xml(file)}">`,
    ...findings.map(error),
    '  </file>',
  ]);
  return [PROLOGUE, '<checkstyle version="4.3">', ...files, '</checkstyle>', ''].join('\n');
};

/** JUnit's XML: a suite for each file, and a failed case for each finding. */
export const junit: Format = (outcome) => {
  const failed = (finding: Finding): string => {
    const { file, line, column, rule, message } = finding;
    return [
      `    <testcase name="${xml(rule)} at ${line}:${column}" classname="${xml(file)}" file="${xml(file)}" time="0">`,
      `      <failure type="${xml(rule)}" message="${xml(message)}">${xml(`./${file}:${line}:${column}: ${fullMessage(finding)}`)}</failure>`,
      '    </testcase>',
    ].join('\n');
  };
  const suite = (name: string, cases: string[], failures: number): string =>
    [
      `  <testsuite name="${xml(name)}" tests="${cases.length}" failures="${failures}" errors="0" time="0">`,
      ...cases,
      '  </testsuite>',
    ].join('\n');
  const suites = byFile(outcome).map(([file, findings]) => suite(file, findings.map(failed), findings.length));
  // Jenkins takes a report without any test for a broken build.
  if (suites.length === 0) {
    suites.push(suite('jsdoclint', ['    <testcase name="no problems" classname="jsdoclint" time="0"/>'], 0));
  }
  const count = outcome.reports.length;
  return [
    PROLOGUE,
    `<testsuites name="jsdoclint" tests="${count || 1}" failures="${count}" errors="0">`,
    ...suites,
    '</testsuites>',
    '',
  ].join('\n');
};

function byFile({ reports }: Outcome): [string, Finding[]][] {
  const files = new Map<string, Finding[]>();
  for (const { finding } of reports) appendTo(files, finding.file, finding);
  return [...files];
}
