import type { Part } from '../change/focus.js';
import type { Renames } from '../change/renames.js';
import type { TagDefinition } from '../doc/tag-definition.js';
import type { Doclet, SourceFile } from '../doclet/model.js';
import type { Page } from '../markdown/page.js';
import type { Mention } from '../mention/mention.js';
import type { Project } from '../resolve/project.js';
import type { Span } from '../source/span.js';
import type { AboutRename, Judged } from '../verdict/verdict.js';

/** Replaces a span of a file's text. An edit that would change anything outside a comment is never applied. */
export interface Edit extends Span {
  readonly text: string;
}

/** An edit in any file of the project. */
export interface FileEdit extends Edit {
  /** The path from the project root. */
  readonly path: string;
}

/** `--fix` applies the `safe` fixes. A `suggestion` waits for `--fix-suggestions`. */
export type FixKind = 'safe' | 'suggestion';

/** A remedy for a problem. Its edits are applied together or not at all. */
export interface Fix {
  readonly kind: FixKind;
  readonly edits: readonly Edit[];
  /** Further edits that cost a search of the project, such as links to a name. Called only when fixes are applied. */
  readonly followers?: () => readonly FileEdit[];
  /** Fixes with the same key follow one rename. If a file of one cannot be written, none is made. @internal */
  readonly together?: string;
}

/** What a rule reports. */
export interface Problem {
  readonly at: Span;
  /** What is wrong, in a sentence. */
  readonly message: string;
  /** What to do about it, in a sentence. */
  readonly advice?: string;
  /** The name that the comment has. */
  readonly documented?: string;
  /** The name that it should have. */
  readonly actual?: string;
  /** The code that shows the comment to be wrong. */
  readonly code?: Span;
  readonly fix?: Fix;
  /** What the parameters of a warning such as `nodoc(class,public)` are matched against. */
  readonly parameters?: readonly string[];
  /** @internal */
  readonly about?: AboutRename;
}

/** What a rule is given with each comment or file. */
export interface Context {
  readonly project: Project;
  /** What the change under `--staged` or `--since` renamed and deleted. */
  readonly renames: Renames | undefined;
  readonly report: (problem: Problem) => void;
  /** Says why nothing is reported. `--inspect` shows it. */
  readonly explain: (reason: string) => void;
  /** @internal The same for one place in a page, so that `--inspect` can show a single line. */
  explainAt(at: Span, reason: string): void;
  /** @internal Whether a change may have stranded a name in a comment or a passage. Without a change, it always may. */
  isInFocus(part: Part | 'links', mention?: Mention): boolean;
  /** @internal Tells `--inspect` of a verdict. */
  judged(judged: Judged): void;
}

/** What a rule is given once for the whole run. */
export interface ProjectContext {
  readonly project: Project;
  readonly report: (file: SourceFile, problem: Problem) => void;
}

/** A `jsdoclint-disable` comment, or one rule named in it, that suppressed nothing. */
export interface UnusedSuppression extends Span {
  readonly rule: string | undefined;
}

/** Code that shows a rule at work. The manual prints it, and the tests run it. */
export interface Example {
  readonly wrong: string;
  readonly right: string;
}

/** A rule, with its own manual. Built-in rules and those of plugins are declared alike. */
export interface Rule {
  /** Its word in the warnings grammar. */
  readonly name: string;
  /** What it reports, in one line. */
  readonly summary: string;
  /** The details, in Markdown. */
  readonly description?: string;
  readonly example?: Example;
  /** Whether it runs unless it is switched off. A rule that does not say so is on. */
  readonly enabled?: boolean;
  /** The surest kind of fix that it offers. */
  readonly fix?: FixKind;
  /** The choices for each parameter, or `names` for a list of any words. */
  readonly parameters?: readonly (readonly string[])[] | 'names';

  /** Called for each doc comment that `@ignore` does not drop. */
  comment?(doclet: Doclet, context: Context): void;
  /** @internal Called for each doc comment that `@ignore` drops. */
  ignoredComment?(doclet: Doclet, context: Context): void;
  /** Called for each source file. */
  file?(file: SourceFile, context: Context): void;
  /** @internal Called for each Markdown file. */
  page?(page: Page, context: Context): void;
  /** Called once, for all the source files being linted. */
  project?(context: ProjectContext): void;
  /** Called after all other rules have reported. */
  unusedSuppression?(suppression: UnusedSuppression, context: Context): void;
}

/** What a plugin module exports by default. */
export interface Plugin {
  /** The name that errors call it by. Without one, they use what the configuration calls it. */
  readonly name?: string;
  readonly rules?: readonly Rule[];
  readonly tags?: readonly TagDefinition[];
}

/** Gives a rule its types. */
export function defineRule(rule: Rule): Rule {
  return rule;
}

/** Gives a plugin its types. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}

/** The edit that puts `text` in the place of a span. */
export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}
