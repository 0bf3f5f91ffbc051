// After `const { isHot } = useOven()`, the variable is the example's own, but it has its name from the project.
import type { Home } from '../../mention/mention.js';
import { hasSeveralWords } from '../../source/identifier.js';
import { memoised } from '../../source/memoised.js';
import { ownNamesIn } from './own-names.js';
import { mentionsNamed, type Reference, type Referent } from './reference.js';
import { byUniqueness } from './uniqueness.js';

/** What a variable stands for that is renamed together with the key that it was taken from. */
export function byDestructuring(reference: Reference): Referent | undefined {
  return reference.mention.via.kind === 'own' && reference.index === 0 ? keyBehind(reference) : undefined;
}

/** Whether a key and its variable both get the new name, so that `{ isHot }` stays a shorthand. */
export function takesItsVariableAlong(reference: Reference): boolean {
  return keyBehind(reference) !== undefined;
}

const keysIn = memoised(() => memoised<Home, Map<string, Referent | undefined>>(() => new Map()));

function keyBehind(reference: Reference): Referent | undefined {
  const known = keysIn(reference.project)(reference.mention.home);
  if (!known.has(reference.segment.text)) known.set(reference.segment.text, findKey(reference));
  return known.get(reference.segment.text);
}

/** Every variable of the name must come from such a key, and the new name must be free. */
function findKey(reference: Reference): Referent | undefined {
  const { text } = reference.segment;
  const { home } = reference.mention;
  if (!hasSeveralWords(text) || !ownNamesIn(home).has(text)) return undefined;
  const namesakes = mentionsNamed(home, text);
  if (namesakes.some(({ via, use }) => via.kind === 'own' && use === 'assign')) return undefined;
  const keys = namesakes
    .filter(({ use }) => use === 'shorthand')
    .map((mention) => byUniqueness({ ...reference, mention, index: 0, segment: mention }));
  const successor = keys[0]?.departure.successor;
  const isPlain = keys.every((key) => key?.departure.isSure && !key.hasRival);
  return isPlain && successor !== undefined && !ownNamesIn(home).has(successor) ? keys[0] : undefined;
}
