import { excerptAt, type Excerpt, type Span } from '../source/span.js';
import { linesOf, proseOf } from './prose.js';
import type { TagGrammar } from './tag-grammar.js';
import { readTagHead, type TagFault, type TagHead } from './tag-head.js';

/** Reports a fault in a tag's text, at the tag itself unless a span is given. */
export type ReportTagFault = (message: string, at?: Span) => void;

/** An entry of the tag registry. Built-in tags and those of plugins are declared alike. */
export interface TagDefinition extends TagGrammar {
  /** Reads the tag's text. The result becomes {@link Tag.value}, and the `tag_syntax` rule reports the faults. */
  parse?(tag: Tag, report: ReportTagFault): unknown;
}

/** Where a tag stands: first on its line, after another tag or a sentence, or in the middle of a sentence. */
export type Placement = 'line' | 'inline' | 'prose';

/** One tag of a comment. Its span runs from the `@` to the next tag, and its text is read when first asked for. */
export class Tag implements Span {
  /** The proper name, whichever alias was written: `function` for `@method`. */
  readonly name: string;
  end: number;
  private readHead: TagHead | undefined = undefined;
  private parsed: { value: unknown; faults: TagFault[] } | undefined = undefined;

  constructor(
    private readonly source: string,
    readonly definition: TagDefinition,
    /** The name as it was written, without the `@`. */
    readonly written: string,
    readonly start: number,
    readonly placement: Placement,
  ) {
    this.name = definition.name;
    this.end = start + 1 + written.length;
  }

  /** The tag's name in the source, with its `@`. */
  get keyword(): Excerpt {
    return excerptAt(this.start, `@${this.written}`);
  }

  /** The type, the name and the marks that come before the tag's prose. */
  get head(): TagHead {
    return (this.readHead ??= readTagHead(
      this.source,
      this.definition,
      this.start + 1 + this.written.length,
      this.end,
    ));
  }

  /** What stands between the braces. */
  get type(): Excerpt | undefined {
    return this.head.type;
  }

  /** The name after the tag, with its qualifiers. A placeholder such as `?` is no name. */
  get subject(): Excerpt | undefined {
    return this.head.subject;
  }

  /** Where the prose after the type and the name stands in the source. */
  get textSpan(): Span {
    return { start: this.head.end, end: this.end };
  }

  /** The prose after the type and the name. Of a `line` tag, only its first line. */
  get text(): string {
    const text = proseOf(this.source, this.textSpan);
    return this.definition.kind === 'line' ? text.split('\n', 1)[0]!.trim() : text;
  }

  /** The same prose, line by line. The first is what stands on the tag's own line, and may be empty. */
  get lines(): string[] {
    return linesOf(this.source, this.textSpan);
  }

  /** What the definition's `parse` made of the tag. */
  get value(): unknown {
    return this.parse().value;
  }

  /** What is wrong with the tag's text. */
  get faults(): readonly TagFault[] {
    const { fault } = this.head;
    return fault ? [fault] : this.definition.parse ? this.parse().faults : NO_FAULTS;
  }

  private parse(): { value: unknown; faults: TagFault[] } {
    if (this.parsed) return this.parsed;
    const faults: TagFault[] = [];
    const value = this.definition.parse?.(this, (message, at = this.keyword) => faults.push({ message, at }));
    return (this.parsed = { value, faults });
  }
}

const NO_FAULTS: readonly TagFault[] = [];
