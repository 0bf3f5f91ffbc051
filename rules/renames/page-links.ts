// A page of reference bears the name of its subject. When the two are renamed together, the links to it follow.
import { excerptAt, memoised, replace, type Problem, type Project, type Renames } from '../../src/rule/api.js';
import { isPagePath, linkTargetsOf, type Page } from '../../src/rule/internal.js';

const PAGE_SUFFIX = /(?:\/index)?(?:\.mdx?|\.html)?\/?(?:[#?].*)?$/;
const HREF = /(?<=\b(?:href|to)=")[^"\s]{1,200}(?=")/g;
const HAS_SCHEME = /^(?:[a-z]+:|\/\/)/i;

/** The links of a page that end in an old name, where no page has that name any more and one has the new name. */
export function problemsOfPageLinks(page: Page, renames: Renames, project: Project): Problem[] {
  if (!renames.mayConcern(page.text)) return [];
  const attributes = [...page.text.matchAll(HREF)].map((match) => excerptAt(match.index, match[0]));
  const targets = new Map([...linkTargetsOf(page), ...attributes].map((target) => [target.start, target]));
  return [...targets.values()].flatMap(({ start, text }) => {
    const name = titleOf(text);
    const [departure] = HAS_SCHEME.test(text) ? [] : renames.named(name).filter(({ isTopLevel }) => isTopLevel);
    const successor = departure?.successor;
    if (successor === undefined || titlesIn(project).has(name) || !titlesIn(project).has(successor)) return [];
    const at = excerptAt(start + text.replace(PAGE_SUFFIX, '').length - name.length, name);
    // Without an extension it is an address on a site, and the site may give a page another than its name.
    const isSure = departure!.isSure && (/\.mdx?(?:#|$)/.test(text) || !mayKeepItsAddress(project, successor, name));
    return {
      at,
      documented: name,
      actual: successor,
      message: `The page "${name}" was renamed to "${successor}".`,
      advice: `Change the link to "${successor}".`,
      fix: { kind: isSure ? 'safe' : 'suggestion', edits: [replace(at, successor)] },
    };
  });
}

function titleOf(path: string): string {
  return path.replace(PAGE_SUFFIX, '').split('/').at(-1)!;
}

const titlesIn = memoised(
  ({ symbols: { files } }: Project) =>
    new Map(files.source.paths().flatMap((path) => (isPagePath(path) ? [[titleOf(path), path]] : []))),
);

function mayKeepItsAddress(project: Project, title: string, oldTitle: string): boolean {
  const addresses = project.symbols.files.peek(titlesIn(project).get(title)!).match(/^(?:id|slug|permalink):.*/gm);
  return addresses?.some((line) => line.includes(oldTitle)) ?? false;
}
