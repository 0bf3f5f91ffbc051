// `[openJar]` finds its address in a definition, `[openJar]: …`, so the two must change together or not at all.
import { Page } from '../markdown/page.js';
import type { Occurrence } from '../occurrence/occurrence.js';
import { appendTo } from '../source/multimap.js';
import { countWhile } from '../source/span.js';
import { verdictOf } from './verdict.js';

const LABEL = /\[([^[\]\r\n]{1,200})\](?!\()(:?)/g;

/** Puts an obstacle before the rewrite of a reference link's label, unless every use of that label is rewritten. */
export function withLabelsWhole({ text }: Page, occurrences: readonly Occurrence[]): readonly Occurrence[] {
  const safe = occurrences.filter((each) => verdictOf(each).verdict === 'rewrite');
  if (safe.length === 0 || !text.includes(']:')) return occurrences;
  const before = (offset: number): number => countWhile(safe.length, (index) => safe[index]!.at.start < offset);
  const uses = new Map<string, { isDefinition: boolean; fixed: Occurrence[] }[]>();
  for (const { 0: whole, 1: label, 2: colon, index } of text.matchAll(LABEL)) {
    // In `[text][label]`, the text is no label.
    if (text[index + whole.length] === '[' && text[index + whole.length + 1] !== ']') continue;
    appendTo(uses, label!.toLowerCase(), {
      isDefinition: colon !== '',
      fixed: safe.slice(before(index), before(index + whole.length)),
    });
  }
  const torn = [...uses.values()].filter(
    (all) => all.some(({ isDefinition }) => isDefinition) && all.some(({ fixed }) => fixed.length === 0),
  );
  const doubtful = new Set(torn.flat().flatMap(({ fixed }) => fixed));
  return occurrences.map((each) =>
    doubtful.has(each) ? { ...each, obstacle: 'It labels a link whose definition would not follow.' } : each,
  );
}
