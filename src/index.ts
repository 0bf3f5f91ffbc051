export type { Configuration } from './config/schema.js';
export type { Failure, Finding, Location } from './lint/finding.js';
export * from './rule/api.js';
export { lintFiles, type FilesOptions, type FilesResult } from './run/lint-files.js';
export { applyFixes, fixText, lintText, type FixOptions, type TextOptions } from './run/lint-text.js';
export type { Summary } from './run/summary.js';
export { RuleTester, type Expectation } from './run/rule-tester.js';
export { InputError } from './source/input-error.js';
