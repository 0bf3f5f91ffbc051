import { memoised, type Project } from '../../src/rule/api.js';
import { cached, hasSeveralWords, isComment, textOf, wordsOf, type Home, type Place } from '../../src/rule/internal.js';
import { hasANearMiss, hasWord, isPlainName } from '../words-in-text.js';
import { comesFromElsewhere, isBuiltInMember, isInTheProduct, isKnownWord } from './known-words.js';
import type { Kind } from './kind.js';

/** Shorter names, and shorter words in them, are a letter away from too many others. */
const SHORTEST_NAME = 8;
const SHORTEST_SINGLE_WORD = 10;
const SHORTEST_TYPE = 5;
/** Down to this length, a name counts if the text around it has the right spelling too. */
const SHORTEST_BESIDE_ITS_SPELLING = 6;
const SHORTEST_WORD = 4;
/** `recipes`, `baked`, `baker`: other forms of a word, and no slips for it. */
const ENDING = /^[sdr]$/;

export const slip: Kind = {
  text: 'No code holds a name, and one of its words is a slip of the pen away from a name that code does hold.',
  example: '/** Call `preheatOvne` first. */\nfunction bake() {}\nfunction preheatOven() {}',

  find({ mention, project }) {
    if (mention.place === 'owner') return undefined;
    for (const segment of mention.segments) {
      const name = segment.text;
      if (!mayBeASlip(project, name, mention.place, mention.home)) continue;
      const meant = meaningsIn(project)(name).find(
        (other) => isLong(name, mention.place) || isAnInnerSlip(name, other, mention.home),
      );
      if (!meant || isBuiltInMember(name) || comesFromElsewhere(project, mention)) continue;
      return {
        segment,
        nearest: meant,
        // `style.strokColour = red` and `{ strokColour: red }` set a member that nothing reads.
        coversDefinitions: (mention.use === 'assign' || mention.use === 'key') && hasSeveralWords(name),
        message: `No code has "${name}", which is a slip away from "${meant}".`,
      };
    }
    return undefined;
  },
};

/** Whether nothing has heard of a name, and a slip in it could be told from another name. */
export function mayBeASlip(project: Project, name: string, place: Place, home: Home): boolean {
  if (isLong(name, place)) return !isKnownWord(project, name, home);
  if (name.length < SHORTEST_BESIDE_ITS_SPELLING || !isPlainName(name)) return false;
  // Short names are many, and the text around them spares a run on one file the vocabulary.
  if (project.symbols.files.vocabularyAtHand?.isInCode(name)) return false;
  return hasANearMiss(textOf(home), name) && !isKnownWord(project, name, home);
}

/** "calback" beside "callback". With one letter changed, or at its end, a short word is another: "charge", "changed". */
function isAnInnerSlip(name: string, meant: string, home: Home): boolean {
  const isChanged = name.length === meant.length && [...name].filter((letter, at) => letter !== meant[at]).length === 1;
  if (isChanged || name[0] !== meant[0] || name.at(-1) !== meant.at(-1)) return false;
  // A file's comments have "through", and that says nothing of a `thorough`.
  const isAPlainWord = isComment(home) && name === name.toLowerCase();
  return isAPlainWord ? home.file.scan.usesOf(meant).length > 0 : hasWord(textOf(home), meant);
}

/** Whether a name is long enough to be judged by itself. Types are few, so nearly any is. */
export function isLong(name: string, place: Place): boolean {
  if (place === 'type') return name.length >= SHORTEST_TYPE;
  return name.length >= (hasSeveralWords(name) ? SHORTEST_NAME : SHORTEST_SINGLE_WORD);
}

/** The names of the project that a name is a slip for. */
const meaningsIn = memoised((project: Project) =>
  cached((name: string) => {
    const { vocabulary } = project.symbols;
    const isAWord = (word: string): boolean =>
      [word, word[0]!.toUpperCase() + word.slice(1), word.toUpperCase()].some((each) => vocabulary.isInCode(each));
    if (wordsOf(name).every((word) => word.length < SHORTEST_WORD || isAWord(word))) return [];
    return vocabulary.codeWordsNear(name, 2).filter((other) => {
      const written = misspeltWordOf(name, other);
      return written !== undefined && !isAWord(written) && isInTheProduct(project, other);
    });
  }),
);

/** The one word of a name that is a slip for the other name's word in that place, if all else is the same. */
function misspeltWordOf(name: string, other: string): string | undefined {
  const [words, otherWords] = [wordsOf(name), wordsOf(other)];
  const differing = words.flatMap((word, at) => (word === otherWords[at] ? [] : { word, meant: otherWords[at] ?? '' }));
  if (words.length !== otherWords.length || differing.length !== 1 || styleOf(name) !== styleOf(other)) {
    return undefined;
  }
  const { word, meant } = differing[0]!;
  return isSlipFor(word, meant) ? word : undefined;
}

/** `camel`, `Pascal`, `snake_`, `UPPER_` and `_private`, each as a short key. */
function styleOf(name: string): string {
  return name.replace(/[a-z][^_]*/g, 'a').replace(/[A-Z][A-Z\d]*/g, 'A');
}

/** Whether two letters are swapped, or one is added, dropped or changed. */
function isSlipFor(word: string, meant: string): boolean {
  if (Math.max(word.length, meant.length) < SHORTEST_WORD || /\d/.test(word + meant)) return false;
  let at = 0;
  while (word[at] === meant[at]) at++;
  const [rest, meantRest] = [word.slice(at), meant.slice(at)];
  if (rest.length === meantRest.length) {
    const isSwap = rest === `${meantRest[1]}${meantRest[0]}${meantRest.slice(2)}`;
    // `port` and `post`, `baker` and `baked`, `reject` and `deject`.
    const mayBeAWord = word.length === SHORTEST_WORD || at === 0 || (ENDING.test(rest) && ENDING.test(meantRest));
    return isSwap || (rest.slice(1) === meantRest.slice(1) && !mayBeAWord);
  }
  const [longer, shorter] = rest.length > meantRest.length ? [rest, meantRest] : [meantRest, rest];
  const isOtherForm = shorter === '' && ENDING.test(longer);
  return longer.slice(1) === shorter && !isOtherForm && at > 0 && Math.min(word.length, meant.length) >= SHORTEST_WORD;
}
