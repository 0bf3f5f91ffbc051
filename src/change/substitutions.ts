// The lines in which a change put one word in the place of another: `popLid(jar)` became `openJar(jar)`.
import { reachOf } from '../conventions/aside.js';
import { byReach } from '../conventions/by-reach.js';
import type { SourceFile } from '../doclet/model.js';
import { cached } from '../source/cached.js';
import { NAME } from '../source/identifier.js';
import { appendTo } from '../source/multimap.js';
import { soleOf } from '../source/sole.js';
import type { FileChange } from './departure.js';
import { sharesAWord } from './likeness.js';

/** A name, or within quotes one with its dashes and colons: `'firing:done'`, `'--soak-time <n>'`. */
const WORD = new RegExp(`(?<=['"\`](?:-\\w, )?-{0,2})\\w+(?:[-:]\\w+)+|${NAME}`, 'g');
/** The name at the start of a string. */
const STRING = /(?<=(?:^|[\s(,=|[:])['"]-{0,2})\w+(?:[-:]\w+)*/g;
const LINE_BREAK = /\r\n?|\n/;
const RECEIVER_OF_HOLE = new RegExp(`(${NAME})[?!]?\\.\0`);
/** `popLid,` in a list of exports, or a whole `export { popLid } from './jar.js'`. */
const LISTING = /^[\w$]+,?$|^export (?:type )?\{|^(?:module\.)?exports\b/;
const LONGEST_LINE = 300;
/** After this many words, comparing all files is quicker than searching them for each. */
const MOST_SEARCHES = 32;

/** One line that changed in one word. */
export interface Substitution {
  readonly to: string;
  /** The file as it was, and as it is. */
  readonly file: SourceFile;
  readonly after: SourceFile;
  /** The line as it was, without comments and indentation. */
  readonly line: string;
  /** Whether it is the only change of its line, and no line like it changed too. Otherwise it proves little. */
  readonly isAlone: boolean;
  /** `cart`, if the line had `cart.add`. */
  readonly receiver: string | undefined;
}

/** The substitutions of one change. They are the calls and imports that show a rename when the body changed too. */
export class Substitutions {
  private readonly byWord = new Map<string, Substitution[]>();
  private readonly asked = new Set<string>();
  private readonly unread: Set<FileChange>;

  constructor(changes: readonly FileChange[]) {
    this.unread = new Set(changes.filter(({ before, after }) => before && after));
  }

  /** Where a word was replaced, and by what. Only the files that held the word are compared. */
  of(word: string): readonly Substitution[] {
    for (const change of this.asked.has(word) ? [] : this.unread) {
      if (this.asked.size < MOST_SEARCHES && !change.before!.text.includes(word)) continue;
      this.unread.delete(change);
      this.read(change.before!, change.after!);
    }
    this.asked.add(word);
    return this.byWord.get(word) ?? [];
  }

  /** The lines that used a word and that may speak of a file's names. A test's lines say nothing of the product's. */
  usesFor(word: string, path: string): readonly Substitution[] {
    return this.usesByReach(word)(path);
  }

  private readonly usesByReach = cached((word: string) =>
    byReach(this.of(word).filter(isAUse), ({ file }) => reachOf(file.path)),
  );

  /** Every word that was replaced. */
  all(): ReadonlyMap<string, readonly Substitution[]> {
    for (const { before, after } of this.unread) this.read(before!, after!);
    this.unread.clear();
    return this.byWord;
  }

  private read(before: SourceFile, after: SourceFile): void {
    const [was, is] = [codeLinesOf(before), codeLinesOf(after)];
    const [removed, added] = [byShape(was, is), byShape(is, was)];
    for (const [shape, froms] of removed) {
      const tos = added.get(shape) ?? [];
      // `start,` and `stop,` both went from a list, and only their order says which of the new lines is which.
      const isAlone = froms.length === 1;
      for (const [at, from] of froms.length === tos.length ? froms.entries() : []) {
        if (!isAlone && !sharesAWord(from, tos[at]!)) continue;
        const line = shape.replaceAll('\0', () => from);
        appendTo(this.byWord, from, {
          to: tos[at]!,
          file: before,
          after,
          line,
          isAlone,
          receiver: RECEIVER_OF_HOLE.exec(shape)?.[1],
        });
      }
    }
    const now = byFrame(is, was);
    for (const [frame, [line = '', rival]] of byFrame(was, is)) {
      const successors = soleOf(now.get(frame) ?? [])?.match(STRING);
      const pairs =
        !rival && successors
          ? line
              .match(STRING)!
              .map((from, at) => [from, successors[at]!] as const)
              .filter(([from, to]) => from !== to)
          : [];
      for (const [from, to] of pairs.length > 1 ? pairs : []) {
        appendTo(this.byWord, from, { to, file: before, after, line, isAlone: false, receiver: undefined });
      }
    }
  }
}

function codeLinesOf({ scan }: SourceFile): Set<string> {
  const lines = scan.codePieces().join('').split(LINE_BREAK);
  return new Set(lines.flatMap((line) => (line.length <= LONGEST_LINE ? line.trim() : [])));
}

/** The lines that only one side has, each once for each of its words, by what is left with that word cut out. */
function byShape(side: ReadonlySet<string>, other: ReadonlySet<string>): Map<string, string[]> {
  const shapes = new Map<string, string[]>();
  for (const line of side) {
    if (other.has(line)) continue;
    for (const word of new Set(line.match(WORD))) {
      const shape = line.replace(WORD, (each) => (each === word ? '\0' : each));
      appendTo(shapes, shape, word);
    }
  }
  return shapes;
}

/** Whether a line uses the name. One that only lists it changes with any replacement. */
function isAUse({ line, isAlone }: Substitution): boolean {
  return isAlone && !LISTING.test(line);
}

/** The lines that only one side has, by what is left with the names in their strings cut out. */
function byFrame(side: ReadonlySet<string>, other: ReadonlySet<string>): Map<string, string[]> {
  const frames = new Map<string, string[]>();
  for (const line of side) if (!other.has(line)) appendTo(frames, line.replace(STRING, '\0'), line);
  return frames;
}
