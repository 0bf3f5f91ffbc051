// Mentions of names that left the code in an earlier commit.
import { isCapitalised } from '../../src/rule/api.js';
import { hasSeveralWords, holdersBehind, pathOf, resolveMention, type Holder } from '../../src/rule/internal.js';
import { isBuiltIn } from '../mentions/known-words.js';
import { basisOfSpelling, mayMean, standsForSomething } from './by-spelling.js';
import { isInOwnCode, remainsOf } from './remains.js';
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

  if (basisOfSpelling(spot) !== 'spelling' || !hasLeftTheCode(spot) || standsForSomething(spot)) return undefined;
  const departures = history
    .departuresOf(name, today)
    .filter((departure) => mayMean(spot, departure) && (hasSeveralWords(name) || departure.isTopLevel));
  const trail = trailTo(spot, departures, 'spelling');
  if (trail && mayOutliveItsCode(trail)) return undefined;
  if (!trail || isLookedUp(spot) || history.leftBehind(trail.departure, pathOf(mention.home))) return trail;
  // A word that was written after the name had gone, such as a command of a server, may never have meant it.
  const isLikely = mention.place !== 'prose' && trail.departure.successor !== undefined;
  return isLikely ? { ...trail, basis: 'guess' } : undefined;
}

/** "It is built on OvenKit" can stay true for years after the last class of that name was deleted. */
function mayOutliveItsCode({ mention: { place, segments, text }, departure }: Trail): boolean {
  return departure.successor === undefined && place === 'prose' && segments.length === 1 && isCapitalised(text);
}

function isLookedUp({ mention }: Spot): boolean {
  return isReference(mention) || mention.via.kind === 'import';
}

/** A link or an import that leads nowhere is stale even if some code has the word, as long as none declares it. */
function hasLeftTheCode(spot: Spot): boolean {
  const { mention, segment, project } = spot;
  if (mention.via.kind !== 'import' && isBuiltIn(segment.text)) return false;
  if (!isInOwnCode(project, segment.text)) return true;
  return isBare(spot) && isLookedUp(spot) && isMissing(spot) && remainsOf(spot) !== 'a declaration';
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
