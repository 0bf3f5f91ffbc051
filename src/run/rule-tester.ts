import { isDeepStrictEqual } from 'node:util';
import { BUILTIN_RULES } from '../../rules/index.js';
import type { Finding } from '../lint/finding.js';
import type { Rule } from '../rule/rule.js';
import { fixText, lintText, type TextOptions } from './lint-text.js';

/** What a case expects beside there being findings. */
export interface Expectation extends TextOptions {
  /** How many findings there are, or some fields of each. By default, one. */
  readonly findings?: number | readonly Partial<Finding>[];
  /** The text after `--fix`. Without this, `--fix` must change nothing. */
  readonly fixed?: string;
  /** The text after `--fix-suggestions`. */
  readonly suggested?: string;
}

/** Tries one rule on small texts. Its methods throw on a mismatch, so it works inside any test framework. */
export class RuleTester {
  /** @param defaults Options for every case, such as the plugin whose tags the rule needs. */
  constructor(
    private readonly rule: Rule,
    private readonly defaults: TextOptions = {},
  ) {}

  /** Asserts that the rule finds nothing. */
  valid(code: string, options: TextOptions = {}): void {
    expectSame(
      'findings',
      lintText(code, this.optionsWith(options)).map(({ line, message }) => `${line}: ${message}`),
      [],
    );
  }

  /** Asserts what the rule finds and how it fixes it, and returns the findings. */
  invalid(code: string, expectation: Expectation = {}): Finding[] {
    const { findings: expected = 1, fixed = code, suggested, ...more } = expectation;
    const options = this.optionsWith(more);
    const findings = lintText(code, options);
    if (typeof expected === 'number') expectSame('number of findings', findings.length, expected, findings);
    else {
      expectSame(
        'findings',
        findings.map((finding, index) => pick(finding, expected[index] ?? finding)),
        expected,
      );
    }
    expectSame('text after --fix', fixText(code, options).text, fixed);
    if (suggested !== undefined) {
      expectSame('text after --fix-suggestions', fixText(code, { ...options, suggestions: true }).text, suggested);
    }
    return findings;
  }

  private optionsWith(options: TextOptions): TextOptions {
    const merged = { ...this.defaults, ...options };
    const plugins = merged.plugins ?? [];
    const isLoaded = [...BUILTIN_RULES, ...plugins.flatMap(({ rules = [] }) => rules)].includes(this.rule);
    return {
      ...merged,
      plugins: isLoaded ? plugins : [...plugins, { name: 'under test', rules: [this.rule] }],
      warnings: [`-all,+${this.rule.name}`, merged.warnings ?? []].flat(),
    };
  }
}

function pick(finding: Finding, like: Partial<Finding>): Partial<Finding> {
  return Object.fromEntries(Object.keys(like).map((key) => [key, finding[key as keyof Finding]]));
}

function expectSame(what: string, actual: unknown, expected: unknown, shown: unknown = actual): void {
  if (isDeepStrictEqual(actual, expected)) return;
  const show = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value, null, 2));
  throw Object.assign(new Error(`Wrong ${what}.\nExpected:\n${show(expected)}\nGot:\n${show(shown)}`), {
    actual,
    expected,
  });
}
