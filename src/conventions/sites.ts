// A page that a generator turns into a site has addresses, anchors and images that its repository does not show.

/** What marks a folder as the root of a site. */
export const SITE_MARKS: readonly string[] = [
  ...['.vitepress', '.vuepress', '.gitbook.yaml', '_config.yml', '_sidebar.md', '.nojekyll', '.eleventy.js'],
  ...['mkdocs.yml', 'book.json', 'book.toml', 'conf.py', 'docs.json', 'mint.json', 'hugo.toml', 'SUMMARY.md'],
  ...['docusaurus', 'astro', 'next', 'nuxt', 'eleventy', 'rspress', 'svelte', 'vocs'].flatMap((tool) =>
    ['js', 'mjs', 'cjs', 'ts'].map((extension) => `${tool}.config.${extension}`),
  ),
];

/** A site's sources may stand beside its folder, as `docs` does beside `website`. */
export const SITE_FOLDERS: readonly string[] = ['website', 'site', 'www'];
