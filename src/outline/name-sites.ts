// Where in a file a name can be declared: anywhere in the code, and on the lines of some tags. Prose declares nothing.
import type { Scan } from '../scan/scan.js';
import { indexOfWord, isNameCharacter } from '../source/identifier.js';
import type { Span } from '../source/span.js';

/** Tags that only use names, as `@param {Cart} cart` uses `Cart`. Any other tag, a custom one too, may declare one. */
const USING_TAGS =
  'param|returns?|type|throws|see|link|extends|implements|import|since|author|license|copyright|deprecated';
/** A tag with the rest of its line. The name of a `@typedef {{ … }} Name` may stand many lines below. */
const DECLARING_LINE = new RegExp(`@(?:typedef\\b[^]*|(?!(?:${USING_TAGS})\\b)\\w.*)`, 'g');
/** `Cart } from './cart.js'` and `Cart = require('./cart')`. */
const IS_IMPORTED = /[\w$\s,]{0,2000}\}\s*(?:from\b|=\s*require\b)|\s*=\s*(?:goog\.)?require/y;
/** The brace of `export { Cart } from './cart.js'`, which declares an export. */
const AFTER_EXPORT = /(?<=\bexport\s{0,8}(?:type\s{0,8})?)/y;
/** `a = Cart = class {}`, `a = Shop.Cart = class {}` and `p = Cart.prototype`. */
const MAY_BE_GIVEN_SOMETHING = /(?:\.[\w$]+){0,16}(?:\s*=(?![=>])|\.prototype\b(?!\.))/y;
/** `cart.add(`. */
const IS_CALLED = /(?:\.[\w$]+){0,16}\(/y;
/** `: Cart`, `= Cart`, `new Cart`, `extends Cart` and `require('Cart')`, each on one line. */
const AFTER_OPERATOR =
  /(?<=[:<>|&=!?+[] ?|\b(?:new|extends|implements|instanceof|typeof|return|import) |\b(?:require|requireType|create)\(['"]|\bfrom ['"][^'"\n]{0,200})/y;
const DOT = 46;

/** The lines of a file's doc comments on which a tag may declare a name, as start and end offsets in pairs. */
export function declaringLinesOf({ text, docs }: Scan): number[] {
  const edges: number[] = [];
  for (const { start, end } of docs) {
    const comment = text.slice(start, end);
    DECLARING_LINE.lastIndex = 0;
    for (let line; (line = DECLARING_LINE.exec(comment));) {
      edges.push(start + line.index, start + DECLARING_LINE.lastIndex);
    }
  }
  return edges;
}

/** Whether the word that ends here only leads on to another, as `Shop` does in `Shop.Cart`. `Cart.prototype` is `Cart`. */
export function isQualifierAt(text: string, end: number): boolean {
  return (
    text.charCodeAt(end) === DOT && isNameCharacter(text.charCodeAt(end + 1)) && !text.startsWith('prototype', end + 1)
  );
}

/** The offsets at which a word may be part of a declaration, either as a qualifier or as no qualifier. */
export function sitesOf(scan: Scan, word: string, asQualifier: boolean): number[] {
  const { text } = scan;
  const sites: number[] = [];
  for (let at = indexOfWord(text, word); at >= 0; at = indexOfWord(text, word, at + word.length)) {
    const end = at + word.length;
    if (isQualifierAt(text, end) !== asQualifier) continue;
    const comment = scan.commentAt(at);
    if (comment ? isOnDeclaringLine(text, comment, at) : !isPlainUse(text, at, end)) sites.push(at);
  }
  return sites;
}

function isOnDeclaringLine(text: string, comment: Span, at: number): boolean {
  const before = text.slice(comment.start, at);
  DECLARING_LINE.lastIndex = before.includes('@typedef') ? 0 : before.lastIndexOf('\n') + 1;
  return DECLARING_LINE.test(before);
}

/** Whether the dotted name around a word is certainly only used here. When in doubt, the outline decides. */
function isPlainUse(text: string, start: number, end: number): boolean {
  let first = start;
  while (isNameCharacter(text.charCodeAt(first - 1)) || text.charCodeAt(first - 1) === DOT) first--;
  const matchesAt = (pattern: RegExp, at: number): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text);
  };
  if (first === start && matchesAt(IS_IMPORTED, end)) return !matchesAt(AFTER_EXPORT, text.lastIndexOf('{', start));
  if (matchesAt(MAY_BE_GIVEN_SOMETHING, end)) return false;
  return (
    (matchesAt(IS_CALLED, end) && (first < start || text.charCodeAt(end) === DOT)) || matchesAt(AFTER_OPERATOR, first)
  );
}
