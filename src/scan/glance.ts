// Most comments agree with plain code on the next line, and one regular expression can see that. Only the others
// need their surroundings read.
import { indexOfWord } from '../source/identifier.js';
import { isSpace } from '../source/lines.js';
import { CLOSE_BRACE, CLOSE_BRACKET, GREATER, LESS, OPEN_BRACE, OPEN_BRACKET } from './characters.js';

const WORD = '[A-Za-z_$][\\w$]*';
const MODIFIER = 'export|default|declare|async|static|public|private|protected|readonly|override|abstract';
const KEYWORDS = `(?:(?:${MODIFIER}|var|let|const|function|class|get|set) ){0,4}`;
const QUALIFIER = `(?:${WORD}\\.){0,8}`;
const FUNCTION_HEAD = `(?:[:=]\\s*(?:async )?(?:function\\b ?(?:${WORD} ?)?)?)?`;
const PARAMETERS = `\\(([^()]{0,800})\\)|(?<= = )(${WORD}) =>`;
const NO_FUNCTION = `= (?:new )?(?!function|async|class)()${QUALIFIER}${WORD} ?[(;,]`;
const NO_SECOND_NAME = '(?![\\w$. ]{0,200}=[^=>])';
const PLAIN_DECLARATION = new RegExp(
  `\\s*${KEYWORDS}${QUALIFIER}(${WORD}) ?(?:${FUNCTION_HEAD}(?:${PARAMETERS})|${NO_FUNCTION}|[:;(]|=${NO_SECOND_NAME})`,
  'y',
);

const TYPE_PARAMETERS = /[\s\w$*#?]{0,160}(?:= (?:async )?)?<([^(){};]{0,400})/y;

/** What the code after a comment seems to be. It can confirm what the comment says, but never refute it. */
export interface Glance {
  readonly name: string;
  /** The text between the parentheses, if there are no others among them. */
  readonly parameters: string | undefined;
  /** Whether the value is a name or a call, and so has no parameters. */
  readonly isNoFunction: boolean;
}

/** Looks at the code that starts at an offset. Anything but the plainest forms gives `undefined`. */
export function glanceAt(code: string, offset: number): Glance | undefined {
  PLAIN_DECLARATION.lastIndex = offset;
  const match = PLAIN_DECLARATION.exec(code);
  if (!match || match[1] === 'function') return undefined;
  return { name: match[1]!, parameters: match[2] ?? match[3], isNoFunction: match[4] !== undefined };
}

/** The start of the list of type parameters in the code at an offset, or nothing if that is not plain to see. */
export function glanceAtTypeParameters(code: string, offset: number): string {
  TYPE_PARAMETERS.lastIndex = offset;
  return TYPE_PARAMETERS.exec(code)?.[1] ?? '';
}

/** Whether a name stands in a list of parameters where a parameter would, and not in a type or a default. */
export function listsParameter(list: string, name: string): boolean {
  for (let at = indexOfWord(list, name); at >= 0; at = indexOfWord(list, name, at + 1)) {
    let before = at;
    while (before > 0 && isSpace(list.charCodeAt(before - 1))) before--;
    if (before === 0 || list[before - 1] === ',' || list.endsWith('...', before)) {
      return before === 0 || !isNested(list, at);
    }
  }
  return false;
}

function isNested(list: string, end: number): boolean {
  for (let at = end - 1; at >= 0; at--) {
    const code = list.charCodeAt(at);
    if (code === GREATER || code === CLOSE_BRACE || code === CLOSE_BRACKET) return false;
    if (code === LESS || code === OPEN_BRACE || code === OPEN_BRACKET) return true;
  }
  return false;
}
