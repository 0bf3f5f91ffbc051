// Finds what looks like a path or a URL in any text, and tells by what stands before it whether it is a link.
import { excerptAt, type Excerpt, type Span } from '../source/span.js';

/** A path or a URL as it is written. */
export interface Address {
  /** What stands before any `?` and `#`. It is empty in a link within a page. */
  readonly path: Excerpt;
  /** What follows the `#`. */
  readonly fragment: Excerpt | undefined;
  /** A reader's program follows a `link`, and a generator an `include`. Anything else is `text`. */
  readonly form: 'link' | 'include' | 'text';
}

/** A run of characters that may be one address. In `](<a b.md>)` it has spaces, and in `app/(shop)/[id].js` brackets. */
const TOKEN =
  /(?<=\]\(<)[^<>\r\n]{1,300}(?=>)|(?:(?<=\/)(?:\([\w-]+\)(?=\/)|\[{1,2}[\w.-]+\]{1,2}(?=[/.]))|[^\s"'`()<>[\]{}|=*,;\\]){1,400}/g;
/** The path and the fragment, without a line's number, a query, the end of a sentence or that of a comment. */
const PARTS = /^([^?#]*?)(?:(?::\d+){1,2}(?:-\d+)?)?(?:\?[^#]*)?(?:#(.*?))?(?:[.:!?]*|(?<=\.\w+)--)$/;
/** `../` and `..` end in dots that are no punctuation. */
const ENDS_IN_A_FOLDER = /(?:^|\/)\.\.?$/;
/** `[text](`, `[label]: `, `href="`, `src="`, a wiki's `[[`, a sidebar's `link: '`. */
const OPENS_A_LINK =
  /(?:\]\(<?|(?:^|\n)[ \t*]*\[[^^\]\n][^\]\n]*\]:[ \t]+|\b(?:href|src|srcset|to)=["']|\[\[|\blink: ["']?)$/;
/** VitePress's `<<< ` and `@include: `, a fence's `file=`, TypeDoc's `{@includeCode `, MkDocs's `--8<-- "`. */
const OPENS_AN_INCLUDE = /(?:<<< +|@include(?:Code|:)? +|\b(?:file|source)=["']?|8<-+ +["'])$/;
const INSIDE_A_QUERY = /\/\/[^\s"'()<>]*[=,;]$/;
const HAS_A_SIGN = /[/#]|\w\.\w/;
const SCHEME = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
const LOOK_BEHIND = 220;

/** The addresses in a stretch of text. */
export function* addressesIn(text: string, { start, end }: Span): Generator<Address> {
  for (const { 0: token, index } of text.slice(start, end).matchAll(TOKEN)) {
    const at = start + index;
    if (!HAS_A_SIGN.test(token) && text[at - 1] !== '(' && text[at - 1] !== '"') continue;
    const before = text.slice(Math.max(0, at - LOOK_BEHIND), at);
    // `https://box.example/?file=/src/a.js` names a file of that site.
    if (INSIDE_A_QUERY.test(before)) continue;
    const form = OPENS_A_LINK.test(before) ? 'link' : OPENS_AN_INCLUDE.test(before) ? 'include' : 'text';
    if (form === 'text' && !HAS_A_SIGN.test(token)) continue;
    const [, path = '', fragment] = ENDS_IN_A_FOLDER.test(token) ? [token, token] : PARTS.exec(token)!;
    yield {
      path: excerptAt(at, path),
      fragment: fragment ? excerptAt(at + token.indexOf('#') + 1, fragment) : undefined,
      form,
    };
  }
}

/** Whether an address names its scheme or its host. */
export function isUrl(path: string): boolean {
  return SCHEME.test(path);
}

/** Undoes percent-encoding, where it is valid. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
