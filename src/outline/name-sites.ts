// Where in a file a name can be declared: anywhere in the code, and after some tags. Prose declares nothing.
import { DOT } from '../scan/characters.js';
import type { Scan } from '../scan/scan.js';
import { indexOfWord, isNameCharacter } from '../source/identifier.js';
import { countBelow, countStartedBy, type Span } from '../source/span.js';
import { isInsideAFunction } from './function-bodies.js';

/** The methods by which a class adds to itself: `Game.extend({ load() {} })`. */
export const SELF_EXTENDING_VERBS = 'extend|mixin|include|implement|reopen|addMembers';

/** Tags that only use names, as `@param {Cart} cart` uses `Cart`. Any other tag, a custom one too, may declare one. */
const USING_TAGS =
  `param returns? yields? type this throws see link extends implements import requires fires emits listens
  private protected public package override inherit[dD]oc since author license copyright deprecated suppress default
  file file[oO]verview desc description summary remarks example`.replace(/\s+/g, '|');
/** Tags whose names may be in their braces, or several: `@memberof {Cart}`, `@template Key, Value`. */
const LISTING_TAGS = 'member[oO]f|lends|for|template|typeParam|alternateClassName|external';
/** The name after a tag and its type. That of a `@typedef`, or after a type with braces in it, may be many lines below. */
const DECLARED_BY_TAG = new RegExp(
  String.raw`@(?:typedef\b([^]*)|(?:${LISTING_TAGS})\b(.*)|(?!(?:${USING_TAGS})\b)[\w-]+(?![\w-])[ \t]*(?:\{[^{}\n]*\}[ \t]*)?(\{[^]*|\[ *\S+|[^\s@]*))`,
  'g',
);
/** `Cart } from './cart.js'` and `Cart = require('./cart')`. */
const IS_IMPORTED = /[\w$\s,]{0,2000}\}\s*(?:from\b|=\s*require\b)|\s*=\s*(?:goog\.)?require/y;
/** The brace of `export { Cart } from './cart.js'`, which declares an export. */
const AFTER_EXPORT = /(?<=\bexport\s{0,8}(?:type\s{0,8})?)/y;
/** `a = Cart = class {}`, `p = Shop.Cart.prototype` and `Shop.Cart.extend(`. */
const MAY_BE_GIVEN_SOMETHING = new RegExp(
  String.raw`(?:\.[\w$]+){0,16}(?:\s*=(?![=>])|\.prototype\b(?!\.)|\.(?:${SELF_EXTENDING_VERBS})\()`,
  'y',
);
/** `cart.add(`. */
const IS_CALLED = /(?:\.[\w$]+){0,16}\(/y;
/** `[Shop.Cart, Shop.Till]` and `inherits(Basket, Shop.Cart)`. Only a call's first argument is given anything. */
const ENDS_AN_OPERAND = /(?:\.[\w$]+){0,16}\s{0,80}[,)\]}?:|&+]/y;
const OPENS_THE_ARGUMENTS = /(?<=\(\s{0,80})/y;
/** `: Cart`, `= Cart`, `new Cart`, `extends Cart` and `require('Cart')`, each on one line. */
const AFTER_OPERATOR =
  /(?<=[:<>|&=!?+[] ?|\b(?:new|extends|implements|instanceof|typeof|return|import) |\b(?:require|requireType|create)\(['"]|\bfrom ['"][^'"\n]{0,200})/y;
/** `Cart.prototype = …` and `Cart.extend({ … })` may give members and parents to `Cart` itself. */
const STANDS_FOR_ITS_OWNER = new RegExp(`prototype|(?:${SELF_EXTENDING_VERBS})\\(`, 'y');
/** `this.size = …`, `this['size'] = …` and a bare `this.size;`. */
const IS_A_FIELD = /(?<=\bthis(?:\.#?|\[['"])[\w$-]{1,100})(?:[\w$-]{0,100}['"]\])?\s{0,80}(?:=(?![=>])|[;\r\n])/y;
/** What a comment documents has its name before the first of these. */
const ENDS_A_HEAD = /[;{]/;
const LONGEST_HEAD = 600;
const LONGEST_PATH = 200;

/** The stretches of some doc comments in which a tag may declare a name, as start and end offsets in pairs. */
export function tagNamesIn(text: string, comments: readonly Span[]): number[] {
  const edges: number[] = [];
  for (const { start, end } of comments) {
    const comment = text.slice(start, end);
    DECLARED_BY_TAG.lastIndex = 0;
    for (let match; (match = DECLARED_BY_TAG.exec(comment));) {
      const nameEnd = start + DECLARED_BY_TAG.lastIndex;
      edges.push(nameEnd - (match[3] ?? match[2] ?? match[1]!).length, nameEnd);
    }
  }
  return edges;
}

/** Whether the word that ends here only leads on to another, as `Shop` does in `Shop.Cart`. */
export function isQualifierAt(text: string, end: number): boolean {
  if (text.charCodeAt(end) !== DOT || !isNameCharacter(text.charCodeAt(end + 1))) return false;
  STANDS_FOR_ITS_OWNER.lastIndex = end + 1;
  return !STANDS_FOR_ITS_OWNER.test(text);
}

/** The offsets at which a word may be part of a declaration, either as a qualifier or as no qualifier. */
export function sitesOf(scan: Scan, word: string, asQualifier: boolean): number[] {
  const { text } = scan;
  const sites: number[] = [];
  let comment: Span | undefined;
  let names: number[] = [];
  for (let at = indexOfWord(text, word); at >= 0; at = indexOfWord(text, word, at + word.length)) {
    const end = at + word.length;
    if (isQualifierAt(text, end) !== asQualifier) continue;
    if (at >= (comment?.end ?? 0)) {
      comment = scan.commentAt(at);
      names = comment ? tagNamesIn(text, [comment]) : [];
    }
    const isATagsName = countBelow(names, at + 1) % 2 === 1;
    if (comment ? isATagsName : !isPlainUse(text, at, end) && isInSight(scan, at, end)) sites.push(at);
  }
  return sites;
}

/** Whether the dotted name around a word is certainly only used here. When in doubt, the outline decides. */
function isPlainUse(text: string, start: number, end: number): boolean {
  let first = start;
  while (first > start - LONGEST_PATH && (isNameCharacter(text.charCodeAt(first - 1)) || text[first - 1] === '.')) {
    first--;
  }
  const matchesAt = (pattern: RegExp, at: number): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text);
  };
  if (first === start && matchesAt(IS_IMPORTED, end)) return !matchesAt(AFTER_EXPORT, text.lastIndexOf('{', start));
  if (matchesAt(MAY_BE_GIVEN_SOMETHING, end)) return false;
  if (first < start && matchesAt(ENDS_AN_OPERAND, end) && !matchesAt(OPENS_THE_ARGUMENTS, first)) return true;
  return (
    (matchesAt(IS_CALLED, end) && (first < start || text.charCodeAt(end) === DOT)) || matchesAt(AFTER_OPERATOR, first)
  );
}

/** Inside a function, only a comment or `this.size = …` declares anything. */
function isInSight(scan: Scan, start: number, end: number): boolean {
  const { text, docs } = scan;
  const doc = docs[countStartedBy(docs, start) - 1];
  const isDocumented = doc && start - doc.end < LONGEST_HEAD && !ENDS_A_HEAD.test(text.slice(doc.end, start));
  IS_A_FIELD.lastIndex = end;
  return isDocumented || IS_A_FIELD.test(text) || !isInsideAFunction(scan, start);
}
