// The headings that a page has lost, and those that were only reworded.
import { anchorsOf, headingsOf, lettersOf, type Heading } from '../links/headings.js';
import { Page } from '../markdown/page.js';
import { appendTo } from '../source/multimap.js';
import { soleOf } from '../source/sole.js';
import type { TextRename } from './departure.js';
import { Bag, sharesAWord } from './likeness.js';

const OPENING_LENGTH = 400;

/** Compares two versions of a page. */
export function renamedHeadingsIn(before: Page, after: Page): TextRename[] {
  if (before.text === after.text) return [];
  const [was, is] = [headingsOf(before), headingsOf(after)];
  const [oldTitles, newTitles] = [was, is].map((all) => new Set(all.map(({ title }) => lettersOf(title))));
  const arrivals = new Map<string, Section[]>();
  for (const section of sectionsOf(after, oldTitles!)) {
    for (const key of keysOf(section)) appendTo(arrivals, key, section);
  }
  const gone = sectionsOf(before, newTitles!);
  const rivals = new Map<string, Section[]>();
  for (const section of gone) appendTo(rivals, section.opening, section);
  return [
    ...renumbered(before, after),
    ...gone.map((section): TextRename => {
      const { heading, opening, place } = section;
      const sameText =
        opening !== '' && rivals.get(opening)!.length === 1 ? soleOf(arrivals.get(opening) ?? []) : undefined;
      const samePlace = arrivals
        .get(place)
        ?.find((other) => sharesAWord(heading.title, other.heading.title) || isAlike(section, other));
      const now = (sameText ?? samePlace)?.heading;
      const isProven = sameText !== undefined || (samePlace !== undefined && isAlike(section, samePlace));
      return {
        kind: 'heading',
        name: heading.title,
        successor: now?.title,
        proof: isProven ? 'declaration' : undefined,
        path: after.path,
        anchors: { old: heading.anchor, now: now?.anchor },
      };
    }),
  ];
}

/** When one of two headings with one title is reworded, `#example` and `#example-1` lead to other sections than they did. */
function renumbered(before: Page, after: Page): TextRename[] {
  const was = headingsOf(before);
  const repeated = new Set(was.flatMap(({ title, anchor }) => (anchor !== anchorsOf([title])[0] ? title : [])));
  if (repeated.size === 0) return [];
  const titles = new Set(headingsOf(after).map(({ title }) => title));
  const byOpening = new Map<string, Heading[]>();
  for (const { opening, heading } of sectionsOf(after, new Set())) appendTo(byOpening, opening, heading);
  return sectionsOf(before, new Set()).flatMap(({ heading: { title, anchor }, opening }) => {
    const now = repeated.has(title) && titles.has(title) ? soleOf(byOpening.get(opening) ?? []) : undefined;
    if (!now || now.anchor === anchor) return [];
    return {
      kind: 'heading',
      name: title,
      successor: now.title,
      proof: undefined,
      path: after.path,
      anchors: { old: anchor, now: now.anchor },
    };
  });
}

/** A heading that only one version has. */
interface Section {
  readonly heading: Heading;
  /** How the text below it starts. */
  readonly opening: string;
  /** The last heading before it that both versions have, and how far it stands from that. */
  readonly place: string;
}

function sectionsOf(page: Page, shared: ReadonlySet<string>): Section[] {
  const headings = headingsOf(page);
  let [anchor, distance] = ['', 0];
  return headings.flatMap((heading, at) => {
    if (shared.has(lettersOf(heading.title))) {
      [anchor, distance] = [heading.title, 0];
      return [];
    }
    const body = page.text.slice(heading.content.end, headings[at + 1]?.content.start);
    const opening = body
      .slice(0, OPENING_LENGTH)
      .replace(/[\s#=-]+/g, ' ')
      .trim();
    return { heading, opening, place: `\0${anchor}+${distance++}` };
  });
}

function keysOf({ opening, place }: Section): string[] {
  return [opening, place];
}

function isAlike(one: Section, other: Section): boolean {
  return (
    Bag.of(one.opening, '').likenessTo(Bag.of(other.opening, '')) >= 0.8 && one.heading.level === other.heading.level
  );
}
