import { once } from '../modules/once.js';
import { isKnownGlobal } from '../resolve/known-globals.js';
import { cached } from '../source/cached.js';
import { soleOf } from '../source/sole.js';
import type { Declared } from './declared.js';
import type { FileChange, Proof } from './departure.js';
import { areOpposites, sharesAWord } from './likeness.js';
import { Substitutions } from './substitutions.js';
import { isKeyword } from './words.js';

/** What took over from a deleted declaration that nothing resembles. */
export interface Heir {
  readonly name: string;
  readonly proof: Proof | undefined;
}

/** Finds the one name that the uses of a declaration went over to. They prove it only if that name is new, and akin. */
export function heirFinder(
  substitutions: Substitutions,
  changes: readonly FileChange[],
): (declared: Declared) => Heir | undefined {
  const namesOn = (side: keyof FileChange): Set<string> =>
    new Set(
      changes
        .flatMap((change) => change[side]?.outline.entities ?? [])
        .flatMap(({ alias, name }) => (alias ? [] : name)),
    );
  const names = once(() => ({ before: namesOn('before'), after: namesOn('after') }));
  const soleSuccessorOf = cached((name: string) =>
    soleOf([...new Set(substitutions.of(name).flatMap(({ isAlone, to }) => (isAlone ? to : [])))]),
  );
  return ({ name, file }) => {
    const heir = soleSuccessorOf(name);
    if (heir === undefined || isKeyword(heir) || isKnownGlobal(heir)) return undefined;
    const isAkin =
      substitutions.usesFor(name, file.path).length > 1 && sharesAWord(name, heir) && !areOpposites(name, heir);
    const isProven = isAkin && names().after.has(heir) && !names().before.has(heir);
    return { name: heir, proof: isProven ? 'uses' : undefined };
  };
}
