// The links with a fragment in the whole project, arranged so that a heading meets only those that may concern it.
import { addressesIn } from '../links/address.js';
import { anchorIn, hasAnchor, lettersOf } from '../links/headings.js';
import { inventoryOf } from '../links/inventory.js';
import { pagesAt, targetOf, type Target } from '../links/target.js';
import { memoisedByLayout, type FileSet } from '../project/file-set.js';
import { cached } from '../source/cached.js';
import { isPagePath, LINTED_EXTENSIONS } from '../source/language.js';
import { appendTo, groupedBy } from '../source/multimap.js';
import type { Excerpt } from '../source/span.js';

/** A link with a fragment, anywhere in the project. */
export interface Link {
  readonly from: string;
  readonly address: string;
  readonly fragment: Excerpt;
  /** The pages that it may lead to. */
  readonly pages: readonly string[];
  readonly target: Target;
}

/** Those of the files that may hold a link. */
const EXTENSIONS = [
  ...LINTED_EXTENSIONS,
  ...'json jsonc yml yaml toml rst txt adoc astro njk hbs ejs liquid'.split(' '),
];
const TEXT_FILE = new RegExp(`\\.(?:${EXTENSIONS.join('|')})$`, 'i');
const PATH_OF_A_PAGE = /\/|\.(?:mdx?|html?)$/;
/** A line on which a `#` follows such a path. Outside a page, no other holds a link. */
const ADDRESS_WITH_FRAGMENT = '^[^/]*/.*#|[.](mdx?|html?).*#';
const LINE_WITH_FRAGMENT = /^.*#[\w%-].*$/gm;
const LONGEST_LINE = 5000;
/** A shorter word is in too many fragments to mean anything. */
const SHORTEST_WORD = 3;

/** A link is _settled_ if each page that it may lead to has its anchor. It then concerns no other heading. */
export class FragmentLinks {
  private readonly byLetters: ReadonlyMap<string, readonly Link[]>;
  /** The letters of the fragments, under each run of three in them. */
  private readonly byRun = new Map<string, string[]>();

  constructor(private readonly files: FileSet) {
    this.byLetters = groupedBy(linksIn(files), ({ fragment }) => lettersOf(anchorIn(fragment.text)));
    for (const letters of this.byLetters.keys()) for (const run of runsOf(letters)) appendTo(this.byRun, run, letters);
  }

  /** The links whose fragment has just these letters, without those that are settled in other pages than this. */
  spelt(letters: string, page: string): Link[] {
    const { all, unsettled, settled } = this.sorted(letters);
    return [...unsettled, ...(settled.get(page) ?? [])].sort((a, b) => a - b).map((at) => all[at]!);
  }

  /** The unsettled links whose fragment holds these letters. */
  readonly holding = cached((word: string): readonly Link[] => {
    const [rarest = []] = runsOf(word)
      .map((run) => this.byRun.get(run) ?? [])
      .sort((a, b) => a.length - b.length);
    return rarest
      .filter((letters) => letters.includes(word))
      .map(this.sorted)
      .flatMap(({ all, unsettled }) => unsettled.map((at) => all[at]!));
  });

  private readonly sorted = cached((letters: string) => {
    const all = this.byLetters.get(letters) ?? [];
    const unsettled: number[] = [];
    const settled = new Map<string, number[]>();
    all.forEach(({ pages, fragment }, at) => {
      const isSettled = pages.length > 0 && pages.every((page) => hasAnchor(this.files.page(page), fragment.text));
      if (isSettled) for (const page of pages) appendTo(settled, page, at);
      else unsettled.push(at);
    });
    return { all, unsettled, settled };
  });
}

function runsOf(letters: string): string[] {
  const length = letters.length - SHORTEST_WORD + 1;
  return [...new Set(Array.from({ length }, (_, at) => letters.slice(at, at + SHORTEST_WORD)))];
}

function linksIn(files: FileSet): Link[] {
  const found = files.source.pathsMatching?.(ADDRESS_WITH_FRAGMENT, EXTENSIONS);
  const mayHaveOne = found && new Set(found);
  const known = linksByVersion(files);
  return textFilesOf(files)
    .filter((path) => !mayHaveOne || mayHaveOne.has(path) || isPagePath(path))
    .flatMap((from) => {
      const version = files.versionOf(from);
      if (!known.has(version)) known.set(version, [...linksFrom(from, files)]);
      return known.get(version)!;
    });
}

/** A file's links outlast the edits to other files. */
const linksByVersion = memoisedByLayout(() => new WeakMap<object, readonly Link[]>());

const textFilesOf = memoisedByLayout((files) => [...inventoryOf(files).files].filter((path) => TEXT_FILE.test(path)));

function* linksFrom(from: string, files: FileSet): Generator<Link> {
  const text = files.source.whyForeignPath?.(from) ? '' : files.peek(from);
  for (const { 0: line, index } of text.includes('#') ? text.matchAll(LINE_WITH_FRAGMENT) : []) {
    if (line.length >= LONGEST_LINE) continue;
    for (const { path, fragment, form } of addressesIn(text, { start: index, end: index + line.length })) {
      // `this.#fire` and `Kiln#fire` are names.
      const isALink = PATH_OF_A_PAGE.test(path.text) || (form === 'link' && isPagePath(from));
      if (!fragment || form === 'include' || !isALink) continue;
      const target = targetOf(path.text, from, files);
      yield { from, address: path.text, fragment, target, pages: pagesAt(target, files) };
    }
  }
}
