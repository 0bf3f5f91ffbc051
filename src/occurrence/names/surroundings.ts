// What the text around a name says of it, where neither the resolver nor its spelling does.
import { posix } from 'node:path';
import { entitiesNamed } from '../../change/declared.js';
import { originOf, type Departure, type Rename } from '../../change/departure.js';
import { codeHolds, isInAString } from '../../change/words.js';
import { splitPath } from '../../doc/name-path.js';
import { lettersOf } from '../../links/headings.js';
import { routeOf } from '../../links/inventory.js';
import { textOf } from '../../mention/mention.js';
import { stemOf } from '../../project/file-set.js';
import { isKnownGlobal } from '../../resolve/known-globals.js';
import { NAME, hasSeveralWords, indexOfWord, isCapitalised } from '../../source/identifier.js';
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
  const members = departures.filter(
    (each) =>
      each.holder !== '' && each.successor !== undefined && project.symbols.files.modules.canSee(path, each.file.path),
  );
  if (isATitle(site)) {
    const parent = passage.headings.slice(0, -1).findLast((title) => !SECTION_OF_MEMBERS.test(title)) ?? '';
    const own = members.filter(({ holder }) => indexOfWord(parent, holder) >= 0);
    return referentAmong(path, own, bound('It is a heading under that of its owner.'));
  }
  if (!fence || !isADataKey(site)) return undefined;
  const keys = new Set(fence.content.text.match(KEY_IN_DATA));
  // `name` and `type` are keys of anything, so a plain word needs more company.
  const needed = hasSeveralWords(at.text) ? Number(presenceOf(at.text, path, placed) !== 'none') : 2;
  const known = members.filter(
    (each) => each.isPublic && siblingsOf(each).filter((name) => keys.has(name)).length >= needed,
  );
  return referentAmong(path, known, bound('It is a key in an example of the configuration.'));
}

const SECTION_OF_MEMBERS = /^(?:instance |static )?(?:methods|properties|members|options|parameters|props|api)$/i;

/** Whether a place is a key in a JSON or YAML example. */
export function isADataKey({ fence, after }: Site): boolean {
  return fence !== undefined && DATA_LANGUAGE.test(fence.info) && ENDS_A_KEY.test(after);
}

function isATitle({ passage, before, after }: Site): boolean {
  return passage.kind === 'heading' && STARTS_A_TITLE.test(before) && ENDS_A_TITLE.test(after);
}

function siblingsOf({ file, holder }: Departure): string[] {
  return file.outline.entities.flatMap(({ owner, name }) => (splitPath(owner)[1] === holder ? name : []));
}

/**
 * What to make of a name that nothing binds. Leftovers must be few enough to read, so a word that is in common use, in
 * the text or in the code, counts only where something points to its old owner.
 */
export function bindingOfLoose(placed: Placed, rename: Rename): Binding {
  const { at, site, path } = placed;
  const isPlain = !hasSeveralWords(at.text);
  if (isPlain && !isMarkedAsAName(placed)) return unrelated('It is a plain word of the text.');
  const isDeleted = rename.successor === undefined;
  const isAtHome = path === originOf(rename);
  if (!isAtHome && 'isPublic' in rename && !rename.isPublic && (isPlain || isDeleted)) {
    return unrelated('The name was private to another file.');
  }
  const presence = presenceOf(at.text, path, placed);
  const isCommon =
    isKnownGlobal(at.text) ||
    presence === 'member' ||
    presence === 'top-level' ||
    (presence === 'used' && (isPlain || isDeleted || (rename.kind === 'word' && !rename.proof))) ||
    (isPlain && isDeleted);
  // A name of several words that has a successor is seldom another thing's.
  const isTelling = !isPlain && !isDeleted && 'file' in rename && (rename.isPublic || presence !== 'top-level');
  if (isCommon && !isTelling && !isNearItsOwner(placed, rename, presence)) {
    return unrelated('The word has other uses, and nothing near points to its old owner.');
  }
  return unbound(
    site.place === 'example' ? 'Nothing in the example shows what it stands for.' : 'Nothing shows what it stands for.',
  );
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

function isNearItsOwner({ at, site, path, renames }: Placed, rename: Rename, presence: Presence): boolean {
  const { passage, home } = site;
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
    (!hasSeveralWords(name) || siblingsOf(rename).includes(name))
  ) {
    return false;
  }
  const receiver = receiverAt(textOf(home).text, at.start);
  // A declaration that was renamed, and that nothing else declares, is worth a look wherever it is written as code.
  const isRare =
    rename.kind === 'declaration' && successor !== undefined && presence === 'used' && !isKnownGlobal(name);
  if (holder !== '' && receiver !== undefined) {
    return isNamedAfter(receiver, holder) || (isRare && !isKnownGlobal(receiver));
  }
  // `docs/bake.md` is about `bake`, or about what it is called now.
  const subjects = holder === '' ? [successor ?? name, name, stemOf(file.path)] : [holder];
  if (subjects.some((each) => lettersOf(each) === lettersOf(posix.basename(routeOf(path))))) return true;
  // `### signal` documents a member. It is another's only if it stands under the name of another owner.
  if (isATitle(site) && rename.isSure && rename.isPublic) {
    const owners = entitiesNamed(file, name).map(({ owner }) => splitPath(owner)[1]);
    if (!owners.some((owner) => passage.headings.some((title) => indexOfWord(title, owner) >= 0))) return true;
  }
  const from = Math.max(0, at.start - passage.content.start - NEAR);
  const near = [...passage.headings, passage.introduction, passage.content.text.slice(from, from + 2 * NEAR)].join(' ');
  const words = new Set(near.match(WORD)?.map((word) => renames.names.get(word) ?? word));
  return (
    (words.has(holder) && (isCapitalised(holder) || hasSeveralWords(holder) || successor !== undefined)) ||
    (isRare && site.place !== 'prose')
  );
}
