// Tags are matched with slots by name first, then by spelling, then by position.
import { isNearMiss, type Doclet, type Excerpt, type Tag } from '../../src/rule/api.js';
import { soleOf } from '../../src/rule/internal.js';
import { areAkin, speaksOf } from './names.js';
import type { Slot } from './slot.js';

/** A name that a tag gives to a slot. It is empty if the tag has none that can be read. */
export interface Documented {
  readonly tag: Tag;
  readonly name: Excerpt;
}

/** The place of a tag that matches no slot. */
interface Gap {
  /** The undocumented slots between those of the nearest tags that do match. */
  readonly room: readonly Slot[];
  /** How many tags, this one included, share that room. */
  readonly rivals: number;
  /** The slot that the tag gets if they take the room in order. */
  readonly inPlace: Slot | undefined;
}

/** A documented name that no slot has. */
export interface Stray extends Documented, Gap {
  readonly doclet: Doclet;
  /** All that the tags were held against. */
  readonly slots: readonly Slot[];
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
  const places = documented.map(({ name }) => placeOf(name.text, slots));
  if (!places.includes(-1)) return NO_DIFFERENCE;
  const free = slots.filter((_, place) => !places.includes(place));
  const isInOrder = places.filter((place) => place >= 0).every((place, at, all) => at === 0 || place > all[at - 1]!);
  const strays = documented.flatMap((each, at) =>
    places[at]! >= 0 ? [] : { ...each, doclet, slots, ...gapAround(at, places, slots) },
  );

  const vacant = new Set(free);
  const paired = new Map<Stray, Displaced>();
  const pair = (stray: Stray, slot: Slot | undefined, isOnlyChoice: boolean): void => {
    if (slot && !paired.has(stray) && vacant.delete(slot)) paired.set(stray, { ...stray, slot, isOnlyChoice });
  };
  // By spelling: `heigth` is `height`, wherever that stands.
  for (const stray of strays) {
    const { name, rivals, room, inPlace } = stray;
    const alike = free.filter((slot) => isNearMiss(name.text, slot.name));
    // A pattern in its place may have any name, so `boat` is not the `boats` of `({ draught }, boats)`.
    if (rivals === room.length && (alike.includes(inPlace!) || inPlace!.name === '')) pair(stray, inPlace, true);
    else pair(stray, soleOf(alike), rivals < room.length);
  }
  // By words: `seedlist` is rather `seeds` than whatever comes first.
  for (const stray of strays) {
    const { tag, name, rivals, room, inPlace } = stray;
    const akin = room.filter((slot) => areAkin(name.text, slot.name));
    if (rivals === room.length && akin.includes(inPlace!)) continue;
    const hasRoomToSpare = rivals < room.length;
    pair(stray, soleOf(akin), isInOrder && hasRoomToSpare && akin[0] === inPlace);
    if (hasRoomToSpare) pair(stray, soleOf(room.filter((slot) => speaksOf(tag.text, slot.name))), false);
  }
  // By position, which is sure only if no other tag has turned out to stand elsewhere.
  const hasCrossing = strays.some((stray) => paired.has(stray) && paired.get(stray)!.slot !== stray.inPlace);
  for (const stray of strays) {
    const { rivals, room, inPlace } = stray;
    if (isInOrder && rivals <= room.length) {
      const slot = vacant.has(inPlace!) ? inPlace : room.find((each) => vacant.has(each));
      pair(stray, slot, rivals === room.length && !hasCrossing);
    } else if (strays.length === 1) pair(stray, soleOf(free), false);
  }
  return {
    displaced: strays.flatMap((stray) => paired.get(stray) ?? []),
    surplus: strays.filter((stray) => !paired.has(stray)),
    vacant: [...vacant],
  };
}

/** What lies between the matched tags on either side of a stray. `places` has the slot of each tag, or -1. */
function gapAround(stray: number, places: readonly number[], slots: readonly Slot[]): Gap {
  const before = places.findLastIndex((place, at) => at < stray && place >= 0);
  const after = places.findIndex((place, at) => at > stray && place >= 0);
  const [from, to] = [places[before] ?? -1, places[after] ?? slots.length];
  const room = slots.filter((_, place) => place > from && place < to && !places.includes(place));
  return { room, rivals: (after < 0 ? places.length : after) - before - 1, inPlace: room[stray - before - 1] };
}
