import { resolve } from 'node:path';
import type { ESLint, Linter, Rule } from 'eslint';
import manifest from '../package.json' with { type: 'json' };
import { DIALECT_SETTINGS } from './config/schema.js';
import type { WorkspaceOptions } from './config/workspace.js';
import { EditPlan } from './fix/apply-edits.js';
import type { Report } from './lint/finding.js';
import { fullMessage } from './report/format.js';
import { LiveProjects } from './run/live-projects.js';
import { InputError } from './source/input-error.js';

const projects = new LiveProjects();

function reportIn(context: Rule.RuleContext, path: string, { finding, fix }: Report): void {
  const { line, column, endLine, endColumn, rule } = finding;
  // ESLint fixes one file at a time, so only the links in this file can follow a name.
  const edits = [...(fix?.edits ?? []), ...(fix?.followers?.().filter((edit) => edit.path === path) ?? [])];
  const isUsable = fix !== undefined && new EditPlan(path, context.sourceCode.text).add(edits);
  const apply: Rule.ReportFixer = (fixer) =>
    edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
  context.report({
    loc: { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } },
    message: '{{message}} ({{rule}})',
    data: { message: fullMessage(finding), rule },
    fix: isUsable && fix.kind === 'safe' ? apply : undefined,
    suggest:
      isUsable && fix.kind === 'suggestion' ? [{ desc: finding.advice ?? finding.message, fix: apply }] : undefined,
  });
}

const check: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: "Report doc comments that have drifted from the code, by the project's jsdoclint configuration",
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          warnings: { type: 'string' },
          dialect: { enum: [...DIALECT_SETTINGS] },
          config: { type: 'string' },
        },
        additionalProperties: false,
      },
    ],
  },

  create: (context) => ({
    Program() {
      const complain = (message: string): void =>
        context.report({ loc: { line: 1, column: 0 }, message: 'jsdoclint: {{message}}', data: { message } });
      const file = resolve(context.cwd, context.filename);
      const options = (context.options[0] ?? {}) as WorkspaceOptions;
      try {
        const { path, reports, failures } = projects.lint(file, context.sourceCode.text, {
          ...options,
          cwd: context.cwd,
        });
        for (const report of reports) reportIn(context, path, report);
        for (const { message } of failures) complain(message);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        complain(error.message);
      }
    },
  }),
};

const base = { meta: { name: manifest.name, version: manifest.version }, rules: { check } };

/** The ESLint plugin. Its one rule, `jsdoclint/check`, runs whichever rules the project has switched on. */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = Object.assign(base, {
  configs: {
    recommended: {
      name: 'jsdoclint/recommended',
      plugins: { jsdoclint: base },
      rules: { 'jsdoclint/check': 'error' as const },
    },
  },
});

export default plugin;
// What `require('jsdoclint/eslint')` gives in an `eslint.config.cjs`.
export { plugin as 'module.exports' };
