// Parameters match by name first, then by position.
import { isNearMiss, type Declaration } from '../../src/rule/api.js';
import type { DocumentedParameter } from './signature.js';

/** A documented name that the signature lacks, with the undocumented parameter that stands in its place. */
export interface Displaced extends DocumentedParameter {
  readonly parameter: Declaration;
  /** Whether no other parameter could be meant. */
  readonly isOnlyChoice: boolean;
}

// An unused parameter's `_`, and Closure's mark for an optional one, are not part of the name.
const MARKS = /^_+|^opt_|_+$/g;
/** Beyond any real signature. It keeps the comparison of every tag with every parameter quick. */
const MOST_PARAMETERS = 64;

function binds({ names }: Declaration, documented: string): boolean {
  return names.some(({ text }) => text === documented || text.replace(MARKS, '') === documented.replace(MARKS, ''));
}

/** Finds the documented names that stand where the signature has a parameter that is not documented. */
export function align(documented: readonly DocumentedParameter[], parameters: readonly Declaration[]): Displaced[] {
  if (Math.max(documented.length, parameters.length) > MOST_PARAMETERS) return [];
  if (documented.every(({ name }, at) => parameters[at]?.names[0]?.text === name.text)) return [];
  const matches = documented.map(({ name }) => parameters.findIndex((parameter) => binds(parameter, name.text)));
  const free = parameters.map((_, at) => at).filter((at) => !matches.includes(at));
  const strays = documented.map((_, at) => at).filter((at) => matches[at] === -1);
  const isInOrder = matches.filter((at) => at >= 0).every((at, index, all) => index === 0 || at > all[index - 1]!);

  const taken = new Set<number>();
  const displaced = new Map<number, Displaced>();
  const pair = (stray: number, at: number | undefined, isOnlyChoice: boolean): void => {
    if (at === undefined || taken.has(at) || displaced.has(stray)) return;
    taken.add(at);
    displaced.set(stray, { ...documented[stray]!, parameter: parameters[at]!, isOnlyChoice });
  };

  // The strays between two matched tags stand for the free parameters between their two matches.
  const placeOf = (stray: number): { rank: number; rivals: number; room: number[] } => {
    const before = matches.findLastIndex((at, index) => index < stray && at >= 0);
    const after = matches.findIndex((at, index) => index > stray && at >= 0);
    const room = free.filter((at) => at > (matches[before] ?? -1) && at < (matches[after] ?? Infinity));
    return { rank: stray - before - 1, rivals: (after < 0 ? documented.length : after) - before - 1, room };
  };
  for (const stray of strays) {
    const alike = free.filter((at) => isNearMiss(documented[stray]!.name.text, parameters[at]!.names[0]?.text ?? ''));
    const { rank, rivals, room } = placeOf(stray);
    const inPlace = rivals === room.length ? room[rank] : undefined;
    if (inPlace !== undefined && alike.includes(inPlace)) pair(stray, inPlace, true);
    else if (alike.length === 1) pair(stray, alike[0], inPlace === undefined && rivals <= room.length);
  }
  const hasCrossing = [...displaced].some(
    ([stray, { parameter }]) => parameters[placeOf(stray).room[placeOf(stray).rank] ?? -1] !== parameter,
  );
  for (const stray of strays) {
    const { rank, rivals, room } = placeOf(stray);
    if (isInOrder && rivals <= room.length) pair(stray, room[rank], rivals === room.length && !hasCrossing);
    else if (strays.length === 1 && free.length === 1) pair(stray, free[0], false);
  }
  return [...displaced.values()];
}
