// The doubts that keep `--fix` from rewriting a name that is reported.
import { functionOf, isNearMiss, NO_OWNER } from '../../src/rule/api.js';
import { splitPath, usesIn, wordsOf } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { takesAnyNumber } from '../parameters/arguments.js';
import type { Mismatch } from './mismatch.js';
import { commentOn, hasUndocumentedNamesake, isDeclaredIn, undocumentedSiblingAfter } from './neighbours.js';
import { ownMentionsOf, speaksOfTheCode } from './own-mentions.js';
import { startsASentence, startsATitle } from './prose.js';
import { isDetached } from './spacing.js';

/** How far into a function a call may stand, for the function to be no more than a wrapper of it. */
const WRAPPER_LENGTH = 80;
const NOT_A_LETTER = /[^a-z]+/;
const INLINE_TAG = /\{@[^{}]*\}/g;

/** With one of these, the suggestion keeps the word and puts the name before it. */
export const MAY_BE_PROSE: readonly Evidence<Mismatch>[] = [
  {
    text: 'The word may be the start of a sentence.',
    example: '/** @var {Number} speed in knots */\nvar velocity;',
    holds: startsASentence,
  },
  {
    text: 'The word may be the start of a title.',
    example: '/** @constant {string} Low Latency */\nexports.LOW_LATENCY = 1;',
    holds: startsATitle,
  },
];

/** Each doubt is enough to make the fix a suggestion. */
export const DOUBTS: readonly Evidence<Mismatch>[] = [
  ...MAY_BE_PROSE,
  {
    text: 'The comment may have outlived its code: none of its parameters fits.',
    example: '/** @method start\n * @param runner */\nLoop.next = function (clock, limit) { tick(); };',
    holds: hasOtherParameters,
  },
  {
    text: 'The comment may belong to a later declaration that has this name and no comment.',
    example: '/** @function sum */\nfunction mean() {}\nfunction sum() {}',
    holds: (mismatch) => undocumentedSiblingAfter(mismatch) !== undefined,
  },
  {
    text: 'The comment may belong to another member of the class that has this name and no comment.',
    example: 'class Lamp {\n  dim() {}\n  /** @method dim */\n  flash() {}\n}',
    holds: hasUndocumentedNamesake,
  },
  {
    text: 'The comment may stand for a member that has no declaration: the code uses the name.',
    example: 'var row = {\n  /** @var gap */\n  padding: 1,\n  width() { return this.gap * 2; },\n};',
    // A renamed member leaves no `this.gap` behind.
    holds: ({ doclet: { file }, documented, code }) =>
      code.value.kind !== 'function' &&
      usesIn(file.scan, documented.text).some((use) => use.isOwnMember) &&
      !isDeclaredIn(file, documented.text),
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
    text: 'The code is only a local name for something that is declared elsewhere.',
    example: "/** @function fetch */\nconst get = require('./get');",
    holds: ({ code: { kind, value, modifiers }, documented, actual }) =>
      (kind === 'variable' || kind === 'pattern') &&
      (value.kind === 'reference' || (value.kind === 'call' && value.callee === 'require')) &&
      !modifiers.includes('export') &&
      !isNearMiss(documented.text, actual.text),
  },
  {
    text: 'The comment may describe a wrapper of this name that only calls the code.',
    example:
      '/** @method lift */\nio.doLift = function () {};\nfunction setUp() {\n  queue.lift = () => io.doLift();\n}',
    holds: isWrapped,
  },
  {
    text: 'The name may be public on purpose: it is marked so, and the code only adds to it.',
    example: '/** @function repeat\n * @public */\nexport const repeatHelper = keyword(expand);',
    holds: ({ doclet: { comment }, documented, actual }) =>
      comment.has('public') &&
      actual.qualifier === '' &&
      actual.text.length > documented.text.length &&
      actual.text.toLowerCase().includes(documented.text.toLowerCase()),
  },
  {
    text: "The code's name is the poorer one, so it may be the code that needs renaming.",
    example: '/** @function brighten */\nfunction b() {}',
    holds: ({ code, documented, actual }) =>
      code.parent.kind === 'block' && actual.qualifier === '' && actual.text.length < 3 && documented.text.length > 3,
  },
  {
    text: 'The tag is `@member` and has the name of the class around it, so `@memberof` may be meant.',
    example: 'class Lamp {\n  /** @memberof Lamp */\n  volts = 12;\n  /** @member Lamp */\n  watts = 40;\n}',
    holds: ({ doclet, documented }) =>
      doclet.kindTag?.written === 'member' && splitPath(doclet.owner)[1] === documented.text,
  },
  {
    text: 'The whole comment is a copy: the member with the documented name has the same description.',
    example:
      '/** Starts the clock.\n * @method run */\nTimer.run = function () {};\n/** Starts the clock.\n * @method run */\nTimer.reset = function () {};',
    holds: (mismatch: Mismatch): boolean => {
      const { file, description } = mismatch.doclet;
      const isCopy = description !== '' && commentOn(file, mismatch.documented.text)?.description === description;
      return isCopy && !isDescribedBy(mismatch.actual.text, mismatch.documented.text, description);
    },
  },
  {
    text: 'The description fits the documented name, which the file still uses, and not the code.',
    example:
      '/** @method show */\nTip.show = function () {};\n/** Shows it for a while.\n * @method show */\nTip.hide = function () {};',
    holds: ({ doclet: { file, description }, documented, actual }) =>
      isDescribedBy(documented.text, actual.text, description) &&
      !isDescribedBy(actual.text, documented.text, description) &&
      file.scan.usesOf(documented.text).length > 0,
  },
  {
    text: "The description speaks of the documented name, and never of the code's.",
    example: 'var door = {\n  /** Call `lockUp` when you leave.\n   * @method lockUp */\n  paint() {},\n};',
    holds: (mismatch) =>
      ownMentionsOf(mismatch).some(({ isInExample }) => !isInExample) &&
      !isNearMiss(mismatch.documented.text, mismatch.actual.text) &&
      !speaksOfTheCode(mismatch),
  },
  {
    text: 'The comment would still show the old name, in a place where it may mean something else.',
    example: 'var bag = {\n  /** @method add\n   * @example bag.add(list.add(1)); */\n  put() {},\n};',
    holds: (mismatch) => ownMentionsOf(mismatch).some(({ isSure }) => !isSure) && !speaksOfTheCode(mismatch),
  },
  {
    text: 'A blank line sets the comment apart.',
    example: '/** @function toJson */\n\nfunction toJSON() {}',
    holds: ({ doclet }) => isDetached(doclet),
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

function isWrapped({ doclet: { file }, documented, actual }: Mismatch): boolean {
  const callsTheCode = (start: number): boolean =>
    usesIn(file.scan, actual.text, { start, end: start + WRAPPER_LENGTH }).some((use) => use.isMember && use.isCalled);
  return (
    usesIn(file.scan, documented.text).some((use) => use.isGivenAFunction && callsTheCode(use.end)) &&
    !commentOn(file, documented.text)
  );
}

/** Whether a description has a word that tells a name from its rival: "Shows it" for `showAll` against `hideAll`. */
function isDescribedBy(name: string, rival: string, description: string): boolean {
  const shared = wordsOf(rival);
  const words = description.replace(INLINE_TAG, ' ').toLowerCase().split(NOT_A_LETTER);
  return wordsOf(name).some(
    (own) => own.length > 2 && !shared.includes(own) && words.some((word) => word.startsWith(own)),
  );
}
