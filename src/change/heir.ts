import { reachOf } from '../conventions/aside.js';
import type { SourceFile } from '../doclet/model.js';
import { isKnownGlobal } from '../resolve/known-globals.js';
import { soleOf } from '../source/sole.js';
import { entitiesNamed, type Declared } from './declared.js';
import type { FileChange, Proof } from './departure.js';
import { areOpposites, sharesAWord } from './likeness.js';
import { Substitutions, isAUse } from './substitutions.js';
import { isKeyword } from './words.js';

/** What took over from a deleted declaration that nothing resembles. */
export interface Heir {
  readonly name: string;
  readonly proof: Proof | undefined;
}

/** The one name that the uses of a declaration went over to. They prove it only if that name is new, and akin. */
export function heirOf(
  { name, file }: Declared,
  substitutions: Substitutions,
  changes: readonly FileChange[],
): Heir | undefined {
  const uses = substitutions.of(name).filter(({ isAlone }) => isAlone);
  const heir = soleOf([...new Set(uses.map(({ to }) => to))]);
  if (heir === undefined || isKeyword(heir) || isKnownGlobal(heir)) return undefined;
  const own = uses.filter((each) => isAUse(each) && file.path.startsWith(reachOf(each.file.path)));
  const declares = (side: SourceFile | undefined): boolean =>
    side !== undefined && entitiesNamed(side, heir).some(({ alias }) => !alias);
  const isAkin = own.length > 1 && sharesAWord(name, heir) && !areOpposites(name, heir);
  const isProven =
    isAkin && changes.some(({ after }) => declares(after)) && !changes.some(({ before }) => declares(before));
  return { name: heir, proof: isProven ? 'uses' : undefined };
}
