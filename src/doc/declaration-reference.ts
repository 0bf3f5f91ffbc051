// The forms that TSDoc, TypeDoc, Deno and TypeScript add to JSDoc's name paths in the target of a link.
import { excerptAt, type Excerpt } from '../source/span.js';

const MODULE_PREFIXES = [
  // TypeDoc: `shop!Cart`, `"@shop/core"!Cart`, and `!Cart` for the top of the project.
  /^"(?<module>[^"]+)"!/,
  /^(?<module>[^"!:(<]*)!/,
  // TSDoc: `@shop/core#Cart`, `./cart#Cart`. A bare `shop#Cart` reads like a member, so only the project can tell.
  /^(?<module>[^#:/]*\/[^#:]*)#(?!L\d)/,
  // Deno: `[cart].Cart`.
  /^\[(?<module>[^\]]+)\]\./,
  // TypeScript: `import('./cart').Cart`.
  /^import\(['"](?<module>[^'"]+)['"]\)\./,
];
const MAY_HAVE_A_MODULE = /[!/[(]/;
// A parenthesis that starts a segment holds a name, as in `Cart.(add:static)`, unless it has only a label.
const ARGUMENTS = /:?(?<=[^.#~])\([^]*|<[^]*|[.#]\(:[^]*/;
const KEYWORDS =
  'class|interface|type|enum|namespace|function|var|constructor|member|event|call|new|index|complex|getter|setter';
const MEANING = `:(?:${KEYWORDS}|\\d+|[A-Z_][A-Z\\d_]*)`;
const FINAL_MEANING = new RegExp(`${MEANING}$`);
const NEXT_MEANING = new RegExp(`${MEANING}\\b`, 'y');
const JSDOC_PREFIX = /\b(?:module|external|event):[^.#~]{0,200}$/;

/** The target of a link. */
export interface DeclarationReference {
  /** The package or the file that the name is taken from, if it is not seen from the comment itself. */
  readonly module: string | undefined;
  /** The name, with its qualifiers. */
  readonly target: Excerpt;
}

/** Takes a link's target apart. Arguments and a final meaning, as in `add(item)` and `size:getter`, are left out. */
export function readReference({ start, text }: Excerpt): DeclarationReference {
  const prefix = MAY_HAVE_A_MODULE.test(text) ? modulePrefixOf(text) : undefined;
  const skipped = prefix?.[0].length ?? 0;
  const path = excerptAt(start + skipped, text.slice(skipped).replace(ARGUMENTS, ''));
  return { module: prefix?.groups?.['module'] || undefined, target: withoutMeaning(path) };
}

function modulePrefixOf(text: string): RegExpExecArray | undefined {
  for (const pattern of MODULE_PREFIXES) {
    const match = pattern.exec(text);
    if (match) return match;
  }
  return undefined;
}

/** A name without the suffix by which TypeDoc chooses among its declarations: `:getter`, `:1`, `:WITH_LABEL`. */
export function withoutMeaning(name: Excerpt): Excerpt {
  const { start, text } = name;
  return text.includes(':') && !JSDOC_PREFIX.test(text) ? excerptAt(start, text.replace(FINAL_MEANING, '')) : name;
}

/** The inverse of {@link withoutMeaning}. In JSDoc the suffix may be part of the name, as in the event `change:type`. */
export function withMeaning(name: Excerpt, source: string): Excerpt | undefined {
  NEXT_MEANING.lastIndex = name.end;
  const meaning = NEXT_MEANING.exec(source)?.[0];
  return meaning === undefined ? undefined : excerptAt(name.start, name.text + meaning);
}
