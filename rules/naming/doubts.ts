// The doubts that keep `--fix` from rewriting a name that is reported.
import { functionOf, isNearMiss, NO_OWNER } from '../../src/rule/api.js';
import { splitPath, usesIn, wordsOf } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { takesAnyNumber } from '../parameters/arguments.js';
import type { Mismatch } from './mismatch.js';
import { commentOn, isDeclaredIn, isDeclaredWithNoComment, isLocal } from './neighbours.js';
import { ownMentionsOf, speaksOfTheCode } from './own-mentions.js';
import { startsASentence } from './prose.js';

/** The `this.trim = ` of `this.trim = roundTrim;`. What `module.exports` is given keeps its own name. */
const MEMBER_ASSIGNMENT = /\.(?!exports|default)([\w$]+) = $/;
const ENDS_A_VALUE = /^[;\r\n]/;
const NOT_A_LETTER = /[^a-z]+/;
const INLINE_TAG = /\{@[^{}]*\}/g;

/** With this one, the suggestion keeps the word and puts the name before it. */
export const MAY_BE_PROSE: Evidence<Mismatch> = {
  text: 'The word may be the start of a sentence or of a title.',
  example: '/** @var {Number} speed in knots */\nvar velocity;',
  holds: startsASentence,
};

/** Each doubt is enough to make the fix a suggestion. */
export const DOUBTS: readonly Evidence<Mismatch>[] = [
  MAY_BE_PROSE,
  {
    text: 'The comment may have outlived its code: none of its parameters fits.',
    example: '/** @method start\n * @param runner */\nLoop.next = function (clock, limit) { tick(); };',
    holds: hasOtherParameters,
  },
  {
    text: 'The comment may belong to something else that has this name and no comment.',
    example: '/** @function sum */\nfunction mean() {}\nfunction sum() {}',
    holds: hasAnUndocumentedNamesake,
  },
  {
    text: 'The comment may stand for a member that has no declaration: so does the one just above it.',
    example: 'var item = {\n  /** @method fadeIn */\n  /** @method fadeOut */\n  animate() {},\n};',
    holds: ({ doclet, documented, actual }: Mismatch): boolean => {
      const above = doclet.file.doclets[doclet.index - 1];
      const isAlike = above?.documentedName !== undefined && above.kind === doclet.kind;
      const isMisspelt = isNearMiss(documented.text, actual.text) && !documented.text.startsWith(actual.text);
      return isAlike && !above.code && areAFamily(above.documentedName.text, documented.text) && !isMisspelt;
    },
  },
  {
    text: 'The comment was copied from another class, and its qualifier would stay wrong.',
    example: 'class Hull {\n  /** Floats. */\n  launch() {}\n  /** @method Mast#raise */\n  seal() {}\n}',
    holds: hasAForeignOwner,
  },
  {
    text: "The code's name is only a local one, for something that is declared or installed under another.",
    example: '/** @function fetch */\nconst get = client.load;',
    holds: isOnlyALocalName,
  },
  {
    text: 'The whole comment may be a copy: another member has this name, and the description is its own or fits it better.',
    example:
      '/** Starts the clock.\n * @method run */\nTimer.run = function () {};\n/** Starts the clock.\n * @method run */\nTimer.reset = function () {};',
    holds: ({ doclet: { file, description }, documented: { text: name }, actual }: Mismatch): boolean => {
      if (description === '' || !isDeclaredIn(file, name) || isDescribedBy(actual.text, name, description)) {
        return false;
      }
      return commentOn(file, name)?.description === description || isDescribedBy(name, actual.text, description);
    },
  },
  {
    text: "The comment shows the old name where it may mean something else, and never the code's.",
    example: 'var bag = {\n  /** @method add\n   * @example bag.add(list.add(1)); */\n  put() {},\n};',
    holds: (mismatch) => ownMentionsOf(mismatch).some(({ isSure }) => !isSure) && !speaksOfTheCode(mismatch),
  },
];

function hasOtherParameters({ doclet, code, documented, actual }: Mismatch): boolean {
  const signature = functionOf(code);
  if (!signature || isNearMiss(documented.text, actual.text)) return false;
  const documentedNames = doclet.parameterTags.flatMap(({ subject }) =>
    subject && !subject.text.includes('.') ? subject.text : [],
  );
  const parameters = signature.parameters.declarations;
  if (documentedNames.length === 0 || documentedNames.length === parameters.length || doclet.comment.has('paramset')) {
    return false;
  }
  // `onLeave() {…}` under `@param event`: a hook or a handler documents what it is passed, whether it takes it or not.
  if (parameters.length === 0 && (documentedNames.length === 1 || signature.body?.declarations.length === 0)) {
    return false;
  }
  return (
    !takesAnyNumber(doclet) && !parameters.some(({ names }) => names.some(({ text }) => documentedNames.includes(text)))
  );
}

/** `fadeIn` and `fadeOut` share a word, as the members that a loop generates do. */
function areAFamily(one: string, other: string): boolean {
  return one !== other && wordsOf(one).some((word) => wordsOf(other).includes(word));
}

/** A class is often documented under another name than its code's, so it is the comments beside this one that tell. */
function hasAForeignOwner({ doclet, documented, code }: Mismatch): boolean {
  const qualifier = doclet.file.text.slice(doclet.documentedPath!.start, documented.start).toLowerCase();
  // The `#` of `#flush` is no qualifier.
  if (qualifier.length < 2 || code.parent.kind === 'block') return false;
  const { doclets } = doclet.file;
  const owners = [doclets[doclet.index - 1], doclets[doclet.index + 1]].flatMap((other) =>
    other?.code?.parent === code.parent && other.owner !== NO_OWNER ? splitPath(other.owner)[1] : [],
  );
  return owners.length > 0 && !owners.some((owner) => qualifier.includes(owner.toLowerCase()));
}

/** A declaration in the same body or class, a wrapper that is given a function, or a `this.gap` that is still read. */
function hasAnUndocumentedNamesake({ doclet: { file }, documented: { text: name }, code }: Mismatch): boolean {
  if (isDeclaredIn(file, name)) return isDeclaredWithNoComment(file, name);
  const isData = code.value.kind !== 'function';
  return usesIn(file.scan, name).some((use) => use.isGivenAFunction || (isData && use.isOwnMember));
}

/** `const get = client.load`, or `roundTrim` beside `this.trim = roundTrim`. */
function isOnlyALocalName(mismatch: Mismatch): boolean {
  const { doclet, documented, code, actual } = mismatch;
  if (!isLocal(mismatch) || code.modifiers.includes('export') || isNearMiss(documented.text, actual.text)) return false;
  const installedNames = doclet.file.scan
    .surroundingsOf(actual.text)
    .flatMap(({ before, after }) => (ENDS_A_VALUE.test(after) && MEMBER_ASSIGNMENT.exec(before)?.[1]) || []);
  return code.value.kind === 'reference' || (installedNames.length > 0 && !installedNames.includes(actual.text));
}

/** Whether a description has a word that tells a name from its rival: "Shows it" for `showAll` against `hideAll`. */
function isDescribedBy(name: string, rival: string, description: string): boolean {
  const shared = wordsOf(rival);
  const words = description.replace(INLINE_TAG, ' ').toLowerCase().split(NOT_A_LETTER);
  return wordsOf(name).some(
    (own) => own.length > 2 && !shared.includes(own) && words.some((word) => word.startsWith(own)),
  );
}
