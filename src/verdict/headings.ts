// A heading gives its section an anchor. It is rewritten only if each link that may lead to it is explained, and follows.
import { posix } from 'node:path';
import { decoded } from '../links/address.js';
import { anchorIn, anchorsOf, hasAnchor, hasId, headingsOf, lettersOf, titleOf } from '../links/headings.js';
import { endsIn, routeOf } from '../links/inventory.js';
import { Page, scriptsOf } from '../markdown/page.js';
import { folderOf, foldersUpFrom } from '../modules/paths.js';
import type { Occurrence, Replacement } from '../occurrence/occurrence.js';
import { FileSet, memoisedByState } from '../project/file-set.js';
import { cached } from '../source/cached.js';
import { literalPattern } from '../source/identifier.js';
import { isPagePath, isSourcePath } from '../source/language.js';
import { Lines } from '../source/lines.js';
import { memoised } from '../source/memoised.js';
import { appendTo } from '../source/multimap.js';
import { countStartedBy, spanAt, withEdits } from '../source/span.js';
import { FragmentLinks, type Link } from './fragment-links.js';
import { verdictOf } from './verdict.js';

type Follower = NonNullable<Occurrence['followers']>[number];

const PLAIN_NAME = /^[a-z\d]+$/i;

/** Gives the edits in a page's headings their links as followers, or an obstacle. */
export function withLinksToHeadings(
  page: Page,
  occurrences: readonly Occurrence[],
  files: FileSet,
): readonly Occurrence[] {
  const editable = occurrences.filter(({ edits, binding }) => edits.length > 0 && binding.to !== 'other');
  const headings = editable.length > 0 ? headingsOf(page) : [];
  const contents = headings.map(({ content }) => content);
  // Headings with one title are numbered, so those that are rewritten together are worked out together.
  const groups = new Map<string, Map<number, Occurrence[]>>();
  for (const each of editable) {
    const at = countStartedBy(contents, each.at.start) - 1;
    if (at < 0 || each.at.start >= contents[at]!.end || headings[at]!.hasOwnId) continue;
    const key = `${verdictOf(each).verdict === 'rewrite' || each.rename.name} ${lettersOf(headings[at]!.title)}`;
    if (!groups.has(key)) groups.set(key, new Map());
    appendTo(groups.get(key)!, at, each);
  }
  const revised = new Map<Occurrence, Occurrence>();
  for (const group of groups.values()) {
    const edits = new Map([...group].map(([at, all]) => [at, all.flatMap((each) => each.edits)]));
    const { followers, unexplained } = linksTo(edits, page, files);
    const inDoubt = unexplained && `The link at ${placeOf(unexplained, files)} may lead to this heading.`;
    for (const [at, all] of group) {
      const links = followers.get(at) ?? [];
      const own = links.filter(({ path }) => path === page.path).map(({ start, end, text }) => ({ start, end, text }));
      // Two names in one heading make one new anchor.
      const tied = { edits: [...edits.get(at)!, ...own], followers: links.filter(({ path }) => path !== page.path) };
      for (const each of all) revised.set(each, { ...each, ...tied, obstacle: each.obstacle ?? inDoubt });
    }
  }
  return occurrences.map((each) => revised.get(each) ?? each);
}

/** @param edits The edits to some headings of one title, by the number of the heading. So are the followers. */
function linksTo(
  edits: ReadonlyMap<number, readonly Replacement[]>,
  page: Page,
  files: FileSet,
): { followers: Map<number, Follower[]>; unexplained: Link | undefined } {
  const [first, firstEdits] = [...edits][0]!;
  const heading = headingsOf(page)[first]!;
  const moved = movedAnchors(page, edits);
  const movedLetters = new Set([...moved.keys()].map(lettersOf));
  const swaps = firstEdits.map(
    (edit) => [page.text.slice(edit.start, edit.end).toLowerCase(), edit.text.toLowerCase()] as const,
  );
  // Another site differs from GitHub in punctuation. A name that has none is spelt alike in the anchors of both.
  const mayRespell =
    moved.size === 1 &&
    !/-\d+$/.test(moved.get(heading.anchor)?.anchor ?? '-1') &&
    swaps.every((pair) => PLAIN_NAME.test(pair.join('')));
  const respelt = (anchor: string): Moved | undefined =>
    mayRespell && lettersOf(anchor) === lettersOf(heading.anchor) && swaps.every(([old]) => anchor.includes(old))
      ? { at: first, anchor: swaps.reduce((all, [old, word]) => all.replace(old, word), anchor) }
      : undefined;
  const followers = new Map<number, Follower[]>();
  let unexplained: Link | undefined;
  const known = linksIn(files);
  const links = [
    ...[...movedLetters].flatMap((letters) => known.spelt(letters, page.path)),
    ...swaps.flatMap(([old]) => known.holding(lettersOf(old))),
  ];
  for (const link of new Set(moved.size === 0 ? [] : links)) {
    const { fragment, pages, from } = link;
    const anchor = anchorIn(fragment.text);
    if (!pages.includes(page.path)) {
      if (!leadsElsewhere(link, page, files)) unexplained ??= link;
      continue;
    }
    const now = moved.get(anchor) ?? respelt(anchor);
    const isAnothers = hasId(page, anchor) || (!now && !movedLetters.has(lettersOf(anchor)) && hasAnchor(page, anchor));
    // `/api#fire` is this page in one translation, and its twin in the next.
    if (isAnothers || (pages.length > 1 && nearestPage(from, pages) !== page.path)) continue;
    if (!now || !isRewritable(link, files)) unexplained ??= link;
    else {
      appendTo(followers, edits.has(now.at) ? now.at : first, {
        path: from,
        start: fragment.start,
        end: fragment.end,
        text: asWritten(fragment.text, now.anchor, swaps),
      });
    }
  }
  return { followers, unexplained };
}

/** The new anchor of a heading. */
interface Moved {
  readonly at: number;
  readonly anchor: string;
}

/** The anchors that change with some titles: their own, and those of their namesakes, which are numbered. */
function movedAnchors(page: Page, edits: ReadonlyMap<number, readonly Replacement[]>): Map<string, Moved> {
  const headings = headingsOf(page);
  const titles = new Map(
    [...edits].map(([at, own]) => [at, titleOf(withEdits(headings[at]!.content, own), page.flavour)]),
  );
  const stems = new Set([...titles].flatMap(([at, title]) => [headings[at]!.title, title].map(lettersOf)));
  const kin = [...stems].flatMap((stem) => headingsByLetters(page).get(stem) ?? []).sort((a, b) => a - b);
  const anchors = anchorsOf(kin.map((at) => titles.get(at) ?? headings[at]!.title));
  return new Map(
    kin.flatMap((at, index) =>
      headings[at]!.anchor === anchors[index] ? [] : [[headings[at]!.anchor, { at, anchor: anchors[index]! }]],
    ),
  );
}

const headingsByLetters = memoised((page: Page) => {
  const places = new Map<string, number[]>();
  headingsOf(page).forEach(({ title }, at) => appendTo(places, lettersOf(title), at));
  return places;
});

/** A link is explained if it finds its anchor in another page, or names another file or site. */
function leadsElsewhere({ pages, fragment, target, address }: Link, page: Page, files: FileSet): boolean {
  if (pages.length > 0) {
    // A page that lacks the anchor may include this one.
    return (
      pages.some((each) => hasAnchor(files.page(each), fragment.text)) ||
      !pages.some((each) => files.peek(each).includes(posix.basename(page.path)))
    );
  }
  // A site's configuration gives `api.md` from the folder of its pages.
  if (target.kind === 'path' && endsIn(page.path, decoded(address).replace(/^(?:\.\.?\/)+/, ''))) return false;
  if (target.kind !== 'foreign') {
    return target.kind === 'path' && (address === '' || /\.\w+$/.test(address.replace(/\.html?$/, '')));
  }
  const name =
    posix.basename(routeOf(page.path)) || (files.modules.packageOf(page.path)?.name?.split('/').at(-1) ?? '');
  return posix.basename(routeOf(address)) !== name || /\/(?:blob|tree)\/(?:v?\d|[\da-f]{7})/.test(address);
}

/** Of several pages, the one that shares most folders with a file, and then the one with the shortest path. */
function nearestPage(from: string, pages: readonly string[]): string {
  const shared = (page: string): number =>
    [...foldersUpFrom(folderOf(page))].filter((folder) => from.startsWith(`${folder}/`)).length;
  return [...pages].sort((a, b) => shared(b) - shared(a) || a.length - b.length)[0]!;
}

function isRewritable({ from, fragment }: Link, files: FileSet): boolean {
  if (files.isForeign(from)) return false;
  if (isPagePath(from)) {
    return !spanAt(scriptsOf(files.page(from)), fragment.start);
  }
  return isSourcePath(from) && files.consult(from)?.scan.commentAt(fragment.start) !== undefined;
}

/** A link keeps its `user-content-` and its percent-encoding. */
function asWritten(written: string, anchor: string, swaps: readonly (readonly [string, string])[]): string {
  const swapped = swaps.reduce(
    (all, [old, now]) => all.replace(new RegExp(literalPattern(old), 'i'), () => now),
    written,
  );
  return anchorIn(swapped) === anchor ? swapped : anchor;
}

function placeOf({ from, fragment }: Link, files: FileSet): string {
  return `${from}:${linesIn(files)(from).positionOf(fragment.start).line}`;
}

const linksIn = memoisedByState((files: FileSet) => new FragmentLinks(files));
const linesIn = memoisedByState((files: FileSet) => cached((path: string) => new Lines(files.peek(path))));
