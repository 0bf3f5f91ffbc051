// Most comments agree with plain code on the next line, and one regular expression can see that. Only the others
// need their surroundings read.

const WORD = '[A-Za-z_$][\\w$]*';
const KEYWORDS = '(?:(?:export|default|async|static|var|let|const|function|class|get|set) ){0,4}';
const QUALIFIER = `(?:${WORD}\\.){0,8}`;
const FUNCTION_HEAD = `(?:[:=]\\s*(?:async )?(?:function\\b ?(?:${WORD} ?)?)?)?`;
const NO_SECOND_NAME = '(?![\\w$. ]{0,200}=[^=>])';
const PLAIN_DEFAULT = '= (?:\\[\\]|\\{\\}|-?[\\d.]{1,20}|true|false|null)';
const PLAIN_PARAMETERS = `(?:\\(((?:[\\w$,.\\s]|${PLAIN_DEFAULT}){0,400})\\)|(?<= = )(${WORD}) =>)`;
const PLAIN_DECLARATION = new RegExp(
  `\\s*${KEYWORDS}${QUALIFIER}(${WORD}) ?(?:${FUNCTION_HEAD}${PLAIN_PARAMETERS}|[:;(]|=${NO_SECOND_NAME})`,
  'y',
);

/** What the code after a comment seems to be. It can confirm what the comment says, but never refute it. */
export interface Glance {
  readonly name: string;
  /** The text between the parentheses, if that is a list of plain names. */
  readonly parameters: string | undefined;
}

/** Looks at the code that starts at an offset. Anything but the plainest forms gives `undefined`. */
export function glanceAt(code: string, offset: number): Glance | undefined {
  PLAIN_DECLARATION.lastIndex = offset;
  const match = PLAIN_DECLARATION.exec(code);
  return match && match[1] !== 'function' ? { name: match[1]!, parameters: match[2] ?? match[3] } : undefined;
}
