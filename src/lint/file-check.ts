import type { Focus, Part } from '../change/focus.js';
import type { Renames } from '../change/renames.js';
import type { Doclet, SourceFile } from '../doclet/model.js';
import { Page } from '../markdown/page.js';
import type { Mention } from '../mention/mention.js';
import type { Project } from '../resolve/project.js';
import type { Context, Problem, Rule } from '../rule/rule.js';
import type { Switches } from '../rule/switches.js';
import { InputError, messageOf } from '../source/input-error.js';
import { memoised } from '../source/memoised.js';
import type { Span } from '../source/span.js';
import type { Judged } from '../verdict/verdict.js';
import { reportOf, type Failure, type LintedFile, type Report } from './finding.js';
import { Suppressions } from './suppressions.js';

/** Is told why a rule was silent about a comment or a page. */
export type Explain = (about: Doclet | Page, rule: string, reason: string, at: Span | undefined) => void;

/** What all the files of one run share. */
export interface Shared {
  readonly project: Project;
  readonly renames: Renames | undefined;
  readonly only: string | undefined;
  readonly focusOf: ((path: string) => Focus | undefined) | undefined;
  readonly explain: Explain | undefined;
  readonly onJudged: ((judged: Judged) => void) | undefined;
  readonly reports: Report[];
  readonly failures: Failure[];
}

/** Runs the rules over one file. It is itself the context that they are given. */
export class FileCheck implements Context {
  readonly project: Project;
  readonly renames: Renames | undefined;
  private readonly renamedAt = new Set<number | undefined>();
  private rule: Rule | undefined = undefined;
  private doclet: Doclet | undefined = undefined;
  private readSuppressions: Suppressions | undefined = undefined;

  constructor(
    private readonly file: LintedFile,
    private readonly switches: Switches,
    private readonly shared: Shared,
  ) {
    this.project = shared.project;
    this.renames = shared.renames;
    // So that a rule may destructure its context. Arrow functions would do, but V8 puts those straight into the old
    // generation, from where each would keep its whole file alive.
    this.report = this.report.bind(this);
    this.explain = this.explain.bind(this);
  }

  report(problem: Problem): void {
    this.reportAs(this.rule!, problem);
  }

  explain(reason: string): void {
    this.explainAt(undefined, reason);
  }

  explainAt(at: Span | undefined, reason: string): void {
    const about = this.file instanceof Page ? this.file : this.doclet;
    if (about) this.shared.explain?.(about, this.rule!.name, reason, at);
  }

  judged(judged: Judged): void {
    this.shared.onJudged?.(judged);
  }

  isInFocus(part: Part | 'links', mention?: Mention): boolean {
    // Whatever else is found about a name that `renamed` has reported would be dropped as an echo.
    if (mention && this.renamedAt.has(mention.segments.at(-1)?.start) && this.suppressions.isEmpty) return false;
    return this.shared.focusOf?.(this.file.path)?.(part, mention) ?? true;
  }

  run(): void {
    const { file } = this;
    if (!(file instanceof Page)) return this.runOnSource(file);
    for (const rule of this.rules) if (rule.page) this.attempt(rule, () => rule.page!(file, this));
  }

  /** Runs when nothing more will be reported in this file. */
  finish(): void {
    const { rules } = this.switches;
    for (const rule of rules) {
      if (!rule.unusedSuppression) continue;
      const unused = this.suppressions
        .unused()
        .filter(({ rule: name }) => name === undefined || !this.switches.isOff(name));
      this.attempt(rule, () => unused.forEach((suppression) => rule.unusedSuppression!(suppression, this)));
    }
  }

  reportAs(rule: Rule, problem: Problem): void {
    const { start, end } = problem?.at ?? {};
    if (!(start >= 0 && start <= end && end <= this.file.text.length) || typeof problem.message !== 'string') {
      throw new Error('a problem needs a "message", and an "at" with the "start" and "end" of a span in the file');
    }
    if (!this.switches.allows(rule, problem.parameters)) return;
    if (this.suppressions.suppresses(rule.name, start)) {
      return this.explainAt(problem.at, 'A comment suppresses its finding.');
    }
    if (problem.about && !problem.about.isLeftover) this.renamedAt.add(start);
    // The search for followers comes later, and must meet the same entities.
    if (problem.fix?.followers && !(this.file instanceof Page)) this.project.symbols.files.keep(this.file);
    this.shared.reports.push(reportOf(this.file, rule.name, problem));
  }

  private runOnSource(file: SourceFile): void {
    const doclets = file.doclets.filter((doclet) => !doclet.isIgnored);
    const ignored = doclets.length < file.doclets.length ? file.doclets.filter((doclet) => doclet.isIgnored) : [];
    for (const rule of this.rules) {
      this.attempt(rule, () => {
        rule.file?.(file, this);
        if (rule.comment) for (const doclet of doclets) rule.comment((this.doclet = doclet), this);
        if (rule.ignoredComment) for (const doclet of ignored) rule.ignoredComment((this.doclet = doclet), this);
      });
    }
  }

  private get rules(): readonly Rule[] {
    return this.renames ? withRenamedFirst(this.switches.rules) : this.switches.rules;
  }

  private get suppressions(): Suppressions {
    return (this.readSuppressions ??= new Suppressions(this.file));
  }

  /** One rule's failure does not keep the others from running. */
  private attempt(rule: Rule, check: () => void): void {
    if ((this.shared.only ?? rule.name) !== rule.name) return;
    this.rule = rule;
    this.doclet = undefined;
    try {
      check();
    } catch (error) {
      this.shared.failures.push(failureOf(this.file.path, error, `in the rule ${rule.name}`));
    }
  }
}

const withRenamedFirst = memoised((rules: readonly Rule[]) =>
  [...rules].sort((a, b) => Number(b.name === 'renamed') - Number(a.name === 'renamed')),
);

/** The failure for something that was thrown. Anything but an {@link InputError} is our own fault, and says so. */
export function failureOf(file: string | undefined, error: unknown, doing: string): Failure {
  return {
    file,
    message: error instanceof InputError ? error.message : `jsdoclint failed ${doing}: ${messageOf(error)}`,
  };
}
