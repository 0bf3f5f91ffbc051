// The files that a change has not touched, and in which it may have brought about a finding.
import { isRecord } from '../conventions/records.js';
import { LARGE_FILE, type FileSet } from '../project/file-set.js';
import { parseRequest } from '../modules/specifier.js';
import type { Scan } from '../scan/scan.js';
import { indexOfWord, NAME_CHARACTERS } from '../source/identifier.js';
import { isLintedPath, isPagePath } from '../source/language.js';
import { finderOf, needlesOf } from '../source/needles.js';
import type { Span } from '../source/span.js';
import { countStartedBy } from '../source/span.js';
import { originOf } from './departure.js';
import type { Renames } from './renames.js';

const WORDS = new RegExp(`[${NAME_CHARACTERS}]+`, 'g');
const LONGEST_HEAD = 300;
/** What follows a doc comment, up to the body of its declaration. */
const HEAD = new RegExp(`[^;{]{0,${LONGEST_HEAD}}`, 'y');
/** `from 'kit'`, `require('kit')` and `import('kit')`. The first group is the start of an `export * from`. */
const IMPORT = /(\bexport ?\* ?)?\b(?:from|require|import)\s{0,8}\(?['"]([^'"\s]{1,200})['"]/g;
const OPENS_A_COMMENT = /\/[/*]/;
/** Up to this many words, searching a text for each is quicker than splitting it. */
const FEW_WORDS = 16;
const NO_WORDS: ReadonlySet<string> = new Set();

/**
 * The files whose comments or text may spell a name which has gone. Only those are read, if the source can be searched.
 *
 * @param words More words to look for, in pages, in doc comments, and in the declarations that those stand before.
 */
export function concernedBy(renames: Renames, files: FileSet, words = NO_WORDS, withRecords = false): string[] {
  const { moves, texts } = renames;
  const needles = needlesOf([...renames.tellingNames, ...texts.spellings, ...moves.hints, ...words].filter(Boolean));
  const find = finderOf(needles);
  const isARecord = (path: string): boolean =>
    isRecord(path) && isRecord(path, files.modules.packageOf(path)?.manifests[0]?.version);
  const isConcerned = (path: string): boolean => {
    if (!withRecords && isPagePath(path) && isARecord(path)) return false;
    const text = files.peek(path);
    // Ext JS names a parent in a string.
    const isAllProse = isPagePath(path) || text.includes('Ext.define');
    if (!isAllProse && !OPENS_A_COMMENT.test(text)) return false;
    if (text.length > LARGE_FILE && files.isForeign(path)) return false;
    const places = find?.(text);
    if (places?.length === 0) return false;
    const scan = isAllProse ? undefined : files.skim(path);
    const prose = scan ? commentsAround(scan, places) : text;
    return spellsAny(prose, words) || renames.mayTouch(prose) || moves.mayConcern(path, prose);
  };
  // A file that has moved has links that start from elsewhere, and one that had a name has its own tags.
  const own = renames.all.flatMap((rename) => (rename.kind === 'file' ? (rename.successor ?? []) : originOf(rename)));
  const found = files.holding(needles).filter(isConcerned);
  return [...new Set([...own.filter((path) => files.has(path)), ...found])]
    .filter((path) => isLintedPath(path) && !files.source.whyForeignPath?.(path))
    .sort();
}

/** The documented source files that import one of some modules, and whether any file hands on all that one exports. */
export function importersOf(modules: ReadonlySet<string>, files: FileSet): { paths: string[]; mayHandOn: boolean } {
  const isAmongThem = ({ 2: specifier = '' }: RegExpMatchArray): boolean =>
    modules.has(specifier) || modules.has(parseRequest(specifier)?.name ?? '');
  const all = files
    .holding(needlesOf([...modules].map(longestWordOf)))
    .filter((path) => !isPagePath(path))
    .map((path) => ({ path, imports: [...files.peek(path).matchAll(IMPORT)].filter(isAmongThem) }))
    .filter(({ imports }) => imports.length > 0);
  return {
    paths: all.flatMap(({ path }) => (files.peek(path).includes('/**') ? path : [])),
    mayHandOn: all.some(({ imports }) => imports.some(([, star]) => star !== undefined)),
  };
}

/** The comments that hold some places, or all comments. A doc comment comes with the start of its declaration. */
function commentsAround(scan: Scan, places: readonly number[] | undefined): string {
  const { docs, text } = scan;
  const spans = places?.flatMap((at) => {
    const doc = docs[countStartedBy(docs, at) - 1];
    return doc && at < doc.end + LONGEST_HEAD ? [doc, scan.commentAt(at) ?? doc] : (scan.commentAt(at) ?? []);
  });
  const distinct = new Map((spans ?? scan.commentSpans).map((span) => [span.start, span]));
  return Array.from(distinct.values(), (span) =>
    text.startsWith('/**', span.start) ? withHead(scan, span) : text.slice(span.start, span.end),
  ).join('\n');
}

/** A doc comment, with the start of the declaration that it stands before. */
export function withHead({ text }: Scan, { start, end }: Span): string {
  HEAD.lastIndex = end;
  HEAD.test(text);
  return text.slice(start, HEAD.lastIndex);
}

/** The words in a text, with their repetitions. */
export function wordsIn(text: string): readonly string[] {
  return text.match(WORDS) ?? [];
}

/** The word that tells most of a name such as `@shop/cart-line`. */
export function longestWordOf(name: string): string {
  return wordsIn(name).reduce((a, b) => (b.length > a.length ? b : a), '');
}

/** Whether a text holds any of some words. */
export function spellsAny(text: string, words: ReadonlySet<string>): boolean {
  if (words.size > FEW_WORDS) return wordsIn(text).some((word) => words.has(word));
  for (const word of words) if (indexOfWord(text, word) >= 0) return true;
  return false;
}
