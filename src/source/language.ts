/** What the scanner must know about a file's syntax. */
export interface Language {
  readonly typescript: boolean;
  /** Whether `<` may open a JSX element. In `.ts` it opens a type assertion. */
  readonly jsx: boolean;
  /** Whether the code stands in `<script>` blocks. */
  readonly markup: boolean;
}

const JAVASCRIPT: Language = { typescript: false, jsx: true, markup: false };
const TYPESCRIPT: Language = { typescript: true, jsx: false, markup: false };
const TSX: Language = { typescript: true, jsx: true, markup: false };
const MARKUP: Language = { ...JAVASCRIPT, markup: true };

const BY_EXTENSION = new Map<string, Language>([
  ['js', JAVASCRIPT],
  ['mjs', JAVASCRIPT],
  ['cjs', JAVASCRIPT],
  ['jsx', JAVASCRIPT],
  ['ts', TYPESCRIPT],
  ['mts', TYPESCRIPT],
  ['cts', TYPESCRIPT],
  ['tsx', TSX],
  ['vue', MARKUP],
  ['svelte', MARKUP],
  ['html', MARKUP],
  ['htm', MARKUP],
]);

const PAGE_EXTENSIONS = ['md', 'mdx', 'mdc', 'markdown'];

/** The extensions of the files that are linted. */
export const LINTED_EXTENSIONS: readonly string[] = [...BY_EXTENSION.keys(), ...PAGE_EXTENSIONS];

const MANIFEST = /\.jsonc?$|(?:^|\/)pnpm-workspace\.yaml$/;

function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot < 0 ? '' : path.slice(dot + 1).toLowerCase();
}

/** Whether the file holds JavaScript or TypeScript. */
export function isSourcePath(path: string): boolean {
  return BY_EXTENSION.has(extensionOf(path));
}

/** Whether the file is a page: Markdown, MDX, or one of Cursor's rules. */
export function isPagePath(path: string): boolean {
  return PAGE_EXTENSIONS.includes(extensionOf(path));
}

/** Whether the file is one that is linted. */
export function isLintedPath(path: string): boolean {
  return isSourcePath(path) || isPagePath(path);
}

/** Whether the file may say how modules resolve. A `tsconfig.json` can extend a JSON file of any name. */
export function isManifestPath(path: string): boolean {
  return MANIFEST.test(path);
}

/** Whether the file is linted, or may be read to lint another. */
export function isProjectPath(path: string): boolean {
  return isLintedPath(path) || isManifestPath(path);
}

/** The language of a file, by its extension. Text with any other name is read as JavaScript. */
export function languageOf(path: string): Language {
  return BY_EXTENSION.get(extensionOf(path)) ?? JAVASCRIPT;
}
