import type { SourceFile } from '../doclet/model.js';
import { commentsOf, Page } from '../markdown/page.js';
import type { UnusedSuppression } from '../rule/rule.js';
import { appendTo } from '../source/multimap.js';
import { countWhile, type Span } from '../source/span.js';
import type { LintedFile } from './finding.js';

const PREFIX = 'jsdoclint-';
const DIRECTIVE =
  /^(?:\/[/*]|<!--|\{\s*\/\*)[\s*]*jsdoclint-(disable-next(?:-line)?|disable|enable)(?!\w|-(?!->))([^]*?)(?:\s--|-->|\*\/|$)/;
/** Other tools' comments, such as `<!-- prettier-ignore -->`, may stand between ours and the block. */
const MOST_BLOCKS_PASSED = 8;

/** One rule, or with no name all rules, switched by one comment. */
interface Directive extends UnusedSuppression {
  readonly disables: boolean;
  /** The offset from which it holds. */
  readonly from: number;
  /** The offset up to which a `disable-next` holds. */
  readonly until: number;
  isUsed: boolean;
}

type ByRule = Map<string | undefined, Directive[]>;

/** The `jsdoclint-disable` comments of one file. */
export class Suppressions {
  private readonly stretches: ByRule = new Map();
  private readonly singles: ByRule = new Map();

  constructor(private readonly file: LintedFile) {
    if (!file.text.includes(PREFIX)) return;
    for (const comment of file instanceof Page ? commentsOf(file) : commentsWithPrefix(file)) this.read(comment);
  }

  get isEmpty(): boolean {
    return this.singles.size + this.stretches.size === 0;
  }

  /** Whether a comment suppresses this rule at this offset. If one does, it counts as used. */
  suppresses(rule: string, offset: number): boolean {
    const latestIn = (directives: ByRule): Directive[] =>
      [rule, undefined].flatMap((key) => {
        const list = directives.get(key) ?? [];
        return list[countWhile(list.length, (index) => list[index]!.from <= offset) - 1] ?? [];
      });
    const single = latestIn(this.singles).find(({ until }) => offset < until);
    const directive = single ?? latestIn(this.stretches).sort((a, b) => b.from - a.from)[0];
    if (directive) directive.isUsed = true;
    return directive?.disables ?? false;
  }

  /** The suppressions that no problem has needed so far. */
  unused(): UnusedSuppression[] {
    return [...this.singles.values(), ...this.stretches.values()]
      .flat()
      .filter(({ disables, isUsed }) => disables && !isUsed);
  }

  private read(comment: Span): void {
    const [, verb, list = ''] = DIRECTIVE.exec(this.file.text.slice(comment.start, comment.end)) ?? [];
    if (!verb) return;
    const isSingle = verb.startsWith('disable-next');
    const until = isSingle ? reachOf(this.file, comment) : Infinity;
    for (const rule of list.match(/\w[\w/-]*/g) ?? ['all']) {
      const key = rule === 'all' ? undefined : rule;
      const directive = { ...comment, rule: key, disables: verb !== 'enable', from: comment.end, until, isUsed: false };
      appendTo(isSingle ? this.singles : this.stretches, key, directive);
    }
  }
}

function* commentsWithPrefix({ scan }: SourceFile): Generator<Span> {
  for (let at = scan.text.indexOf(PREFIX); at >= 0;) {
    const comment = scan.commentAt(at);
    if (comment) yield comment;
    at = scan.text.indexOf(PREFIX, comment?.end ?? at + 1);
  }
}

/** The end of the next doc comment, or in a page of the next block. If there is none, that of the next line. */
function reachOf(file: LintedFile, comment: Span): number {
  const end = file instanceof Page ? endOfBlockAfter(file, comment) : endOfDocAfter(file, comment);
  return end ?? file.lines.spanOf(file.lines.positionOf(comment.end).line + 1).end;
}

function endOfDocAfter({ doclets }: SourceFile, comment: Span): number | undefined {
  return doclets[countWhile(doclets.length, (index) => doclets[index]!.comment.start < comment.end)]?.comment.end;
}

/** A comment inside a paragraph holds for the rest of it, and one before a table for all its rows. */
function endOfBlockAfter({ blocks }: Page, comment: Span): number | undefined {
  let index = countWhile(blocks.length, (at) => blocks[at]!.end <= comment.end);
  const limit = index + MOST_BLOCKS_PASSED;
  while (blocks[index]?.kind === 'comment' && index < limit) index++;
  const isBeforeTable = blocks[index]?.kind === 'row' && blocks[index]!.start >= comment.end;
  while (isBeforeTable && blocks[index + 1]?.kind === 'row') index++;
  return blocks[index]?.end;
}
