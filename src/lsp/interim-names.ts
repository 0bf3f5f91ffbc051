// When `a` becomes `b`, the docs follow, and `b` becomes `c`, HEAD knows nothing of the `b` that the docs are left with.
// So the last state that had `b` is kept, and stands in for the commit that nobody made between the two renames.
import type { Rename } from '../change/departure.js';
import type { Renames } from '../change/renames.js';
import { memoisedByState } from '../project/file-set.js';
import type { LiveProject } from '../run/live-project.js';
import type { Draft } from '../run/uncommitted.js';
import { Scan } from '../scan/scan.js';
import { indexOfWord } from '../source/identifier.js';
import { passingOverFaults } from '../source/input-error.js';
import { isLintedPath, isPagePath } from '../source/language.js';

/** Each may cost a comparison after every edit. */
const MOST_STATES = 8;
/** The editor announces a move, and the docs follow it then. */
const MOVES: readonly Rename['kind'][] = ['file', 'module', 'export'];

/** The new name of a rename. */
interface NewName {
  readonly name: string;
  /** What the docs write for it. For a heading, that is its anchor. */
  readonly spelling: string;
}

/** What has become of some interim names since the last state that had them. */
export interface Sequel {
  /** All that has gone since then. */
  readonly renames: Renames;
  /** Those of the renames that are about the interim names. */
  readonly own: ReadonlySet<Rename>;
  /** The files that may spell them. One that has not changed since HEAD is older than the names. */
  readonly paths: ReadonlySet<string>;
}

/** The names that the docs took up, and that the code gave up again before any commit. */
export class InterimNames {
  private head: string | undefined;
  private latest: Draft = new Map();
  /** By their spelling, the new names of the latest state, each with the last state that did not have it. */
  private current = new Map<string, NewName & { readonly before: Draft }>();
  private kept: { readonly draft: Draft; readonly names: readonly NewName[] }[] = [];

  constructor(private readonly live: LiveProject) {}

  get sequels(): readonly Sequel[] {
    return this.sequelsIn(this.live.files);
  }

  /** Takes note of the project as the user has it now. */
  observe(): void {
    const { draft, renames, uncommitted } = this.live;
    if (draft === this.latest) return;
    if (uncommitted?.head !== this.head) {
      this.head = uncommitted?.head;
      this.latest = new Map();
      this.current.clear();
      this.kept = [];
    }
    const former = this.current;
    this.current = new Map(
      (renames?.all ?? [])
        .flatMap(newNameOf)
        .map((each) => [each.spelling, former.get(each.spelling) ?? { ...each, before: this.latest }]),
    );
    // The names that a retyping passes through never reach the docs.
    const left = [...former.values()].filter(
      ({ spelling, before }) => !this.current.has(spelling) && this.haveDocsGained(spelling, before),
    );
    if (left.length > 0) this.keep(left.map(({ name, spelling }) => ({ name, spelling })));
    this.latest = draft;
  }

  private keep(names: readonly NewName[]): void {
    const spellings = new Set(names.map(({ spelling }) => spelling));
    const older = this.kept
      .map((each) => ({ ...each, names: each.names.filter(({ spelling }) => !spellings.has(spelling)) }))
      .filter((each) => each.names.length > 0);
    this.kept = [{ draft: this.latest, names }, ...older].slice(0, MOST_STATES);
  }

  private haveDocsGained(spelling: string, since: Draft): boolean {
    const { draft, uncommitted } = this.live;
    return [...draft].some(([path, text]) => {
      if (!isLintedPath(path) || text === since.get(path)) return false;
      const count = countInDocs(spelling, path, text);
      return count > 0 && count > countInDocs(spelling, path, uncommitted?.textIn(since, path));
    });
  }

  private readonly sequelsIn = memoisedByState((files): Sequel[] => {
    if (this.kept.length === 0) return [];
    const { draft: present, uncommitted } = this.live;
    const texts = [...present].flatMap(([path, text]) =>
      text && this.live.isWanted(path) ? { path, text: text.toLowerCase() } : [],
    );
    return this.kept.flatMap(({ draft, names }) => {
      // A name that another rename has taken since may now mean either thing.
      const gone = names.filter(({ spelling }) => !this.current.has(spelling));
      const words = gone.map(({ spelling }) => spelling.toLowerCase());
      const paths = texts.flatMap(({ path, text }) => (words.some((word) => text.includes(word)) ? path : []));
      if (!uncommitted || paths.length === 0) return [];
      const renames = uncommitted.renamesBetween(draft, present, files);
      const wanted = new Set(gone.map(({ name }) => name));
      const own = new Set(renames.all.filter(({ name }) => wanted.has(name)));
      return own.size > 0 ? { renames, own, paths: new Set(paths) } : [];
    });
  });
}

function newNameOf(rename: Rename): NewName[] {
  const { kind, successor: name } = rename;
  const anchor = 'anchors' in rename ? rename.anchors?.now : undefined;
  return name === undefined || MOVES.includes(kind) ? [] : [{ name, spelling: anchor ? `#${anchor}` : name }];
}

/** How often a page, or the comments of a source file, spell a word. */
function countInDocs(word: string, path: string, text = ''): number {
  if (!text.includes(word)) return 0;
  const scan = isPagePath(path) ? undefined : passingOverFaults(() => Scan.of(path, text));
  // An anchor follows its page's name with nothing between.
  const find = (from: number): number => (word[0] === '#' ? text.indexOf(word, from) : indexOfWord(text, word, from));
  let count = 0;
  for (let at = find(0); at >= 0; at = find(at + 1)) if (isPagePath(path) || scan?.commentAt(at)) count++;
  return count;
}
