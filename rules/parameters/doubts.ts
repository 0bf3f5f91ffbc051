// The doubts that keep `--fix` from renaming a parameter's tag.
import { isCapitalised, isNearMiss, type Doclet } from '../../src/rule/api.js';
import { mayBeProse } from '../naming/prose.js';
import type { Displaced } from './alignment.js';
import { parametersOf } from './signature.js';

const PRIMITIVE_TYPE = /^[?!]?(?:string|number|boolean)=?$/i;
const NEVER_PRIMITIVE = /^(?:callback|cb|fn|done|handler|listener|options|opts|config|settings|props)$/;
const MAY_BE_CALLED = /=>|func|fn|callback|handler|listener|any|unknown/i;
const OPTIONS = /^(?:options|opts|config|cfg|settings|props|params|args)$/;
const INLINE_OBJECT_TYPE = /^[^:=]*:\s*\{/;
// A description may start with these, but a phrase seldom has them as its second word.
const OPENS_A_DESCRIPTION = /^(?:the|an?|how|what|when|where|whether|if|true|false|optional|number|name)\b/;

/** Whether the tag might describe something other than the parameter that stands in its place. */
export function isDoubtful(doclet: Doclet, displaced: Displaced): boolean {
  if (!displaced.isOnlyChoice) return true;
  if (isNearMiss(displaced.name.text, displaced.parameter.names[0]!.text)) return false;
  return [isStillInUse, hasAnotherType, mayStartAPhrase, isMinified, mayBeAKey, skipsTheReceiver].some((holds) =>
    holds(doclet, displaced),
  );
}

/** If the function still has a variable of that name, or reads it from this parameter, the tag describes that. */
function isStillInUse({ file, code }: Doclet, { name, parameter }: Displaced): boolean {
  const actual = parameter.names[0]!.text;
  return file.scan.surroundingsOf(name.text, code).some(({ before, after }) => {
    if (before.endsWith('.')) return before.endsWith(`${actual}.`) || before.endsWith(`${actual}?.`);
    const isItsOwnName = code?.names.some(({ text }) => text === name.text);
    return !isItsOwnName && !/^\s*:|^['"]/.test(after) && /[\s{,(]$/.test(before);
  });
}

/** `{number} timeout` is no `callback`, and `{Chart} chart` no `renderer`. */
function hasAnotherType({ file }: Doclet, { name, tag, parameter }: Displaced): boolean {
  const type = tag.type?.text ?? '';
  const actual = parameter.names[0]!.text;
  if (PRIMITIVE_TYPE.test(type)) return NEVER_PRIMITIVE.test(actual);
  if (/^function$/i.test(type) && file.scan.typescript) {
    const written = file.text.slice(parameter.start, parameter.end);
    return written.includes(':') && !MAY_BE_CALLED.test(written);
  }
  const className = type.slice(type.lastIndexOf('.') + 1);
  const isNamedAfterIt = isCapitalised(className) && className.toLowerCase() === name.text.toLowerCase();
  const isRelated = actual[0] === name.text[0] || actual.toLowerCase().includes(name.text.toLowerCase());
  return isNamedAfterIt && !isRelated && !/^(?:Object|Array|Function)$/.test(className);
}

/** In `{Object} progress event` the name may be left out, unless the comment's other descriptions start that way too. */
function mayStartAPhrase(doclet: Doclet, { name, tag }: Displaced): boolean {
  if (!mayBeProse(doclet, tag, name) && !(isCapitalised(name.text) && /^[A-Z][a-z]+\.?$/.test(tag.text))) return false;
  const names = new Set(parametersOf(doclet)?.map(({ names: [first] }) => first?.text));
  const isTheHabit = doclet.parameterTags.some(({ subject, text }) => names.has(subject?.text) && /^[a-z]/.test(text));
  return !isTheHabit && !OPENS_A_DESCRIPTION.test(tag.text);
}

/** When parameters are gathered into `options`, the tag of one of them is left standing in its place. */
function mayBeAKey({ file }: Doclet, { name, parameter }: Displaced): boolean {
  const hasKeysInItsType =
    file.scan.typescript && INLINE_OBJECT_TYPE.test(file.text.slice(parameter.start, parameter.end));
  return hasKeysInItsType && OPTIONS.test(parameter.names[0]!.text) && !OPTIONS.test(name.text);
}

/** A comment that leaves parameters out is most likely to leave out `self`. */
function skipsTheReceiver(doclet: Doclet, { parameter }: Displaced): boolean {
  return parameter.names[0]!.text === 'self' && doclet.parameterTags.length < (parametersOf(doclet)?.length ?? 0);
}

/** Real names are not given up for `a, b, c`. */
function isMinified(doclet: Doclet, { name }: Displaced): boolean {
  const parameters = parametersOf(doclet) ?? [];
  const documented = new Set(doclet.parameterTags.map(({ subject }) => subject?.text));
  return (
    name.text.length > 2 &&
    parameters.length > 1 &&
    parameters.every(({ names }) => names[0]?.text.length === 1 && !documented.has(names[0].text))
  );
}
