// Tags are matched with slots by name first, then by spelling, then by position.
import { isNearMiss, type Doclet, type Excerpt, type Tag } from '../../src/rule/api.js';
import { areAkin, speaksOf } from './names.js';
import type { Slot } from './slot.js';

/** A name that a tag gives to a slot. It is empty if the tag has none that can be read. */
export interface Documented {
  readonly tag: Tag;
  readonly name: Excerpt;
}

/** A documented name that no slot has. */
export interface Stray extends Documented {
  readonly doclet: Doclet;
  /** All that the tags were held against. */
  readonly slots: readonly Slot[];
  /** The undocumented slots between those of the nearest tags that do match. */
  readonly room: readonly Slot[];
  /** How many strays, this one included, share that room. */
  readonly rivals: number;
}

/** A stray, with the undocumented slot that stands in its place. */
export interface Displaced extends Stray {
  readonly slot: Slot;
  /** Whether no other slot could be meant. */
  readonly isOnlyChoice: boolean;
}

/** How a list of tags differs from a list of slots. */
export interface Alignment {
  readonly displaced: readonly Displaced[];
  /** The strays for which no slot was found. */
  readonly surplus: readonly Stray[];
  /** The slots for which no tag was found. */
  readonly vacant: readonly Slot[];
}

// An unused parameter's `_`, and Closure's mark for an optional one, are not part of the name.
const MARKS = /^_+|^opt_|_+$/g;
/** Beyond any real signature. It keeps the comparison of every tag with every slot quick. */
const MOST_NAMES = 64;
const NO_DIFFERENCE: Alignment = { displaced: [], surplus: [], vacant: [] };

/** Whether a tag that gives this name is about the slot. */
export function answersTo({ aliases }: Slot, name: string): boolean {
  return aliases.some((alias) => alias === name || (name && alias.replace(MARKS, '') === name.replace(MARKS, '')));
}

/** In `(_key, key)` the tag `key` is about the second. */
function placeOf(name: string, slots: readonly Slot[]): number {
  const exact = slots.findIndex(({ aliases }) => aliases.includes(name));
  return exact >= 0 ? exact : slots.findIndex((slot) => answersTo(slot, name));
}

/** Finds the documented names that no slot has, and the slot that each seems to be about. */
export function align(doclet: Doclet, documented: readonly Documented[], slots: readonly Slot[]): Alignment {
  if (Math.max(documented.length, slots.length) > MOST_NAMES) return NO_DIFFERENCE;
  const matches = documented.map(({ name }) => placeOf(name.text, slots));
  if (!matches.includes(-1)) return NO_DIFFERENCE;
  const free = slots.filter((_, at) => !matches.includes(at));
  const isInOrder = matches.filter((at) => at >= 0).every((at, index, all) => index === 0 || at > all[index - 1]!);

  const strays = documented.flatMap((each, index) => {
    if (matches[index]! >= 0) return [];
    const before = matches.findLastIndex((at, other) => other < index && at >= 0);
    const after = matches.findIndex((at, other) => other > index && at >= 0);
    const room = slots.slice((matches[before] ?? -1) + 1, matches[after]).filter((slot) => free.includes(slot));
    const rivals = (after < 0 ? documented.length : after) - before - 1;
    return { ...each, doclet, slots, room, rivals, inPlace: room[index - before - 1] };
  });

  const vacant = new Set(free);
  const paired = new Map<Stray, Displaced>();
  const pair = (stray: Stray, slot: Slot | undefined, isOnlyChoice: boolean): void => {
    if (slot && !paired.has(stray) && vacant.delete(slot)) paired.set(stray, { ...stray, slot, isOnlyChoice });
  };
  for (const stray of strays) {
    const alike = free.filter(({ name }) => isNearMiss(stray.name.text, name));
    const fitsExactly = stray.rivals === stray.room.length;
    if (fitsExactly && alike.includes(stray.inPlace!)) pair(stray, stray.inPlace, true);
    else if (alike.length === 1) pair(stray, alike[0], stray.rivals < stray.room.length);
  }
  // With more or fewer tags than places, `seedlist` is rather `seeds` than whatever comes first.
  for (const stray of strays) {
    if (stray.rivals === stray.room.length && areAkin(stray.name.text, stray.inPlace!.name)) continue;
    const akin = stray.room.filter(({ name }) => areAkin(stray.name.text, name));
    const spokenOf = stray.rivals < stray.room.length ? stray.room.filter(({ name }) => speaksOf(stray.tag, name)) : [];
    if (akin.length === 1 || spokenOf.length === 1)
      pair(
        stray,
        akin.length === 1 ? akin[0] : spokenOf[0],
        isInOrder && akin.length === 1 && akin[0] === stray.inPlace && stray.rivals < stray.room.length,
      );
  }
  const hasCrossing = strays.some((stray) => paired.has(stray) && paired.get(stray)!.slot !== stray.inPlace);
  for (const stray of strays) {
    const { rivals, room, inPlace } = stray;
    if (isInOrder && rivals <= room.length) {
      pair(
        stray,
        vacant.has(inPlace!) ? inPlace : room.find((slot) => vacant.has(slot)),
        rivals === room.length && !hasCrossing,
      );
    } else if (strays.length === 1 && free.length === 1) pair(stray, free[0], false);
  }
  return {
    displaced: strays.flatMap((stray) => paired.get(stray) ?? []),
    surplus: strays.filter((stray) => !paired.has(stray)),
    vacant: [...vacant],
  };
}
