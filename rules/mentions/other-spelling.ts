import { memoised, type Excerpt, type Project } from '../../src/rule/api.js';
import { cached, hasSeveralWords, textOf, wordsOf, type Mention } from '../../src/rule/internal.js';
import { hasWord } from '../words-in-text.js';
import { comesFromElsewhere, isSamplePath } from './known-words.js';
import { textBefore } from './passage-signs.js';
import { mayBeASlip } from './slip.js';
import type { Kind } from './suspect.js';

/** `heatOven` and `HeatOven`, but not `HEAT_OVEN`: constants and keys of data often repeat a name in another style. */
const CAMEL_CASE = /^(?=.*[a-z])[A-Za-z][A-Za-z\d]*$/;
/** The end of each word but the last, before any plural. */
const END_OF_INNER_WORD = /(?<=[a-z]{3}|[A-Z][a-z]{2})s?(?=[A-Z])/g;
const BEFORE_AN_ARGUMENT = /[(,] ?$/;
const EVENT_HANDLER = /^on[A-Z]/;

export const otherSpelling: Kind = {
  text: "No code holds a name of several words, and code has it with one more capital, with other capitals if it is called, or with the plural or singular of an inner word. A plural, or a name in an example, counts only if the same file or page has the code's spelling too.",
  example: '/** Call `openOvendoor` first. */\nfunction bake() {}\nfunction openOvenDoor() {}',

  find({ mention, project }) {
    const { via, place, home, segments } = mention;
    if (via.kind === 'own' || place === 'owner') return undefined;
    for (const segment of segments) {
      const name = segment.text;
      if (!isOfSeveralWords(name) || !mayBeASlip(project, name, place, home)) continue;
      const meant = spellingsIn(project)(name).find((other) => isMeantBy(mention, segment, other));
      if (meant === undefined || mayBeTheReaders(mention) || comesFromElsewhere(project, mention)) continue;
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
  // Each framework has its own way with `onKeydown` and `onKeyDown`.
  if (!isCalled && EVENT_HANDLER.test(segment.text)) return false;
  return (isCalled || lacksACapital) && (place === 'inline' || isInTheText());
}

function isOfSeveralWords(name: string): boolean {
  return hasSeveralWords(name) && CAMEL_CASE.test(name);
}

/** In `{ upnpNAT: uPnPNAT() }` and `load(assetToLoad)`, the writer chooses the key and the variable. */
function mayBeTheReaders(mention: Mention): boolean {
  const { place, use, via, segments, text } = mention;
  const isVariable = via.kind === 'scope' && segments.length === 1 && use === 'read' && /^[a-z]/.test(text);
  if (place === 'inline') return isVariable && BEFORE_AN_ARGUMENT.test(textBefore(mention));
  return place === 'example' && (use === 'key' || use === 'assign' || isVariable);
}

const spellingsIn = memoised(({ symbols: { vocabulary } }: Project) =>
  cached((name: string): string[] =>
    [...vocabulary.wordsNear(name, 0), ...withAnotherInnerNumber(name)].filter(
      (other) =>
        other[0] === name[0] && isOfSeveralWords(other) && !vocabulary.filesWithCode(other).every(isSamplePath),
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
