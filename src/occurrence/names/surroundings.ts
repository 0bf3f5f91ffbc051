// What the text around a name says of it, where neither the resolver nor its spelling does.
import { posix } from 'node:path';
import { entitiesNamed } from '../../change/declared.js';
import { originOf, type Departure, type Rename } from '../../change/departure.js';
import { codeHolds, isInAString } from '../../change/words.js';
import { splitPath } from '../../doc/name-path.js';
import type { Entity, SourceFile } from '../../doclet/model.js';
import { lettersOf } from '../../links/headings.js';
import { routeOf } from '../../links/inventory.js';
import type { Block } from '../../markdown/block.js';
import { textOf } from '../../mention/mention.js';
import { once } from '../../modules/once.js';
import { stemOf } from '../../project/file-set.js';
import { isKnownGlobal } from '../../resolve/known-globals.js';
import { cached } from '../../source/cached.js';
import { NAME, hasSeveralWords, indexOfWord, isCapitalised } from '../../source/identifier.js';
import { memoised } from '../../source/memoised.js';
import { groupedBy } from '../../source/multimap.js';
import type { Excerpt } from '../../source/span.js';
import { bound, unbound, unrelated, type Binding, type Search } from '../occurrence.js';
import type { Site } from '../prose.js';
import { presenceOf, type Presence } from './presence.js';
import { isNamedAfter } from './receiver.js';
import { receiverAt, referentAmong, type Referent } from './reference.js';

const DATA_LANGUAGE = /^(?:json[c5]?|ya?ml)\b/i;
const KEY_IN_DATA = /(?<=^|[\s{,"'-])[\w$]+(?=["']?:)/gm;
const ENDS_A_KEY = /^["']?:/;
/** Before the name in a member's own heading: `### load`, ``### `.load()` ``, `### static load`. */
const STARTS_A_TITLE = /^[#\s`*.]*(?:(?:static|async|get|set) )?$/;
const ENDS_A_TITLE = /^[`*]*(?:$|[(<:?]| [-–—(<{\\_*])/;
const AFTER_A_DOT = /[\w$)\]`\s][.#]$/;
const WORD = new RegExp(NAME, 'g');
/** A longer passage is near a name only in part. */
const NEAR = 1500;

/** A name at its site. */
export interface Placed extends Search {
  readonly at: Excerpt;
  readonly site: Site;
  readonly path: string;
}

/** What a member's heading under that of its class, or a key in a JSON or YAML example, stands for. */
export function bySurroundings(placed: Placed, departures: readonly Departure[]): Referent | undefined {
  const { site, path, at, project } = placed;
  const { passage, fence } = site;
  const isAMember = ({ holder, successor }: Departure): boolean => holder !== '' && successor !== undefined;
  const isSeen = ({ file }: Departure): boolean => project.symbols.files.modules.canSee(path, file.path);
  if (isATitle(site)) {
    const parent = passage.headings.slice(0, -1).findLast((title) => !SECTION_OF_MEMBERS.test(title)) ?? '';
    const isOwn = (each: Departure): boolean =>
      isAMember(each) && indexOfWord(parent, each.holder) >= 0 && isSeen(each);
    return referentAmong(path, departures, bound('It is a heading under that of its owner.'), isOwn);
  }
  if (!fence || !isADataKey(site)) return undefined;
  // `name` and `type` are keys of anything, so a plain word needs more company.
  const needed = hasSeveralWords(at.text) ? Number(presenceOf(at.text, path, placed) !== 'none') : 2;
  const isKnown = (each: Departure): boolean =>
    isAMember(each) && each.isPublic && keysIn(fence)(siblingsOf(each)) >= needed && isSeen(each);
  return referentAmong(path, departures, bound('It is a key in an example of the configuration.'), isKnown);
}

/** How many of some declarations an example has as keys. */
const keysIn = memoised(({ content }: Block) => {
  const keys = [...new Set(content.text.match(KEY_IN_DATA))];
  return memoised((siblings: Siblings) => keys.reduce((count, key) => count + (siblings.get(key)?.length ?? 0), 0));
});

const SECTION_OF_MEMBERS = /^(?:instance |static )?(?:methods|properties|members|options|parameters|props|api)$/i;

/** Whether a place is a key in a JSON or YAML example. */
export function isADataKey({ fence, after }: Site): boolean {
  return fence !== undefined && DATA_LANGUAGE.test(fence.info) && ENDS_A_KEY.test(after);
}

function isATitle({ passage, before, after }: Site): boolean {
  return passage.kind === 'heading' && STARTS_A_TITLE.test(before) && ENDS_A_TITLE.test(after);
}

/** What a file declares in one owner, by name. */
type Siblings = ReadonlyMap<string, readonly Entity[]>;

function siblingsOf({ file, holder }: Departure): Siblings {
  return siblingsIn(file)(holder);
}

const siblingsIn = memoised(({ outline }: SourceFile) => {
  const byHolder = groupedBy(outline.entities, ({ owner }) => splitPath(owner)[1]);
  return cached((holder: string) => groupedBy(byHolder.get(holder) ?? [], ({ name }) => name));
});

/** Whether nothing marks a word as a name. */
export function isAPlainWord(placed: Placed): boolean {
  return !hasSeveralWords(placed.at.text) && !isMarkedAsAName(placed);
}

/**
 * Tells what to make of a name that nothing binds, for each rename that it may stand for. Leftovers must be few enough to
 * read, so a word that is in common use, in the text or in the code, counts only where something points to its old owner.
 */
export function looseBinderAt(placed: Placed): (rename: Rename) => Binding {
  if (isAPlainWord(placed)) return () => unrelated('It is a plain word of the text.');
  const { at, site, path } = placed;
  const isPlain = !hasSeveralWords(at.text);
  const isBuiltIn = isKnownGlobal(at.text);
  const presenceHere = once(() => presenceOf(at.text, path, placed));
  const isNearItsOwner = once(() => ownerTestAt(placed, presenceHere()));
  return (rename) => {
    const isDeleted = rename.successor === undefined;
    const isAtHome = path === originOf(rename);
    if (!isAtHome && 'isPublic' in rename && !rename.isPublic && (isPlain || isDeleted)) {
      return unrelated('The name was private to another file.');
    }
    const presence = presenceHere();
    const isCommon =
      isBuiltIn ||
      presence === 'member' ||
      presence === 'top-level' ||
      (presence === 'used' && (isPlain || isDeleted || (rename.kind === 'word' && !rename.proof))) ||
      (isPlain && isDeleted);
    // A name of several words that has a successor is seldom another thing's.
    const isTelling = !isPlain && !isDeleted && 'file' in rename && (rename.isPublic || presence !== 'top-level');
    if (isCommon && !isTelling && !isNearItsOwner()(rename)) {
      return unrelated('The word has other uses, and nothing near points to its old owner.');
    }
    return unbound(
      site.place === 'example'
        ? 'Nothing in the example shows what it stands for.'
        : 'Nothing shows what it stands for.',
    );
  };
}

/** Backticks, an example, a heading, a dot before it, a call, or its capital. */
function isMarkedAsAName({ at, site: { place, passage, before, after } }: Placed): boolean {
  if (place === 'example' && isInAString(before) && /(?:^|[^'"`]) $/.test(before)) return false;
  if (place === 'example' && /(?:\/\/|#) [^`]*$/.test(before) && !isCapitalised(at.text) && !/^[:(]/.test(after)) {
    return false;
  }
  return (
    place !== 'prose' ||
    passage.kind === 'heading' ||
    isCapitalised(at.text) ||
    (AFTER_A_DOT.test(before) && !/^\.\w/.test(after)) ||
    /^(?:\(|\]\(|\]\[)/.test(after) ||
    /(?:\{@link\w* |@param .*|^\s*[|*-] +\**)$/.test(before)
  );
}

/** A test for whether something near a name points to its old owner. */
function ownerTestAt({ at, site, path, renames }: Placed, presence: Presence): (rename: Rename) => boolean {
  const { passage, home } = site;
  const isPlain = !hasSeveralWords(at.text);
  const isTitle = isATitle(site);
  const receiver = receiverAt(textOf(home).text, at.start);
  const subject = lettersOf(posix.basename(routeOf(path)));
  const wordsNear = once(() => {
    const from = Math.max(0, at.start - passage.content.start - NEAR);
    const near = [...passage.headings, passage.introduction, passage.content.text.slice(from, from + 2 * NEAR)].join(
      ' ',
    );
    return new Set(near.match(WORD)?.map((word) => renames.names.get(word) ?? word));
  });
  return (rename) => {
    // `api.fireBatch = function` was renamed, and a deprecated wrapper has the old name. Or a setting was.
    if (!('file' in rename)) {
      return (
        rename.proof !== undefined &&
        hasSeveralWords(rename.name) &&
        (isADataKey(site) || (!rename.scope && site.before.endsWith('.')))
      );
    }
    const { holder, file, name, successor } = rename;
    if (path === file.path) {
      return !codeHolds(file, name) || (successor !== undefined && site.place !== 'prose' && holder !== '');
    }
    // A plain word that is still declared has more likely moved to another type than gone.
    if (
      successor === undefined &&
      presence !== 'none' &&
      presence !== 'used' &&
      (isPlain || siblingsOf(rename).has(name))
    ) {
      return false;
    }
    // A declaration that was renamed, and that nothing else declares, is worth a look wherever it is written as code.
    const isRare =
      rename.kind === 'declaration' && successor !== undefined && presence === 'used' && !isKnownGlobal(name);
    if (holder !== '' && receiver !== undefined) {
      return isNamedAfter(receiver, holder) || (isRare && !isKnownGlobal(receiver));
    }
    // `docs/bake.md` is about `bake`, or about what it is called now.
    if (subjectsOf(rename).includes(subject)) return true;
    // `### signal` documents a member. It is another's only if it stands under the name of another owner.
    if (isTitle && rename.isSure && rename.isPublic) {
      const owners = entitiesNamed(file, name).map(({ owner }) => splitPath(owner)[1]);
      if (!owners.some((owner) => passage.headings.some((title) => indexOfWord(title, owner) >= 0))) return true;
    }
    return (
      (holder !== '' &&
        wordsNear().has(holder) &&
        (isCapitalised(holder) || hasSeveralWords(holder) || successor !== undefined)) ||
      (isRare && site.place !== 'prose')
    );
  };
}

/** The letters of what a page about a declaration may be called. */
const subjectsOf = memoised(({ holder, name, successor, file }: Departure) =>
  (holder === '' ? [successor ?? name, name, stemOf(file.path)] : [holder]).map(lettersOf),
);
