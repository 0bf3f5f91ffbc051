// Mentions of names that left the code in an earlier commit.
import type { Holder } from '../../change/history.js';
import { History, type Today } from '../../change/history.js';
import { holdersBehind, resolveMention } from '../../mention/resolve.js';
import { isKnownGlobal } from '../../resolve/known-globals.js';
import { hasSeveralWords } from '../../source/identifier.js';
import { languageOf } from '../../source/language.js';
import { isPlatformType } from '../../source/platform-types.js';
import { bound, type Search } from '../occurrence.js';
import { isInOwnCode, presenceOf } from './presence.js';
import { withinReach } from './reach.js';
import { isBare, isLookedUp, referentAmong, type Reference, type Referent } from './reference.js';
import { standsForSomething } from './resolution.js';
import { isTelling, mayBeMeantBy } from './uniqueness.js';

/** What a name that no code holds, or a member that its class lacks, stood for. */
export function byHistory(reference: Reference, history: History): Referent | undefined {
  const { segment, path } = reference;
  const name = segment.text;
  const holder = holderThatLacks(reference);
  const members = holder ? history.departuresOf(name, todayOf(reference), holder) : [];
  if (members.length > 0) return referentAmong(path, members, bound('Its class had this member.'));

  if (!isTelling(reference) || !hasLeftTheCode(reference) || standsForSomething(reference)) return undefined;
  const departures = withinReach(path, history.departuresOf(name, todayOf(reference)), reference)
    .filter(mayBeMeantBy(reference))
    .filter(({ isTopLevel }) => isTopLevel || hasSeveralWords(name));
  // A word that was written once the name had gone, such as a command of a server, may never have meant it.
  const older = isImportedOrLookedUp(reference)
    ? departures
    : departures.filter((each) => history.leftBehind(each, path));
  return referentAmong(path, older, bound('The file had the name before the commit, and no code has it any more.'));
}

/** The code as it is today. */
export function todayOf({ project }: Search): Today {
  const { vocabulary } = project.symbols;
  return { holds: (word) => vocabulary.isInCode(word) || vocabulary.isInTag(word) };
}

function isImportedOrLookedUp({ mention }: Reference): boolean {
  return isLookedUp(mention) || mention.via.kind === 'import';
}

/** A link or an import that leads nowhere is stale even if some code has the word, as long as none declares it. */
function hasLeftTheCode(reference: Reference): boolean {
  const { mention, segment, project, path } = reference;
  const { text } = segment;
  if (mention.via.kind !== 'import' && (isKnownGlobal(text) || isPlatformType(text))) return false;
  // A component is named by its file.
  if (project.symbols.files.named(text).some((each) => languageOf(each).markup)) return false;
  if (!isInOwnCode(text, reference)) return true;
  return (
    isBare(reference) &&
    isImportedOrLookedUp(reference) &&
    isMissing(reference) &&
    presenceOf(text, path, reference) !== 'top-level'
  );
}

function isMissing({ mention, segment, project }: Reference): boolean {
  const resolution = resolveMention(project, mention);
  return resolution.status === 'missing' && resolution.segment.end === segment.end;
}

/** The class in which a member was looked for and not found. */
function holderThatLacks(reference: Reference): Holder | undefined {
  const { mention, index, project } = reference;
  if (isBare(reference) || !isMissing(reference)) return undefined;
  const holders =
    index > 0 ? resolveMention(project, mention).steps[index - 1]?.entities : holdersBehind(project, mention).each[0];
  const [holder] = project.symbols.declarationsOf(holders ?? []);
  return holder && { name: holder.name, path: holder.file.path };
}
