// The doubts that keep `--fix` from rewriting a name that is reported.
import { functionOf, isNearMiss } from '../../src/rule/api.js';
import { takesAnyNumber } from '../parameters/arguments.js';
import type { Evidence, Mismatch } from './mismatch.js';
import { startsASentence } from './prose.js';
import { isDeclaredIn, isDocumentedIn, undocumentedSiblingAfter } from './neighbours.js';
import { isDetached } from './spacing.js';

/** Each doubt is enough to make the fix a suggestion. */
export const DOUBTS: readonly Evidence[] = [
  { text: 'The word may be the start of a sentence.', holds: startsASentence },
  { text: 'The comment may have outlived its code: none of its parameters fits.', holds: hasOtherParameters },
  { text: 'The comment may belong to a later declaration that has this name and no comment.', holds: isDisplaced },
  { text: 'The comment may stand for a member that has no declaration: the code uses the name.', holds: mayBeVirtual },
  { text: 'The code is only a local name for something that is declared elsewhere.', holds: isLocalAlias },
  { text: 'The comment may describe a wrapper of this name that only calls the code.', holds: isWrapped },
  { text: 'A blank line sets the comment apart.', holds: ({ doclet }) => isDetached(doclet) },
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
  // An empty function is a hook: it documents the parameters that its overriders get.
  if (parameters.length === 0 && signature.body?.declarations.length === 0) return false;
  return (
    !takesAnyNumber(doclet) && !parameters.some(({ names }) => names.some(({ text }) => documentedNames.includes(text)))
  );
}

function isDisplaced(mismatch: Mismatch): boolean {
  return undocumentedSiblingAfter(mismatch) !== undefined;
}

function isWrapped({ doclet, documented, actual }: Mismatch): boolean {
  const callsIt = (after: string): boolean =>
    /^\s*[:=]\s*(?:function\b|\()/.test(after) && after.includes(`.${actual.text}(`);
  const { file } = doclet;
  return (
    file.scan.surroundingsOf(documented.text).some(({ after }) => callsIt(after)) &&
    !isDocumentedIn(file, documented.text)
  );
}

function isLocalAlias({ code, documented, actual }: Mismatch): boolean {
  const isAlias = code.value.kind === 'reference' || (code.value.kind === 'call' && code.value.callee === 'require');
  return (
    code.kind === 'variable' &&
    isAlias &&
    !code.modifiers.includes('export') &&
    !isNearMiss(documented.text, actual.text)
  );
}

/** A renamed member leaves no `this.old` behind. */
function mayBeVirtual({ doclet: { file }, documented, code }: Mismatch): boolean {
  if (code.value.kind === 'function') return false;
  const isUsed = file.scan.surroundingsOf(documented.text).some(({ before }) => /\b(?:this|me|self)\.$/.test(before));
  return isUsed && !isDeclaredIn(file, documented.text);
}
