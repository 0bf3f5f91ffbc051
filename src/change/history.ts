// What became of a name that left the code in some earlier commit.
import { posix } from 'node:path';
import { withoutSourceExtension } from '../links/specifiers.js';
import { Page } from '../markdown/page.js';
import { stemOf } from '../project/file-set.js';
import type { Commit, Departure, FileChange, Rename, TextRename } from './departure.js';
import { renamedHeadingsIn } from './headings.js';
import { renamesInManifest } from './manifests.js';
import type { FileMove } from './moves.js';

/** A commit that removed lines which may have declared a name, or that deleted a file. */
export interface Lead {
  readonly commit: Commit;
  /** How many commits are newer. */
  readonly age: number;
  readonly paths: readonly string[];
  /** The files in which it only removed uses of the name. */
  readonly users: readonly string[];
}

/** A project's commits, read once for all names. */
export interface Log {
  /** The leads for a name, or for a path without its extension, newest first. */
  leadsFor(key: string): readonly Lead[];
  /** The files of a lead before and after its commit, with the others that may show where their declarations went. */
  changesOf(lead: Lead): readonly FileChange[];
  /** Whether a file of this name, in any folder and with any extension, had a word outside its code just before a commit. */
  held(commit: Commit, path: string, word: string): boolean;
  /** The commits that changed the files at a path or a glob, newest first, each with the two texts. */
  versionsOf(glob: string): readonly { commit: Commit; path: string; before: string; after: string }[];
  /** The paths that have been deleted or moved, by their last name. */
  formerPathsNamed(name: string): readonly string[];
  /** The last commit that took a path away, and where git says that the file went. */
  moveFrom(path: string): { commit: Commit; to: string | undefined } | undefined;
}

/** What the comparison of a commit's two sides tells. */
export interface Comparer {
  named(name: string): readonly Departure[];
  readonly texts: { find(kind: 'string', name: string): readonly TextRename[] };
  readonly moves: { readonly files: readonly FileMove[] };
}

/** The code as it is today. */
export interface Today {
  holds(name: string): boolean;
}

/** The class, type or function that a member belongs to today. */
export interface Holder {
  readonly name: string;
  readonly path: string;
}

/** A file's moves as one, with the commit of the first. */
export type PastMove = FileMove & { readonly commit: Commit };

/** The last of a chain of renames, and whether all of them are sure. */
interface ChainEnd {
  readonly last: Pick<Departure, 'successor' | 'holder'>;
  readonly isSure: boolean;
}

/** After the commit that took a declaration away, a few more may have cleared up its last uses. */
const MOST_LEADS = 4;
/** A comparison holds all its files, so only the latest few are kept. */
const MOST_KEPT = 8;

/** Finds the commit that took a name away, and follows its renames to today. */
export class History {
  private readonly moves = new Map<string, PastMove | undefined>();
  private readonly held = new Map<string, boolean>();
  private readonly answers = new Map<string, readonly Departure[]>();
  private readonly texts = new Map<string, readonly TextRename[]>();
  private manifests: readonly TextRename[] | undefined;
  private readonly ends = new Map<string, ChainEnd>();
  private readonly compared = new Map<string, Comparer>();

  constructor(
    private readonly log: Log,
    private readonly compare: (changes: readonly FileChange[]) => Comparer,
  ) {}

  /** Whether any commit removed a line that may have declared the name. */
  knows(name: string): boolean {
    return this.log.leadsFor(name).length > 0;
  }

  /**
   * The declarations of a name that its last commit took away, each with the name that it has today.
   *
   * @param holder Asks only for a member of this.
   */
  departuresOf(name: string, today: Today, holder?: Holder): readonly Departure[] {
    const key = `${name} ${holder?.name} ${holder?.path}`;
    if (!this.answers.has(key)) this.answers.set(key, this.search(name, today, holder));
    return this.answers.get(key)!;
  }

  /** Whether a file already spoke of a name when its commit took it away. */
  leftBehind(rename: Rename, path: string): boolean {
    const { name, commit } = rename;
    const key = `${commit?.id} ${posix.basename(path)} ${name}`;
    if (commit && !this.held.has(key)) this.held.set(key, this.log.held(commit, path, name));
    return this.held.get(key) ?? false;
  }

  /** Where a file that has gone was moved, one commit after another. The path has no extension. */
  moveOf(path: string): PastMove | undefined {
    if (!this.moves.has(path)) this.moves.set(path, this.followFile(path));
    return this.moves.get(path);
  }

  /** What became of a name that no outline holds. Each kind is looked up only when a page has one that leads nowhere. */
  find(kind: TextRename['kind'] | 'ending' | 'page', name: string): readonly TextRename[] {
    const key = `${kind} ${name}`;
    if (!this.texts.has(key)) this.texts.set(key, this.searchText(kind, name));
    return this.texts.get(key)!;
  }

  private searchText(kind: TextRename['kind'] | 'ending' | 'page', name: string): readonly TextRename[] {
    const { log } = this;
    if (kind === 'ending' || kind === 'page') {
      return log.formerPathsNamed(kind === 'page' ? `${name}.md` : name).flatMap((path) => this.find('file', path));
    }
    if (kind === 'file') {
      const first = log.moveFrom(name);
      let last = first;
      for (let next; last?.to && (next = log.moveFrom(last.to)) && next.commit.age < last.commit.age;) last = next;
      return first
        ? [
            {
              kind,
              name,
              successor: last!.to,
              proof: last!.to ? 'git' : undefined,
              path: last!.to ?? name,
              commit: first.commit,
            },
          ]
        : [];
    }
    if (kind === 'string') {
      const [lead] = log.leadsFor(literalKeyOf(name));
      return lead
        ? this.at(lead)
            .texts.find(kind, name)
            .map((each) => ({ ...each, commit: lead.commit }))
        : [];
    }
    if (kind === 'heading') {
      const pageOf = (text: string): Page => new Page(name, text);
      return chained(
        log
          .versionsOf(name)
          .map(({ commit, before, after }) => [commit, renamedHeadingsIn(pageOf(before), pageOf(after))]),
      );
    }
    if (kind === 'word' || kind === 'module' || kind === 'export') return [];
    return this.manifestRenames.filter((each) => each.kind === kind && each.name === name);
  }

  /** All that the manifests have given up. */
  get manifestRenames(): readonly TextRename[] {
    return (this.manifests ??= chained(
      this.log
        .versionsOf('**/package.json')
        .map(({ commit, path, before, after }) => [commit, renamesInManifest(path, before, after)]),
    ));
  }

  private search(name: string, today: Today, holder: Holder | undefined): Departure[] {
    const isNear = ({ paths }: Lead): boolean => !holder || paths.some((path) => stemOf(path) === stemOf(holder.path));
    for (const lead of this.log.leadsFor(name).filter(isNear).slice(0, MOST_LEADS)) {
      const departures = this.at(lead)
        .named(name)
        .filter((each) => !each.isAliased && (!holder || each.holder === holder.name));
      if (departures.length > 0) return departures.map((each) => this.follow(each, lead, today));
    }
    return [];
  }

  private followFile(path: string): PastMove | undefined {
    let found: PastMove | undefined;
    for (let key = path, age = Infinity; ;) {
      const lead = this.log.leadsFor(pathKeyOf(key)).findLast((each) => each.age < age);
      const move = lead && this.at(lead).moves.files.find(({ from }) => withoutSourceExtension(from) === key);
      if (!lead || !move) return found;
      found = found ? { ...found, to: move.to, isSure: found.isSure && move.isSure } : { ...move, commit: lead.commit };
      [key, age] = [withoutSourceExtension(move.to), lead.age];
    }
  }

  /** `popLid` became `openJar`, which became `unscrew`. A name whose last heir was deleted counts as deleted. */
  private follow(first: Departure, lead: Lead, today: Today): Departure {
    const { last, isSure } = this.endOfChain(first, lead.age, today);
    const { successor, holder } = last;
    const isAlive = successor !== undefined && successor !== first.name && today.holds(successor);
    return {
      ...first,
      holder,
      successor: isAlive ? successor : undefined,
      isSure,
      proof: isSure ? first.proof : undefined,
      commit: lead.commit,
    };
  }

  /** Each name of a chain may be asked about, so the end is kept for every link. */
  private endOfChain(first: Departure, age: number, today: Today): ChainEnd {
    const links: { key: string; departure: Departure }[] = [];
    let end: ChainEnd | undefined;
    for (let next: { departure: Departure; age: number } | undefined = { departure: first, age }; next;) {
      const { departure } = next;
      const { name, successor, holder, isTopLevel, isSure, file } = departure;
      const key = [next.age, name, successor, holder, isTopLevel, isSure, file.path].join('\0');
      if ((end = this.ends.get(key))) break;
      links.push({ key, departure });
      next = this.nextDeparture(departure, next.age, today);
    }
    for (const {
      key,
      departure: { successor, holder, isSure },
    } of links.reverse()) {
      end = { last: end?.last ?? { successor, holder }, isSure: isSure && (end?.isSure ?? true) };
      this.ends.set(key, end);
    }
    return end!;
  }

  /** While the code still holds a successor's name, only a later change to the same file or class can be about it. */
  private nextDeparture(last: Departure, age: number, today: Today): { departure: Departure; age: number } | undefined {
    const { successor, file, holder, isTopLevel } = last;
    if (successor === undefined) return undefined;
    const isGone = !today.holds(successor);
    if (!isGone && isTopLevel) return undefined;
    const isNear = ({ paths }: Lead): boolean => isGone || paths.some((path) => stemOf(path) === stemOf(file.path));
    const leads = this.log.leadsFor(successor).filter((lead) => lead.age < age && isNear(lead));
    for (const lead of leads.slice(0, MOST_LEADS)) {
      const departure = this.at(lead)
        .named(successor)
        .find((each) => !each.isAliased && each.isTopLevel === isTopLevel && (isGone || each.holder === holder));
      if (departure) return { departure, age: lead.age };
    }
    return undefined;
  }

  private at(lead: Lead): Comparer {
    const key = [lead.age, ...lead.paths].join('\0');
    if (!this.compared.has(key)) this.compared.set(key, this.compare(this.log.changesOf(lead)));
    if (this.compared.size > MOST_KEPT) this.compared.delete(this.compared.keys().next().value!);
    return this.compared.get(key)!;
  }
}

/** What a file is listed under in a {@link Log}. No name starts with a slash. */
export function pathKeyOf(pathWithoutExtension: string): string {
  return `/${pathWithoutExtension}`;
}

/** What a string is listed under in a {@link Log}. No name starts with a quote. */
export function literalKeyOf(text: string): string {
  return `'${text}`;
}

/** The last rename of each name among those of some commits, newest first, with the successor that it has today. */
function chained(commits: readonly (readonly [Commit, readonly TextRename[]])[]): TextRename[] {
  const latest = new Map<string, TextRename>();
  for (const [commit, renames] of commits) {
    for (const rename of renames) {
      const { kind, path, name, successor, proof, anchors } = rename;
      const next = latest.get(`${kind} ${path} ${successor}`);
      const today = next && {
        successor: next.successor,
        proof: next.proof && proof,
        anchors: anchors && { ...anchors, now: next.anchors?.now },
      };
      if (!latest.has(`${kind} ${path} ${name}`)) {
        latest.set(`${kind} ${path} ${name}`, { ...rename, ...today, commit });
      }
    }
  }
  return [...latest.values()];
}
