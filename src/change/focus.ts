// The comments and passages of a file whose names a change may have stranded. To judge a name can take a search of the
// whole project, and the others have the findings that they had.
import type { Doclet, SourceFile } from '../doclet/model.js';
import { Page } from '../markdown/page.js';
import type { Mention, Passage } from '../mention/mention.js';
import { passagesOf } from '../mention/passages.js';
import { isRecordOfThePast } from '../mention/past.js';
import { mentionsIn } from '../mention/read.js';
import { Spellings } from '../project/spellings.js';
import { memoised } from '../source/memoised.js';
import { spellsAny, withHead, wordsIn } from './concerned.js';

/** A slip is at most this many edits from a name, and no shorter word is taken for one. */
const [MOST_EDITS, SHORTEST_SLIP] = [2, 4];

/** What is in focus or not, as a whole. */
export type Part = Doclet | Passage;

/** A test for the parts of a file, for one mention in a part, or for the links and commands of a page. */
export type Focus = (part: Part | 'links', mention?: Mention) => boolean;

/** In a file that a change has not touched, what spells one of some words. */
export function focusOnWords(words: ReadonlySet<string>, withLinks = false): Focus {
  return (part, mention) => (part === 'links' ? withLinks : spellsAny(spellingOf(part, mention), words));
}

/** All of a part, or a mention with what it is reached through and the declaration that its comment stands before. */
function spellingOf(part: Part, mention: Mention | undefined): string {
  const whole = 'comment' in part ? withHead(part.file.scan, part.comment) : part.content.text;
  if (!mention) return whole;
  const pieces = 'comment' in part ? [whole.slice(part.comment.end - part.comment.start)] : [];
  for (let each: Mention | undefined = mention; each; each = 'of' in each.via ? each.via.of : undefined) {
    pieces.push(each.text, each.via.kind === 'import' ? each.via.module : '');
  }
  return pieces.join(' ');
}

/**
 * In a file that it has touched, also those that differ, that share a name with one that does, or that spell what the
 * file's code has lost. The test gives the same for a part in either version.
 */
export function focusOnEdits<File extends SourceFile | Page>(
  before: File,
  after: File,
  words: ReadonlySet<string>,
): Focus {
  if (before instanceof Page && isRecordOfThePast(before) !== isRecordOfThePast(after as Page)) return () => true;
  const balances = new Map<string, number>();
  for (const [file, sign] of [
    [before, -1],
    [after, 1],
  ] as const) {
    for (const key of partsOf(file).map(keyOf)) balances.set(key, (balances.get(key) ?? 0) + sign);
  }
  const differs = (part: Part): boolean => balances.get(keyOf(part)) !== 0;
  const [had, has] = [codeWordsOf(before), codeWordsOf(after)];
  const names = [before, after].flatMap((file) => namesIn(file, differs));
  const lost = [...had].filter((word) => !has.has(word));
  const spellsAName = focusOnWords(new Set([...words, ...names, ...lost, ...changedImportsOf(before, after)]));
  const gained = [...has].filter((word) => !had.has(word) && word.length >= SHORTEST_SLIP);
  const spellings = gained.length > 0 ? new Spellings(`${gained.join(' ')} `) : undefined;
  const mayBeASlip = (word: string): boolean =>
    word.length >= SHORTEST_SLIP && spellings!.near(word, MOST_EDITS).length > 0;
  return (part, mention) =>
    part === 'links' ||
    differs(part) ||
    spellsAName(part, mention) ||
    (spellings !== undefined &&
      wordsIn(mention?.text ?? ('comment' in part ? part.comment.content : part.content).text).some(mayBeASlip));
}

function partsOf(file: SourceFile | Page): readonly Part[] {
  return file instanceof Page ? passagesOf(file, true) : file.doclets;
}

const keyOf = memoised((part: Part): string => {
  if ('comment' in part) return `${part.owner}\0${withHead(part.file.scan, part.comment)}`;
  return [...part.headings, part.introduction, part.kind, part.content.text].join('\0');
});

function namesIn(file: SourceFile | Page, isWanted: (part: Part) => boolean): string[] {
  const mentions =
    file instanceof Page
      ? mentionsIn(file).filter(({ passage }) => isWanted(passage))
      : file.doclets.filter(isWanted).flatMap(mentionsIn);
  return mentions.flatMap(({ segments }) => segments.map(({ text }) => text));
}

function codeWordsOf(file: SourceFile | Page): Set<string> {
  return new Set(file instanceof Page ? [] : wordsIn(file.scan.codePieces().join(' ')));
}

function changedImportsOf(...versions: (SourceFile | Page)[]): string[] {
  const [was, is] = versions.map((file) => (file instanceof Page ? undefined : file.outline.imports));
  const differs = (name: string): boolean => JSON.stringify(was!.get(name)) !== JSON.stringify(is!.get(name));
  return was && is ? [...was.keys(), ...is.keys()].filter(differs) : [];
}
