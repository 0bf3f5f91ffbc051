// Links to a heading that was reworded or deleted, and fragments that hold an old name.
import type { TextRename } from '../change/departure.js';
import { Renames } from '../change/renames.js';
import { isUrl, type Address } from '../links/address.js';
import { anchorIn, hasAnchor, headingsOf, lettersOf } from '../links/headings.js';
import { inventoryOf } from '../links/inventory.js';
import { pagesAt, targetOf } from '../links/target.js';
import type { Page } from '../markdown/page.js';
import { folderOf, foldersUpFrom, join } from '../modules/paths.js';
import { FileSet } from '../project/file-set.js';
import { hasSeveralWords } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { excerptAt, type Excerpt } from '../source/span.js';
import { bound, occurrenceAt, unbound, type Occurrence, type Search } from './occurrence.js';
import { Prose } from './prose.js';

const INCLUDES_A_PAGE = /^import .*\.mdx?['"]|@include:|-8<-/m;
const PUNCTUATION = /[^\p{L}\p{N}]+/gu;

/** The occurrence in the fragment of an address, if it has one. */
export function fragmentOccurrenceAt(
  { path, fragment, form }: Address,
  prose: Prose,
  search: Search,
): Occurrence | undefined {
  if (!fragment || form === 'include' || (form === 'text' && !isUrl(path.text))) return undefined;
  const { project, renames } = search;
  const { files } = project.symbols;
  // To follow an address takes a list of all files.
  if (!renames.texts.mayHave('heading') && !looseOccurrence(fragment, anchorIn(fragment.text), search)) {
    return undefined;
  }
  const target = targetOf(path.text, prose.path, files);
  const moved = target.kind === 'path' ? renames.texts.find('file', target.path)[0]?.successor : undefined;
  const pages = pagesAt(
    moved && !inventoryOf(files).has((target as { path: string }).path) ? { kind: 'path', path: moved } : target,
    files,
  );
  const isThere = pages.some((page) => hasAnchor(files.page(page), fragment.text));
  if (target.kind === 'foreign' || (isThere && renames.history)) return undefined;
  const anchor = anchorIn(fragment.text);
  const rename = pages.flatMap(
    (page) => lostAnchorsOf(renames.texts.find('heading', page)).get(lettersOf(anchor)) ?? [],
  )[0];
  if (isThere) {
    const isRenumbered = rename && pages.some((page) => titlesOf(files.page(page)).has(rename.name));
    return isRenumbered
      ? occurrenceAt(
          fragment,
          rename,
          unbound('Another heading of the same title has this anchor now.'),
          rename.anchors!.now,
        )
      : undefined;
  }
  if (!rename) return looseOccurrence(fragment, anchor, search);
  const isFollowed = form === 'link' ? prose.siteOf(fragment).place === 'prose' : true;
  const binding = isFollowed
    ? bound('It is a link that led to this heading.')
    : unbound('It is a link that is shown as code.');
  const { anchors, name, successor } = rename;
  if (successor === undefined && INCLUDES_A_PAGE.test(files.peek(rename.path))) {
    return occurrenceAt(fragment, rename, unbound('The heading may be in a page that this one includes.'));
  }
  if (successor === undefined) return occurrenceAt(fragment, rename, binding);
  // VitePress makes a dash of all punctuation, where GitHub drops it.
  const hasDashes =
    successor !== name && anchor === dashed(name) && (anchor !== anchors!.old || isInVitePress(rename.path, files));
  const isKnown = hasDashes || anchor === anchors!.old;
  const heading = headingsByAnchor(files.page(rename.path)).get(anchors!.now!);
  const obstacle =
    isKnown && heading && !heading.hasOwnId ? undefined : 'The site makes its anchors by a rule of its own.';
  return { ...occurrenceAt(fragment, rename, binding, hasDashes ? dashed(successor) : anchors!.now), obstacle };
}

const titlesOf = memoised((page: Page) => new Set(headingsOf(page).map(({ title }) => title)));

const headingsByAnchor = memoised((page: Page) => new Map(headingsOf(page).map((each) => [each.anchor, each])));

const lostAnchorsOf = memoised(
  (renames: readonly TextRename[]) => new Map(renames.map((each) => [lettersOf(each.anchors!.old), each])),
);

/** `api#fireglaze` may lead to a page that a generator makes from the code. */
function looseOccurrence(fragment: Excerpt, anchor: string, { renames }: Search): Occurrence | undefined {
  const word = anchor.split(PUNCTUATION).find((each) => lowerCaseNamesOf(renames).has(each));
  const rename = word === undefined ? undefined : lowerCaseNamesOf(renames).get(word);
  const at = word === undefined ? -1 : fragment.text.indexOf(word);
  if (!rename || at < 0) return undefined;
  return occurrenceAt(
    excerptAt(fragment.start + at, word!),
    rename,
    unbound('It is an anchor that no page here has.'),
    rename.successor!.toLowerCase(),
  );
}

const lowerCaseNamesOf = memoised(
  ({ all }: Renames) =>
    new Map(
      all.flatMap((each) =>
        each.kind === 'declaration' && each.successor && hasSeveralWords(each.name)
          ? [[each.name.toLowerCase(), each]]
          : [],
      ),
    ),
);

function dashed(title: string): string {
  return title.toLowerCase().replace(PUNCTUATION, '-').replace(/^-|-$/g, '');
}

function isInVitePress(page: string, files: FileSet): boolean {
  return [...foldersUpFrom(folderOf(page))].some((folder) => inventoryOf(files).has(join(folder, '.vitepress')));
}
