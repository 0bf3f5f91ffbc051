// `[openJar]` finds its address in a definition, `[openJar]: …`, so the two must change together or not at all.
import { countWhile, type Problem } from '../../src/rule/api.js';
import { appendTo, type Page } from '../../src/rule/internal.js';

const LABEL = /\[([^[\]\r\n]{1,200})\](?!\()(:?)/g;

/** Turns a safe fix in the label of a reference link into a suggestion, unless every use of that label has one. */
export function keepingLinkLabels({ text }: Page, problems: readonly Problem[]): readonly Problem[] {
  const safe = problems.filter(({ fix }) => fix?.kind === 'safe').sort((a, b) => a.at.start - b.at.start);
  if (safe.length === 0 || !text.includes(']:')) return problems;
  const before = (offset: number): number => countWhile(safe.length, (index) => safe[index]!.at.start < offset);
  const uses = new Map<string, { isDefinition: boolean; fixed: Problem[] }[]>();
  for (const { 0: whole, 1: label, 2: colon, index } of text.matchAll(LABEL)) {
    const fixed = safe.slice(before(index), before(index + whole.length));
    appendTo(uses, label!.toLowerCase(), { isDefinition: colon !== '', fixed });
  }
  const torn = [...uses.values()].filter(
    (all) => all.some(({ isDefinition }) => isDefinition) && all.some(({ fixed }) => fixed.length === 0),
  );
  const doubtful = new Set(torn.flat().flatMap(({ fixed }) => fixed));
  return problems.map((problem) =>
    doubtful.has(problem) ? { ...problem, fix: { ...problem.fix!, kind: 'suggestion' } } : problem,
  );
}
