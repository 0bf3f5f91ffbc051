import { indexOfWord } from '../source/identifier.js';

const REACH = 160;
const QUALIFIER = /[\w$.~:/-]/;

const AFTER_KEYWORD = /\b(?:class|interface|namespace|enum|type|function|var|let|const)\s+$/;
const AFTER_TAG =
  /@(?:class|interface|namespace|enum|typedef|callback|mixin|object|struct|constructs|constructor|external|module|name|alias|alternateClassName|function|func|var|constant|const)[ \t]+(?:\{.*\}[ \t]*)?$/i;
const AFTER_IMPORTED_TYPE = /\{import\(.*\}[ \t]*$/;
const AFTER_CLASS_KEY = /\b(?:override|alternateClassName)['"]?\s*:[^:]*['"]$/;
const AS_FIRST_ARGUMENT = /(?<!\brequire|\brequireType|\bcreate)\(\s*['"]?$/;
const ARGUMENT_ENDS = /^(?:\.prototype)?['"]?\s*[,)]/;
const IS_GIVEN_A_VALUE = /^(?:\.prototype)?['"]?\s*(?:=(?![=>])|:\s*(?:\{|class\b|function\b)|;)/;
const IS_IMPORTED = /^\s*=\s*(?:goog\.)?require/;
const AFTER_MEMBEROF = /@memberof[ \t]+$/i;
const ENDS_IN_A_CLASS = /^(?:\.[\w$]+)*\.[A-Z][\w$]*(?:\s*=(?!=)|['"]\s*[,)])/;
const BEFORE_A_MEMBER = /(?:[#~'"[:]|\b(?:this|me|self|that|prototype)\.|(?:@\w+|\})[ \t]+)$/;
const AFTER_A_KEY = /^\s*[:=(;,?!<}]|^[ \t]*(?:[\r\n{]|$)/;
const AFTER_A_TARGET = /^\s*[=;]|^(?![(,)}])/;
const GOES_ON = /^[.#~](?!prototype\b(?!\.))/;

/**
 * Whether a text may declare a class of this name, or give it parents. Most files that hold a class's name only use
 * it, and this tells them apart without scanning them.
 */
export function mayShape(text: string, name: string): boolean {
  for (let at = indexOfWord(text, name); at >= 0; at = indexOfWord(text, name, at + name.length)) {
    const after = text.slice(at + name.length, at + name.length + 40);
    if (after[0] === '}' || GOES_ON.test(after) || IS_IMPORTED.test(after)) continue;
    const before = textBeforePath(text, at);
    if (IS_GIVEN_A_VALUE.test(after) || (ARGUMENT_ENDS.test(after) && AS_FIRST_ARGUMENT.test(before))) return true;
    if (
      /['"]$/.test(before)
        ? AFTER_CLASS_KEY.test(before)
        : AFTER_KEYWORD.test(before) || (AFTER_TAG.test(before) && !AFTER_IMPORTED_TYPE.test(before))
    ) {
      return true;
    }
  }
  return false;
}

/** Whether a text may declare a class inside a namespace of this name. */
export function mayDeclareBeneath(text: string, name: string): boolean {
  for (let at = indexOfWord(text, name); at >= 0; at = indexOfWord(text, name, at + name.length)) {
    const after = text.slice(at + name.length, at + name.length + REACH);
    const before = textBeforePath(text, at);
    const assignsAClass = ENDS_IN_A_CLASS.test(after) && (!/['"]$/.test(before) || AS_FIRST_ARGUMENT.test(before));
    if (assignsAClass || (after[0] === '.' ? AFTER_TAG.test(before) : AFTER_MEMBEROF.test(before))) return true;
  }
  return false;
}

/** The text before a word and its qualifiers. */
function textBeforePath(text: string, at: number): string {
  let start = at;
  while (start > at - REACH && QUALIFIER.test(text.charAt(start - 1))) start--;
  return text.slice(Math.max(0, start - REACH), start);
}

/** Whether a text may declare a member of this name, or use it as one of its own. A call or a word of prose does neither. */
export function mayGiveMember(text: string, name: string): boolean {
  for (let at = indexOfWord(text, name); at >= 0; at = indexOfWord(text, name, at + name.length)) {
    const before = text.slice(Math.max(0, at - 24), at);
    const after = text.slice(at + name.length, at + name.length + 8);
    const isQualified = before.endsWith('.');
    if (BEFORE_A_MEMBER.test(before) || (isQualified ? AFTER_A_TARGET : AFTER_A_KEY).test(after)) return true;
  }
  return false;
}
