// A heading gives its section an anchor. It is rewritten only if each link that may lead to it is explained, and follows.
import { posix } from 'node:path';
import { addressesIn } from '../links/address.js';
import { anchorIn, anchorsOf, hasAnchor, hasId, headingsOf, lettersOf, pageAt, titleOf } from '../links/headings.js';
import { inventoryOf, routeOf } from '../links/inventory.js';
import { pagesAt, targetOf, type Target } from '../links/target.js';
import { Page, scriptsOf } from '../markdown/page.js';
import { folderOf, foldersUpFrom } from '../modules/paths.js';
import type { Occurrence, Replacement } from '../occurrence/occurrence.js';
import { FileSet } from '../project/file-set.js';
import { cached } from '../source/cached.js';
import { literalPattern } from '../source/identifier.js';
import { isPagePath, isProjectPath, isSourcePath } from '../source/language.js';
import { Lines } from '../source/lines.js';
import { memoised } from '../source/memoised.js';
import { appendTo } from '../source/multimap.js';
import { countStartedBy, type Excerpt } from '../source/span.js';
import { verdictOf } from './verdict.js';

type Follower = NonNullable<Occurrence['followers']>[number];

/** A link with a fragment, anywhere in the project. */
interface Link {
  readonly from: string;
  readonly address: string;
  readonly fragment: Excerpt;
  /** The pages that it may lead to. */
  readonly pages: readonly string[];
  readonly target: Target;
}

/** The files that may hold a link. */
const TEXT_FILE = /\.(?:ya?ml|toml|rst|txt|adoc|astro|njk|hbs|ejs|liquid|markdown)$/i;
const LINE_WITH_FRAGMENT = /^.*#[\w%-].*$/gm;
const PLAIN_NAME = /^[a-z\d]+$/i;
const LONGEST_LINE = 5000;

/** Gives the edits in a page's headings their links as followers, or an obstacle. */
export function withLinksToHeadings(
  page: Page,
  occurrences: readonly Occurrence[],
  files: FileSet,
): readonly Occurrence[] {
  const editable = occurrences.filter(({ edits, binding }) => edits.length > 0 && binding.to !== 'other');
  const headings = editable.length > 0 ? headingsOf(page) : [];
  const contents = headings.map(({ content }) => content);
  const byHeading = new Map<number, Occurrence[]>();
  for (const each of editable) {
    const at = countStartedBy(contents, each.at.start) - 1;
    if (at >= 0 && each.at.start < contents[at]!.end && !headings[at]!.hasOwnId) appendTo(byHeading, at, each);
  }
  if (byHeading.size === 0) return occurrences;

  const isSafe = (each: Occurrence): boolean => verdictOf(each).verdict === 'rewrite';
  const revised = new Map<Occurrence, Occurrence>();
  for (const [at, all] of byHeading) {
    for (const each of all) {
      // Two names in one heading make one new anchor.
      const together = isSafe(each) ? all.filter(isSafe) : [each];
      const edits = together.flatMap((one) => one.edits);
      const { followers, unexplained } = linksTo(at, edits, page, files);
      const obstacle =
        each.obstacle ?? (unexplained && `The link at ${placeOf(unexplained, files)} may lead to this heading.`);
      const own = followers
        .filter(({ path }) => path === page.path)
        .map(({ start, end, text }) => ({ start, end, text }));
      revised.set(each, {
        ...each,
        edits: [...edits, ...own],
        followers: followers.filter(({ path }) => path !== page.path),
        obstacle,
      });
    }
  }
  return occurrences.map((each) => revised.get(each) ?? each);
}

function linksTo(
  at: number,
  edits: readonly Replacement[],
  page: Page,
  files: FileSet,
): { followers: Follower[]; unexplained: Link | undefined } {
  const heading = headingsOf(page)[at]!;
  const { start, text } = heading.content;
  const markdown = edits.reduceRight(
    (all, edit) => all.slice(0, edit.start - start) + edit.text + all.slice(edit.end - start),
    text,
  );
  const moved = movedAnchors(page, at, titleOf(markdown, page.flavour));
  const swaps = edits.map(
    (edit) => [page.text.slice(edit.start, edit.end).toLowerCase(), edit.text.toLowerCase()] as const,
  );
  const followers: Follower[] = [];
  let unexplained: Link | undefined;
  const { byLetters, holding } = linksIn(files);
  const links =
    moved.size === 0
      ? []
      : [
          ...[...moved.keys()].flatMap((anchor) => byLetters.get(lettersOf(anchor)) ?? []),
          ...swaps.flatMap(([old]) => holding(lettersOf(old))),
        ];
  for (const link of new Set(links)) {
    const { fragment, pages, from } = link;
    const anchor = anchorIn(fragment.text);
    if (!pages.includes(page.path)) {
      if (!leadsElsewhere(link, page, files)) unexplained ??= link;
      continue;
    }
    if (hasId(page, anchor)) continue;
    // Another site differs from GitHub in punctuation. A name that has none is spelt alike in the anchors of both.
    const isRespelt =
      lettersOf(anchor) === lettersOf(heading.anchor) &&
      swaps.every(([old, now]) => PLAIN_NAME.test(old + now) && anchor.includes(old));
    const now =
      moved.get(anchor) ??
      (isRespelt && moved.size === 1 && !/-\d+$/.test(moved.get(heading.anchor)!)
        ? swaps.reduce((all, [old, word]) => all.replace(old, word), anchor)
        : undefined);
    const isAnothers =
      now === undefined &&
      ![...moved.keys()].some((each) => lettersOf(each) === lettersOf(anchor)) &&
      hasAnchor(page, anchor);
    // `/api#fire` is this page in one translation, and its twin in the next.
    const isTwins = pages.length > 1 && nearestPage(from, pages) !== page.path;
    if (isAnothers || isTwins) continue;
    if (now === undefined || !isRewritable(link, files)) unexplained ??= link;
    else
      followers.push({
        path: from,
        start: fragment.start,
        end: fragment.end,
        text: asWritten(fragment.text, now, swaps),
      });
  }
  return { followers, unexplained };
}

/** The anchors that change when one title does: its own, and those of its namesakes, which are numbered. */
function movedAnchors(page: Page, at: number, title: string): Map<string, string> {
  const headings = headingsOf(page);
  const stems = [headings[at]!.title, title].map(lettersOf);
  const kin = [...new Set([at, ...stems.flatMap((stem) => headingsByLetters(page).get(stem) ?? [])])].sort(
    (a, b) => a - b,
  );
  const anchors = anchorsOf(kin.map((each) => (each === at ? title : headings[each]!.title)));
  return new Map(
    kin.flatMap((each, index) =>
      headings[each]!.anchor === anchors[index] ? [] : [[headings[each]!.anchor, anchors[index]!]],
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
      pages.some((each) => hasAnchor(pageAt(files, each), fragment.text)) ||
      !pages.some((each) => files.peek(each).includes(posix.basename(page.path)))
    );
  }
  if (target.kind !== 'foreign')
    return target.kind === 'path' && (address === '' || /\.\w+$/.test(address.replace(/\.html?$/, '')));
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
  if (isPagePath(from))
    return !scriptsOf(pageAt(files, from)).some(({ start, end }) => start <= fragment.start && fragment.start < end);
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
  return `${from}:${new Lines(files.peek(from)).positionOf(fragment.start).line}`;
}

/** Every link with a fragment, by the letters of that. */
const linksIn = memoised((files: FileSet) => {
  const byLetters = new Map<string, Link[]>();
  for (const from of inventoryOf(files).files) {
    const text =
      (isProjectPath(from) || TEXT_FILE.test(from)) && !files.source.whyForeignPath?.(from) ? files.peek(from) : '';
    for (const { 0: line, index } of text.includes('#') ? text.matchAll(LINE_WITH_FRAGMENT) : []) {
      for (const { path, fragment, form } of line.length < LONGEST_LINE
        ? addressesIn(text, { start: index, end: index + line.length })
        : []) {
        // `this.#fire` and `Kiln#fire` are names.
        if (
          !fragment ||
          form === 'include' ||
          !(/\/|\.(?:mdx?|html?)$/.test(path.text) || (form === 'link' && isPagePath(from)))
        )
          continue;
        const target = targetOf(path.text, from, files);
        appendTo(byLetters, lettersOf(anchorIn(fragment.text)), {
          from,
          address: path.text,
          fragment,
          target,
          pages: pagesAt(target, files),
        });
      }
    }
  }
  const keys = [...byLetters.keys()];
  const holding = cached((word: string) =>
    word.length < 3 ? [] : keys.filter((key) => key.includes(word)).flatMap((key) => byLetters.get(key)!),
  );
  return { byLetters, holding };
});
