// Mentions of names that left the code in an earlier commit.
import type { Holder } from '../../src/change/history.js';
import { resolveMention, holdersBehind } from '../../src/mention/resolve.js';
import { hasSeveralWords } from '../../src/source/identifier.js';
import { basisOfSpelling, mayMean, standsForSomething } from './by-spelling.js';
import { isInOwnCode } from './remains.js';
import { isBare, isReference, trailTo, type Spot, type Trail } from './spot.js';

/** The trail of a name that no code holds, or of a member that its class lacks. */
export function trailByHistory(spot: Spot): Trail | undefined {
  const { mention, segment, project, renames } = spot;
  const { history } = renames;
  const name = segment.text;
  if (!history?.knows(name)) return undefined;
  const { vocabulary } = project.symbols;
  const today = { holds: (word: string) => vocabulary.isInCode(word) || vocabulary.isInTag(word) };

  const holder = holderThatLacks(spot);
  const members = holder ? history.departuresOf(name, today, holder) : [];
  if (members.length > 0) return trailTo(spot, members, 'resolution');

  const isLookedUp = isBare(spot) && (isReference(mention) || mention.via.kind === 'import');
  const basis = basisOfSpelling(spot);
  if (basis !== 'spelling' || (isInOwnCode(project, name) && !(isLookedUp && isMissing(spot)))) return undefined;
  if (standsForSomething(spot)) return undefined;
  const departures = history
    .departuresOf(name, today)
    .filter((departure) => mayMean(spot, departure) && (hasSeveralWords(name) || departure.isTopLevel));
  return trailTo(spot, departures, basis);
}

function isMissing({ mention, segment, project }: Spot): boolean {
  const resolution = resolveMention(project, mention);
  return resolution.status === 'missing' && resolution.segment.end === segment.end;
}

/** The class in which a member was looked for and not found. */
function holderThatLacks(spot: Spot): Holder | undefined {
  const { mention, index, project } = spot;
  if (isBare(spot) || !isMissing(spot)) return undefined;
  const holders =
    index > 0 ? resolveMention(project, mention).steps[index - 1]?.entities : holdersBehind(project, mention).each[0];
  const [holder] = project.symbols.declarationsOf(holders ?? []);
  return holder && { name: holder.name, path: holder.file.path };
}
