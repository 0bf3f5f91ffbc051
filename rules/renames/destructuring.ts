// After `const { isHot } = useOven()`, the variable is the example's own, but it has its name from the project.
import { memoised } from '../../src/rule/api.js';
import { hasSeveralWords, type Home } from '../../src/rule/internal.js';
import { trailBySpelling } from './by-spelling.js';
import { mentionsNamed, type Spot, type Trail } from './spot.js';
import { ownNamesIn } from './transcripts.js';

/** The trail of a use of a variable that is renamed together with the key that it was taken from. */
export function trailOfDestructured(spot: Spot): Trail | undefined {
  const key = spot.mention.via.kind === 'own' && spot.index === 0 ? keyBehind(spot) : undefined;
  return key && { ...key, ...spot };
}

/** Whether a key and its variable both get the new name, so that `{ isHot }` stays a shorthand. */
export function takesItsVariableAlong(spot: Spot): boolean {
  return keyBehind(spot) !== undefined;
}

const keysIn = memoised(() => memoised<Home, Map<string, Trail | undefined>>(() => new Map()));

function keyBehind(spot: Spot): Trail | undefined {
  const known = keysIn(spot.project)(spot.mention.home);
  if (!known.has(spot.segment.text)) known.set(spot.segment.text, findKey(spot));
  return known.get(spot.segment.text);
}

/** Every variable of the name must come from such a key, and the new name must be free. */
function findKey(spot: Spot): Trail | undefined {
  const { text } = spot.segment;
  const { home } = spot.mention;
  if (!hasSeveralWords(text) || !ownNamesIn(home).has(text)) return undefined;
  const namesakes = mentionsNamed(home, text);
  if (namesakes.some(({ via, use }) => via.kind === 'own' && use === 'assign')) return undefined;
  const keys = namesakes
    .filter(({ use }) => use === 'shorthand')
    .map((mention) => trailBySpelling({ ...spot, mention, index: 0, segment: mention }));
  const successor = keys[0]?.departure.successor;
  const isPlain = keys.every((key) => key?.departure.isSure && !key.departure.isAliased && !key.hasRival);
  return isPlain && successor !== undefined && !ownNamesIn(home).has(successor) ? keys[0] : undefined;
}
