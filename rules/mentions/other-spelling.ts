import { memoised, type Excerpt, type Project } from '../../src/rule/api.js';
import { cached, hasSeveralWords, textOf, wordsOf, type Mention } from '../../src/rule/internal.js';
import { hasWord } from '../words-in-text.js';
import { comesFromElsewhere, isInTheProduct } from './known-words.js';
import { mayBeASlip } from './slip.js';
import type { Kind } from './kind.js';

/** `heatOven` and `HeatOven`, but not `HEAT_OVEN`: constants and keys of data often repeat a name in another style. */
const CAMEL_CASE = /^(?=.*[a-z])[A-Za-z][A-Za-z\d]*$/;
/** The end of each word but the last, before any plural. */
const END_OF_INNER_WORD = /(?<=[a-z]{3}|[A-Z][a-z]{2})s?(?=[A-Z])/g;

export const otherSpelling: Kind = {
  text: 'No code holds a name of several words, and code has it with other capitals, or with the plural or singular of an inner word.',
  example: '/** Call `openOvendoor` first. */\nfunction bake() {}\nfunction openOvenDoor() {}',

  find({ mention, project }) {
    const { place, use, home, segments } = mention;
    // In `{ ovenID: makeOvenId() }`, the writer chooses the key.
    if (place === 'owner' || use === 'assign' || (use === 'key' && place === 'example')) return undefined;
    for (const segment of segments) {
      const name = segment.text;
      if (!isOfSeveralWords(name) || !mayBeASlip(project, name, place, home)) continue;
      const meant = spellingsIn(project)(name).find((other) => isMeantBy(mention, segment, other));
      if (meant === undefined || comesFromElsewhere(project, mention)) continue;
      return { segment, nearest: meant, message: `The code has no "${name}", and spells it "${meant}".` };
    }
    return undefined;
  },
};

function isMeantBy({ place, use, home, segments }: Mention, segment: Excerpt, other: string): boolean {
  const isInTheText = (): boolean => hasWord(textOf(home), other);
  if (other.length !== segment.text.length) return isInTheText();
  // `userID` beside `userId` may be the name in a protocol or in another package, but a call has to be exact.
  const isCalled = segment === segments.at(-1) && (use === 'call' || use === 'new');
  const lacksACapital = wordsOf(segment.text).length < wordsOf(other).length;
  return (isCalled || lacksACapital) && (place === 'inline' || isInTheText());
}

function isOfSeveralWords(name: string): boolean {
  return hasSeveralWords(name) && CAMEL_CASE.test(name);
}

const spellingsIn = memoised((project: Project) =>
  cached((name: string): string[] =>
    [...project.symbols.vocabulary.wordsNear(name, 0), ...withAnotherInnerNumber(name)].filter(
      (other) => other[0] === name[0] && isOfSeveralWords(other) && isInTheProduct(project, other),
    ),
  ),
);

/** `PointsMaterial` for `PointMaterial`, and the other way round. */
function withAnotherInnerNumber(name: string): string[] {
  return Array.from(
    name.matchAll(END_OF_INNER_WORD),
    ({ 0: plural, index }) => name.slice(0, index) + (plural ? '' : 's') + name.slice(index + plural.length),
  );
}
