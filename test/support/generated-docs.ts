import { BUILTIN_RULES } from '../../rules/index.js';
import { CONFIGURATION_SCHEMA } from '../../src/config/schema.js';
import { BUILTIN_TAGS } from '../../src/doc/builtin-tags.js';
import type { Rule } from '../../src/index.js';

const NOTE = '<!-- Generated from the source by `npm run docs`. -->';
const FIXES = { safe: '`--fix`', suggestion: '`--fix-suggestions`' };

const stateOf = ({ enabled }: Rule) => (enabled === false ? 'off' : 'on');
const summaryOf = ({ summary }: Rule) => summary.replace(/@\w+|_name\b|\ba\.b\b/g, '`$&`');

function pageOf(rule: Rule) {
  const { name, description = '', example, fix, parameters } = rule;
  const usage =
    parameters &&
    `\`${name}(${parameters === 'names' ? 'name,…' : parameters.map((choices) => choices.join('|')).join(',')})\``;
  const facts = [
    `It is ${stateOf(rule)} by default.`,
    fix && `It has fixes for ${FIXES[fix]}.`,
    usage && `Parameters: ${usage}.`,
  ];
  const code = (title: string, text: string) => `## ${title}\n\n\`\`\`js\n${text}\n\`\`\``;
  const examples = example ? [code('Reported', example.wrong), code('Not reported', example.right)] : [];
  return `${[NOTE, `# ${name}`, [summaryOf(rule), ...facts].filter(Boolean).join(' '), description.trim(), ...examples].join('\n\n')}\n`;
}

function indexOfRules() {
  const rows = BUILTIN_RULES.map(
    (rule) =>
      `| [${rule.name}](${rule.name}.md) | ${stateOf(rule)} | ${rule.fix ? FIXES[rule.fix] : ''} | ${summaryOf(rule)} |`,
  );
  const intro = 'Switch them with [the warnings grammar](../configuration.md#warnings).';
  return `${NOTE}\n\n# Rules\n\n${intro}\n\n| Rule | Default | Fix | Reports |\n| --- | --- | --- | --- |\n${rows.join('\n')}\n`;
}

function listOfTags() {
  const list = (repeatable: boolean) =>
    BUILTIN_TAGS.filter((tag) => tag.repeatable === repeatable)
      .map(
        ({ name, aliases = [] }) =>
          `\`@${name}\`${aliases.length > 0 ? ` (${aliases.map((alias) => `\`@${alias}\``).join(', ')})` : ''}`,
      )
      .sort()
      .join(',\n');
  const intro = 'Aliases stand in brackets. Plugins see a tag under its first name.';
  return `${NOTE}\n\n# Built-in tags\n\n${intro}\n\n## Once in a section\n\n${list(false)}\n\n## Repeatable\n\n${list(true)}\n`;
}

/** The generated files, by their path from `docs`. */
export const GENERATED_DOCS: Record<string, string> = {
  'schema.json': `${JSON.stringify(CONFIGURATION_SCHEMA, null, 2)}\n`,
  'tags.md': listOfTags(),
  'rules/README.md': indexOfRules(),
  ...Object.fromEntries(BUILTIN_RULES.map((rule) => [`rules/${rule.name}.md`, pageOf(rule)])),
};
