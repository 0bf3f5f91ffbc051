import { cached } from '../source/cached.js';
import { memoised } from '../source/memoised.js';
import { nearMissOf } from '../source/spelling.js';
import type { TagRegistry } from './registry.js';

/** The known tag that an unknown one is a slip for, if it is one. */
export function tagMeantBy(written: string, registry: TagRegistry): string | undefined {
  return meaningsIn(registry)(written);
}

/** A project's own tag may stand in every comment. */
const meaningsIn = memoised((registry: TagRegistry) => cached((written: string) => meaningOf(written, registry)));

function meaningOf(written: string, registry: TagRegistry): string | undefined {
  const candidates = written.length < 4 ? [] : registry.names.filter((known) => couldBeMeant(written, known));
  const meant = nearMissOf(written, candidates, 1);
  // `@events` and `@methods` head a list in a class's comment. As `@event` they would make it the comment of one.
  const isAHeading = meant !== undefined && written === `${meant}s` && registry.find(meant)?.kind === 'member';
  return isAHeading ? undefined : meant;
}

function couldBeMeant(written: string, known: string): boolean {
  if (written[0]?.toLowerCase() !== known[0]) return false;
  // A known tag with a mark after it, such as `@param-`, is a custom tag. Only a plural is a slip.
  if (written.startsWith(known)) return written === `${known}s` || written === known + known.at(-1);
  if (written.length !== known.length) return known.length >= 5;
  // In a short word, one changed letter makes another word: `@node` is not `@note`.
  return known.length >= 6 || [...written].sort().join('') === [...known].sort().join('');
}
