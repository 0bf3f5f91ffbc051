import { STAR } from '../scan/characters.js';
import { InputError } from '../source/input-error.js';
import { MAX_TAGS } from '../source/limits.js';
import { excerptAt, type Excerpt, type Span } from '../source/span.js';
import { Layout } from './layout.js';
import { proseOf } from './prose.js';
import type { TagRegistry } from './registry.js';
import { Tag, type Placement } from './tag.js';

// A scoped package (`@acme/var`), a decorator (`@property()`) and an address go on with other characters.
const TAG_NAME = /(?:[A-Za-z_][\w-]*|\.\.\.)(?=[\s{]|[!:.,;](?:\s|$)|$)/y;

/** Every comment's tags are collected here, and then copied: an array that grows takes room for seventeen. */
const found: Tag[] = [];

/** A doc comment, parsed into a description and tags. All spans are offsets in the file. */
export class Comment implements Span {
  readonly start: number;
  readonly end: number;
  /** The comment without its delimiters. */
  readonly content: Excerpt;
  readonly tags: Tag[];
  /** The names, without the `@`, of tags that the registry does not know. They stay part of the text around them. */
  unknownTags: readonly Excerpt[] = NO_TAGS;

  constructor(
    private readonly source: string,
    { start, end }: Span,
    registry: TagRegistry,
  ) {
    this.start = start;
    this.end = end;
    let from = start + 3;
    let to = end - 2;
    while (from < to && source.charCodeAt(from) === STAR) from++;
    while (to > from && source.charCodeAt(to - 1) === STAR) to--;
    this.content = excerptAt(from, source.slice(from, to));
    this.tags = this.findTags(registry);
  }

  /** The comment's first three characters: where to point when no tag is at fault. */
  get opening(): Span {
    return { start: this.start, end: this.start + 3 };
  }

  /** Where the text before the first tag stands in the source. */
  get descriptionSpan(): Span {
    return { start: this.content.start, end: this.tags[0]?.start ?? this.content.end };
  }

  /** The text before the first tag. */
  get description(): string {
    return proseOf(this.source, this.descriptionSpan);
  }

  /** The first tag with this proper name. */
  tag(name: string): Tag | undefined {
    for (const tag of this.tags) if (tag.name === name) return tag;
    return undefined;
  }

  has(name: string): boolean {
    return this.tag(name) !== undefined;
  }

  private findTags(registry: TagRegistry): Tag[] {
    const { text, start, end } = this.content;
    let unknownTags: Excerpt[] | undefined;
    let count = 0;
    let layout: Layout | undefined;
    let last: Tag | undefined;
    for (let at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
      TAG_NAME.lastIndex = at + 1;
      if (text[at - 1] === '{' || !TAG_NAME.test(text)) continue;
      const written = text.slice(at + 1, TAG_NAME.lastIndex);
      const definition = registry.find(written);
      const placement = (layout ??= new Layout(text)).placementOf(at, definition?.kind === 'flag');
      if (!placement) continue;
      if (definition) {
        if (last) last.end = start + at;
        const name = written === definition.name ? definition.name : written;
        last = new Tag(this.source, definition, name, start + at, this.refine(placement, last, at + written.length));
        found[count++] = last;
        if (count > MAX_TAGS) throw new InputError(`one of its comments has more than ${MAX_TAGS} tags`);
      } else if (placement === 'line' && !(last?.name === 'example' && /^[A-Z]/.test(written))) {
        (unknownTags ??= []).push(excerptAt(start + at + 1, written));
      }
    }
    if (last) last.end = end;
    if (unknownTags) this.unknownTags = unknownTags;
    return found.slice(0, count);
  }

  /** A word before a tag is no sentence if it is the last tag's own name, or if a type follows. */
  private refine(placement: Placement, last: Tag | undefined, nameEnd: number): Placement {
    if (placement !== 'prose') return placement;
    return last?.text === '' || this.content.text.startsWith(' {', nameEnd + 1) ? 'inline' : 'prose';
  }
}

const NO_TAGS: readonly Excerpt[] = [];
