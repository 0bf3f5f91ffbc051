// Tells the banner of a copied library from the project's own licence header.
import { tellingWordsOf } from './own-names.js';

const LEGAL_NOTICE = /copyright|\(c\)|©|licen[cs]e|\bMIT\b/i;
const COMMENT = /\/\*[^]*?\*\/|(?:\/\/.*\s*)+/g;
const VERSION = String.raw`(?:v?\d+\.\d+\.\d+|v\d+\.\d+)(?!\.?\d)`;
/** `jQuery JavaScript Library v3.7.1`, as the first words of a comment. */
const OPENS_WITH_A_RELEASE = new RegExp(
  String.raw`^[^\w@]*(?:@license\s+|@preserve\s+)?(?!copyright)[a-z][\w.-]*(?: [a-z][\w.-]*){0,3}[ ,@|-]+${VERSION}`,
  'i',
);
/** A version anywhere in a `/*!` comment, which is the kind that is written to survive a build. */
const KEPT_WITH_A_VERSION = new RegExp(String.raw`^\/\*![^]*?(?<![\w./-]|@since )${VERSION}`);
/** `v1.1.0 - released in May`, on a line below the name. */
const LINE_WITH_A_VERSION = /^[ \t/*]*v\d+\.\d+\.\d+/m;
const ANNOUNCES_A_RELEASE = [OPENS_WITH_A_RELEASE, KEPT_WITH_A_VERSION, LINE_WITH_A_VERSION];
/** `Ported from js-yaml v3.13.1` credits the origin of code that the project now keeps up itself. */
const CREDITS_AN_ORIGIN = /\b(?:(?:ported|adapted|derived|forked) from|based on|inspired by|(?:port|fork) of)\b/i;
const VERSION_OF_A_LICENCE = /(?:licen[cs]e|GPL|MPL|EPL|Apache)[ ,-]*(?:version )?v?\d[\d.]*/gi;

/**
 * Whether a header announces a release, with its legal notice, and names neither the project nor its authors. A licence
 * header with no release in it, such as `Copyright 2020 Acme. MIT licence`, is what a project puts on its own files.
 */
export function isThirdPartyBanner(header: string, ownNames: () => readonly string[]): boolean {
  if (!/\d\.\d/.test(header) || !LEGAL_NOTICE.test(header)) return false;
  const banner = header
    .replace(VERSION_OF_A_LICENCE, 'licence')
    .match(COMMENT)
    ?.find((comment) => LEGAL_NOTICE.test(comment));
  if (!banner || !ANNOUNCES_A_RELEASE.some((sign) => sign.test(banner))) return false;
  if (CREDITS_AN_ORIGIN.test(banner.slice(0, banner.search(/\d\.\d/)))) return false;
  const words = tellingWordsOf(banner);
  const joined = words.join('');
  // `date-picker` is named by "DatePicker v1.2.0", and `@acme/shop` by "(c) Acme".
  const isNamed = (name: string[]): boolean =>
    name.length === 1 ? words.includes(name[0]!) : name.length > 1 && joined.includes(name.join(''));
  return !ownNames().map(tellingWordsOf).some(isNamed);
}
