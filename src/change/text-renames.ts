import { posix } from 'node:path';
import { decoded } from '../links/address.js';
import { routeOf } from '../links/inventory.js';
import { stemOf } from '../project/file-set.js';
import { hasSeveralWords } from '../source/identifier.js';
import { isPagePath } from '../source/language.js';
import { appendTo } from '../source/multimap.js';
import { isOfFiller, type TextRename } from './departure.js';
import { History } from './history.js';

const PLAIN_WORDS = /[\p{L}\p{N}]+/gu;
const PERCENT_ENCODED = /(?:%[\da-f]{2})+/gi;

/** The renames of files, headings, packages, strings and locals, in the ways in which they are looked up. */
export class TextRenames {
  readonly all: TextRename[] = [];
  private readonly byKey = new Map<string, TextRename[]>();
  /** For each name, a word that any text which spells it has too. */
  private readonly hints = new Set<string>();
  /** What a file must spell to hold an occurrence, unless it is the file that had the name. */
  readonly spellings = new Set<string>();
  private readonly kinds = new Set<string>();
  private readonly formerPaths = new Map<string, string>();

  /** @param history Is asked for whatever the change at hand does not have. */
  constructor(private readonly history: History | undefined) {}

  add(renames: readonly TextRename[]): void {
    for (const rename of renames) {
      const { kind, name, successor, path, anchors, scope } = rename;
      this.kinds.add(kind);
      // A parameter is listed as a departure already.
      if (!scope) this.all.push(rename);
      appendTo(this.byKey, `${kind} ${kind === 'heading' ? path : name}`, rename);
      if (kind !== 'file') {
        // Elsewhere, a parameter that is a plain word counts only beside the name of its function.
        const isPlainParameter = scope !== undefined && !hasSeveralWords(name);
        const isTelling = !isOfFiller(rename);
        if (isTelling && isPlainParameter && scope.holder) this.spellings.add(scope.holder);
        for (const spelling of [name, anchors?.old ?? name]) this.addHint(spelling, isTelling && !isPlainParameter);
        continue;
      }
      if (successor) this.formerPaths.set(successor, name);
      if (isPagePath(name)) appendTo(this.byKey, `page ${posix.basename(routeOf(name))}`, rename);
      appendTo(this.byKey, `ending ${posix.basename(name)}`, rename);
      for (const spelling of [name, routeOf(name)]) this.addHint(stemOf(spelling));
    }
  }

  /**
   * The renames of one kind and name. Headings are found by the path of their page. A file is also found by the last
   * name of its path, as an `ending`, and a page by that of its route.
   */
  find(kind: TextRename['kind'] | 'ending' | 'page', name: string): readonly TextRename[] {
    return this.byKey.get(`${kind} ${name}`) ?? this.history?.find(kind, name) ?? [];
  }

  /** Whether any name of one of these kinds may have gone. */
  mayHave(...kinds: TextRename['kind'][]): boolean {
    return this.history !== undefined || kinds.some((kind) => this.kinds.has(kind));
  }

  /** The path that a file had before the change. */
  formerPathOf(path: string): string {
    return this.formerPaths.get(path) ?? path;
  }

  /** Whether a text may spell any of the names. */
  mayBeIn(text: string): boolean {
    const words = this.hints.size > 0 ? text.replace(PERCENT_ENCODED, decoded).toLowerCase().match(PLAIN_WORDS) : null;
    return words?.some((word) => this.hints.has(word)) ?? false;
  }

  private addHint(name: string, isTelling = true): void {
    const [longest] = (name.toLowerCase().match(PLAIN_WORDS) ?? []).sort((a, b) => b.length - a.length);
    if (longest) this.hints.add(longest);
    if (longest && isTelling) this.spellings.add(longest);
  }
}
