import type { Item } from './exported-api.js';

/** What most plugins need, in the order in which an author meets it. */
const FOR_PLUGINS = [
  ...['definePlugin', 'defineRule', 'replace', 'linksOf'],
  ...['Plugin', 'Rule', 'Context', 'ProjectContext', 'Problem', 'Fix', 'Edit', 'Span', 'Excerpt'],
  ...['Doclet', 'Comment', 'Tag', 'SourceFile', 'Project', 'Entity', 'TagDefinition', 'RuleTester', 'Expectation'],
];
const FOR_SCRIPTS = [
  ...['lintText', 'fixText', 'applyFixes', 'lintFiles', 'InputError'],
  ...['TextOptions', 'FixOptions', 'FilesOptions', 'FilesResult', 'Finding', 'Failure', 'Summary'],
];

/** The text of docs/reference.md. */
export function referencePage(api: readonly Item[]): string {
  const inFull = (names: readonly string[]) => {
    const items = names.map((name) => api.find((item) => item.name === name)!);
    const shapes = items.filter(({ members }) => members.length > 1);
    return [
      list(items.filter((item) => !shapes.includes(item))),
      ...shapes.flatMap(({ name, comment, members }) => [`### \`${name}\``, comment, list(members)]),
    ];
  };
  const rest = api.filter(({ name }) => !FOR_PLUGINS.includes(name) && !FOR_SCRIPTS.includes(name));
  const blocks = [
    '<!-- Made from the comments in the source by `npm run docs`. -->',
    '# Reference',
    'Everything that `jsdoclint` exports: [for a plugin](#for-a-plugin), [for a script](#for-a-script), and\n[the rest](#the-rest).',
    '## For a plugin',
    '[Plugins](plugins.md) shows these at work.',
    ...inFull(FOR_PLUGINS),
    '## For a script',
    '[Library](library.md) shows these at work.',
    ...inFull(FOR_SCRIPTS),
    '## The rest',
    "Few plugins need these. The built-in rules use them, and the package's types describe them in full.",
    list(rest),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function list(items: readonly Item[]): string {
  return items
    .map(({ signature, comment }) => {
      const code = signature.includes('`') ? `\`\` ${signature} \`\`` : `\`${signature}\``;
      const lines = comment === '' ? [] : comment.split('\n');
      // A backslash breaks the line. A comment that opens with a list breaks it anyway.
      return [`- ${code}${lines.length > 0 && !comment.startsWith('- ') ? '\\' : ''}`, ...lines].join('\n  ');
    })
    .join('\n');
}
