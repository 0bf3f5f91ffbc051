// The names inside one declaration that a change renamed: its parameters, its type parameters and its option keys.
import type { Comment } from '../doc/comment.js';
import { functionOf } from '../doclet/code-names.js';
import type { SourceFile } from '../doclet/model.js';
import { typeParametersDeclaredBy, type Declaration } from '../scan/declaration.js';
import type { Scan } from '../scan/scan.js';
import { NAME } from '../source/identifier.js';
import { appendTo } from '../source/multimap.js';
import type { Span } from '../source/span.js';
import type { Role } from './departure.js';
import { keysOf } from './keys.js';
import { areOpposites, Bag, sharesAStem } from './likeness.js';

const WORD = new RegExp(NAME, 'g');
const SIGN_BEFORE = /[^\s,({<]?(?=\s*$)/;
const SIGN_AFTER = /(?<=^\s*)[^\s,)}>;]/;
const UNUSED_MARK = /^_+/;
const LONGEST_LIST = 200;

/** A declaration in one version of its file. */
export interface Version {
  readonly code: Declaration;
  readonly scan: Scan;
  readonly comment: Comment | undefined;
}

/** A declaration as it stands in a file. */
export function versionOf(code: Declaration, file: SourceFile): Version {
  return { code, scan: file.scan, comment: file.docletOf(code)?.comment };
}

/** A name that has gone from a declaration. */
export interface InnerRename {
  readonly kind: Exclude<Role, 'declaration'>;
  readonly name: string;
  readonly successor: string | undefined;
  readonly isSure: boolean;
  /** Whether the declaration spells it out, and does not just read it as `options.size`. */
  readonly isDeclared: boolean;
}

/** One of a list of names. A destructured parameter has an empty name. */
interface Entry {
  readonly name: string;
  readonly type?: Span | undefined;
  readonly isRead?: boolean;
}

/**
 * Compares two versions of a declaration.
 *
 * @param successorOf The new name of anything else that the change renamed, such as a parameter's type.
 */
export function innerRenamesOf(
  before: Version,
  after: Version,
  successorOf: (name: string) => string | undefined,
): InnerRename[] {
  const found: InnerRename[] = [];
  const wordNow = (word: string): string =>
    found.find(({ name }) => name === word)?.successor ?? successorOf(word) ?? word;
  const typeOf = ({ scan }: Version, { type }: Entry): string =>
    type ? scan.text.slice(type.start, type.end).replace(/\s+/g, '') : '';
  const isSame = (old: Entry, now: Entry): boolean => {
    const [was, is] = [typeOf(before, old), typeOf(after, now)];
    const keepsItsType = was === '' || is === '' || was === is || was.replace(WORD, wordNow) === is;
    const isUsedAlike = usageOverlap(before, old.name, after, now.name) > 0.5;
    const isKin = sharesAStem(old.name, now.name);
    return !areOpposites(old.name, now.name) && Number(keepsItsType) + Number(isUsedAlike) + Number(isKin) >= 2;
  };
  const compare = (kind: InnerRename['kind'], entriesOf: (version: Version) => Entry[], mayDelete: boolean): void => {
    for (const { old, now, isSure } of align(entriesOf(before), entriesOf(after), isSame)) {
      if (now ? isRespelling(old.name, now.name) : !mayDelete) continue;
      found.push({ kind, name: old.name, successor: now?.name, isSure, isDeclared: !old.isRead });
    }
  };
  compare('type parameter', typeParametersOf, true);
  if (typeParametersOf(before).length + typeParametersOf(after).length === 0) {
    found.push(...renamedTemplates(before.comment, after.comment));
  }
  if (functionOf(after.code)) compare('parameter', parametersOf, !takesAnyNumber(after));
  compare('key', ({ code, scan }) => keysOf(code, scan), false);
  return found;
}

function typeParametersOf({ code }: Version): Entry[] {
  return typeParametersDeclaredBy(code).map(({ text }) => ({ name: text }));
}

/** In JavaScript, `@template` itself declares a type parameter. */
export function renamedTemplates(before: Comment | undefined, after: Comment | undefined): InnerRename[] {
  const [was = [], is = []] = [before, after].map((comment) =>
    comment?.tags.flatMap(({ name, subject }) => (name === 'template' && subject ? { name: subject.text } : [])),
  );
  const pairs = was.length === is.length ? align(was, is, () => true) : [];
  return pairs.flatMap(({ old, now, isSure }) =>
    now ? { kind: 'type parameter', name: old.name, successor: now.name, isSure, isDeclared: true } : [],
  );
}

function parametersOf({ code }: Version): Entry[] {
  return (functionOf(code)?.parameters.declarations ?? []).map(({ kind, names, annotation }) => ({
    name: kind === 'parameter' ? (names[0]?.text ?? '') : '',
    type: annotation,
  }));
}

/** With `...rest` or `arguments`, a function may still receive what it no longer names. */
function takesAnyNumber({ code, scan }: Version): boolean {
  const parameters = functionOf(code)?.parameters.declarations ?? [];
  return parameters.some(({ modifiers }) => modifiers.includes('rest')) || scan.usesOf('arguments', code).length > 0;
}

/** `size` became `_size` or `_` to mark it as unused, or `options` became `{ size }`. Its documented name holds. */
function isRespelling(name: string, successor: string): boolean {
  return [name.replace(UNUSED_MARK, ''), ''].includes(successor.replace(UNUSED_MARK, ''));
}

/** Pairs the names that only one list has, within each stretch between two names that both have. */
function align(
  was: readonly Entry[],
  is: readonly Entry[],
  isSame: (old: Entry, now: Entry) => boolean,
): { old: Entry; now: Entry | undefined; isSure: boolean }[] {
  if (was.length > LONGEST_LIST || is.length > LONGEST_LIST) return [];
  const arrivals = stretchesOf(is, was);
  const hasPattern = [...arrivals.values()].flat().some(({ name }) => name === '');
  return [...stretchesOf(was, is)].flatMap(([anchor, gone]) => {
    const arrived = arrivals.get(anchor) ?? [];
    return gone.flatMap((old, at) => {
      if (old.name === '') return [];
      const inPlace = gone.length === arrived.length ? arrived[at]! : undefined;
      const alike = arrived.filter((now) => isSame(old, now));
      const kin = alike.filter((now) => sharesAStem(old.name, now.name));
      const [only, second] = kin.length > 0 ? kin : alike;
      if (inPlace && (kin.length === 0 || kin.includes(inPlace))) {
        return { old, now: inPlace, isSure: alike.includes(inPlace) };
      }
      const hasRival = only && gone.some((other) => other !== old && isSame(other, only));
      if (only && !second && (kin.length > 0 || !hasRival)) return { old, now: only, isSure: true };
      // `(width, height)` became `({ width, height })`, or `(size)` became `(width, height)`: nobody can tell.
      return hasPattern || arrived.length > gone.length ? [] : { old, now: undefined, isSure: false };
    });
  });
}

/** The entries that the other list lacks, by the shared name that they stand after. */
function stretchesOf(list: readonly Entry[], other: readonly Entry[]): Map<string, Entry[]> {
  const shared = new Set(other.map(({ name }) => name));
  const stretches = new Map<string, Entry[]>();
  let anchor = '';
  for (const entry of list) {
    if (entry.name !== '' && shared.has(entry.name)) anchor = entry.name;
    else appendTo(stretches, anchor, entry);
  }
  return stretches;
}

/** How far two names are used in one way: `paint(colour)` is like `paint(tint)`, and unlike `paint(style.colour)`. */
function usageOverlap(before: Version, name: string, after: Version, successor: string): number {
  const [was, is] = [usageOf(before, name), usageOf(after, successor)];
  return was.sharedWith(is) / Math.max(1, Math.min(was.size, is.size));
}

function usageOf({ code, scan }: Version, name: string): Bag {
  const uses = scan.surroundingsOf(name, code);
  return new Bag(uses.map(({ before, after }) => `${SIGN_BEFORE.exec(before)![0]} ${SIGN_AFTER.exec(after)?.[0]}`));
}
