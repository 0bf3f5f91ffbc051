import type { SourceFile } from '../doclet/model.js';
import type { UnusedSuppression } from '../rule/rule.js';
import { appendTo } from '../source/multimap.js';
import { countWhile, type Span } from '../source/span.js';

const PREFIX = 'jsdoclint-';
const DIRECTIVE = /^\/[/*][\s*]*jsdoclint-(disable-next(?:-line)?|disable|enable)(?![\w-])([^]*?)(?:\s--|\*\/|$)/;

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

  constructor(private readonly file: SourceFile) {
    const { scan } = file;
    for (let at = scan.text.indexOf(PREFIX); at >= 0;) {
      const comment = scan.commentAt(at);
      if (comment) this.read(comment);
      at = scan.text.indexOf(PREFIX, comment?.end ?? at + 1);
    }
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
    const until = isSingle ? this.reachOf(comment) : Infinity;
    for (const rule of list.match(/\w[\w/-]*/g) ?? ['all']) {
      const key = rule === 'all' ? undefined : rule;
      const directive = { ...comment, rule: key, disables: verb !== 'enable', from: comment.end, until, isUsed: false };
      appendTo(isSingle ? this.singles : this.stretches, key, directive);
    }
  }

  /** The end of the next doc comment, or of the next line if none follows. */
  private reachOf(comment: Span): number {
    const { doclets, lines } = this.file;
    const next = doclets[countWhile(doclets.length, (index) => doclets[index]!.comment.start < comment.end)];
    return next?.comment.end ?? lines.spanOf(lines.positionOf(comment.end).line + 1).end;
  }
}
