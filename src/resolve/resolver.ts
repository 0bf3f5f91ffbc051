import { isNamePath, joinPath } from '../doc/name-path.js';
import type { Entity } from '../doclet/model.js';
import { isExportsPath } from '../doclet/paths.js';
import type { IndexGrowth } from '../project/index-growth.js';
import type { ProjectIndex } from '../project/project-index.js';
import type { Excerpt } from '../source/span.js';
import { isDeclaredNamespace, judgeMissingMember, judgeUnknownRoot, unknown } from './absence.js';
import { isKnownGlobal } from './known-globals.js';
import { Lookup } from './lookup.js';
import type { Found, Missing, Origin, Resolution, Unknown } from './resolution.js';
import {
  attemptFromProject,
  attemptsAt,
  fileOf,
  holdersAround,
  localNamesOf,
  parseTarget,
  type Attempt,
  type Segment,
} from './resolve.js';

const FILE_OR_HOST = /^www\.|#\d+$|\.(?:[cm]?[jt]sx?|json|html?|md|s?css|txt|com|org|net|io)(?:#|$)/;
const AN_ADDRESS = unknown([], 'it is an address, not a name');

/** One name that is being resolved. */
interface Query {
  readonly target: Excerpt;
  readonly segments: readonly Segment[];
  readonly origin: Origin;
  /** Whether it starts with `#`, `.` or `~`. */
  readonly isRelative: boolean;
}

/**
 * Resolves names against the whole project while reading as little of it as it can. Finding a name needs only the
 * file that declares it, but missing one needs every file that could, so the index grows until the answer holds.
 */
export class Resolver {
  readonly lookup: Lookup;
  /** The qualified names that the project is known to have. */
  private readonly projectWide = new Set<string>();

  constructor(
    index: ProjectIndex,
    private readonly growth: IndexGrowth,
    isIgnored?: (entity: Entity) => boolean,
  ) {
    this.lookup = new Lookup(index, isIgnored);
  }

  /** What a name stands for, however far the search has to go. */
  resolve(target: Excerpt, origin: Origin): Resolution {
    const query = queryOf(target, origin);
    return query ? this.search(query, true) : AN_ADDRESS;
  }

  /** Why a name is not found, or nothing if it is. The search ends as soon as it could no longer lead to a report. */
  check(target: Excerpt, origin: Origin): Missing | Unknown | undefined {
    if (/^https?:/.test(target.text)) return AN_ADDRESS;
    const query = queryOf(target, origin);
    if (!query) return AN_ADDRESS;
    const resolution = this.isPlainlyThere(query) ? undefined : this.search(query, false);
    return resolution?.status === 'found' ? undefined : resolution;
  }

  /** Grows the index until a class's ancestors have what is wanted of them, or until no file could add to them. */
  completeLineage(
    findHolder: () => readonly Entity[],
    path: string,
    member: string | undefined,
    isEnough: () => boolean,
  ): void {
    const { growth } = this;
    while (!isEnough()) {
      const holder = findHolder();
      const paths = holder.length > 0 ? this.pathsBehind([holder]) : [path];
      if (
        !growth.named(paths) &&
        !growth.shaping(paths) &&
        !(member && growth.giving(this.membersIn(findHolder(), member)))
      ) {
        return;
      }
    }
  }

  /** Whether a name can be confirmed without outlining the file that it is written in. */
  private isPlainlyThere({ target, segments, origin, isRelative }: Query): boolean {
    if (isRelative) return false;
    const { scan } = fileOf(origin);
    if (scan.usesAlone(segments[0]!.text)) return segments.length === 1;
    if (!this.projectWide.has(target.text) && this.isInProject(segments)) this.projectWide.add(target.text);
    return this.projectWide.has(target.text);
  }

  private isInProject(segments: readonly Segment[]): boolean {
    const isThere = (): boolean => attemptFromProject(this.lookup, segments).steps.length === segments.length;
    return isThere() || prefixesOf(segments).some((path) => this.growth.named([path]) && isThere());
  }

  private search(query: Query, isEager: boolean): Resolution {
    const { target, segments, origin, isRelative } = query;
    const root = segments[0]!;
    if (!isRelative && !target.text.includes('#') && localNamesOf(origin).has(root.text)) {
      return { status: 'found', steps: [{ segment: root, entities: [] }], isInScope: true };
    }
    for (;;) {
      const attempts: Attempt[] = [];
      for (const attempt of attemptsAt(this.lookup, target, segments, origin)) {
        if (attempt.steps.length === segments.length) return foundBy(attempt);
        if (attempt.holder.length > 0) attempts.push(attempt);
      }
      if (FILE_OR_HOST.test(target.text)) return AN_ADDRESS;
      const verdict =
        attempts.length > 0 || isRelative
          ? this.atMissingMember(query, attempts, isEager)
          : this.atMissingRoot(query, isEager);
      if (verdict) return verdict;
    }
  }

  /** Grows the index towards a first segment, or gives the verdict if there is nothing more to read. */
  private atMissingRoot({ segments, origin }: Query, isEager: boolean): Resolution | undefined {
    const { growth, lookup } = this;
    const root = segments[0]!.text;
    if (!isEager && isKnownGlobal(root)) return unknown([], 'it is built in');
    if (growth.named(prefixesOf(segments))) return undefined;
    const verdict = judgeUnknownRoot(segments, origin);
    if (!isEager && segments.length === 1 && verdict.status === 'unknown') return verdict;
    const classes = this.pathsBehind(holdersAround(lookup, origin));
    if (growth.named(classes) || growth.shaping([root]) || growth.beneath([root])) return undefined;
    if (!isEager && verdict.status === 'unknown') return verdict;
    return growth.shaping(classes) || (isEager && growth.holding([root])) ? undefined : verdict;
  }

  /** The same for a later segment. A name is missing only if every reading that got as far as any other says so. */
  private atMissingMember(
    { segments, origin, isRelative }: Query,
    attempts: readonly Attempt[],
    isEager: boolean,
  ): Resolution | undefined {
    const { growth, lookup } = this;
    const classes = this.pathsBehind(
      attempts.length > 0 ? attempts.map(({ holder }) => holder) : holdersAround(lookup, origin),
    );
    if (growth.named([...prefixesOf(segments), ...classes])) return undefined;
    const isHopeless = !isEager && attempts.length === 1 && lookup.lineageOf(attempts[0]!.holder).isSurelyOpen;
    if (!isHopeless && growth.shaping(classes)) return undefined;
    if (attempts.length === 0) return unknown([], 'the comment belongs to no known class');

    const furthest = Math.max(...attempts.map(({ steps }) => steps.length));
    const best = attempts.filter(({ steps }) => steps.length === furthest).slice(0, isRelative ? 1 : undefined);
    const members = (): string[] =>
      attempts.flatMap(({ holder, steps }) => this.membersIn(holder, segments[steps.length]!.text));
    // A namespace that nothing declares is known only by all that is said of it.
    const vague = best.flatMap(({ holder, steps: [first] }) => [
      ...(holder.every(({ origin: how }) => how === 'implied') && lookup.lineageOf(holder).isOpen
        ? [holder[0]!.path]
        : []),
      ...(first && !isRelative && !isDeclaredNamespace(first.entities) ? [first.segment.text] : []),
    ]);
    if (vague.length > 0 && !isHopeless && (growth.shaping(vague) || growth.beneath(vague))) return undefined;

    const segment = segments[furthest]!;
    const rest = segments.slice(furthest);
    const namespaces = rest.length > 1 && !isHopeless ? members() : [];
    if (growth.shaping(namespaces) || growth.beneath(namespaces)) return undefined;
    // In `Y.Plugin.Base`, `Y` may be only the object through which code reaches the documented `Plugin.Base`.
    if (furthest === 1 && rest.length > 1 && this.isInProject(rest)) {
      return unknown(best[0]!.steps, 'the rest of it names a class');
    }
    const verdicts = best.map((attempt) => judgeMissingMember(lookup, attempt, segment));
    const verdict = verdicts.find(({ status }) => status === 'unknown') ?? verdicts[0]!;
    if (verdict.status === 'unknown' && !isEager) return verdict;
    return growth.giving(members()) ||
      growth.shaping(classes) ||
      growth.named(this.namesakesNear(best[0]!.holder, segment.text))
      ? undefined
      : verdict;
  }

  /** The paths at which a member of this name would stand, in a class or in its ancestors. */
  private membersIn(holder: readonly Entity[], name: string): string[] {
    return this.lookup
      .lineageOf(holder)
      .places.flatMap(({ path }) => (isExportsPath(path) ? [] : joinPath(path, name)));
  }

  /** The paths of classes that could be offered in the place of a missing one, going by the names of files. */
  private namesakesNear([holder]: readonly Entity[], name: string): string[] {
    return isExportsPath(holder!.path)
      ? []
      : this.lookup.index.files.stemsNear(name).map((stem) => joinPath(holder!.path, stem));
  }

  private pathsBehind(holders: readonly (readonly Entity[])[]): string[] {
    return holders.flatMap((holder) => [...this.lookup.lineageOf(holder).paths]);
  }
}

function queryOf(target: Excerpt, origin: Origin): Query | undefined {
  const segments = isNamePath(target.text) ? parseTarget(target) : [];
  return segments.length > 0 ? { target, segments, origin, isRelative: /^[#.~]/.test(target.text) } : undefined;
}

/** `A.B.c`, `A.B` and `A`. */
function prefixesOf(segments: readonly Segment[]): string[] {
  let path = '';
  return segments.map(({ text }) => (path = joinPath(path, text))).reverse();
}

function foundBy({ steps, isInScope }: Attempt): Found {
  return { status: 'found', steps, isInScope };
}
