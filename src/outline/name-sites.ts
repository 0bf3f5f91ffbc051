// Where in a file a name can be declared: anywhere in the code, and on the lines of some tags. Prose declares nothing.
import type { Scan } from '../scan/scan.js';
import { indexOfWord, isNameCharacter } from '../source/identifier.js';
import { countWhile } from '../source/span.js';

/** Tags that only use names, as `@param {Cart} cart` uses `Cart`. Any other tag, a custom one too, may declare one. */
const USING_TAGS = 'param|returns?|type|throws|see|link|extends|implements|since|author|license|copyright|deprecated';
/** A tag with the rest of its line. The name of a `@typedef {{ … }} Name` may stand many lines below. */
const DECLARING_LINE = new RegExp(`@(?:typedef\\b[^]*|(?!(?:${USING_TAGS})\\b)\\w.*)`, 'g');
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

/** The offsets at which a word stands in the code or on a declaring line, either as a qualifier or as no qualifier. */
export function sitesOf(scan: Scan, word: string, asQualifier: boolean): number[] {
  const { text } = scan;
  const sites: number[] = [];
  let lines: number[] | undefined;
  for (let at = indexOfWord(text, word); at >= 0; at = indexOfWord(text, word, at + word.length)) {
    if (isQualifierAt(text, at + word.length) !== asQualifier) continue;
    if (!scan.commentAt(at) || isBetweenEdges((lines ??= declaringLinesOf(scan)), at)) sites.push(at);
  }
  return sites;
}

function isBetweenEdges(edges: readonly number[], offset: number): boolean {
  return countWhile(edges.length, (index) => edges[index]! <= offset) % 2 === 1;
}
