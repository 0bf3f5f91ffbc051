import { join } from 'node:path';
import { readIfPossible } from '../read-source.js';

const END = 4096;
const DOC_TOOLS =
  'JSDoc|TypeDoc|YUIDoc|JSDuck|ESDoc|Compodoc|Doxygen|Sphinx|Docusaurus|MkDocs|VitePress|VuePress|GitBook|istanbul';
/** `Generated using <a href="…">TypeDoc</a>`, or the same in a `<meta name="generator">`. */
const DOC_TOOL_CREDIT = new RegExp(
  String.raw`(?:(?:generated|created|built) (?:by|using|with)\s*(?:<[^<>]*>\s*)?|name=["']?generator["']? content=["']?)(?:${DOC_TOOLS})\b`,
  'i',
);
/** A template has `content="{{ tool }}"` instead. */
const GENERATOR_TAG = /<meta name=["']?generator["']? content=["']?\w/i;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const PUBLISHED_BESIDE_A_SITE = ['.nojekyll', 'sitemap.xml', '404.html'];

/** Whether a folder with these files is the output of a site generator, going by its `index.html`. */
export function isGeneratedSite(folder: string, files: readonly string[]): boolean {
  if (!files.includes('index.html') || files.includes('package.json')) return false;
  const page = readIfPossible(join(folder, 'index.html')) ?? '';
  const ends = `${page.slice(0, END)}\n${page.slice(-END)}`;
  if (DOC_TOOL_CREDIT.test(ends)) return true;
  // A page that was started from a theme's example keeps its tag, and then has the application's scripts beside it.
  const mayBeAnApplication =
    files.some((file) => SCRIPT.test(file)) && !PUBLISHED_BESIDE_A_SITE.some((file) => files.includes(file));
  return GENERATOR_TAG.test(ends) && !mayBeAnApplication;
}
