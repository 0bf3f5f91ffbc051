// Code that is being typed is mostly broken, and would seem to have lost its declarations.
import { declaredByOwner, nameSpanOf, type Declared } from '../change/declared.js';
import type { SourceFile } from '../doclet/model.js';
import { differenceBetween } from './text-view.js';

/** Whether a file's text is on its way from a sound one to the next. */
export function isHalfTyped(sound: SourceFile, now: SourceFile, isSaved: boolean): boolean {
  // `if (hot) {`, with its `}` still to come.
  if (now.scan.isCutOff) return !sound.scan.isCutOff;
  return !isSaved && !sound.scan.isCutOff && hidesDeclarations(sound, now);
}

/** In `export clas Oven { load() {} }`, `load` is no longer declared, though the edit was elsewhere. */
function hidesDeclarations(sound: SourceFile, now: SourceFile): boolean {
  const { before, after } = differenceBetween(sound.text, now.text);
  const starts = new Set(declarationsIn(now).map((each) => nameSpanOf(each).start));
  return declarationsIn(sound).some((declared) => {
    const { start, end } = nameSpanOf(declared);
    if (!declared.declaration || (end >= before && start <= sound.text.length - after)) return false;
    const at = end < before ? start : start + now.text.length - sound.text.length;
    const comment = now.scan.commentAt(at);
    const isCommentedOut = comment !== undefined && now.text.startsWith('//', comment.start);
    return !starts.has(at) && !isCommentedOut;
  });
}

function declarationsIn(file: SourceFile): Declared[] {
  return [...declaredByOwner(file).values()].flat();
}
