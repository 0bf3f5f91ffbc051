// What the names of an example stand for. In a page they hold from one fence to the next.
import { excerptAt, type Excerpt } from '../../source/span.js';
import { IN_SCOPE, OWN, UNKNOWN, type Mention, type Via } from '../mention.js';
import type { Declarations } from './declarations.js';
import { contentOf } from './tokens.js';

/** What is known of an expression. */
export interface Value {
  /** The mention that it is another name for. */
  readonly named: Mention | undefined;
  /** Where its members come from. */
  readonly members: Via;
}

export const ANY_VALUE: Value = { named: undefined, members: UNKNOWN };

/** No real chain of calls is followed further, and a longer one could overflow the stack. */
const LONGEST_CHAIN = 12;

/** The names that some examples declare or import. Where one is declared twice, the latest so far counts. */
export class Scope {
  /** A name that is imported as it is has a `Via`. Any other is the example's own, and has a value. */
  private readonly meanings = new Map<string, Via | Value>();
  private readonly imported = new Set<string>();
  /** The names that the current example declares, and some example imports. */
  private readonly shadowing = new Set<string>();

  constructor(private readonly outer?: Scope) {}

  /** Makes names known before the reading gets to them. */
  hoist({ names, imports }: Declarations): void {
    for (const { names: imported, specifier } of imports) {
      for (const { local, exported } of imported) {
        this.imported.add(local.text);
        if (this.meanings.has(local.text)) continue;
        this.meanings.set(local.text, local === exported ? importFrom(contentOf(specifier).text) : ANY_VALUE);
      }
    }
    for (const { text } of names) if (!this.meanings.has(text)) this.meanings.set(text, ANY_VALUE);
  }

  set(name: string, meaning: Via | Value): void {
    this.meanings.set(name, meaning);
  }

  /** Gives a value to a name that the example declares. */
  declare(name: string, value: Value): void {
    this.meanings.set(name, value);
    if (this.imported.has(name)) this.shadowing.add(name);
  }

  /** After `const cart = new Cart()`, on a page that also has `import { cart }`, a `cart` may be either. */
  endExample(): void {
    for (const name of this.shadowing) this.meanings.set(name, ANY_VALUE);
    this.shadowing.clear();
  }

  /** Where a name comes from. */
  viaOf(name: string): Via {
    const meaning = this.meaningOf(name);
    return !meaning ? IN_SCOPE : 'kind' in meaning ? meaning : OWN;
  }

  /** The value of a name that is the example's own. */
  valueOf(name: string): Value | undefined {
    const meaning = this.meaningOf(name);
    return meaning && 'members' in meaning ? meaning : undefined;
  }

  private meaningOf(name: string): Via | Value | undefined {
    return this.meanings.get(name) ?? this.outer?.meaningOf(name);
  }
}

/** How a module's exports are reached. */
export function importFrom(module: string, throughDefault = false): Via {
  return { kind: 'import', module, throughDefault };
}

/** The value that a mention names. */
export function valueNamedBy(named: Mention): Value {
  return { named, members: named.place === 'module' ? named.via : through('member', named) };
}

/** The way to the members of what a mention names, of its instances, or of what it returns. */
export function through(kind: 'member' | 'instance' | 'result', of: Mention | undefined): Via {
  let link = of;
  for (let length = 0; link && length < LONGEST_CHAIN; length++) {
    if (link.via.kind === 'own' || link.via.kind === 'unknown') break;
    if (!('of' in link.via)) return { kind, of: of! };
    link = link.via.of;
  }
  return UNKNOWN;
}

/** The stretch of an example from one name to another. */
export function pathFrom(content: Excerpt, first: Excerpt, last: Excerpt): Excerpt {
  if (first === last) return first;
  return excerptAt(first.start, content.text.slice(first.start - content.start, last.end - content.start));
}
