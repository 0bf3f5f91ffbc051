import { languageOf } from '../source/language.js';
import { scriptBlocksOf, type Code } from '../source/script-blocks.js';
import { countBelow, countStartedBy, type Span } from '../source/span.js';
import { Cursor, type Terrain } from './cursor.js';
import type { Body, BodyKind, Declaration } from './declaration.js';
import { LEAF, ROOT, type Groups } from './groups.js';
import { readBody } from './read-body.js';
import { skim, type DocRange, type Skim } from './skim.js';
import { WordUses } from './word-uses.js';

const REACH = 80;
const MOST_SURROUNDINGS = 200;

/** A scanned file. One pass finds its comments and brackets; declarations are read only in the bodies asked about. */
export class Scan implements Terrain {
  /** The file's code. In a file of markup, everything but the script blocks is blank. */
  readonly text: string;
  readonly typescript: boolean;
  readonly groups: Groups;
  readonly docs: readonly DocRange[];
  readonly unclosedComment: number | undefined;
  /** The file's top level. */
  readonly root: Body;
  /** @internal Start and end offsets of all comments, in pairs. */
  readonly comments: readonly number[];
  private readonly bodies = new Map<number, Body>();
  private words: WordUses | undefined = undefined;

  constructor(
    private readonly code: Code,
    private readonly skimmed: Skim = skim(code),
  ) {
    const { groups, docs, comments, unclosedComment } = skimmed;
    this.text = code.text;
    this.typescript = code.language.typescript;
    this.groups = groups;
    this.docs = docs;
    this.comments = comments;
    this.unclosedComment = unclosedComment;
    this.root = this.claim(ROOT, 'block');
  }

  /** Scans a file's text, in the language that its name implies. */
  static of(path: string, text: string): Scan {
    const language = languageOf(path);
    return new Scan(language.markup ? scriptBlocksOf(text) : { text, language });
  }

  /** @internal A second scan that shares this one's pass over the text, but none of the bodies read since. */
  afresh(): Scan {
    return new Scan(this.code, this.skimmed);
  }

  /** @internal Whether the text ends inside a bracket, a template or a comment. */
  get isCutOff(): boolean {
    return this.unclosedComment !== undefined || this.groups.around(this.text.length) !== ROOT;
  }

  claim(group: number, kind: BodyKind): Body {
    const known = this.bodies.get(group);
    if (known?.kind === kind) return known;
    const body = new LazyBody(this, group, kind, this.groups.start(group), this.groups.end(group), undefined);
    this.bodies.set(group, body);
    return body;
  }

  leaf({ start, end }: Span, kind: BodyKind, outer: Body): Body {
    return new LazyBody(this, LEAF, kind, start, end, outer);
  }

  /** The body for a group. What kind it is depends on the code around it, so that is read first. */
  bodyOf(group: number): Body {
    const known = this.bodies.get(group);
    if (known) return known;
    void this.bodyOf(this.groups.parent(group)).declarations;
    const isBracket = '([{'.includes(this.text.charAt(this.groups.start(group)));
    return this.bodies.get(group) ?? this.claim(group, isBracket ? 'list' : 'opaque');
  }

  /** The declaration that a doc comment stands before. Inside an expression, as in a type cast, there is none. */
  declarationAfter(comment: DocRange): Declaration | undefined {
    const { declarations } = this.bodyOf(comment.group);
    const index = countStartedBy(declarations, comment.start - 1);
    const around = index > 0 ? declarations[index - 1] : undefined;
    if (!around || around.end <= comment.start) return declarations[index];
    const { names, value } = around;
    const precedesName = names[0] !== undefined && names[0].start > comment.start;
    const precedesValue =
      (value.kind === 'function' || value.kind === 'class') &&
      value.start >= comment.end &&
      this.text.slice(comment.end, value.start).trim() === '';
    return precedesName || precedesValue ? around : undefined;
  }

  /** The comment of any kind that holds the offset. */
  commentAt(offset: number): Span | undefined {
    const { comments } = this;
    const edges = countBelow(comments, offset + 1);
    return edges % 2 === 0 ? undefined : { start: comments[edges - 1]!, end: comments[edges]! };
  }

  /** @internal All its comments, of any kind. */
  get commentSpans(): Span[] {
    const { comments } = this;
    return Array.from({ length: comments.length / 2 }, (_, at) => ({
      start: comments[at * 2]!,
      end: comments[at * 2 + 1]!,
    }));
  }

  /** The text between the comments, piece by piece. */
  codePieces(): string[] {
    const edges = [0, ...this.comments, this.text.length];
    return Array.from({ length: edges.length / 2 }, (_, at) => this.text.slice(edges[at * 2], edges[at * 2 + 1]));
  }

  /** Whether the code calls a dotted name, going by its text alone. */
  callsPlainly(callee: string): boolean {
    for (let at = this.text.indexOf(`${callee}(`); at >= 0; at = this.text.indexOf(`${callee}(`, at + 1)) {
      if (!this.commentAt(at) && !/['"`]/.test(this.text.charAt(at - 1))) return true;
    }
    return false;
  }

  /** Whether a word stands in the code with no `.` after it, as it must where it is declared or imported. */
  usesAlone(word: string): boolean {
    return (this.words ??= new WordUses(this)).standsAlone(word);
  }

  /** The code just before and after each of the first uses of a word. */
  surroundingsOf(word: string, within?: Span): { before: string; after: string }[] {
    return this.usesOf(word, within)
      .slice(0, MOST_SURROUNDINGS)
      .map((at) => ({
        before: this.text.slice(Math.max(0, at - REACH), at),
        after: this.text.slice(at + word.length, at + word.length + REACH),
      }));
  }

  /** The offsets at which a word stands outside comments, in the whole file or in part of it. */
  usesOf(word: string, within?: Span): readonly number[] {
    const uses = (this.words ??= new WordUses(this)).of(word);
    if (!within) return uses;
    return uses.slice(countBelow(uses, within.start), countBelow(uses, within.end));
  }
}

class LazyBody implements Body {
  private read: readonly Declaration[] | undefined = undefined;

  constructor(
    private readonly scan: Scan,
    private readonly group: number,
    readonly kind: BodyKind,
    readonly start: number,
    readonly end: number,
    private outer: Body | undefined,
  ) {}

  get declarations(): readonly Declaration[] {
    const firstGroup = this.group === LEAF ? this.scan.groups.count : this.group + 1;
    return (this.read ??= readBody(new Cursor(this.scan, this, this.start + 1, firstGroup)));
  }

  get holder(): Declaration | undefined {
    if (this.group === ROOT) return undefined;
    this.outer ??= this.scan.bodyOf(this.scan.groups.parent(this.group));
    const { declarations } = this.outer;
    return declarations[countStartedBy(declarations, this.start) - 1] ?? this.outer.holder;
  }
}
