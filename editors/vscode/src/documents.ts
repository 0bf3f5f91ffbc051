// Which open texts the server is told of.
const LANGUAGES = 'javascript javascriptreact typescript typescriptreact vue svelte html markdown mdx'.split(' ');

/** The texts that are checked. */
export const CHECKED = [
  ...['file', 'untitled'].flatMap((scheme) => LANGUAGES.map((language) => ({ scheme, language }))),
  // Without an extension for its language such a file is plain text, and pages like SKILL.md have a language of their own.
  { scheme: 'file', pattern: '**/*.{vue,svelte,md,mdx,mdc}' },
];

/** Those, and the manifests, in which a script or a package can be renamed. */
export const SYNCED = [...CHECKED, { scheme: 'file', pattern: '**/package.json' }];
