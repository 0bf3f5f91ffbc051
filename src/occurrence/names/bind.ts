// Finds each word that spells a declaration which has gone, and asks in turn what could bind it.
import { isOfFiller, originOf, type Departure } from '../../change/departure.js';
import { reachOf } from '../../conventions/aside.js';
import { isComment, mentionAt, textOf, type Home, type Mention } from '../../mention/mention.js';
import { NAME_CHARACTERS, hasSeveralWords } from '../../source/identifier.js';
import { isPagePath } from '../../source/language.js';
import { memoised } from '../../source/memoised.js';
import { countStartedBy, excerptAt, type Excerpt, type Span } from '../../source/span.js';
import { occurrenceAt, unrelated, type Binding, type Occurrence, type Search } from '../occurrence.js';
import { Prose } from '../prose.js';
import { guessAbout, obstacleTo } from './cautions.js';
import { byDestructuring } from './destructuring.js';
import { newSpellingOf } from './edit.js';
import { byHistory, todayOf } from './history.js';
import { isOwnName } from './own-names.js';
import { withinReach } from './reach.js';
import { byReceiver, isNamedAfter } from './receiver.js';
import {
  allMentionsIn,
  comesFromARelease,
  comesFromElsewhere,
  isLookedUp,
  mentionsNamed,
  receiverAt,
  type Reference,
  type Referent,
} from './reference.js';
import { byResolution, standsForSomething } from './resolution.js';
import { bySurroundings, isAPlainWord, looseBinderAt, type Placed } from './surroundings.js';
import { byUniqueness } from './uniqueness.js';

const WORD = new RegExp(`[${NAME_CHARACTERS}]+`, 'g');
/** `_fireGlaze_` and `__fireGlaze__`. */
const EMPHASISED = /^(_{1,2})([^_].*?)\1$/;
const MARKUP_LANGUAGE = /^(?:html|vue|svelte|astro)\b/i;

/** The occurrences of declarations, members and option keys. */
export function* nameOccurrencesIn(prose: Prose, search: Search): Generator<Occurrence> {
  const { names, history } = search.renames;
  if (names.size === 0 && !history) return;
  const isGone = (name: string): boolean => names.has(name) || (history?.knows(name) ?? false);
  for (const word of prose.matches(WORD)) {
    const [, marks = '', inner = word.text] = isGone(word.text) ? [] : (EMPHASISED.exec(word.text) ?? []);
    const at = excerptAt(word.start + marks.length, inner);
    const occurrence = isGone(inner) ? occurrenceOf(at, marks !== '', prose, search) : undefined;
    if (occurrence) yield occurrence;
  }
}

function occurrenceOf(at: Excerpt, isEmphasised: boolean, prose: Prose, search: Search): Occurrence | undefined {
  const { path } = prose;
  if (fillersAmong(search.renames.named(at.text))?.has(path) === false) return undefined;
  const site = prose.siteOf(at);
  const placed = { ...search, at, site, path };
  // A plain comment is no Markdown, so what looks like a tag in it is text.
  const isText =
    site.place === 'prose' &&
    (isEmphasised ||
      (!isPagePath(path) &&
        !isComment(site.home) &&
        /[\s<(]$/.test(site.before) &&
        /^[\s>),]/.test(site.after) &&
        hasSeveralWords(at.text)));
  const read =
    (isEmphasised ? undefined : segmentsIn(site.home).get(at.end)) ??
    (isText ? { mention: mentionAt(site, at, [at]), index: 0 } : undefined);
  const reference = read && { ...search, ...read, segment: at, path };
  const named = departuresNamed(at.text, search);
  const departures = withinReach(path, named, search);
  const other = reference && whatElseItIs(reference);
  const isFootnote = site.before.endsWith('[^') && departures.length > 0;
  if (isFootnote) return occurrenceAt(at, departures[0]!, unrelated('It is the label of a footnote.'));
  const referent =
    (reference && !comesFromARelease(reference) ? referentOf(reference) : undefined) ??
    (other ? undefined : (bySurroundings(placed, departures) ?? byImportInItsFence(placed)));
  if (referent) return boundOccurrence(at, referent, reference, prose);

  if (named.length === 0) return undefined;
  const listable = listableAmong(named)(departures);
  const bindingTo = other ? () => other : looseBinderAt(placed);
  const isListed = (each: Departure): boolean => bindingTo(each).to === 'unknown';
  const mayBeListed = !other && !isAPlainWord(placed);
  const departure = (mayBeListed ? listable.renamedFirst.find(isListed) : undefined) ?? listable.first;
  return departure && occurrenceAt(at, departure, bindingTo(departure));
}

/** The files that had a name, if it meant nothing outside them. */
const fillersAmong = memoised((named: readonly Departure[]) =>
  named.length > 0 && named.every(isOfFiller) ? new Set(named.map(originOf)) : undefined,
);

/** The departures of a name that may be listed, given those within reach. */
const listableAmong = memoised((named: readonly Departure[]) => {
  // A file may only look like other people's code, so what it renames is still listed.
  const anywhere = new Set(
    named.filter((each) => each.isSure && hasSeveralWords(each.name) && reachOf(each.file.path) === ''),
  );
  const places = new Map(named.map((each, at) => [each, at]));
  return memoised((inReach: readonly Departure[]) => {
    const all = [...new Set([...inReach, ...anywhere])].sort((a, b) => places.get(a)! - places.get(b)!);
    const isDeleted = ({ successor }: Departure): number => Number(successor === undefined);
    return { first: all[0], renamedFirst: all.toSorted((a, b) => isDeleted(a) - isDeleted(b)) };
  });
});

function referentOf(reference: Reference): Referent | undefined {
  const { renames, segment } = reference;
  if (!renames.names.has(segment.text)) return renames.history && byHistory(reference, renames.history);
  return byResolution(reference) ?? byUniqueness(reference) ?? byReceiver(reference) ?? byDestructuring(reference);
}

/** In the history, only a name of several words that no code has is worth asking git about. */
function departuresNamed(name: string, search: Search): readonly Departure[] {
  const { renames } = search;
  if (renames.names.has(name) || !renames.history) return renames.named(name);
  const isWorthIt = hasSeveralWords(name) && !todayOf(search).holds(name);
  return isWorthIt ? renames.history.departuresOf(name, todayOf(search)).filter(({ successor }) => successor) : [];
}

function whatElseItIs(reference: Reference): Binding | undefined {
  const { mention, index, renames, segment } = reference;
  if (renames.history && !renames.names.has(segment.text) && !hasSeveralWords(segment.text)) {
    return unrelated('It is a plain word.');
  }
  if (comesFromARelease(reference)) return unrelated('It is imported from an exact release.');
  // `import { kiln } from 'my-kiln'` may well give a `Kiln`.
  const receiver = receiverAt(textOf(mention.home).text, segment.start) ?? '';
  const mayBeOurs = (): boolean => renames.named(segment.text).some(({ holder }) => isNamedAfter(receiver, holder));
  if (comesFromElsewhere(reference) && !mayBeOurs()) return unrelated('It comes from another package, or is built in.');
  // An example may have named its own variable after what was renamed.
  const isNamesake = hasSeveralWords(segment.text) && renames.names.get(segment.text) !== undefined;
  if (isOwnName(reference) && !isNamesake && mention.place === 'example') return unrelated('The example declares it.');
  const isResolved = isComment(mention.home) || index > 0 || mention.via.kind !== 'scope';
  return isResolved && mention.via.kind !== 'own' && standsForSomething(reference)
    ? unrelated('It leads to something that is still there.')
    : undefined;
}

/** The template of a Vue or Svelte example uses what its script imports. */
function byImportInItsFence(placed: Placed): Referent | undefined {
  const { site, at } = placed;
  const { fence, home, before } = site;
  if (!fence || !MARKUP_LANGUAGE.test(fence.info) || !/<\/?$|[{"(] ?$/.test(before)) return undefined;
  const mention = firstImportAmong(mentionsNamed(home, at.text), fence);
  const reference = mention && { ...placed, mention, index: 0, segment: mention };
  const referent = reference && referentOf(reference);
  const successor = referent?.departure.successor;
  return successor !== undefined && !obstacleTo(reference!, referent!, successor) ? referent : undefined;
}

function firstImportAmong(mentions: readonly Mention[], fence: Span): Mention | undefined {
  const imports = importsAmong(mentions);
  const first = imports[countStartedBy(imports, fence.start)];
  return first && first.start < fence.end ? first : undefined;
}

const importsAmong = memoised((mentions: readonly Mention[]) => mentions.filter(({ use }) => use === 'import'));

function boundOccurrence(at: Excerpt, referent: Referent, reference: Reference | undefined, prose: Prose): Occurrence {
  const { departure, binding } = referent;
  const { successor, isAliased } = departure;
  if (!reference) return { ...occurrenceAt(at, departure, binding), guess: prose.guessAt(at) };
  const { mention } = reference;
  if (isAliased && isComment(mention.home) && mention.home.comment.has('deprecated')) {
    return occurrenceAt(at, departure, unrelated('The comment of a deprecated alias is right to speak of it.'));
  }
  return {
    ...occurrenceAt(at, departure, binding),
    edits:
      successor === undefined
        ? []
        : [{ start: at.start, end: at.end, text: newSpellingOf(reference, departure, successor) }],
    written: mention.text,
    guess:
      (isLookedUp(mention) ? undefined : prose.guessAt(excerptAt(mention.start, mention.text))) ??
      guessAbout(reference, referent),
    obstacle: successor === undefined ? undefined : obstacleTo(reference, referent, successor),
  };
}

/** The segments of all mentions in a comment or a page, by where they end. */
const segmentsIn = memoised((home: Home) => {
  const segments = new Map<number, { mention: Mention; index: number }>();
  for (const mention of allMentionsIn(home)) {
    mention.segments.forEach(({ end }, index) => segments.has(end) || segments.set(end, { mention, index }));
  }
  return segments;
});
